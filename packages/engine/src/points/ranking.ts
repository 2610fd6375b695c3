import { at } from "../model/at";
import { type Bundle, bundleOf, itemsOf } from "../model/bundle";
import type { Spend } from "../model/effort";
import type { CountTable } from "./count-table";
import { isWanted, type OrderedPoints } from "./ordered-points";
import { type Suffix, suffixCountsOf } from "./suffixes";
import { Tally } from "./tally";
import { totalOf } from "./total";
import { type Choose, walk } from "./walk";

/** The running sum of the counts is kept at every so many totals. */
const TOTALS_APART = 32;

/** Ranks by counting: the bundles with a higher total, then those that win the tie. */
export class Ranking {
  private readonly whole: CountTable;
  private readonly suffixes: readonly Suffix[];
  /** At index `k`, the number of bundles worth more than `totalAt(k)`. The last counts them all. */
  private readonly above: bigint[] = [0n];

  constructor(
    private readonly ordered: OrderedPoints,
    room: number,
    private readonly spend: Spend,
  ) {
    const { whole, suffixes } = suffixCountsOf(ordered, room, spend);
    this.whole = whole;
    this.suffixes = suffixes;
    const sum = this.tally(0n);
    for (let total = whole.window.high; total >= whole.window.low; ) {
      const end = this.totalAt(this.above.length);
      for (; total > end; total--) sum.add(whole, 0, total);
      this.above.push(sum.value);
    }
  }

  /**
   * The bundles above this one fall into runs: those with a higher total, then for each item in
   * tie-break order those that first beat it there. This gives the rank at which each run ends.
   */
  runsAbove(bundle: Bundle): bigint[] {
    const ends = new Set<bigint>();
    this.countAbove(bundle, ({ value }) => ends.add(value));
    return [...ends];
  }

  rankOf(bundle: Bundle): bigint {
    return this.countAbove(bundle).value + 1n;
  }

  bundleAt(rank: bigint): Bundle {
    let [before, reached] = [0, this.above.length - 1];
    if (rank < 1n || rank > at(this.above, reached)) {
      throw new RangeError(`The list has no rank ${rank}`);
    }
    while (reached - before > 1) {
      const middle = (before + reached) >> 1;
      if (at(this.above, middle) < rank) before = middle;
      else reached = middle;
    }
    const ahead = this.tally(rank - 1n - at(this.above, before));
    let total = this.totalAt(before);
    while (ahead.take(this.whole, 0, total)) total--;
    const items: number[] = [];
    this.walk(total, (item, winners, size, rest) => {
      const wins = !ahead.take(winners, size, rest);
      if (wins === isWanted(this.ordered, item)) items.push(item);
      return wins;
    });
    return bundleOf(items);
  }

  private countAbove(bundle: Bundle, afterRun?: (sum: Tally) => void): Tally {
    const total = totalOf(this.ordered, bundle);
    const held = new Set(itemsOf(bundle));
    const before = Math.floor((this.whole.window.high - total) / TOTALS_APART);
    const sum = this.tally(at(this.above, before));
    for (let higher = this.totalAt(before); higher > total; higher--)
      sum.add(this.whole, 0, higher);
    afterRun?.(sum);
    this.walk(total, (item, winners, size, rest) => {
      if (held.has(item) === isWanted(this.ordered, item)) return true;
      sum.add(winners, size, rest);
      afterRun?.(sum);
      return false;
    });
    return sum;
  }

  private totalAt(index: number): number {
    return this.whole.window.high - index * TOTALS_APART;
  }

  private tally(start: bigint): Tally {
    return new Tally(this.ordered.order.length, start);
  }

  private walk(total: number, choose: Choose): void {
    walk(this.ordered, this.suffixes, total, choose, this.spend);
  }
}
