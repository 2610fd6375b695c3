import { openItems } from "../domains";
import { firstOf } from "../problem";
import type { Question } from "../question";
import type { Leaning } from "../tree/branch";
import type { Node } from "../tree/node";
import { takersOf } from "../tree/stand-ins";
import { type Errand, errandsOf } from "./errand";
import { costOf } from "./rate";
import type { Purchase, Shop } from "./shop";

/** Keeps every sum of prices, over all the parties, within the whole numbers that a double holds. */
export const HIGHEST_PRICE = 2 ** 39;

/**
 * The proof by prices. An allocation pays for each open item once. So there is none if the parties'
 * cheapest bundles that clear their bars together cost more than all the open items.
 */
export class Bidding {
  readonly open: readonly number[];
  readonly errands: readonly Errand[];
  /** For each errand, what it bought in the last round. */
  readonly purchases: Purchase[] = [];

  constructor(
    private readonly question: Question,
    private readonly node: Node,
    private readonly shop: Shop,
  ) {
    this.open = openItems(node.domains);
    this.errands = errandsOf(question, node);
  }

  /** Ends with the bundles' cost less the items'. Prices must be whole, and not beyond the highest. */
  *round(prices: Float64Array): Generator<void, number> {
    const nobody = 1 << this.node.lines.length;
    let excess = 0;
    for (const item of this.open) {
      const price = prices[item] ?? 0;
      excess -= (this.node.domains[item] ?? 0) & nobody ? Math.max(0, price) : price;
    }
    for (const [index, errand] of this.errands.entries()) {
      const purchase = this.shop.cheapest(errand, prices, this.purchases[index] ?? null);
      if (!purchase) return Infinity;
      this.purchases[index] = purchase;
      excess += costOf(purchase, prices);
      yield;
    }
    return excess;
  }

  /** `parts` says for each item, and within that for each party, how much of it the party gets. */
  leaning(parts: Float64Array): Leaning {
    const { problem } = this.question;
    const { domains } = this.node;
    const { partyCount } = problem.table;
    const doubts = new Float64Array(domains.length);
    const owners = domains.map((domain, item) => {
      const takers = takersOf(problem, this.node, item);
      let [owner, largest, sum] = [firstOf(takers || domain), 1e-4, 0];
      for (let party = 0; party < partyCount; party++) {
        const part = domain & (1 << party) ? (parts[item * partyCount + party] ?? 0) : 0;
        if (part > largest) [owner, largest] = [party, part];
        sum += part;
      }
      // A part that nobody needs is no cause for doubt if somebody can always take it.
      doubts[item] = Math.max(0, (takers ? sum : Math.max(1, sum)) - largest);
      return owner;
    });
    problem.effort.spend(2 * parts.length);
    return { owners, doubts };
  }
}
