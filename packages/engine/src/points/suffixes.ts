import { at } from "./at";
import { ALL_TOTALS, factorOf, multiply, type Spend } from "./factors";
import type { Shape } from "./shape";
import { Tally } from "./tally";

/** The tally of the groups from `group` on, none of which has an item before `place`. */
export interface Suffix {
  readonly group: number;
  readonly place: number;
  readonly tally: Tally;
}

/** A walk counts the sets that span a suffix's start anew, so with sets it needs fewer starts. */
const GROUPS_APART_PER_SET = 4;

/** Tallies all the groups from the last to the first, and keeps evenly spaced ones within `room` cells. */
export function tallyOf(
  shape: Shape,
  room: number,
  spend: Spend,
): { whole: Tally; suffixes: Suffix[] } {
  const { groups, sets, order } = shape;
  let spacing = Math.max(1, GROUPS_APART_PER_SET * sets.length);
  let kept: Suffix[] = [];
  let tally = Tally.ofNoItems(shape.sizes);
  let [place, earlier, cells] = [order.length, order.length, 0];
  const isDue = ({ group }: Suffix): boolean => (groups.length - group) % spacing === 0;

  for (let group = groups.length; group > 0; group--) {
    const suffix = { group, place, tally };
    if (isDue(suffix)) {
      kept.push(suffix);
      cells += tally.cellCount;
    }
    while (cells > room && kept.length > 1) {
      spacing *= 2;
      kept = kept.filter(isDue);
      cells = kept.reduce((sum, each) => sum + each.tally.cellCount, 0);
    }
    const next = at(groups, group - 1);
    place = at(shape.place, at(next.items, 0));
    earlier -= next.items.length;
    const window = { ...ALL_TOTALS, rows: earlier + 1 };
    tally = multiply(tally, [factorOf(shape, next, [])], window, spend);
  }
  return { whole: tally, suffixes: kept.reverse() };
}
