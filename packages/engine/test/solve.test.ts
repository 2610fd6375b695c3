import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { PROCEDURES, playToEnd, playWithin, pointsList, solve, UNLIMITED } from "../src";
import { sharesOf } from "./support/play";
import {
  admitted,
  asLists,
  bundles,
  byValues,
  forAll,
  profiles,
  tableOf,
} from "./support/profiles";
import { reference } from "./support/reference";

const byPoints = (...rows: number[][]) =>
  rows.map((points) => ({ named: [], points: { points, sets: [] } }));

describe("solve", { timeout: 120_000 }, () => {
  const mixes = profiles().chain(({ table, lists }) => {
    const points = fc.array(fc.integer({ min: -2, max: 4 }), {
      minLength: table.itemCount,
      maxLength: table.itemCount,
    });
    const described = lists.map((list) =>
      fc.oneof(fc.constant({ named: list, points: null }), {
        weight: 3,
        arbitrary: fc.tuple(fc.nat(2), points).map(([count, own]) => ({
          named: list.slice(0, count),
          points: { points: own, sets: [] },
        })),
      }),
    );
    return fc.tuple(fc.constant(table), fc.tuple(...described));
  });

  it.each(PROCEDURES)(
    "treats any mix of rankings and points as whole lists under %s",
    (procedure) => {
      forAll(mixes, 150, ([table, lists]) => {
        const whole = lists.map(({ named, points }) => [
          ...new Set([
            ...named,
            ...(points ? admitted(table).sort(pointsList(table, points).compare) : []),
          ]),
        ]);
        const expected = reference({ table, lists: whole }).outcome(procedure);
        const outcome = solve({ ...table, procedure }, lists, UNLIMITED);
        expect(outcome.shares ? sharesOf(outcome) : outcome.status).toEqual(
          expected?.solutions[0] ?? "none",
        );
      });
    },
  );

  it("plays a department's chores to the outcome that the jump reaches", () => {
    const tables = fc.constantFrom(
      tableOf(14, 8),
      tableOf(18, 12),
      tableOf(14, 7, { bundleSize: { min: 2, max: 2 } }),
      tableOf(15, 7, { bundleSize: { min: 2, max: 3 }, leftovers: true }),
    );
    const departments = tables.chain((table) => {
      const row = fc.array(fc.integer({ min: -40, max: -1 }), {
        minLength: table.itemCount,
        maxLength: table.itemCount,
      });
      return fc.tuple(
        fc.constant({ ...table, procedure: "iddp" }),
        fc.array(row, { minLength: table.partyCount, maxLength: table.partyCount }),
      );
    });
    forAll(departments, 24, ([table, rows]) => {
      expect(playToEnd(table, byPoints(...rows))).toEqual(
        solve(table, byPoints(...rows), UNLIMITED),
      );
    });
  });

  it("says whose ranking ran out, unless the claims already prove none", () => {
    const lists = asLists(["ab a b", "ab a"].map(bundles));
    expect(solve(tableOf(2, 2, { procedure: "fair" }), lists, UNLIMITED).status).toBe("none");
    const shorter = asLists(["ab a b", "ab"].map(bundles));
    expect(solve(tableOf(2, 2), shorter, UNLIMITED)).toEqual({
      status: "incomplete",
      party: 1,
      round: 2n,
    });
  });

  it("leaves the MDDP unproven when the budget runs out, with a round that is not past the stop", () => {
    const table = tableOf(10, 2, { procedure: "mddp" });
    const lists = byPoints([1, 2, 3, 4, 5, 6, 7, 8, 9, 10], [9, 8, 7, 6, 5, 4, 3, 2, 1, 10]);
    const cut = solve(table, lists, { expired: () => true });
    expect(cut.status).toBe("unproven");
    expect(cut.bound).toBeLessThanOrEqual(solve(table, lists, UNLIMITED).round);
  });

  it("refuses the MDDP by points on more than 16 items", () => {
    const lists = byPoints(Array(17).fill(1), Array(17).fill(1));
    expect(() => solve(tableOf(17, 2, { procedure: "mddp" }), lists, UNLIMITED)).toThrow(
      "16 items",
    );
  });
});

describe("rankings within a budget", { timeout: 120_000 }, () => {
  const values = [1, 2, 3].map((party) =>
    Array.from({ length: 9 }, (_, item) => 2 ** item + party * ((item * party) % 4) * 512),
  );
  const whole = values.map((row) => byValues(tableOf(9, 3), row));
  const askedAtMost = (times) => ({ expired: () => times-- <= 0 });

  it.each(PROCEDURES)(
    "are the outcome or unproven under %s, wherever the time ends",
    (procedure) => {
      const table = tableOf(9, 3, { procedure });
      const lists = [...asLists(whole.slice(0, 2)), ...byPoints(values[2])];
      const truth = playToEnd(table, lists);
      const third = admitted(table).sort(pointsList(table, lists[2].points).compare);
      let times = 0;
      let cut = playWithin(table, lists, askedAtMost(times));
      for (; cut.status === "unproven"; cut = playWithin(table, lists, askedAtMost(++times))) {
        if (truth.status === "allocated") expect(cut.bound).toBeLessThanOrEqual(truth.round);
        const shares = sharesOf(cut.best);
        expect(shares.reduce((sum, share) => sum + share)).toBe(511n);
        expect(shares.reduce((all, share) => all | share)).toBe(511n);
        expect(cut.best.shares.map(({ rank }) => Number(rank))).toEqual(
          [whole[0], whole[1], third].map((list, party) => list.indexOf(shares[party]) + 1),
        );
      }
      expect(times).toBeGreaterThan(3);
      expect(cut).toEqual(truth);
    },
  );

  it("offer no allocation whose ranks they do not give", () => {
    const tops = asLists(whole.map((list) => list.slice(0, 40)));
    expect(playWithin(tableOf(9, 3), tops, askedAtMost(0))).toEqual({
      status: "undecided",
      party: 0,
      bound: 34n,
    });
  });
});
