import { type CountTable, LIMB_BITS, RADIX } from "./count-table";

/** A whole number from which counts are taken. It is kept in limbs, since bigints are slow to make. */
export class Countdown {
  private readonly limbs: number[] = [];
  /** The difference, while it is not known whether it is negative. */
  private readonly trial: number[];

  constructor(start: bigint) {
    for (let rest = start; rest > 0n; rest >>= LIMB_BITS) {
      this.limbs.push(Number(BigInt.asUintN(Number(LIMB_BITS), rest)));
    }
    this.trial = this.limbs.slice();
  }

  /** Subtracts a count, unless it is larger than what is left. */
  take(counts: CountTable, size: number, total: number): boolean {
    const { limbs, trial } = this;
    const cell = counts.cellOf(size, total);
    if (cell < 0) return true;
    let carried = 0;
    for (let plane = 0; plane < limbs.length || plane < counts.planes; plane++) {
      const isOwn = plane < limbs.length;
      const limb = (isOwn ? (limbs[plane] ?? 0) : 0) - counts.limb(plane, cell) + carried;
      carried = Math.floor(limb * (1 / RADIX));
      if (isOwn) trial[plane] = limb - carried * RADIX;
    }
    if (carried < 0) return false;
    for (let plane = 0; plane < limbs.length; plane++) limbs[plane] = trial[plane] ?? 0;
    return true;
  }
}
