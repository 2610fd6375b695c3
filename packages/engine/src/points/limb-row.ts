import { addRun, addRunBackwards } from "./add-run";

const LIMB_BITS = 40n;
const RADIX = 2 ** 40;

/** Whole numbers of any length, one for each total from `low` to `high`, as planes of limbs. */
export class LimbRow {
  private readonly planes: Float64Array[] = [];

  constructor(
    private readonly low: number,
    private readonly high: number,
  ) {}

  at(total: number): bigint {
    return this.planes.reduceRight(
      (sum, limbs) => (sum << LIMB_BITS) + BigInt(limbs[total - this.low] ?? 0),
      0n,
    );
  }

  setToOne(low: number, high: number): void {
    this.plane(0).fill(1, low - this.low, high - this.low + 1);
  }

  /**
   * For each total from `low` to `high`, adds `sign` times what the source has `shift` lower. The
   * source may be this row. Returns the work done.
   */
  add(source: LimbRow, shift: number, low: number, high: number, sign: number): number {
    if (low > high) return 0;
    const to = (low - this.low) | 0;
    const from = (low - shift - source.low) | 0;
    const length = (high - low + 1) | 0;
    const { planes } = source;
    // Within one row, no limb may be read after it was changed.
    const add = source === this && shift > 0 ? addRunBackwards : addRun;
    for (let index = 0; index < planes.length; index++) {
      add(this.plane(index), to, source.plane(index), from, length, sign);
    }
    return planes.length * length;
  }

  /** Brings every limb below the radix, and returns that. */
  carry(low: number, high: number): number {
    const end = high - this.low;
    for (let index = 0; index < this.planes.length; index++) {
      const limbs = this.plane(index);
      let cell = low - this.low;
      while (cell <= end && Math.abs(limbs[cell] ?? 0) < RADIX) cell++;
      if (cell <= end) carryRun(limbs, this.plane(index + 1), cell | 0, end | 0);
    }
    return RADIX;
  }

  private plane(index: number): Float64Array {
    this.planes[index] ??= new Float64Array(Math.max(0, this.high - this.low + 1));
    return this.planes[index];
  }
}

function carryRun(limbs: Float64Array, higher: Float64Array, start: number, end: number): void {
  for (let cell = start; cell <= end; cell++) {
    const limb = limbs[cell] ?? 0;
    const carried = Math.trunc(limb * (1 / RADIX));
    limbs[cell] = limb - carried * RADIX;
    higher[cell] = (higher[cell] ?? 0) + carried;
  }
}
