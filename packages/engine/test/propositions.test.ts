import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { analyze } from "../src";
import { playOut, sharesOf } from "./support/play";
import {
  anyTable,
  asLists,
  bundles,
  forAll,
  profiles,
  spell,
  tableOf,
  tastes,
} from "./support/profiles";
import { reference } from "./support/reference";

const RUNS = 100;
const small = anyTable.filter(
  ({ partyCount, itemCount }) => partyCount * itemCount <= 12 && partyCount <= 4,
);
const pairs = small.filter(({ partyCount, leftovers }) => partyCount === 2 && !leftovers);

function study({ table, lists }) {
  const { sets, outcomes, conditions, unstoppedMddp } = analyze(table, asLists(lists));
  return {
    conditions,
    recorded: unstoppedMddp.map((recorded) => spell(recorded.bundles)).sort(),
    set: (name) => sets[name].map((allocation) => spell(allocation.bundles)).sort(),
    /** The solutions in any speaking order, with the shares in party order. */
    reached(procedure) {
      const all = outcomes
        .filter((entry) => entry.procedure === procedure)
        .flatMap(({ order, outcome }) =>
          (outcome.solutions ?? []).map((shares) =>
            spell(lists.map((_, party) => shares[order.indexOf(party)])),
          ),
        );
      return [...new Set(all)].sort();
    },
  };
}

const expectWithin = (part, whole) =>
  expect(part.filter((each) => !whole.includes(each))).toEqual([]);

/** The DDP's solutions among the others, once the first party has parted, in every order. */
function iteratedOnce(profile) {
  const { all, rank, isOptimal } = reference(profile);
  const n = profile.table.partyCount;
  const orders = (rest) =>
    rest.length === 0
      ? [[]]
      : rest.flatMap((first, at) => orders(rest.toSpliced(at, 1)).map((o) => [first, ...o]));
  return orders([...profile.lists.keys()]).flatMap((order) => {
    const fromLatest = (a) =>
      a.map((share, i) => rank(i, share) * n + order.indexOf(i)).sort((p, q) => q - p);
    const earliest = (among, place) => {
      const stop = Math.min(...among.map((a) => fromLatest(a)[place] ?? 0));
      return among.filter((a) => (fromLatest(a)[place] ?? 0) === stop);
    };
    const completed = earliest(earliest(all, 0), 1);
    return completed.filter((a) => isOptimal(a, completed)).map(spell);
  });
}

describe("the paper's propositions", { timeout: 120_000 }, () => {
  it("rest on sets that the analysis computes as defined", () => {
    forAll(profiles(small), RUNS, (profile) => {
      const { all, optimal, isEnvyFree, leastWorst } = reference(profile);
      const expected = {
        P: optimal(),
        BP: leastWorst(optimal()),
        E: all.filter(isEnvyFree),
        BE: leastWorst(all.filter(isEnvyFree)),
        F: optimal().filter(isEnvyFree),
      };
      const { set } = study(profile);
      for (const [name, members] of Object.entries(expected)) {
        expect(set(name), name).toEqual(members.map(spell).sort());
      }
    });
  });

  it("2.1 and 2.2: the DDP yields only balanced allocations, and all of BP*", () => {
    forAll(profiles(small), RUNS, (profile) => {
      const { set, reached } = study(profile);
      expectWithin(reached("ddp"), set("BP"));
      expectWithin(set("BP*"), reached("ddp"));
      expect(set("BP*")).not.toEqual([]);
      if (profile.table.partyCount === 2 && !profile.table.leftovers)
        expect(set("BP*")).toEqual(set("BP"));
    });
  });

  it("3.1: one iteration yields only members of BP⁻", () => {
    forAll(profiles(small), RUNS, (profile) => {
      const { set, reached } = study(profile);
      expectWithin([...iteratedOnce(profile), ...reached("iddp")], set("BP-"));
    });
  });

  it("3.2 is false as printed", () => {
    const lists = ["b a ab -", "a ab b -", "ab b a -"].map(bundles);
    const profile = { table: tableOf(2, 3), lists };
    expect(study(profile).set("(BP*)-")).toContain("b - a");
    expect(iteratedOnce(profile)).not.toContain("b - a");
    expect(study(profile).reached("iddp")).not.toContain("b - a");
  });

  it("3.2 holds for the allocations that are also in BP⁻", () => {
    forAll(profiles(small), RUNS, (profile) => {
      const { set } = study(profile);
      expectWithin(
        set("(BP*)-").filter((each) => set("BP-").includes(each)),
        iteratedOnce(profile),
      );
    });
  });

  it("4.1: for two monotone lists and up to three items, the DDP yields F unless F is empty", () => {
    const tables = fc.constantFrom(tableOf(2, 2), tableOf(3, 2));
    forAll(profiles(tables, [tastes.goods, tastes.moreIsBetter]), 50, (profile) => {
      const { set, reached, conditions } = study(profile);
      expect(conditions.every(({ monotone }) => monotone)).toBe(true);
      fc.pre(set("F").length > 0);
      expect(reached("ddp")).toEqual(set("F"));
    });
  });

  it("4.2: the MDDP yields only envy-free allocations", () => {
    forAll(profiles(small), RUNS, (profile) => {
      const { set, reached, recorded } = study(profile);
      expectWithin([...reached("mddp"), ...recorded], set("E"));
    });
  });

  it("4.3: for two parties the MDDP yields BE, and all of E when it is not stopped", () => {
    forAll(profiles(pairs), RUNS, (profile) => {
      const { set, reached, recorded } = study(profile);
      expect(reached("mddp")).toEqual(set("BE"));
      expect(recorded).toEqual(set("E"));
    });
  });

  it("4.3 fails with leftovers", () => {
    const lists = ["a -", "a -"].map(bundles);
    const { set, reached } = study({ table: tableOf(1, 2, { leftovers: true }), lists });
    expect([set("BE"), reached("mddp")]).toEqual([["- -"], []]);
  });

  it("4.4: under LC the MDDP's solutions for two parties are fair", () => {
    forAll(profiles(pairs, [tastes.goods, tastes.chores, tastes.mixed]), RUNS, (profile) => {
      const { set, reached, conditions } = study(profile);
      expect(conditions.every((each) => each.limitedComplementarity)).toBe(true);
      expect(reached("mddp").length > 0).toBe(set("E").length > 0);
      expectWithin(reached("mddp"), set("F"));
    });
  });
});

describe("beyond the paper", { timeout: 120_000 }, () => {
  it("the IDDP has one outcome, the DDP's chosen one, and needs no claim after the DDP's stop", () => {
    forAll(profiles(), 300, (profile) => {
      const { outcomes, parting } = reference(profile).iterate();
      const [ddp, iddp] = [playOut(profile, "ddp"), playOut(profile, "iddp")];
      expect([sharesOf(iddp.verdict)]).toEqual(outcomes);
      expect(iddp.verdict.parting).toEqual(parting);
      expect(sharesOf(ddp.verdict)).toEqual(outcomes[0]);
      expect(iddp.play.claimCount).toBe(ddp.play.claimCount);
    });
  });

  it("envy-free and fair succeed whenever they can, also where the MDDP does not", () => {
    let missed = 0;
    forAll(profiles(small), RUNS, (profile) => {
      const { set, reached } = study(profile);
      expect(reached("envy-free").length > 0).toBe(set("E").length > 0);
      expectWithin(reached("envy-free"), set("BE"));
      expect(reached("fair").length > 0).toBe(set("F").length > 0);
      expectWithin(reached("fair"), set("F"));
      if (set("E").length > 0 && reached("mddp").length === 0) missed++;
    });
    expect(missed).toBeGreaterThan(0);
  });
});

describe("the analysis", () => {
  it("refuses a large table without reading the lists", () => {
    expect(analyze(tableOf(200, 2), [])).toEqual({ status: "too-large" });
    expect(analyze(tableOf(1, 6), [])).toEqual({ status: "too-large" });
  });

  it("refuses the mere top of a list", () => {
    const lists = asLists(["a -", "a"].map(bundles));
    expect(analyze(tableOf(1, 2), lists)).toEqual({ status: "partial-list", party: 1 });
  });

  it("tells a list that is not monotone", () => {
    const { conditions } = study({
      table: tableOf(2, 2),
      lists: ["ab a b -", "ab a - b"].map(bundles),
    });
    expect(conditions.map(({ monotone }) => monotone)).toEqual([true, false]);
  });
});
