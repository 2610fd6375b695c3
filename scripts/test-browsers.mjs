import { spawnSync } from "node:child_process";
import { build } from "./lib/set-up.mjs";
import { run, toolEnv } from "./lib/shell.mjs";

/** @type {Record<string, string[]>} Debian's packages. The first of each is the browser itself. */
const PACKAGES = {
  firefox: ["firefox-esr"],
  webkit: ["gir1.2-webkit2-4.1", "gjs", "xvfb", "xauth"],
};

/**
 * @param {string} name
 * @returns {string | undefined}
 */
function installedVersion(name) {
  const { stdout } = spawnSync("dpkg-query", ["--status", name], { encoding: "utf8" });
  return stdout?.match(/^Status: \w+ ok installed$.*?^Version: (\S+)/ms)?.[1];
}

/**
 * @param {string[]} packages
 * @returns {void}
 */
function installMissing(packages) {
  const missing = packages.filter((name) => !installedVersion(name));
  if (missing.length === 0) return;
  const install = ["install", "--yes", "--no-install-recommends", ...missing];
  if (process.getuid?.() !== 0 || spawnSync("apt-get", ["--version"]).error) {
    console.error(
      `These tests need Debian and its browsers. Install them with:\n  sudo apt-get ${install.join(" ")}`,
    );
    process.exit(1);
  }
  toolEnv.DEBIAN_FRONTEND = "noninteractive";
  run("apt-get", ["update"]);
  run("apt-get", install);
}

const named = process.argv.slice(2);
const browsers = named.length > 0 ? named : Object.keys(PACKAGES);
const unknown = browsers.find((name) => !Object.hasOwn(PACKAGES, name));
if (unknown) {
  console.error(`There is no browser "${unknown}". Name firefox, webkit, or nothing for both.`);
  process.exit(2);
}

installMissing(browsers.flatMap((name) => PACKAGES[name] ?? []));
build();
for (const name of browsers) {
  console.log(`\n${name} ${installedVersion(PACKAGES[name]?.[0] ?? name)}`);
  toolEnv.TEST_BROWSER = name;
  run("playwright", ["test", "--config", "e2e/browsers"]);
}
