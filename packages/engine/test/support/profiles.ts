import fc from "fast-check";
import { type Bundle, bundleOf, hasAllocation, itemsOf, type Table } from "../../src";
import type { Profile } from "./reference";

/** "ac" is the bundle of the first and third item, "-" the empty one. */
export const bundle = (letters: string) =>
  bundleOf([...letters.replace("-", "")].map((letter) => letter.charCodeAt(0) - 97));
export const bundles = (words: string) => words.split(" ").map(bundle);
export const spell = (shares: readonly Bundle[]) =>
  shares.map((share) => String.fromCharCode(...itemsOf(share).map((i) => i + 97)) || "-").join(" ");

export function tableOf(itemCount: number, partyCount: number, rest: Partial<Table> = {}): Table {
  const bundleSize = { min: 0, max: itemCount };
  return { itemCount, partyCount, procedure: "ddp", leftovers: false, bundleSize, ...rest };
}

export const asLists = (lists: readonly Bundle[][]) =>
  lists.map((named) => ({ named, points: null }));

export function admitted({ itemCount, bundleSize: { min, max } }: Table) {
  return Array.from({ length: 2 ** itemCount }, (_, index) => BigInt(index)).filter(
    (each) => itemsOf(each).length >= min && itemsOf(each).length <= max,
  );
}

export const byValues = (table: Table, values: number[]) => {
  const total = (each) => itemsOf(each).reduce((sum, item) => sum + values[item], 0);
  // The last term makes the order strict, and reverses it for complements.
  return admitted(table).sort((a, b) => total(b) - total(a) || Number(b - a));
};

const shuffled = (table: Table) => {
  const all = admitted(table);
  return fc.shuffledSubarray(all, { minLength: all.length });
};
const additive = (min: number, max: number) => (table: Table) =>
  fc
    .array(fc.integer({ min, max }), { minLength: table.itemCount, maxLength: table.itemCount })
    .map((values) => byValues(table, values));

export const tastes = {
  arbitrary: shuffled,
  goods: additive(1, 20),
  chores: additive(-20, -1),
  mixed: additive(-20, 20),
  moreIsBetter: (table: Table) =>
    shuffled(table).map((list) => list.toSorted((a, b) => itemsOf(b).length - itemsOf(a).length)),
};

const shapes = [
  [0, 2],
  [1, 2],
  [2, 2],
  [3, 2],
  [4, 2],
  [5, 2],
  [6, 2],
  [2, 1],
  [2, 3],
  [3, 3],
  [4, 3],
  [5, 3],
  [3, 4],
  [4, 4],
  [4, 5],
  [3, 6],
];

export const anyTable = fc
  .record({
    shape: fc.constantFrom(...shapes),
    leftovers: fc.boolean(),
    bounds: fc.option(fc.tuple(fc.nat(2), fc.nat(2)), { freq: 2 }),
  })
  .map(({ shape: [items, parties], leftovers, bounds }) =>
    tableOf(items, parties, {
      leftovers,
      ...(bounds && { bundleSize: { min: bounds[0], max: bounds[0] + bounds[1] } }),
    }),
  )
  .filter(hasAllocation);

export function profiles(tables = anyTable, kinds = Object.values(tastes)): fc.Arbitrary<Profile> {
  return fc
    .tuple(tables, fc.constantFrom(...kinds))
    .chain(([table, taste]) =>
      fc
        .array(taste(table), { minLength: table.partyCount, maxLength: table.partyCount })
        .map((lists) => ({ table, lists })),
    );
}

/** Unbiased, because fast-check's leaning to small values makes most lists alike. */
export function forAll<T>(values: fc.Arbitrary<T>, numRuns: number, check: (value: T) => void) {
  fc.assert(fc.property(fc.noShrink(values), check), { seed: 2002, numRuns, unbiased: true });
}
