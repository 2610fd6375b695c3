import { at } from "../../model/at";
import type { Node } from "../problem/node";
import { firstOf } from "../problem/problem";
import { isSolution, type Query, type Search } from "../problem/query";
import { type CompletionCosts, HIGHEST_PRICE, OUT_OF_REACH } from "./completion-costs";
import { type Offer, offersAt } from "./offers";

const WORK_BETWEEN_PAUSES = 10_000;

/**
 * Depth-first search through the open items in a fixed order, under the Lagrangian bound at fixed
 * prices. That bound is then read from a table, so a node costs a few additions. Needs nothing of
 * the prices, which it rounds. Ensures a solution, or that none exists.
 */
export class Enumeration {
  private readonly owners: number[];
  private depth = 0;

  private constructor(
    private readonly query: Query,
    root: Node,
    private readonly byItem: readonly (readonly Offer[])[],
    private readonly firsts: readonly Offer[],
    private readonly prices: Float64Array,
    private readonly costs: CompletionCosts,
  ) {
    this.owners = root.domains.map(firstOf);
  }

  /** `null` if the table would be too large. */
  static of(
    query: Query,
    root: Node,
    suggested: Float64Array,
    costs: CompletionCosts,
  ): Enumeration | null {
    const prices = suggested.map((price) =>
      Math.max(-HIGHEST_PRICE, Math.min(HIGHEST_PRICE, Math.round(price))),
    );
    const { byItem, firsts } = offersAt(query, root, prices);
    query.problem.effort.spend(root.domains.length * firsts.length);
    if (!costs.layOut(firsts)) return null;
    return new Enumeration(query, root, byItem, firsts, prices, costs);
  }

  *search(): Search {
    const { byItem, firsts, prices, costs, query, owners } = this;
    let slack = byItem.reduce((sum, offers) => sum + (prices[at(offers, 0).item] ?? 0), 0);
    for (const first of firsts) {
      costs.fill(first, prices);
      slack -= this.cost(first, first.need, first.size, first.mark);
      yield;
    }
    if (slack < 0) return null;
    if (byItem.length === 0) return isSolution(query, owners) ? owners : null;
    this.expand(at(byItem, 0), slack);
    while (this.depth >= 0) {
      if (this.advance()) return owners;
      yield;
    }
    return null;
  }

  /** Goes on for a while. True once `owners` is a solution. */
  private advance(): boolean {
    const { byItem, owners, query } = this;
    let work = 0;
    let isSolved = false;
    while (this.depth >= 0 && work < WORK_BETWEEN_PAUSES && !isSolved) {
      const offers = at(byItem, this.depth);
      const chosen = mostPromising(offers);
      work += 2 * offers.length;
      if (!chosen) {
        this.depth--;
        continue;
      }
      const { slack } = chosen;
      chosen.slack = -1;
      owners[chosen.item] = chosen.owner;
      if (this.depth + 1 < byItem.length) {
        decide(offers, chosen);
        this.expand(at(byItem, ++this.depth), slack);
      } else {
        work += 10 * owners.length;
        isSolved = isSolution(query, owners);
      }
    }
    query.problem.effort.spend(work);
    return isSolved;
  }

  /** Works out what each owner of the next item would leave of the slack. */
  private expand(offers: readonly Offer[], slack: number): void {
    let unowned = slack - (this.prices[at(offers, 0).item] ?? 0);
    for (const offer of offers) {
      const { need, size, mark, next } = offer;
      const without = this.cost(next, need, size, Math.min(mark, offer.markWithout));
      const taking = this.cost(next, need - offer.slope, size + 1, Math.min(mark, offer.markWith));
      unowned += this.cost(offer, need, size, mark) - without;
      offer.slack = without - taking;
    }
    for (const offer of offers) offer.slack += unowned;
  }

  /** An owner that can no longer win the tie needs a point more. */
  private cost(offer: Offer, need: number, size: number, mark: number): number {
    const { partyCount, bundleSize } = this.query.problem.table;
    const fits = size <= bundleSize.max && size + offer.left >= bundleSize.min;
    if (!fits && offer.owner < partyCount) return OUT_OF_REACH;
    return this.costs.of(offer, need + (Math.min(mark, offer.bestMark) & 1));
  }
}

function mostPromising(offers: readonly Offer[]): Offer | null {
  let best: Offer | null = null;
  for (const offer of offers) {
    if (offer.slack >= 0 && (best === null || offer.slack > best.slack)) best = offer;
  }
  return best;
}

/** Hands each owner's need, size and mark on to its next offer. */
function decide(offers: readonly Offer[], chosen: Offer): void {
  for (const offer of offers) {
    const { need, size, mark, next } = offer;
    next.size = offer === chosen ? size + 1 : size;
    next.need = offer === chosen ? need - offer.slope : need;
    next.mark = Math.min(mark, offer === chosen ? offer.markWith : offer.markWithout);
  }
}
