import { rmSync, statSync } from "node:fs";
import { join } from "node:path";
import {
  type BuildContext,
  type BuildOptions,
  build,
  context,
  type Metafile,
  type Plugin,
} from "esbuild";
import { copyFonts, fontPackages } from "./copy-fonts";
import { writeNotices } from "./notices";
import { dependenciesOf, findPackage, packageName } from "./packages";
import { root, run } from "./shell.mjs";

const source = join(root, "apps/server/src");

const installed = new Set(dependenciesOf(root));

/**
 * npm installs the dependencies of the root package.json, so they stay outside. All else goes into
 * the bundle, and so does another version of one of them that a bundled library needs.
 */
const externalDependencies: Plugin = {
  name: "external-dependencies",
  setup(bundler): void {
    bundler.onResolve({ filter: /^[^./]/ }, ({ path, resolveDir }) => {
      const name = packageName(path);
      const external =
        installed.has(name) && findPackage(name, resolveDir) === findPackage(name, root);
      return external ? { external } : undefined;
    });
  },
};

/** Bundled CommonJS calls `require` for what stays outside, and an ES module has none. */
const REQUIRE = `import { createRequire as __createRequire } from "node:module";
const require = __createRequire(import.meta.url);`;

function modified(file: string): number {
  return statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

const options = {
  entryPoints: { evenhand: join(source, "cli/main.ts"), worker: join(source, "worker.ts") },
  absWorkingDir: root,
  outdir: "dist",
  bundle: true,
  // Each command then loads only the code that it runs.
  splitting: true,
  chunkNames: "chunks/[name]-[hash]",
  format: "esm",
  platform: "node",
  target: "node20.19",
  banner: { js: REQUIRE },
  plugins: [externalDependencies],
  logLevel: "warning",
} satisfies BuildOptions;

function prepare(): void {
  const client = join(source, "platform/database/generated/client.ts");
  if (modified(client) < modified(join(root, "prisma/schema.prisma"))) run("prisma", ["generate"]);
  rmSync(join(root, "dist/chunks"), { recursive: true, force: true });
  copyFonts();
}

/** The folders of the packages that some of the bundle's code comes from. */
function bundledPackages({ outputs }: Metafile): string[] {
  return Object.values(outputs)
    .flatMap(({ inputs }) => Object.keys(inputs))
    .flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [])
    .map((folder) => join(root, folder));
}

/** Writes all of `dist` but the web app, and first the Prisma client if that is stale. */
export async function bundleServer(): Promise<void> {
  prepare();
  const { metafile } = await build({ ...options, metafile: true });
  writeNotices("server", [...bundledPackages(metafile), ...fontPackages()]);
}

/** Bundles now and after each change, and calls `onBuilt` after each success. */
export async function watchServer(onBuilt: () => Promise<void>): Promise<BuildContext> {
  prepare();
  const notify: Plugin = {
    name: "notify",
    setup: (bundler) => bundler.onEnd(({ errors }) => (errors.length > 0 ? undefined : onBuilt())),
  };
  const watcher = await context({ ...options, plugins: [...options.plugins, notify] });
  await watcher.watch();
  return watcher;
}
