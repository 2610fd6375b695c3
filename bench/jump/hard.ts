import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { HARD_FAMILIES } from "./families";
import { LARGEST, nameOf } from "./largest";
import { printTable } from "./report";
import { SECONDS } from "./timed";

/** Runs a script in a process of its own, so that its peak memory is its own, and reads its cells. */
export function inOwnProcess(folder: string, ...args: string[]): string[] {
  const script = join(folder, "own-process.ts");
  return JSON.parse(
    execFileSync(process.execPath, ["--import=tsx", script, ...args], { encoding: "utf8" }),
  );
}

export function hard(): void {
  printTable(
    `Hard families, within ${SECONDS} s each`,
    ["family", "proven", "median (ms)", "slowest (ms)", "peak memory of the process (MB)"],
    HARD_FAMILIES.map(({ name }) => [name, ...inOwnProcess(import.meta.dirname, "family", name)]),
  );
}

export function largest(): void {
  printTable(
    "The largest tables: 30 parties with 10,000 points each",
    [
      "rule",
      "table",
      "budget (s)",
      "status",
      "time to the answer ÷ budget",
      "longest without asking the budget (ms)",
      "peak memory of the process (MB)",
    ],
    LARGEST.map((each, index) => [
      `\`${each.procedure}\``,
      nameOf(each),
      `${each.seconds}`,
      ...inOwnProcess(import.meta.dirname, "largest", `${index}`),
    ]),
  );
}
