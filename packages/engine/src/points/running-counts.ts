import { at } from "../model/at";
import type { Spend } from "../model/effort";
import { LimbRow } from "./limb-row";

/** The cells that still matter: the totals from `low` to `high`, and the rows from `firstRow` on. */
export interface Frame {
  readonly low: number;
  readonly high: number;
  readonly firstRow: number;
}

/** Two limbs of this size and a carry add up within the 53 bits that a double holds exactly. */
const CARRY_AT = 2 ** 51;
const DROPPED = new LimbRow(0, -1);

/**
 * Counts of choices by total, changed in place. Row r counts the choices of at most r items, so the
 * last row kept stands for all the later ones. Each frame must lie within the one before it.
 */
export class RunningCounts {
  private readonly rows: LimbRow[] = [];
  /** By size: the lowest total of a choice of exactly that many items. */
  private readonly lowest: number[] = [];
  /** No limb is larger. */
  private largestLimb = 1;

  /** Every count outside the totals from `low` to `high` is 0. */
  private constructor(
    private readonly maxSize: number,
    public low: number,
    public high: number,
    private readonly spend: Spend,
  ) {}

  /** One choice of no items for each total from `low` to `high`. */
  static ones(
    maxSize: number,
    { low, high }: Pick<Frame, "low" | "high">,
    frame: Frame,
    spend: Spend,
  ): RunningCounts {
    const counts = new RunningCounts(maxSize, low, high, spend);
    const row = new LimbRow(frame.low, frame.high);
    counts.narrow(frame);
    if (counts.low <= counts.high) row.setToOne(counts.low, counts.high);
    counts.rows.push(row);
    counts.lowest.push(low);
    return counts;
  }

  /** The choices with that total and at most `maxSize` items. */
  count(total: number): bigint {
    if (total < this.low || total > this.high) return 0n;
    return at(this.rows, this.rows.length - 1).at(total);
  }

  copy(frame: Frame): RunningCounts {
    const copy = new RunningCounts(this.maxSize, this.low, this.high, this.spend);
    copy.narrow(frame);
    for (const row of this.rows) copy.rows.push(row === DROPPED ? row : copy.copyOf(row, frame));
    copy.lowest.push(...this.lowest);
    copy.largestLimb = this.largestLimb;
    return copy;
  }

  /** Adds the source's choices, each with `size` more items worth `total`. It may be its own source. */
  add(source: RunningCounts, size: number, total: number, frame: Frame, sign = 1): void {
    const { rows } = this;
    const low = Math.max(frame.low, source.low + total);
    const high = Math.min(frame.high, source.high + total);
    const firstRow = Math.max(0, frame.firstRow);
    const lastSource = source.rows.length - 1;
    this.narrow(frame);
    this.addSizes(source, size, total, frame.high);
    this.extendTo(Math.max(firstRow, this.lowest.length - 1), frame);

    let work = 30;
    for (let row = rows.length - 1; row >= Math.max(firstRow, size); row--) {
      const from = at(source.rows, Math.min(row - size, lastSource));
      work += 10 + at(rows, row).add(from, total, low, high, sign);
    }
    for (let row = firstRow - 1; row >= 0 && rows[row] !== DROPPED; row--) rows[row] = DROPPED;
    if (low <= high) {
      this.low = Math.min(this.low, low);
      this.high = Math.max(this.high, high);
    }
    this.largestLimb += source.largestLimb;
    if (this.largestLimb > CARRY_AT) {
      for (const row of rows)
        if (row !== DROPPED) this.largestLimb = row.carry(this.low, this.high);
    }
    this.spend(work);
  }

  private narrow(frame: Frame): void {
    this.low = Math.max(this.low, frame.low);
    this.high = Math.min(this.high, frame.high);
    if (this.low > this.high) [this.low, this.high] = [frame.high + 1, frame.low - 1];
  }

  /** A size that no choice up to the total `high` has needs no row. */
  private addSizes(source: RunningCounts, size: number, total: number, high: number): void {
    const { lowest } = this;
    for (let row = Math.min(this.maxSize, source.lowest.length - 1 + size); row >= size; row--) {
      const reached = at(source.lowest, row - size) + total;
      if (reached > high) continue;
      while (lowest.length <= row) lowest.push(Infinity);
      lowest[row] = Math.min(at(lowest, row), reached);
    }
  }

  private extendTo(lastRow: number, frame: Frame): void {
    const { rows } = this;
    const last = at(rows, rows.length - 1);
    while (rows.length <= lastRow) {
      rows.push(rows.length < frame.firstRow ? last : this.copyOf(last, frame));
    }
  }

  private copyOf(row: LimbRow, frame: Frame): LimbRow {
    const copy = new LimbRow(frame.low, frame.high);
    this.spend(copy.add(row, 0, this.low, this.high, 1));
    return copy;
  }
}
