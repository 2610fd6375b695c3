import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { bundleCount, compareShares, forecastRounds, fullBundle, sizeOf, suggest } from "../src";
import { playOut } from "./support/play";
import { admitted, bundles, byValues, forAll, profiles, spell, tableOf } from "./support/profiles";

describe("suggest", { timeout: 120_000 }, () => {
  const begun = fc
    .tuple(profiles(), fc.nat(20))
    .map(([{ table, lists }, count]) => ({ table, named: lists[0].slice(0, count) }));

  it.each([
    ["goods", (own, other) => (own & other) === own],
    ["chores", (own, other) => (own & other) === other],
  ])("offers for %s exactly the bundles that nothing unnamed should precede", (kind, precedes) => {
    forAll(begun, 500, ({ table, named }) => {
      const unnamed = admitted(table).filter((each) => !named.includes(each));
      const expected = unnamed.filter(
        (own) => !unnamed.some((other) => other !== own && precedes(own, other)),
      );
      expect(suggest(table, kind, named, 100).toSorted()).toEqual(expected.toSorted());
    });
  });

  it("offers for a mix any unnamed bundle, once there is a claim to go by", () => {
    forAll(begun, 200, ({ table, named }) => {
      const unnamed =
        named.length === 0 ? [] : admitted(table).filter((each) => !named.includes(each));
      expect(suggest(table, "mixed", named, 100).toSorted()).toEqual(unnamed.toSorted());
    });
  });

  it("puts first what the claims so far make likely", () => {
    const pairs = tableOf(6, 3, { bundleSize: { min: 2, max: 2 } });
    expect(spell(suggest(pairs, "goods", bundles("ef df de"), 3).toSorted())).toBe("af bf cf");
    expect(spell(suggest(tableOf(3, 2), "goods", bundles("abc ab ac bc"), 3))).toBe("a b c");
    expect(spell(suggest(tableOf(3, 2), "chores", bundles("- c b a"), 3))).toBe("bc ac ab");
  });

  it("copes with 200 items, even where the top of the list is astronomically wide", () => {
    const next = suggest(tableOf(200, 3), "goods", [fullBundle(200)], 5);
    expect(next.map(sizeOf)).toEqual([199, 199, 199, 199, 199]);
    const halves = tableOf(200, 2, { bundleSize: { min: 100, max: 100 } });
    const first = suggest(halves, "goods", [], 50);
    expect(new Set([...first, ...suggest(halves, "goods", first, 50)].map(String)).size).toBe(100);
  });
});

describe("forecastRounds", { timeout: 120_000 }, () => {
  it.each([
    ["goods", 3, 8, 0, 8],
    ["goods", 5, 7, 0, 7],
    ["goods", 4, 8, 2, 2],
    ["chores", 3, 8, 0, 8],
    ["chores", 5, 9, 0, 9],
    ["mixed", 4, 8, 0, 8],
  ])(
    "is within a factor of two of play: %s, %i parties, %i items",
    (kind, parties, items, min, max) => {
      const table = tableOf(items, parties, { bundleSize: { min, max } });
      const signs = { goods: [1], chores: [-1], mixed: [1, -1] }[kind];
      const value = fc
        .tuple(fc.integer({ min: 1, max: 1e6 }), fc.constantFrom(...signs))
        .map(([draw, sign]) => -sign * Math.log(draw / 1e6));
      const list = fc
        .array(value, { minLength: items, maxLength: items })
        .map((values) => byValues(table, values));
      const rounds = [];
      forAll(fc.array(list, { minLength: parties, maxLength: parties }), 21, (lists) => {
        rounds.push(Number(playOut({ table, lists }).verdict.round));
      });
      const ratio = Number(forecastRounds(table, kind)) / rounds.sort((a, b) => a - b)[10];
      expect(Math.abs(Math.log2(ratio))).toBeLessThanOrEqual(1);
    },
  );

  it("stays between one round and the length of a list", () => {
    const tables = fc.tuple(
      fc.nat(200),
      fc.integer({ min: 1, max: 30 }),
      fc.boolean(),
      fc.nat(200),
      fc.nat(200),
    );
    forAll(fc.tuple(tables, fc.constantFrom("goods", "chores", "mixed")), 300, ([shape, kind]) => {
      const [items, parties, leftovers, low, high] = shape;
      const min = low % (Math.floor(items / parties) + 1);
      const table = tableOf(items, parties, {
        leftovers,
        bundleSize: { min, max: Math.max(Math.ceil(items / parties), high) },
      });
      const rounds = forecastRounds(table, kind);
      expect(rounds >= 1n && rounds <= bundleCount(table)).toBe(true);
    });
  });
});

describe("compareShares", () => {
  const points = { points: [5, 5, 9, 1], sets: [] };
  const shares = bundles("b a c d");

  it("shows equal points as equal, though the list breaks the tie", () => {
    expect(compareShares({ named: [], points }, shares, 0)).toEqual([
      "own",
      "equal",
      "better",
      "worse",
    ]);
  });

  it("lets hand claims overrule points", () => {
    expect(compareShares({ named: bundles("a b"), points }, shares, 0)).toEqual([
      "own",
      "better",
      "worse",
      "worse",
    ]);
  });

  it("shows two empty shares as equal", () => {
    const list = { named: bundles("abcd -"), points: null };
    expect(compareShares(list, bundles("- - abcd -"), 0)).toEqual([
      "own",
      "equal",
      "better",
      "equal",
    ]);
  });
});
