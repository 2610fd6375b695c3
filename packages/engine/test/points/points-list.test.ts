import { describe, expect, test } from "vitest";
import { bundleCount, bundleOf, pointsList, type Table, totalOf } from "../../src";
import { randomPoints, seeded } from "./random";
import { sortedList } from "./reference";

function tableOf(itemCount: number, min = 0, max = itemCount): Table {
  return { itemCount, partyCount: 2, procedure: "iddp", leftovers: true, bundleSize: { min, max } };
}

test("sets change what a bundle is worth", () => {
  const points = {
    points: [20, 10, 40, 30],
    sets: [
      { kind: "together", items: [0, 1], points: 45 },
      { kind: "one-of", items: [2, 3] },
    ],
  } as const;
  const totals = [0b0001n, 0b0011n, 0b1000n, 0b1100n, 0b1111n].map((b) => totalOf(points, b));
  expect(totals).toEqual([20, 75, 30, 40, 115]);
});

test("listing, counting and comparing agree with sorting every bundle", () => {
  for (let seed = 0; seed < 300; seed++) {
    const random = seeded(seed);
    const itemCount = random.int(0, 8);
    const min = random.pick([0, random.int(0, itemCount)]);
    const table = tableOf(itemCount, min, random.pick([itemCount, random.int(min, itemCount)]));
    const range = [random.pick([0, -2, -30]), random.pick([0, 2, 30])];
    const points = randomPoints(random, itemCount, range, random.int(0, 3));
    const expected = sortedList(table, points);
    const list = pointsList(table, points);
    const ranks = expected.map((_, index) => BigInt(index + 1));

    expect(expected.map((_, index) => list.leading(index))).toEqual(expected);
    expect(list.leading(expected.length)).toBeUndefined();
    expect(ranks.map(list.bundleAt)).toEqual(expected);
    expect(expected.map(list.rankOf)).toEqual(ranks);
    expect(random.shuffled(expected).sort(list.compare)).toEqual(expected);
  }
}, 60_000);

describe.each([
  { itemCount: 200, min: 0, max: 200, setCount: 0 },
  { itemCount: 200, min: 2, max: 200, setCount: 40 },
  { itemCount: 120, min: 50, max: 60, setCount: 5 },
  { itemCount: 200, min: 5, max: 9, setCount: 0 },
])("$itemCount items, $min to $max each, $setCount sets", ({ itemCount, min, max, setCount }) => {
  const table = tableOf(itemCount, min, max);
  const list = pointsList(table, randomPoints(seeded(1), itemCount, [-9, 20], setCount));
  const count = bundleCount(table);

  test("counting agrees with listing at the top", () => {
    for (const index of [0, 1, 77, 2999]) {
      expect(list.bundleAt(BigInt(index + 1))).toBe(list.leading(index));
    }
  }, 60_000);

  test("deep ranks are in order and lead back to themselves", () => {
    const ranks = [count / 3n, count / 3n + 1n, count - 1n, count];
    const bundles = ranks.map(list.bundleAt);
    expect(bundles.map(list.rankOf)).toEqual(ranks);
    expect(bundles.toReversed().sort(list.compare)).toEqual(bundles);
    expect(() => list.bundleAt(count + 1n)).toThrow("no rank");
  }, 60_000);
});

test("a first rank, which is counted alone, is the one that the count tables give", () => {
  for (let seed = 0; seed < 400; seed++) {
    const random = seeded(seed);
    // Past 52 items a count takes several limbs.
    const itemCount = seed % 20 === 0 ? random.int(60, 100) : random.int(0, 20);
    const min = random.pick([0, random.int(0, itemCount)]);
    const max = random.pick([itemCount, random.int(min, itemCount)]);
    const table = tableOf(itemCount, min, max);
    const range = [random.pick([0, -2, -9]), random.pick([0, 2, 9])];
    const points = randomPoints(random, itemCount, range, random.pick([0, 1, 3, 30]));
    const items = random.shuffled([...points.points.keys()]).slice(0, random.int(min, max));
    const list = pointsList(table, points);
    expect(list.bundleAt(list.rankOf(bundleOf(items))), `seed ${seed}`).toBe(bundleOf(items));
  }
}, 60_000);

test("a first rank takes a small part of the work of the count tables", () => {
  let work = 0;
  const points = randomPoints(seeded(2), 120, [0, 30], 3);
  const list = pointsList(tableOf(120, 1, 60), points, (more) => {
    work += more;
  });
  const bundle = bundleOf([3, 14, 15, 92, 65, 35]);
  const rank = list.rankOf(bundle);
  const alone = work;
  expect(list.rankOf(bundle)).toBe(rank);
  expect(alone).toBeLessThan((work - alone) / 20);
}, 60_000);

test("a bundle outside the size bounds has no rank", () => {
  const list = pointsList(tableOf(3, 1, 2), { points: [1, 2, 3], sets: [] });
  expect(() => list.rankOf(0b111n)).toThrow("no rank");
});
