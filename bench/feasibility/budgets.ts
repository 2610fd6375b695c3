import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { itemsOf, type Points, PROCEDURES, pointsList, type Table } from "@evenhand/engine";
import fc from "fast-check";
import { runCommand } from "../../apps/server/test/support/process";
import { printTable, verdict } from "../load/markdown";

const SECONDS = 2;
const TARGET = 1.1;

/** Each is a table of chores, with like tastes, that takes far longer than the budget to play. */
interface Shape {
  readonly parties: number;
  readonly items: number;
  /** How many parties give a ranking, and how long it is. The others give points. */
  readonly rankings: number;
  readonly length: number;
}

const SHAPES: readonly Shape[] = [
  { parties: 30, items: 45, rankings: 30, length: 3_000 },
  { parties: 30, items: 200, rankings: 1, length: 60_000 },
  { parties: 12, items: 24, rankings: 6, length: 20_000 },
];

function problemOf({ parties, items, rankings, length }: Shape): object {
  const bundleSize = { min: 0, max: items };
  const table: Table = {
    itemCount: items,
    partyCount: parties,
    procedure: "iddp",
    leftovers: false,
    bundleSize,
  };
  const row = fc.array(fc.integer({ min: 1, max: 25 }), { minLength: items, maxLength: items });
  const [common = [], ...rows] = fc.sample(fc.noBias(row), { seed: 1, numRuns: parties + 1 });
  const rankingOf = (points: Points): string[][] => {
    const list = pointsList(table, points);
    return Array.from({ length }, (_, index) => itemsOf(list.leading(index) ?? 0n).map(String));
  };
  return {
    items: common.map((_, item) => ({ name: String(item) })),
    parties: rows.map((own, party) => {
      const points = own.map((value, item) => -(value + (common[item] ?? 0)));
      const list = party < rankings ? { ranking: rankingOf({ points, sets: [] }) } : { points };
      return { name: `Party ${party + 1}`, ...list };
    }),
  };
}

/** Times the whole command, from its start to its exit. */
export async function printBudgets(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "evenhand-bench-"));
  const file = join(folder, "problem.json");
  const rows: string[][] = [];
  try {
    for (const shape of SHAPES) {
      writeFileSync(file, JSON.stringify(problemOf(shape)));
      const cells: string[] = [];
      let worst = 0;
      for (const rule of PROCEDURES) {
        const began = performance.now();
        const run = await runCommand([
          "solve",
          file,
          "--json",
          `--procedure=${rule}`,
          `--budget=${SECONDS}`,
        ]);
        const ratio = (performance.now() - began) / 1000 / SECONDS;
        if (run.status !== 0) throw new Error(run.stderr);
        const { status } = JSON.parse(run.stdout);
        cells.push(ratio.toFixed(2) + (status === "unproven" ? "" : ` (${status})`));
        worst = Math.max(worst, ratio);
      }
      const lists = `${shape.rankings} of ${shape.length.toLocaleString("en")} bundles`;
      rows.push([`${shape.parties} × ${shape.items}`, lists, ...cells, verdict(worst <= TARGET)]);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  printTable(
    `\`evenhand solve\` on rankings: time to its exit ÷ a budget of ${SECONDS} s (target ${TARGET})`,
    ["parties × items", "rankings", ...PROCEDURES.map((rule) => `\`${rule}\``), "target"],
    rows,
  );
}
