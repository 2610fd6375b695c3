import type { Effort } from "../../model/effort";
import type { Offer } from "./offers";

/** With prices up to this, every sum of costs is a whole number that a double holds. */
export const HIGHEST_PRICE = 2 ** 38;
/** The cost of a need that cannot be met: more than all prices together. */
export const OUT_OF_REACH = 2 ** 47;
/** 8 MB. */
const MOST_CELLS = 1_000_000;

/**
 * For each offer and each need: the least price of items, from that offer on, that meet the need.
 * These are all the knapsacks of the Lagrangian bound, for every node of a search in fixed order.
 */
export class CompletionCosts {
  private cells = new Float64Array(0);

  constructor(private readonly effort: Effort) {}

  /** Gives each offer of the chains its place in the table. False if that would be too large. */
  layOut(firsts: readonly Offer[]): boolean {
    let used = 0;
    for (const first of firsts) {
      let [losses, gains] = [0, 0];
      for (let offer = first; offer !== offer.next; offer = offer.next) {
        losses += Math.min(0, offer.slope);
        gains += Math.max(0, offer.slope);
      }
      // A lost tie adds 1 to a need.
      const [least, most] = [first.need - gains, first.need + 1 - losses];
      for (let offer = first; ; offer = offer.next) {
        offer.low = Math.max(losses, least + gains);
        offer.high = Math.min(gains, Math.max(offer.low, most + losses));
        offer.origin = used - offer.low;
        used += Math.max(0, offer.high - offer.low + 1);
        if (offer === offer.next) break;
        losses -= Math.min(0, offer.slope);
        gains -= Math.max(0, offer.slope);
      }
    }
    if (used > MOST_CELLS) return false;
    if (used > this.cells.length) this.cells = new Float64Array(used);
    return true;
  }

  /** Fills in the costs of a chain. */
  fill(offer: Offer, prices: Float64Array): void {
    const { cells } = this;
    const { next, low, high, origin, slope } = offer;
    if (offer === next) {
      cells.fill(0, origin + low, origin + Math.max(low, high + 1));
      return;
    }
    this.fill(next, prices);
    const price = prices[offer.item] ?? 0;
    // Between these two, neither look-up can leave the next offer's needs.
    const start = Math.max(low, next.low + Math.max(0, slope));
    const end = Math.min(high, next.high + Math.min(0, slope));
    const without = next.origin;
    const taking = next.origin - slope;
    for (let need = start; need <= end; need++) {
      const taken = price + (cells[taking + need] as number);
      cells[origin + need] = Math.min(cells[without + need] as number, taken);
    }
    for (let need = low; need <= high; need++) {
      if (need === start && start <= end) need = end;
      else
        cells[origin + need] = Math.min(this.of(next, need), price + this.of(next, need - slope));
    }
    this.effort.spend(10 + Math.max(0, high - low) / 2);
  }

  of({ low, high, origin }: Offer, need: number): number {
    const clamped = need < low ? low : need;
    return clamped > high ? OUT_OF_REACH : (this.cells[origin + clamped] ?? 0);
  }
}
