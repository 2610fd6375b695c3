import fc from "fast-check";
import { expect, it } from "vitest";
import { beginPlay, checkClaim, playToEnd, solve, UNLIMITED, withClaim } from "../src";
import { Effort } from "../src/model/effort";
import { Partitions } from "../src/play/backtracking/partitions";
import { anyTable, byValues, forAll, profiles, tableOf } from "./support/profiles";
import { reference } from "./support/reference";

const spelled = (parts) => parts.map(String).sort().join(" ");
const claim = (play, lists) => {
  const round = Math.floor(play.claimCount / lists.length);
  return withClaim(play, lists[play.claimCount % lists.length][round]);
};

it("meets each partition that is still open once, wherever it pauses for claims", () => {
  const cases = fc.tuple(
    profiles(anyTable.filter(({ itemCount }) => itemCount > 0)),
    fc.constantFrom("mddp", "envy-free"),
    fc.integer({ min: 1, max: 60 }),
    fc.integer({ min: 0, max: 99 }),
  );
  let open = 0;
  forAll(cases, 500, ([profile, procedure, steps, percent]) => {
    const { table, lists } = profile;
    const claims = Math.floor((lists.flat().length * percent) / 100);
    let play = beginPlay({ ...table, procedure });
    const namers = (part) =>
      lists.flatMap((list, party) =>
        list.indexOf(part) * lists.length + party < play.claimCount ? [party] : [],
      );
    const isOpen = (parts) =>
      new Set(parts.flatMap(namers)).size < lists.length &&
      (procedure !== "mddp" || parts.filter((part) => namers(part).length > 1).length <= 1);

    const partitions = new Partitions(play);
    const effort = new Effort(UNLIMITED);
    const met = [];
    for (;;) {
      const next = partitions.next(play, effort, effort.spent + steps);
      if (next === "exhausted") break;
      if (Array.isArray(next)) met.push(spelled(next));
      if (play.claimCount < claims) play = claim(play, lists);
    }
    const all = reference(profile).all;
    const wanted = all.filter(isOpen).map(spelled);
    expect(new Set(met).size).toBe(met.length);
    expect(wanted.filter((one) => !met.includes(one))).toEqual([]);
    expect(all.map(spelled)).toEqual(expect.arrayContaining(met));
    open += wanted.length;
  });
  expect(open).toBeGreaterThan(1_000);
}, 120_000);

/** Chores on which the parties largely agree, so that many tables end in none. */
function alikeChores(table) {
  const row = (max) =>
    fc.array(fc.integer({ min: 1, max }), {
      minLength: table.itemCount,
      maxLength: table.itemCount,
    });
  return fc
    .tuple(row(30), fc.array(row(40), { minLength: table.partyCount, maxLength: table.partyCount }))
    .map(([common, rows]) =>
      rows.map((own) => ({
        named: [],
        points: {
          points: own.map((value, item) => -value - Math.floor(common[item] ** 2 / 6)),
          sets: [],
        },
      })),
    );
}

it.each(["envy-free", "fair"])(
  "agrees with the jump under %s where the pass must pause",
  (procedure) => {
    const seen = new Set();
    for (const table of [tableOf(10, 4, { procedure }), tableOf(11, 6, { procedure })]) {
      forAll(alikeChores(table), 12, (lists) => {
        const played = playToEnd(table, lists);
        const jumped = solve(table, lists, UNLIMITED);
        seen.add(played.status);
        expect(played.shares ?? played.balanced).toEqual(jumped.shares ?? jumped.balanced);
      });
    }
    expect([...seen].sort()).toEqual(["allocated", "none"]);
  },
  120_000,
);

it.each(["mddp", "envy-free", "fair"])(
  "keeps nearly every check short under %s",
  (procedure) => {
    const table = tableOf(12, 6, { procedure });
    const looks = [];
    forAll(alikeChores(table), 6, (described) => {
      const lists = described.map(({ points }) => byValues(table, points.points));
      for (let play = beginPlay(table), status = "open"; status === "open"; ) {
        let count = 0;
        play = claim(play, lists);
        // The budget is asked once in 4,096 steps, so it counts the work.
        status = checkClaim(play, { expired: () => ++count < 0 }).status;
        looks.push(count);
      }
    });
    expect(looks.filter((count) => count > 2).length).toBeLessThan(looks.length / 100);
  },
  120_000,
);
