import { existsSync, readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { type Import, layerFaults } from "./lib/layers";
import { dependenciesOf, packageName } from "./lib/packages";
import { root } from "./lib/shell.mjs";

// Biome finds cycles between files, and this checks folders and workspaces. dependency-cruiser would
// do it, but it needs the compiler API that TypeScript 7 no longer has.

const SPECIFIER = /(?:^(?:import|export)\b[^;"=]*\bfrom |^import |\bimport\()"([^"]+)"/gm;
const IMPURE =
  /\bnew Date\(\)|\b(?:Date\.now|Math\.random|random[A-Z]\w*|performance\.now|setTimeout|console\.\w+)\(/;
const PURE = ["packages/engine", "packages/session"];

function read(path: string): string {
  return readFileSync(posix.join(root, path), "utf8");
}

function list(folder: string, recursive: boolean): string[] {
  return readdirSync(posix.join(root, folder), { recursive, encoding: "utf8" }).map((name) =>
    posix.join(folder, name.replaceAll("\\", "/")),
  );
}

function dependencies(workspace: string): string[] {
  return dependenciesOf(posix.join(root, workspace));
}

function fault(workspace: string, file: string, specifier: string): string | undefined {
  if (specifier.startsWith(".")) {
    const target = posix.join(posix.dirname(file), specifier);
    const isExample = target.startsWith("cases/");
    return target.startsWith(`${workspace}/`) || isExample ? undefined : "leaves its workspace";
  }
  if (specifier.startsWith("@/") && workspace === "apps/web") return undefined;
  // This runs while the pages are built, and never in a browser.
  if (file.startsWith("apps/web/src/i18n/build/")) return undefined;
  if (workspace === "packages/engine") return "the engine imports nothing";
  if (isBuiltin(specifier)) {
    if (workspace === "packages/session") {
      return ["node:crypto", "node:util"].includes(specifier) ? undefined : "this code has no I/O";
    }
    return workspace === "apps/server" ? undefined : "this code also runs in the browser";
  }
  const name = packageName(specifier);
  if (name === "@evenhand/session" && workspace === "apps/web") return "is for the server alone";
  // The server finds the root's dependencies installed. A workspace's own are bundled.
  const declared = [
    ...dependencies(workspace),
    ...(workspace === "apps/server" ? dependencies(".") : []),
  ];
  return declared.includes(name) ? undefined : "is not in its package.json";
}

/** A file in the folder that an import leads to, unless that is outside the project's source. */
function targetOf(file: string, specifier: string): string | undefined {
  const [, workspace] = /^@evenhand\/([^/]+)/.exec(specifier) ?? [];
  if (workspace) return `packages/${workspace}/src/index`;
  if (!/^(\.|@\/)/.test(specifier) || specifier.endsWith(".json")) return undefined;
  const path = specifier.startsWith(".")
    ? posix.join(posix.dirname(file), specifier)
    : specifier.replace("@", "apps/web/src");
  return existsSync(posix.join(root, path, "index.ts")) ? `${path}/index` : path;
}

const faults: string[] = [];
const imports: Import[] = [];
for (const workspace of [...list("apps", false), ...list("packages", false)]) {
  for (const file of list(`${workspace}/src`, true)) {
    if (!/\.tsx?$/.test(file) || file.includes("/generated/")) continue;
    const source = read(file);
    for (const [, specifier = ""] of source.matchAll(SPECIFIER)) {
      const target = targetOf(file, specifier);
      if (target) imports.push([file, target]);
      const reason = fault(workspace, file, specifier);
      if (reason) faults.push(`${file}: "${specifier}": ${reason}`);
    }
    if (PURE.includes(workspace) && IMPURE.test(source)) {
      faults.push(`${file}: this package has no clock, output or randomness of its own`);
    }
  }
}

faults.push(...layerFaults(imports));
console.log(faults.join("\n") || `All ${imports.length} imports point the right way.`);
process.exitCode = faults.length > 0 ? 1 : 0;
