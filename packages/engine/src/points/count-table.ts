import type { Spend } from "../model/effort";
import { addRun } from "./add-run";
import { grow, type Sizes } from "./ordered-points";

/** The totals from `low` to `high`, and the sizes below `rows`. */
export interface Window {
  readonly low: number;
  readonly high: number;
  readonly rows: number;
}

/** A count table's choices, each extended by `size` items that are worth `total`. */
export interface Term {
  readonly counts: CountTable;
  readonly total: number;
  readonly size: number;
  readonly sign?: 1 | -1;
}

export const LIMB_BITS = 32n;
export const RADIX = 2 ** 32;
/** Leaves room to add sixteen count tables within the 53 bits that a double holds exactly. */
const CARRY_AT = 2 ** 48;

/**
 * For each total and each size held so far: in how many ways some items can add that total and end
 * at an admitted size. Counts are exact. They are kept as planes of 32-bit limbs with late carries,
 * which is many times faster and smaller than an array of bigints.
 */
export class CountTable {
  private readonly width: number;
  private cells: Float64Array;

  private constructor(
    readonly sizes: Sizes,
    readonly window: Window,
    private planes: number,
    /** No limb is larger. */
    private largestLimb: number,
  ) {
    this.width = Math.max(0, window.high - window.low + 1);
    this.cells = new Float64Array(planes * window.rows * this.width);
  }

  static ofNoItems(sizes: Sizes): CountTable {
    const counts = new CountTable(sizes, { low: 0, high: 0, rows: sizes.top + 1 }, 1, 1);
    counts.cells.fill(1, sizes.min);
    return counts;
  }

  static sum(sizes: Sizes, terms: readonly Term[], within: Window, spend: Spend): CountTable {
    let low = Infinity;
    let high = -Infinity;
    let planes = 1;
    let largestLimb = 0;
    for (const { counts, total } of terms) {
      low = Math.min(low, counts.window.low + total);
      high = Math.max(high, counts.window.high + total);
      planes = Math.max(planes, counts.planes);
      largestLimb += counts.largestLimb;
    }
    const window = {
      low: Math.max(low, within.low),
      high: Math.min(high, within.high),
      rows: Math.min(within.rows, sizes.top + 1),
    };
    const sum = new CountTable(sizes, window, planes, largestLimb);
    for (const term of terms) sum.add(term, term === terms[0], spend);
    if (largestLimb > CARRY_AT) sum.carry(spend);
    return sum;
  }

  get cellCount(): number {
    return this.cells.length;
  }

  /** Where a count is within each plane, or -1 if it lies outside the table and so is 0. */
  cellOf(size: number, total: number): number {
    const { low, high } = this.window;
    return size < 0 || total < low || total > high ? -1 : size * this.width + total - low;
  }

  /** A count is the sum of its limbs, each times the radix to the power of its plane. */
  limb(plane: number, cell: number): number {
    if (plane >= this.planes) return 0;
    return this.cells[plane * this.window.rows * this.width + cell] as number;
  }

  private add({ counts, total, size, sign = 1 }: Term, isFirst: boolean, spend: Spend): void {
    const { low, high, rows } = this.window;
    const first = Math.max(low, counts.window.low + total);
    const length = Math.min(high, counts.window.high + total) - first + 1;
    const target = this.cells;
    const source = counts.cells;
    for (let row = 0; row < rows; row++) {
      const grown = grow(this.sizes, row, size);
      if (grown < 0) break;
      for (let plane = 0; plane < counts.planes; plane++) {
        const to = (plane * rows + row) * this.width + first - low;
        const from =
          (plane * counts.window.rows + grown) * counts.width + first - total - counts.window.low;
        if (isFirst && sign === 1 && length > 64)
          target.set(source.subarray(from, from + length), to);
        else addRun(target, to | 0, source, from | 0, length | 0, sign);
      }
      spend((counts.planes * this.width) >> 1);
    }
  }

  private carry(spend: Spend): void {
    const area = this.window.rows * this.width;
    const cells = new Float64Array(this.cells.length + area);
    let overflows = false;
    for (let plane = 0; plane < this.planes; plane++) {
      overflows = false;
      for (let cell = plane * area; cell < (plane + 1) * area; cell++) {
        const limb = (this.cells[cell] ?? 0) + (cells[cell] ?? 0);
        const carried = Math.floor(limb / RADIX);
        cells[cell] = limb - carried * RADIX;
        cells[cell + area] = carried;
        if (carried !== 0) overflows = true;
      }
      spend(area);
    }
    if (overflows) this.planes++;
    this.cells = cells.subarray(0, this.planes * area);
    this.largestLimb = RADIX;
  }
}
