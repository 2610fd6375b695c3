import { at } from "./at";
import { ALL_TOTALS, type Factor, factorOf, multiply, type Spend, widen } from "./factors";
import { type Group, grow, isWanted, type Shape } from "./shape";
import { Tally, type Window } from "./tally";

/**
 * Decides an item: true for the way that wins a tie. `winners` counts the bundles that are still
 * possible and go that way.
 */
export type Choose = (item: number, winners: bigint) => boolean;

/** The bundles of a list, counted by total and within a total. */
export interface Ties {
  readonly byTotal: Tally;
  /** Narrows the bundles of one total down to one, item by item in tie-break order. */
  walk(total: number, choose: Choose): void;
}

/** Keeps up to `room` table cells, to make its walks quick. */
export function tiesOf(shape: Shape, room: number, spend: Spend): Ties {
  const factors = shape.groups.map((group) => factorOf(shape, group, []));
  let tally = Tally.ofNoItems(shape.sizes);
  let suffixes: Tally[] | null = shape.sets.length === 0 ? [] : null;
  let [cells, earlier] = [0, shape.order.length];
  for (const factor of factors.toReversed()) {
    cells += tally.cellCount;
    if (cells > room) suffixes = null;
    suffixes?.push(tally);
    earlier -= factor.open.length;
    tally = multiply(tally, [factor], { ...ALL_TOTALS, rows: earlier + 1 }, spend);
  }
  const kept = suffixes?.reverse();
  return {
    byTotal: tally,
    walk(total: number, choose: Choose): void {
      if (kept) walkSuffixes(shape, kept, total, choose);
      else walkByHalves(shape, total, choose, spend);
      spend(40 * shape.order.length);
    },
  };
}

/** Without sets, the items after each place have one tally, whatever came before. */
function walkSuffixes(shape: Shape, after: readonly Tally[], total: number, choose: Choose): void {
  let [size, missing] = [0, total];
  for (const [place, item] of shape.order.entries()) {
    const wanted = isWanted(shape, item);
    const [grown, rest] = [grow(shape.sizes, size, 1), missing - at(shape.points, item)];
    const winners = at(after, place).count(wanted ? grown : size, wanted ? rest : missing);
    if (choose(item, winners) === wanted) [size, missing] = [grown, rest];
  }
}

/**
 * A set ties distant places together. So halve the places, and hand each half a tally of the groups
 * with no item in it: those stay as they are while the half is decided. The window that matters
 * shrinks with the halves, so a walk costs a few tallies' time and keeps nothing.
 */
function walkByHalves(shape: Shape, total: number, choose: Choose, spend: Spend): void {
  const held: boolean[] = [];
  const goal: Window = { low: total, high: total, rows: 1 };
  const factors = (groups: readonly Group[]): Factor[] =>
    groups.map((group) => factorOf(shape, group, held));

  function decide(item: number, groups: readonly Group[], outside: Tally): void {
    const wanted = isWanted(shape, item);
    held.push(wanted);
    const winners = multiply(outside, factors(groups), goal, spend).count(0, total);
    if (!choose(item, winners)) held[held.length - 1] = !wanted;
  }

  function halve(from: number, to: number, groups: readonly Group[], outside: Tally): void {
    const middle = (from + to + 1) >> 1;
    for (const [start, end] of [[from, middle] as const, [middle, to] as const]) {
      if (start === end) continue;
      const isInside = ({ items }: Group): boolean =>
        items.some((item) => at(shape.place, item) >= start && at(shape.place, item) < end);
      const inside = groups.filter(isInside);
      const others = factors(groups.filter((group) => !isInside(group)));
      const window = inside.map((group) => factorOf(shape, group, [])).reduce(widen, goal);
      const tally = multiply(outside, others, window, spend);
      if (end - start === 1) decide(at(shape.order, start), inside, tally);
      else halve(start, end, inside, tally);
    }
  }

  halve(0, shape.order.length, shape.groups, Tally.ofNoItems(shape.sizes));
}
