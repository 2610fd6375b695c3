import { at } from "../model/at";
import { type Bundle, itemsOf } from "../model/bundle";
import type { Spend } from "../model/effort";
import { bundleCount, type Table } from "../model/table";
import { type Departure, departuresFrom } from "./departures";
import { type Factor, factorOf, reachOf } from "./factors";
import type { Block, OrderedPoints } from "./ordered-points";
import { type Frame, RunningCounts } from "./running-counts";
import { totalOf } from "./total";

/** A bundle, and the side of it that is counted. */
interface Question {
  readonly ordered: OrderedPoints;
  /** By block, with every item open. */
  readonly factors: readonly Factor[];
  /** In tie-break order. */
  readonly held: readonly boolean[];
  readonly total: number;
  /** 1 counts the worse bundles. -1 counts the better ones, by negating every total. */
  readonly sign: 1 | -1;
  readonly spend: Spend;
}

/**
 * The rank of one bundle, in a single pass that keeps no count table. It counts towards the nearer
 * end of the list, and only the totals and sizes that can still fall on either side of the bundle.
 */
export function singleRank(
  table: Table,
  ordered: OrderedPoints,
  bundle: Bundle,
  spend: Spend,
): bigint {
  const held = ordered.order.map(() => false);
  for (const item of itemsOf(bundle)) held[at(ordered.place, item)] = true;
  const factors = ordered.blocks.map((block) => factorOf(ordered, block, []));
  const total = totalOf(ordered, bundle);
  const { low, high } = reachOf(factors);
  const sign = total - low < high - total ? 1 : -1;
  const question: Question = { ordered, factors, held, total, sign, spend };
  const departures = departuresFrom(ordered, held, total, sign < 0);

  const { min, max } = table.bundleSize;
  const upTo = (size: number): bigint => new Pass(question, size).count(departures);
  const beyond = upTo(max) - (min > 0 ? upTo(min - 1) : 0n);
  return sign > 0 ? bundleCount(table) - beyond : beyond + 1n;
}

/**
 * Counts the bundles of at most `maxSize` items on one side of a bundle. The counts start with a 1
 * at every total above 0, so that all lower totals end up at the goal. The bundles that tie join
 * them at their departure, and from there on the same blocks extend both.
 */
class Pass {
  private readonly goal: number;
  /** What an item adds to a row's number: 0 if no bundle is too large, which leaves one row. */
  private readonly step: number;
  private readonly counts: RunningCounts;
  /** No total is lower. */
  private readonly floor: number;
  /** What the blocks from `block` on can take to the goal. */
  private needed: Frame;
  private block = 0;

  constructor(
    private readonly question: Question,
    private readonly maxSize: number,
  ) {
    const { factors, held, total, sign, spend } = question;
    const { low, high } = this.reachOf(factors);
    this.goal = sign * total;
    this.step = maxSize < held.length ? 1 : 0;
    this.floor = low;
    const firstRow = this.step * (maxSize - held.length);
    this.needed = { low: this.goal - high, high: this.goal - low, firstRow };
    this.counts = RunningCounts.ones(maxSize, { low: 1, high: Infinity }, this.frame, spend);
  }

  count(departures: readonly Departure[]): bigint {
    const { ordered, spend } = this.question;
    const zero = { low: 0, high: 0, firstRow: 0 };
    this.join(
      departures.filter(({ size }) => size <= this.maxSize),
      ordered.blocks.filter(({ set }) => set),
      RunningCounts.ones(this.maxSize, zero, zero, spend),
    );
    this.advanceTo(Infinity);
    return this.counts.count(this.goal);
  }

  private get frame(): Frame {
    const { low, high, firstRow } = this.needed;
    return { low: Math.max(low, this.floor), high, firstRow };
  }

  /**
   * A set that spans a departure is partly decided there, so its open items are counted apart, in
   * `spanning`. Halving the departures lets them share each set that is the same for all of them.
   */
  private join(
    departures: readonly Departure[],
    sets: readonly Block[],
    spanning: RunningCounts,
  ): void {
    const { ordered, held, sign } = this.question;
    if (departures.length === 0) return;
    const [first, last] = [at(departures, 0).place, at(departures, departures.length - 1).place];
    const isInside = (item: number): boolean =>
      at(ordered.place, item) >= first && at(ordered.place, item) <= last;
    const changing = first < last ? sets.filter(({ items }) => items.some(isInside)) : [];
    const decided = [...held.slice(0, first), !held[first]];
    const factors = sets
      .filter((set) => this.startOf(set) <= first && !changing.includes(set))
      .map((set) => factorOf(ordered, set, decided))
      .filter(({ open }) => open.length > 0);
    const extended = factors.length > 0 ? this.extended(spanning, factors, departures) : spanning;

    if (changing.length > 0) {
      const half = departures.length >> 1;
      this.join(departures.slice(0, half), changing, extended);
      this.join(departures.slice(half), changing, extended);
      return;
    }
    for (const { place, size, total } of departures) {
      this.advanceTo(place);
      this.counts.add(extended, this.step * size, sign * total, this.frame);
    }
  }

  /** A copy times the factors, as far as these departures need it. */
  private extended(
    spanning: RunningCounts,
    factors: readonly Factor[],
    departures: readonly Departure[],
  ): RunningCounts {
    const ends = departures.flatMap(({ total, least, most }) =>
      [total + least, total + most].map((end) => this.goal - this.question.sign * end),
    );
    const reach = this.reachOf(factors);
    const low = Math.max(Math.min(...ends), spanning.low + reach.low);
    const high = Math.min(Math.max(...ends), spanning.high + reach.high);
    const frame = { low, high, firstRow: -Infinity };
    const counts = spanning.copy(frame);
    // Small items go first, which keeps the totals narrow for longest.
    for (const factor of factors.toReversed()) this.multiply(counts, factor, frame, frame);
    return counts;
  }

  /** Extends the counts by every block that starts at or before a place. */
  private advanceTo(place: number): void {
    const { ordered, factors } = this.question;
    while (this.block < factors.length && this.startOf(at(ordered.blocks, this.block)) <= place) {
      const factor = at(factors, this.block++);
      const [before, reach] = [this.frame, this.reachOf([factor])];
      this.needed = {
        low: this.needed.low + reach.high,
        high: this.needed.high + reach.low,
        firstRow: this.needed.firstRow + this.step * factor.open.length,
      };
      this.multiply(this.counts, factor, before, this.frame);
    }
  }

  /** Extends the counts by every choice among a factor's open items. */
  private multiply(counts: RunningCounts, factor: Factor, before: Frame, after: Frame): void {
    const { open, bonus, onlyBest } = factor;
    const { step } = this;
    const { sign } = this.question;
    const start = bonus !== 0 || (onlyBest && open.length > 1) ? counts.copy(before) : counts;
    for (let taken = 1; taken <= open.length; taken++) {
      const total = sign * at(open, open.length - taken);
      const isLast = taken === open.length;
      const frame = isLast ? after : { ...before, firstRow: before.firstRow + step * taken };
      counts.add(onlyBest ? start : counts, step, total, onlyBest ? after : frame);
      // Beside a better item of its set, this one adds nothing but its size.
      if (onlyBest && !isLast) start.add(start, step, 0, frame);
    }
    if (bonus === 0) return;
    const plain = open.reduce((a, b) => a + b);
    counts.add(start, step * open.length, sign * plain, after, -1);
    counts.add(start, step * open.length, sign * (plain + bonus), after);
  }

  private startOf({ items }: Block): number {
    return at(this.question.ordered.place, at(items, 0));
  }

  private reachOf(factors: readonly Factor[]): Pick<Frame, "low" | "high"> {
    const reach = reachOf(factors);
    return this.question.sign > 0 ? reach : { low: 0 - reach.high, high: 0 - reach.low };
  }
}
