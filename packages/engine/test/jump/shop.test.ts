import { expect, test } from "vitest";
import { UNLIMITED } from "../../src/budget";
import { bundleOf, itemsOf } from "../../src/bundle";
import { barAt, NO_BAR } from "../../src/jump/bar";
import { openDomains } from "../../src/jump/domains";
import { Effort } from "../../src/jump/effort";
import { errandsOf } from "../../src/jump/prices/errand";
import { costOf } from "../../src/jump/prices/rate";
import { Shop } from "../../src/jump/prices/shop";
import { problemOf } from "../../src/jump/problem";
import { Node } from "../../src/jump/tree/node";
import { totalOf } from "../../src/points/total";
import { seeded } from "../points/random";
import { ranksOf } from "./reference";
import { mediumProblem } from "./tables";

// A proof by prices is false if a party could have bought something cheaper.
test("a party finds the cheapest bundle that clears its bar", () => {
  for (let seed = 0; seed < 200; seed++) {
    const random = seeded(seed);
    const { table, lists } = mediumProblem(seed);
    const problem = problemOf(table, lists, new Effort(UNLIMITED));
    const [party] = problem.parties;
    const list = [...ranksOf(table, lists[0]).keys()];
    const rank = random.int(1, list.length);
    const bar = barAt(party, BigInt(rank));
    const bars = problem.parties.map(() => NO_BAR).with(0, bar);
    const question = { problem, domains: openDomains(problem), bars, rule: null };
    const [errand] = errandsOf(question, Node.root(question));
    const acceptable = list.filter(
      (bundle, index) =>
        index < rank || (!errand.outlook.line.exact && totalOf(party, bundle) === bar.total),
    );

    const shop = new Shop(problem.effort);
    for (const known of [null, itemsOf(list[0]), itemsOf(list[rank - 1])]) {
      const prices = Float64Array.from(party.points, (each) => 10 * each + random.int(-25, 25));
      const bought = shop.cheapest(errand, prices, known) ?? [];
      const lowest = Math.min(...acceptable.map((bundle) => costOf(itemsOf(bundle), prices)));
      expect(acceptable, `seed ${seed}`).toContain(bundleOf(bought));
      expect(costOf(bought, prices), `seed ${seed}`).toBe(lowest);
    }
  }
}, 120_000);
