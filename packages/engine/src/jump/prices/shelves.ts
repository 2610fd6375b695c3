import { at } from "../../points/at";
import type { Effort } from "../effort";
import type { Outlook } from "../tree/outlook";
import { Offers, type Step, Trail } from "./offers";

/** The useful choices among the items so far, by their number as far as the size bounds need it. */
export class Shelves {
  private shelves: Offers[] = [];
  private spares: Offers[] = [];
  private scratch = new Offers();
  private readonly none = new Offers();
  private readonly trail = new Trail();
  private fewest = 0;
  /** If `capped`, the most items allowed. If not, the top shelf also holds every larger choice. */
  private top = 0;
  private capped = false;

  constructor(private readonly effort: Effort) {}

  clear({ open, fewest, most }: Outlook): void {
    this.fewest = fewest;
    this.capped = most < open.length;
    this.top = this.capped ? most : fewest;
    while (this.shelves.length <= this.top) this.shelves.push(new Offers());
    while (this.spares.length <= this.top) this.spares.push(new Offers());
    for (const shelf of this.shelves) shelf.length = 0;
    at(this.shelves, 0).startEmpty();
    this.trail.clear();
  }

  /** The cheapest choice below `limit` that reaches a total, and fits beside `beside` other items. */
  cheapest(total: number, beside: number, limit: number): { cost: number; ids: number[] } | null {
    let best = { cost: limit, mark: 0 };
    const largest = this.capped ? this.top - beside : this.top;
    for (let size = Math.max(0, this.fewest - beside); size <= largest; size++) {
      const offer = at(this.shelves, size).cheapest(total);
      if (offer && offer.cost < best.cost) best = offer;
    }
    return best.cost < limit ? { cost: best.cost, ids: this.trail.idsAt(best.mark) } : null;
  }

  /** Each choice may take one more item. */
  offerItem(step: Step): void {
    const { shelves, spares, none, scratch, trail, top, capped } = this;
    for (let size = 0; size <= top; size++) {
      const same = at(shelves, size);
      const fewer = size > 0 ? at(shelves, size - 1) : none;
      const next = at(spares, size);
      if (size < top || capped) next.merge(same, fewer, step, trail);
      else if (size === 0) next.merge(same, same, step, trail);
      else {
        scratch.merge(same, fewer, step, trail);
        next.merge(scratch, same, step, trail);
      }
      this.effort.spend(12 + 2 * (same.length + next.length));
    }
    this.shelves = spares;
    this.spares = shelves;
  }

  /** Each choice takes exactly one of the lots. */
  offerLots(lots: readonly { readonly step: Step; readonly size: number }[]): void {
    const { shelves, spares, top, capped } = this;
    for (const spare of spares) spare.length = 0;
    for (const { step, size } of lots) {
      for (let before = 0; before <= (capped ? top - size : top); before++) {
        const after = Math.min(top, before + size);
        this.scratch.merge(at(spares, after), at(shelves, before), step, this.trail);
        this.effort.spend(20 + 4 * this.scratch.length);
        [spares[after], this.scratch] = [this.scratch, at(spares, after)];
      }
    }
    this.shelves = spares;
    this.spares = shelves;
  }
}
