import { cp, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { join, relative } from "node:path";
import { promisify } from "node:util";
import { brotliCompress, gzip } from "node:zlib";
import { LOCALES } from "@evenhand/languages";
import { paths } from "../apps/server/src/platform/config/paths";
import { writeNotices } from "./lib/notices";
import { dependencyFolders } from "./lib/packages";
import { root } from "./lib/shell.mjs";

const COMPRESSIBLE = /\.(html|js|css|json|svg|webmanifest)$/;
/** Next's own 404 page, and the data for its router, which plain links never ask for. */
const UNUSED = /^404|not-found$|\.txt$/;

await rm(paths.web, { recursive: true, force: true });
const out = join(root, "apps/web/out");
await cp(out, paths.web, { recursive: true, filter: (file) => !UNUSED.test(relative(out, file)) });
for (const locale of LOCALES) {
  await cp(join(out, locale, "not-found/index.html"), join(paths.web, locale, "404.html"));
}

writeNotices("web", dependencyFolders(join(root, "apps/web")));

// Compressed once here, so that the server spends no time on it.
for (const name of await readdir(paths.web, { recursive: true })) {
  if (!COMPRESSIBLE.test(name)) continue;
  const file = join(paths.web, name);
  const content = await readFile(file);
  await writeFile(`${file}.br`, await promisify(brotliCompress)(content));
  await writeFile(`${file}.gz`, await promisify(gzip)(content, { level: 9 }));
}
