import { at } from "../model/at";
import type { Spend } from "../model/effort";
import { CountTable } from "./count-table";
import { allTotals, factorOf, times } from "./factors";
import type { OrderedPoints } from "./ordered-points";

/** The count table of the blocks from `block` on, none of which has an item before `place`. */
export interface Suffix {
  readonly block: number;
  readonly place: number;
  readonly counts: CountTable;
}

/** A walk counts the sets that span a suffix's start anew, so with sets it needs fewer starts. */
const BLOCKS_APART_PER_SET = 4;

/** Counts all the blocks from the last to the first, and keeps evenly spaced ones within `room` cells. */
export function suffixCountsOf(
  ordered: OrderedPoints,
  room: number,
  spend: Spend,
): { whole: CountTable; suffixes: Suffix[] } {
  const { blocks, sets, order } = ordered;
  let spacing = Math.max(1, BLOCKS_APART_PER_SET * sets.length);
  let kept: Suffix[] = [];
  let counts = CountTable.ofNoItems(ordered.sizes);
  let [place, earlier, cells] = [order.length, order.length, 0];
  const isKept = ({ block }: Suffix): boolean => (blocks.length - block) % spacing === 0;

  for (let block = blocks.length; block > 0; block--) {
    const suffix = { block, place, counts };
    if (isKept(suffix)) {
      kept.push(suffix);
      cells += counts.cellCount;
    }
    while (cells > room && kept.length > 1) {
      spacing *= 2;
      kept = kept.filter(isKept);
      cells = kept.reduce((sum, each) => sum + each.counts.cellCount, 0);
    }
    const next = at(blocks, block - 1);
    place = at(ordered.place, at(next.items, 0));
    earlier -= next.items.length;
    counts = times(counts, factorOf(ordered, next, []), allTotals(earlier + 1), spend);
  }
  return { whole: counts, suffixes: kept.reverse() };
}
