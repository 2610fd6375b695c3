import type { Procedure, Table } from "@evenhand/engine";
import pg from "pg";
import { startTestDatabase } from "../../apps/server/test/support/database";
import { printBudgets } from "./budgets";
import { listsOf, playTimed, type Sign } from "./sessions";

const SHAPES = [
  [2, 12],
  [3, 6],
  [3, 12],
  [4, 10],
  [6, 8],
  [6, 12],
] as const;
const KINDS = [
  ["goods", 1],
  ["chores", -1],
] as const;
const OTHER_RULES = ["mddp", "envy-free", "fair"] as const;
/** Sessions are added until a row has this many checks, or a 99th percentile would mean little. */
const MIN_CHECKS = { iddp: 20_000, others: 3_000 };
const MIN_SESSIONS = 6;
const INSERTS = 1_000;

function percentile(times: readonly number[], part: number): number {
  return times.toSorted((a, b) => a - b)[Math.ceil(times.length * part) - 1] ?? Number.NaN;
}

async function medianInsertMs(): Promise<number> {
  const database = await startTestDatabase();
  const client = new pg.Client(database.url);
  try {
    await client.connect();
    await client.query("CREATE TABLE claims (position integer PRIMARY KEY, claim jsonb)");
    const times: number[] = [];
    for (let position = 0; position < INSERTS; position++) {
      const start = performance.now();
      await client.query("INSERT INTO claims VALUES ($1, $2)", [position, { items: [1, 2, 3] }]);
      times.push(performance.now() - start);
    }
    return percentile(times, 0.5);
  } finally {
    await client.end();
    await database.close();
  }
}

function bytesInUse(): number {
  if (!globalThis.gc) throw new Error("Run this with `npm run bench`, or node's --expose-gc.");
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The mean over several finished sessions held at once, which drowns the collector's noise. */
function megabytesPerSession(table: Table, sign: Sign): number {
  const before = bytesInUse();
  const plays = Array.from({ length: MIN_SESSIONS }, (_, seed) =>
    playTimed(table, listsOf(table, sign, seed), () => {}),
  );
  return Math.max(0, bytesInUse() - before) / plays.length / 1e6;
}

function row(procedure: Procedure, partyCount: number, itemCount: number, insertMs: number): void {
  const bundleSize = { min: 0, max: itemCount };
  const table: Table = { itemCount, partyCount, procedure, leftovers: false, bundleSize };
  const minChecks = MIN_CHECKS[procedure === "iddp" ? "iddp" : "others"];
  for (const [kind, sign] of KINDS) {
    // This also warms the code up.
    const megabytes = megabytesPerSession(table, sign);
    const times: number[] = [];
    for (let seed = 0; seed < MIN_SESSIONS || times.length < minChecks; seed++) {
      playTimed(table, listsOf(table, sign, seed), (ms) => times.push(ms));
    }
    const p99 = percentile(times, 0.99);
    const cells = [
      `\`${procedure}\``,
      `${partyCount} × ${itemCount} ${kind}`,
      times.length,
      (percentile(times, 0.5) * 1000).toFixed(1),
      (p99 * 1000).toFixed(0),
      (p99 / insertMs).toFixed(2),
      percentile(times, 1).toFixed(1),
      megabytes.toFixed(2),
      p99 < insertMs && megabytes < 10 ? "met" : "**missed**",
    ];
    console.log(`| ${cells.join(" | ")} |`);
  }
}

const insertMs = await medianInsertMs();
console.log(`One committed INSERT: ${(insertMs * 1000).toFixed(0)} µs (median of ${INSERTS}).`);
console.log("Target: the 99th-percentile check costs less, and a session holds under 10 MB.");
console.log("A check includes adding the claim and, at the stop, working out the outcome.");
console.log("Under the rules against envy it also includes the search for an early `none`.\n");
console.log(
  "| rule | parties × items | checks | median µs | p99 µs | p99 ÷ INSERT | slowest ms | MB | target |",
);
console.log("| --- | --- | ---: | ---: | ---: | ---: | ---: | ---: | --- |");
for (const [parties, items] of SHAPES) row("iddp", parties, items, insertMs);
for (const procedure of OTHER_RULES) row(procedure, 6, 12, insertMs);
await printBudgets();
