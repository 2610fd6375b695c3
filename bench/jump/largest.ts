import type { ItemSet, List, Points, Procedure, Table } from "../../packages/engine/src";
import { type Random, seeded } from "../../packages/engine/test/points/random";
import { family } from "./families";

interface Shape {
  readonly kind: "goods" | "chores" | "mixed";
  readonly sizes?: readonly [min: number, max: number];
  /** For each party. */
  readonly sets?: number;
  readonly itemCount?: number;
}

export interface Largest extends Shape {
  readonly procedure: Procedure;
  readonly seconds: number;
}

const PARTIES = 30;
const ITEMS = 200;
const POINTS = 10_000;
const MOST_BONUS = 20;

/** Counting ranks costs most where the upper size bound is half of the items. */
const WIDE = [1, 100] as const;

export const LARGEST: readonly Largest[] = [
  { procedure: "iddp", seconds: 3, kind: "goods" },
  { procedure: "iddp", seconds: 3, kind: "goods", sizes: [6, 7] },
  { procedure: "iddp", seconds: 3, kind: "goods", sizes: WIDE },
  { procedure: "iddp", seconds: 1, kind: "goods", sizes: WIDE },
  { procedure: "ddp", seconds: 1, kind: "goods", sizes: WIDE, sets: 5 },
  { procedure: "envy-free", seconds: 1, kind: "chores", sizes: WIDE, sets: 40 },
  { procedure: "fair", seconds: 1, kind: "mixed", sizes: [6, 7], sets: 5 },
  { procedure: "fair", seconds: 1, kind: "mixed", sets: 40 },
  { procedure: "mddp", seconds: 1, kind: "chores", itemCount: 16 },
  { procedure: "mddp", seconds: 1, kind: "goods", sizes: [0, 2], sets: 5 },
  { procedure: "iddp", seconds: 1, kind: "mixed", sizes: WIDE },
  { procedure: "iddp", seconds: 1, kind: "goods", sizes: WIDE, sets: 40 },
  { procedure: "iddp", seconds: 3, kind: "mixed", sizes: WIDE, sets: 40 },
];

export function nameOf({ kind, sizes, sets, itemCount = ITEMS }: Shape): string {
  const bounds = sizes ? `${sizes[0]} to ${sizes[1]} each` : "any size";
  return [`${itemCount} ${kind}`, bounds, ...(sets ? [`${sets} sets`] : [])].join(", ");
}

export function largestProblem(largest: Largest): { table: Table; lists: List[] } {
  const { procedure, kind, sets = 0, itemCount = ITEMS } = largest;
  const [min, max] = largest.sizes ?? [0, itemCount];
  const random = seeded(0);
  const rows = family("goods", "apart", PARTIES, itemCount, POINTS - MOST_BONUS * sets).generate(0);
  const isChore = (): boolean => kind === "chores" || (kind === "mixed" && random.int(0, 1) === 0);
  const lists = rows.map((row) => {
    const points = row.map((each) => (isChore() ? 0 - each : each));
    return { named: [], points: withSets(random, points, sets) };
  });
  const leftovers = max * PARTIES < itemCount;
  return {
    table: { itemCount, partyCount: PARTIES, procedure, leftovers, bundleSize: { min, max } },
    lists,
  };
}

function withSets(random: Random, points: readonly number[], count: number): Points {
  const unused = random.shuffled([...points.keys()]);
  const sets = Array.from({ length: count }, (): ItemSet => {
    const items = unused.splice(0, random.pick([2, 2, 2, 3, 3, 4, 8]));
    const isOneOf = items.every((item) => points[item] >= 0) && random.int(0, 1) === 0;
    if (isOneOf) return { kind: "one-of", items };
    return { kind: "together", items, points: random.int(-MOST_BONUS, MOST_BONUS) };
  });
  return { points, sets };
}
