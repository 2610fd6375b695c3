import { copyFileSync, mkdirSync, readdirSync, rmSync } from "node:fs";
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
    for (const file of ["LICENSE", "metadata.json", "unicode.json"]) {
      copyFileSync(join(source, file), join(target, file));
    }
    const upright = new RegExp(`^${family}-(.+)-(?:wght|400)-normal\\.woff2$`);
    for (const file of readdirSync(join(source, "files"))) {
      const slice = upright.exec(file)?.[1];
      if (slice) copyFileSync(join(source, "files", file), join(target, `${slice}.woff2`));
    }
  }
}
