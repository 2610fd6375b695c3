import { at } from "./at";
import { type Factor, factorOf, multiply, type Spend, widen } from "./factors";
import { type Group, grow, isWanted, type Shape } from "./shape";
import type { Suffix } from "./suffixes";
import type { Tally, Window } from "./tally";

/**
 * Decides an item: true for the way that wins a tie. `winners` counts the bundles that are still
 * possible and go that way.
 */
export type Choose = (item: number, winners: bigint) => boolean;

/** Narrows the bundles of one total down to one, item by item in tie-break order. */
export function walk(
  shape: Shape,
  suffixes: readonly Suffix[],
  total: number,
  choose: Choose,
  spend: Spend,
): void {
  if (suffixes.length === shape.order.length) walkByItems(shape, suffixes, total, choose);
  else walkByHalves(shape, suffixes, total, choose, spend);
  spend(40 * shape.order.length);
}

/** With no sets and a tally after every item, each count is there to be read. */
function walkByItems(
  shape: Shape,
  suffixes: readonly Suffix[],
  total: number,
  choose: Choose,
): void {
  let [size, missing] = [0, total];
  for (const [place, item] of shape.order.entries()) {
    const wanted = isWanted(shape, item);
    const [grown, rest] = [grow(shape.sizes, size, 1), missing - at(shape.points, item)];
    const winners = at(suffixes, place).tally.count(wanted ? grown : size, wanted ? rest : missing);
    if (choose(item, winners) === wanted) [size, missing] = [grown, rest];
  }
}

/**
 * Halves the places between two tallies, and hands each half a tally of the groups with no item in
 * it: those stay as they are while the half is decided. The window that matters shrinks with the
 * halves, so this costs little more than the first.
 */
function walkByHalves(
  shape: Shape,
  suffixes: readonly Suffix[],
  total: number,
  choose: Choose,
  spend: Spend,
): void {
  const held: boolean[] = [];
  const goal: Window = { low: total, high: total, rows: 1 };
  const factors = (groups: readonly Group[]): Factor[] => {
    spend(30 * groups.length);
    return groups.map((group) => factorOf(shape, group, held));
  };

  /** Decides the places before `end`. `rest` counts every group but `groups`. */
  function decideUpTo(end: number, groups: readonly Group[], rest: Tally): void {
    const start = held.length;
    const isInside = ({ items }: Group): boolean =>
      items.some((item) => at(shape.place, item) >= start && at(shape.place, item) < end);
    const inside = groups.filter(isInside);
    const window = inside.map((group) => factorOf(shape, group, [])).reduce(widen, goal);
    const outside = multiply(
      rest,
      factors(groups.filter((group) => !isInside(group))),
      window,
      spend,
    );
    if (end - start > 1) {
      decideUpTo((start + end) >> 1, inside, outside);
      decideUpTo(end, inside, outside);
      return;
    }
    const item = at(shape.order, start);
    const wanted = isWanted(shape, item);
    held.push(wanted);
    const winners = multiply(outside, factors(inside), goal, spend).count(0, total);
    if (!choose(item, winners)) held[start] = !wanted;
  }

  for (const { group, place, tally } of suffixes)
    decideUpTo(place, shape.groups.slice(0, group), tally);
}
