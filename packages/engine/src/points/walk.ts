import { at } from "../model/at";
import type { Spend } from "../model/effort";
import type { CountTable, Window } from "./count-table";
import { type Factor, factorOf, multiply, widen } from "./factors";
import { type Block, grow, isWanted, type OrderedPoints } from "./ordered-points";
import type { Suffix } from "./suffixes";

/**
 * Decides an item: true for the way that wins a tie. The bundles that are still possible and go
 * that way are counted in `winners`, at that size and total.
 */
export type Choose = (item: number, winners: CountTable, size: number, total: number) => boolean;

/** Narrows the bundles of one total down to one, item by item in tie-break order. */
export function walk(
  ordered: OrderedPoints,
  suffixes: readonly Suffix[],
  total: number,
  choose: Choose,
  spend: Spend,
): void {
  if (suffixes.length === ordered.order.length) walkByItems(ordered, suffixes, total, choose);
  else walkByHalves(ordered, suffixes, total, choose, spend);
  spend(40 * ordered.order.length);
}

/** With no sets and a count table after every item, each count is there to be read. */
function walkByItems(
  ordered: OrderedPoints,
  suffixes: readonly Suffix[],
  total: number,
  choose: Choose,
): void {
  let size = 0;
  let missing = total;
  for (let place = 0; place < suffixes.length; place++) {
    const item = at(ordered.order, place);
    const { counts } = at(suffixes, place);
    const grown = grow(ordered.sizes, size, 1);
    const rest = missing - at(ordered.points, item);
    const takes = isWanted(ordered, item)
      ? choose(item, counts, grown, rest)
      : !choose(item, counts, size, missing);
    if (!takes) continue;
    size = grown;
    missing = rest;
  }
}

/**
 * Halves the places between two count tables, and hands each half a count table of the blocks with no item in
 * it: those stay as they are while the half is decided. The window that matters shrinks with the
 * halves, so this costs little more than the first.
 */
function walkByHalves(
  ordered: OrderedPoints,
  suffixes: readonly Suffix[],
  total: number,
  choose: Choose,
  spend: Spend,
): void {
  const held: boolean[] = [];
  const goal: Window = { low: total, high: total, rows: 1 };
  const factors = (blocks: readonly Block[]): Factor[] => {
    spend(30 * blocks.length);
    return blocks.map((block) => factorOf(ordered, block, held));
  };

  /** Decides the places before `end`. `rest` counts every block but `blocks`. */
  function decideUpTo(end: number, blocks: readonly Block[], rest: CountTable): void {
    const start = held.length;
    const isInside = ({ items }: Block): boolean =>
      items.some((item) => at(ordered.place, item) >= start && at(ordered.place, item) < end);
    const inside = blocks.filter(isInside);
    const window = inside.map((block) => factorOf(ordered, block, [])).reduce(widen, goal);
    const outside = multiply(
      rest,
      factors(blocks.filter((block) => !isInside(block))),
      window,
      spend,
    );
    if (end - start > 1) {
      decideUpTo((start + end) >> 1, inside, outside);
      decideUpTo(end, inside, outside);
      return;
    }
    const item = at(ordered.order, start);
    const wanted = isWanted(ordered, item);
    held.push(wanted);
    const winners = multiply(outside, factors(inside), goal, spend);
    if (!choose(item, winners, 0, total)) held[start] = !wanted;
  }

  for (const { block, place, counts } of suffixes)
    decideUpTo(place, ordered.blocks.slice(0, block), counts);
}
