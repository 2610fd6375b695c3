// Plain JavaScript without dependencies, because it runs before any are installed.
// It reports on standard error, which leaves the output of `npm pack --json` and the like clean.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "./shell.mjs";

/**
 * @param {string} lockfile
 * @returns {Record<string, { version?: string, optional?: boolean, devOptional?: boolean }>}
 */
function packagesIn(lockfile) {
  const file = join(root, lockfile);
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")).packages : {};
}

/**
 * Installs the dependencies, unless node_modules already holds what the lockfile names.
 * @returns {void}
 */
export function install() {
  const present = packagesIn("node_modules/.package-lock.json");
  const complete = Object.entries(packagesIn("package-lock.json")).every(
    ([path, { version, optional, devOptional }]) =>
      path === "" || (present[path] ? present[path].version === version : optional || devOptional),
  );
  if (complete) return;
  // The flags overrule what an outer npm command or NODE_ENV would pass down.
  const flags = ["--include=dev", "--global=false", "--dry-run=false"];
  run("npm", ["install", "--no-save", "--no-audit", "--no-fund", ...flags], process.stderr);
}

/**
 * Installs, then runs tasks of turbo.json. Those whose inputs are unchanged come from the cache.
 * @param {string[]} args
 * @returns {void}
 */
export function turbo(...args) {
  install();
  run("turbo", ["run", "--output-logs=errors-only", ...args], process.stderr);
}

/** @returns {void} */
export function build() {
  turbo("build", "build:site");
}
