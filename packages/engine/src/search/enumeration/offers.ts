import { at } from "../../model/at";
import { openItems } from "../problem/domains";
import type { Node } from "../problem/node";
import { firstOf, type Party } from "../problem/problem";
import type { Query } from "../problem/query";

/**
 * An open item and one owner that may get it. An owner's offers form a chain in the order of the
 * search. Each holds what the owner still needs when the search arrives there.
 */
export class Offer {
  /** What the owner's total lacks of its least total. */
  need = 0;
  /** How many items the owner holds. */
  size = 0;
  /** The mark of the first item in tie-break order at which the owner has left its bar's bundle. */
  mark = 0;
  /** The best mark that this offer and the later ones can still give. */
  bestMark = Infinity;
  /** How many offers the chain has from this one on. */
  left = 0;
  /** What the bound leaves to spare if the item goes to this owner. Negative once that is tried. */
  slack = 0;
  /** The needs from `low` to `high` have their costs in the table, at `origin + need`. */
  low = 0;
  high = 0;
  origin = 0;
  /** The chain ends in an offer of no item, which is its own successor. */
  next: Offer = this;

  constructor(
    readonly item: number,
    readonly owner: number,
    readonly slope: number,
    /** The mark that taking the item would give, and that doing without it would. */
    readonly markWith: number,
    readonly markWithout: number,
  ) {}
}

export interface Offers {
  /** By open item, in the order of the search. */
  readonly byItem: readonly (readonly Offer[])[];
  /** By owner: the start of its chain. */
  readonly firsts: readonly Offer[];
}

/**
 * A mark is twice an item's place in tie-break order, plus 1 if the tie is lost there. So the least
 * mark decides the tie. This one stands for following the bar's bundle, or for a tie of no account.
 */
const NO_MARK = 2 ** 20;

export function offersAt(query: Query, node: Node, prices: Float64Array): Offers {
  const { parties } = query.problem;
  const { domains } = node;
  const firsts = [...parties.keys(), parties.length].map((owner) => {
    const end = new Offer(-1, owner, 0, NO_MARK, NO_MARK);
    end.bestMark = NO_MARK;
    return end;
  });
  const markers = parties.map((party) => markerOf(query, node, party));
  const byItem = openItems(domains)
    .sort((a, b) => Math.abs(prices[a] ?? 0) - Math.abs(prices[b] ?? 0))
    .map((item) => {
      const offers: Offer[] = [];
      for (let rest = at(domains, item); rest !== 0; rest &= rest - 1) {
        const owner = firstOf(rest);
        const slope = node.linears[owner]?.slopes[item] ?? 0;
        const markOf = markers[owner] ?? unmarked;
        const offer = new Offer(item, owner, slope, markOf(item, true), markOf(item, false));
        const mark = Math.min(offer.markWith, offer.markWithout);
        offer.next = at(firsts, owner);
        offer.left = offer.next.left + 1;
        offer.bestMark = Math.min(offer.next.bestMark, mark & 1 ? NO_MARK : mark);
        firsts[owner] = offer;
        offers.push(offer);
      }
      return offers;
    });

  for (const [owner, first] of firsts.entries()) {
    const { offset = 0, slopes = [] } = node.linears[owner] ?? {};
    const markOf = markers[owner] ?? unmarked;
    first.need = (node.minTotals[owner] ?? 0) - offset;
    first.mark = NO_MARK;
    for (let item = 0; item < domains.length && owner < parties.length; item++) {
      const domain = domains[item] ?? 0;
      const holds = domain === 1 << owner;
      if (holds) first.size++;
      if (holds) first.need -= slopes[item] ?? 0;
      if (holds || !(domain & (1 << owner))) first.mark = Math.min(first.mark, markOf(item, holds));
    }
  }
  return { byItem: byItem.reverse(), firsts };
}

type Marker = (item: number, holds: boolean) => number;

const unmarked: Marker = () => NO_MARK;

function markerOf({ bars }: Query, node: Node, { index, place, points }: Party): Marker {
  const bar = at(bars, index);
  const mayTie = node.minTotals[index] === bar.total && at(node.named, index).length === 0;
  if (!mayTie || bar.last === null) return unmarked;
  return (item, holds) =>
    holds === bar.holds[item]
      ? NO_MARK
      : 2 * (place[item] ?? 0) + (holds === (points[item] ?? 0) >= 0 ? 0 : 1);
}
