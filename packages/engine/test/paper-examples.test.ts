import { describe, expect, it } from "vitest";
import { analyze, itemsOf, PROCEDURES } from "../src";
import { example, expectedOf } from "./support/examples";
import { playOut, sharesOf } from "./support/play";
import { asLists, bundle, bundles, spell, tableOf } from "./support/profiles";
import { reference } from "./support/reference";

function study({ table, lists }) {
  const analysis = analyze(table, asLists(lists));
  return {
    ...analysis,
    set: (name) => analysis.sets[name].map((allocation) => spell(allocation.bundles)).sort(),
    /** By speaking order, such as "132": the solutions, with the shares in party order. */
    solutions: (procedure) =>
      Object.fromEntries(
        analysis.outcomes
          .filter((entry) => entry.procedure === procedure)
          .map(({ order, outcome }) => [
            order.map((party) => party + 1).join(""),
            outcome.solutions
              ?.map((shares) => spell(lists.map((_, party) => shares[order.indexOf(party)])))
              .join(" or ") ?? outcome.status,
          ]),
      ),
  };
}

describe.each([1, 2, 3, 4, 5])("Example %i", (number) => {
  it.each(PROCEDURES)("has the expected outcome under %s", (procedure) => {
    const { verdict } = playOut(example(number), procedure);
    const names = (share) => itemsOf(share).map((item) => "abcdef"[item]);
    const outcome = verdict.shares && {
      round: String(verdict.round),
      stoppedBy: `Party ${verdict.stoppedBy + 1}`,
      shares: verdict.shares.map(({ bundle, rank }, party) => ({
        party: `Party ${party + 1}`,
        items: names(bundle),
        rank: String(rank),
      })),
      solutions: verdict.solutions.map((solution) => solution.map(names)),
    };
    expect({ status: verdict.status, ...outcome }).toEqual(expectedOf(number)[procedure]);
  });

  it("has monotone lists", () => {
    expect(study(example(number)).conditions.every(({ monotone }) => monotone)).toBe(true);
  });
});

describe("what the paper says", () => {
  it("of Example 1: no order yields the balanced allocation with two worst-off parties", () => {
    const { set, sets, solutions } = study(example(1));
    expect(set("BP")).toEqual(["ab cd ef", "ae cd bf", "cd ab ef"]);
    expect(sets.BP.map(({ ranks }) => ranks.join(" ")).sort()).toEqual([
      "43 46 46",
      "44 46 45",
      "45 45 46",
    ]);
    expect(set("BP*")).toEqual(["ae cd bf", "cd ab ef"]);
    expect(solutions("ddp")).toEqual({
      123: "ae cd bf",
      213: "ae cd bf",
      231: "ae cd bf",
      132: "cd ab ef",
      312: "cd ab ef",
      321: "cd ab ef",
    });
  });

  it("of Example 1, which takes four rounds when everyone takes two", () => {
    const { table, lists } = example(1);
    const { verdict } = playOut({
      table: { ...table, bundleSize: { min: 2, max: 2 } },
      lists: lists.map((list) => list.filter((each) => itemsOf(each).length === 2)),
    });
    expect([verdict.round, spell(sharesOf(verdict))]).toEqual([4n, "ae cd bf"]);
  });

  it("of Example 2: the only fair allocation is not balanced", () => {
    const { set, solutions } = study(example(2));
    expect([set("F"), set("BP")]).toEqual([["ac bd"], ["ab cd"]]);
    expect(solutions("ddp")).toEqual({ 12: "ab cd", 21: "ab cd" });
    expect(prefers(2, 0, "cd", "ab")).toBe(true);
  });

  it("of Example 3: the MDDP misses the envy-free allocation", () => {
    const { set, solutions } = study(example(3));
    expect(set("E")).toContain("ef ab cd");
    expect(solutions("mddp")[123]).toBe("none");
    expect(solutions("envy-free")[123]).toBe("ef ab cd");
    expect(set("E")).toHaveLength(1);
  });

  it("of Example 4: the MDDP selects a dominated allocation, and finds the fair one later", () => {
    const { set, solutions, unstoppedMddp, conditions } = study(example(4));
    expect([set("F"), set("BE")]).toEqual([["bd ac"], ["cd ab"]]);
    expect([prefers(4, 0, "bc", "cd"), prefers(4, 1, "ad", "ab")]).toEqual([true, true]);
    expect(solutions("mddp")).toEqual({ 12: "cd ab", 21: "cd ab" });
    expect(solutions("fair")).toEqual({ 12: "bd ac", 21: "bd ac" });
    expect(unstoppedMddp.map((recorded) => spell(recorded.bundles))).toEqual(["cd ab", "bd ac"]);
    expect(conditions.every((each) => each.limitedComplementarity)).toBe(false);
  });

  it("of Example 5: balance and freedom from envy exclude each other", () => {
    const { set, solutions } = study(example(5));
    expect([set("E"), set("BP"), set("F")]).toEqual([["cd ab"], ["bc ad"], []]);
    expect([prefers(5, 0, "bc", "cd"), prefers(5, 1, "ad", "ab")]).toEqual([true, true]);
    expect(prefers(5, 0, "ad", "bc")).toBe(true);
    expect(solutions("ddp")).toEqual({ 12: "bc ad", 21: "bc ad" });
    expect(solutions("mddp")).toEqual({ 12: "cd ab", 21: "cd ab" });
  });

  it("of the desk, chair and vase: LC fails, but can hold once there is a fourth item", () => {
    const conditions = (itemCount, list) =>
      study({ table: tableOf(itemCount, 1), lists: [bundles(list)] }).conditions[0];
    expect(conditions(3, "abc ab ac bc c a b -")).toEqual({
      monotone: true,
      limitedComplementarity: false,
    });
    expect(conditions(4, "abcd acd bcd abd ad bd cd d abc ab ac bc c a b -")).toEqual({
      monotone: true,
      limitedComplementarity: true,
    });
  });
});

function prefers(number: number, party: number, better: string, worse: string) {
  const { rank } = reference(example(number));
  return rank(party, bundle(better)) < rank(party, bundle(worse));
}
