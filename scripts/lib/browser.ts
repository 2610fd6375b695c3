import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { brotliDecompressSync } from "node:zlib";

/** Playwright's `launchOptions`. Without a path, Playwright takes the browser it installed. */
export interface Browser {
  executablePath?: string;
  env?: Record<string, string | undefined>;
}

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

/** CHROMIUM_PATH, else a browser on this machine, else the one that comes from npm. */
export function findBrowser(): Browser {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = folders.flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const executablePath = process.env.CHROMIUM_PATH || [...onPath, ...USUAL_PLACES].find(existsSync);
  if (executablePath) return { executablePath };
  return process.platform === "linux" && process.arch === "x64" ? packagedBrowser() : {};
}

/** The package unpacks its system libraries only on AWS Lambda, but a bare machine needs them too. */
function packagedBrowser(): Browser {
  const archives = join(
    createRequire(import.meta.url).resolve("@sparticuz/chromium"),
    "../../../bin",
  );
  const home = join(archives, "unpacked");
  if (!existsSync(home)) unpack(archives, home);
  return {
    executablePath: join(home, "chromium"),
    env: {
      ...process.env,
      LD_LIBRARY_PATH: join(home, "lib"),
      FONTCONFIG_FILE: join(home, "fonts.conf"),
    },
  };
}

function unpack(archives: string, home: string): void {
  const draft = mkdtempSync(`${home}-`);
  const read = (name: string): Buffer => brotliDecompressSync(readFileSync(join(archives, name)));
  writeFileSync(join(draft, "chromium"), read("chromium.br"), { mode: 0o755 });
  for (const name of ["al2023.tar.br", "swiftshader.tar.br", "fonts.tar.br"]) {
    execFileSync("tar", ["-x", "--no-same-owner", "-C", draft], { input: read(name) });
  }
  writeFileSync(
    join(draft, "fonts.conf"),
    `<fontconfig>
  <dir>${join(home, "fonts")}</dir>
  <dir>/usr/share/fonts</dir>
  <cachedir>${join(home, "font-cache")}</cachedir>
  <alias><family>sans-serif</family><prefer><family>Open Sans</family></prefer></alias>
</fontconfig>`,
  );
  renameSync(draft, home);
}
