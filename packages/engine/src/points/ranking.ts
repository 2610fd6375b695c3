import { at } from "../model/at";
import { type Bundle, bundleOf, itemsOf } from "../model/bundle";
import type { Spend } from "../model/effort";
import { Countdown } from "./countdown";
import { isWanted, type OrderedPoints } from "./ordered-points";
import { type Suffix, suffixCountsOf } from "./suffixes";
import { totalOf } from "./total";
import { type Choose, walk } from "./walk";

/** Ranks by counting: the bundles with a higher total, then those that win the tie. */
export class Ranking {
  private readonly suffixes: readonly Suffix[];
  private readonly highest: number;
  /** At index `k`, the number of bundles worth more than `highest - k`. */
  private readonly above: bigint[] = [0n];

  constructor(
    private readonly ordered: OrderedPoints,
    room: number,
    private readonly spend: Spend,
  ) {
    const { whole, suffixes } = suffixCountsOf(ordered, room, spend);
    this.suffixes = suffixes;
    const { low, high } = whole.window;
    this.highest = high;
    let sum = 0n;
    for (let total = high; total >= low; total--) {
      const count = whole.count(0, total);
      if (count !== 0n) sum += count;
      this.above.push(sum);
    }
  }

  /**
   * The bundles above this one fall into runs: those with a higher total, then for each item in
   * tie-break order those that first beat it there. This gives the rank at which each run ends.
   */
  runsAbove(bundle: Bundle): bigint[] {
    const total = totalOf(this.ordered, bundle);
    const held = new Set(itemsOf(bundle));
    const ends = [at(this.above, this.highest - total)];
    this.walk(total, (item, winners, size, rest) => {
      const wins = held.has(item) === isWanted(this.ordered, item);
      const count = wins ? 0n : winners.count(size, rest);
      if (count > 0n) ends.push(at(ends, ends.length - 1) + count);
      return wins;
    });
    return ends;
  }

  rankOf(bundle: Bundle): bigint {
    return (this.runsAbove(bundle).pop() ?? 0n) + 1n;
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
    const ahead = new Countdown(rank - 1n - at(this.above, before));
    const items: number[] = [];
    this.walk(this.highest - before, (item, winners, size, rest) => {
      const wins = !ahead.take(winners, size, rest);
      if (wins === isWanted(this.ordered, item)) items.push(item);
      return wins;
    });
    return bundleOf(items);
  }

  private walk(total: number, choose: Choose): void {
    walk(this.ordered, this.suffixes, total, choose, this.spend);
  }
}
