import { copyFileSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { paths } from "../../apps/server/src/platform/config/paths";
import { dependenciesOf, findPackage } from "./packages";
import { root } from "./shell.mjs";

const server = join(root, "apps/server");

/** The folders of the Fontsource packages that PDFs are set in. */
export function fontPackages(): string[] {
  return dependenciesOf(server)
    .filter((name) => name.startsWith("@fontsource"))
    .map((name) => findPackage(name, server));
}

/** Takes the one upright file of each slice, and leaves italics, other axes and other formats. */
export function copyFonts(): void {
  rmSync(paths.fonts, { recursive: true, force: true });
  for (const source of fontPackages()) {
    const family = basename(source);
    const target = join(paths.fonts, family);
    mkdirSync(target, { recursive: true });
    for (const file of ["LICENSE", "unicode.json"]) {
      copyFileSync(join(source, file), join(target, file));
    }
    const weight = source.includes("@fontsource-variable") ? "wght" : "400";
    const ranges = JSON.parse(readFileSync(join(source, "unicode.json"), "utf8"));
    for (const slice of Object.keys(ranges)) {
      const name = slice.replace(/[[\]]/g, "");
      const file = join(source, "files", `${family}-${name}-${weight}-normal.woff2`);
      copyFileSync(file, join(target, `${name}.woff2`));
    }
  }
}
