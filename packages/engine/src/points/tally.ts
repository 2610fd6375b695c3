import { type CountTable, LIMB_BITS, RADIX } from "./count-table";

/** A whole number that counts are added to and taken from. It is in limbs, since bigints are slow. */
export class Tally {
  private readonly limbs: Float64Array;

  /** It must stay at or below 2 to the power of `bits`. */
  constructor(bits: number, start: bigint) {
    this.limbs = new Float64Array(Math.floor(bits / Number(LIMB_BITS)) + 1);
    for (let plane = 0, rest = start; rest > 0n; plane++, rest >>= LIMB_BITS) {
      this.limbs[plane] = Number(rest % (1n << LIMB_BITS));
    }
  }

  get value(): bigint {
    return this.limbs.reduceRight((sum, limb) => (sum << LIMB_BITS) + BigInt(limb), 0n);
  }

  add(counts: CountTable, size: number, total: number): void {
    const cell = counts.cellOf(size, total);
    if (cell >= 0) this.change(counts, cell, 1);
  }

  /** Subtracts a count, unless it is larger than what is left. */
  take(counts: CountTable, size: number, total: number): boolean {
    const { limbs } = this;
    const cell = counts.cellOf(size, total);
    if (cell < 0) return true;
    // This is rounded only once it is too large for the lower limbs to change its sign.
    let difference = 0;
    for (let plane = limbs.length - 1; plane >= 0; plane--) {
      difference = difference * RADIX + ((limbs[plane] as number) - counts.limb(plane, cell));
    }
    if (difference < 0) return false;
    this.change(counts, cell, -1);
    return true;
  }

  private change(counts: CountTable, cell: number, sign: number): void {
    const { limbs } = this;
    let carried = 0;
    for (let plane = 0; plane < limbs.length; plane++) {
      const limb = (limbs[plane] as number) + sign * counts.limb(plane, cell) + carried;
      carried = Math.floor(limb * (1 / RADIX));
      limbs[plane] = limb - carried * RADIX;
    }
  }
}
