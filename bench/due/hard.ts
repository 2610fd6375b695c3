import { inOwnProcess } from "../jump/hard";
import { printTable } from "../jump/report";
import { SECONDS } from "../jump/timed";
import { DUE_FAMILIES, LARGEST } from "./families";

const MEMORY = "peak memory of the process (MB)";

export function hard(): void {
  printTable(
    `Families under \`due\`, within ${SECONDS} s each`,
    ["family", "proven", "widest gap", "median (ms)", "slowest (ms)", MEMORY],
    DUE_FAMILIES.map(({ name }) => [name, ...inOwnProcess(import.meta.dirname, "family", name)]),
  );
}

export function largest(): void {
  printTable(
    "30 parties and 1,000 items under `due`",
    ["table", "time ÷ budget of 1 s", "time ÷ budget of 3 s", "status after 3 s", "gap", MEMORY],
    Object.keys(LARGEST).map((name) => [
      name,
      ...inOwnProcess(import.meta.dirname, "largest", name),
    ]),
  );
}
