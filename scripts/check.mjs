// The quick checks, side by side. Each runs to its end, so that one run shows every fault.
import { availableParallelism } from "node:os";
import { install } from "./lib/set-up.mjs";
import { capture } from "./lib/shell.mjs";

/** @type {Record<string, [tool: string, ...args: string[]]>} */
const PARTS = {
  types: ["node", "scripts/typecheck.mjs"],
  lint: ["biome", "check", "."],
  imports: ["tsx", "scripts/check-imports.ts"],
  tests: ["vitest", "run", "--project=pure*", `--maxWorkers=${availableParallelism()}`],
};

install();
console.log(`Checking ${Object.keys(PARTS).join(", ")}.`);
const began = performance.now();
/** @type {string[]} */
const failed = [];

await Promise.all(
  Object.entries(PARTS).map(async ([name, [tool, ...args]]) => {
    const { passed, output } = await capture(tool, args);
    const seconds = Math.round((performance.now() - began) / 1000);
    console.log(`${name} ${passed ? "passed" : "FAILED"} after ${seconds} s`);
    if (passed) return;
    failed.push(name);
    console.log(`\n$ ${[tool, ...args].join(" ")}\n${output.trim()}\n`);
  }),
);

console.log(failed.length > 0 ? `Failed: ${failed.join(", ")}.` : "All passed.");
process.exitCode = failed.length > 0 ? 1 : 0;
