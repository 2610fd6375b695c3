import { type Bundle, sizeOf, sizeOfWord } from "../../model/bundle";
import type { Table } from "../../model/table";

/**
 * A bundle as the searches hold it: a small integer on a table of up to 30 items, and a bigint on a
 * larger one. Every operation on bigints allocates, which makes it some twenty times slower.
 */
export type Packed = number | bigint;
export type Key = number | string;

const SMALL_INTEGER_BITS = 30;

export function pack({ itemCount }: Table, bundle: Bundle): Packed {
  return itemCount <= SMALL_INTEGER_BITS ? Number(bundle) : bundle;
}

export function overlaps(a: Packed, b: Packed): boolean {
  if (typeof a === "number" && typeof b === "number") return (a & b) !== 0;
  return ((a as bigint) & (b as bigint)) !== 0n;
}

export function union(a: Packed, b: Packed): Packed {
  if (typeof a === "number" && typeof b === "number") return a | b;
  return BigInt(a) | BigInt(b);
}

/** Needs `part` to lie within `whole`. */
export function without(whole: Packed, part: Packed): Packed {
  if (typeof whole === "number" && typeof part === "number") return whole ^ part;
  return BigInt(whole) ^ BigInt(part);
}

/** How many items of `whole` are not in `other`. */
export function sizeOutside(whole: Packed, other: Packed): number {
  if (typeof whole === "number" && typeof other === "number") return sizeOfWord(whole & ~other);
  return sizeOf(BigInt(whole) & ~BigInt(other));
}

/** V8 hashes only the low 64 bits of a bigint, so large bundles would collide as keys. */
export function keyOf(bundle: Packed): Key {
  if (typeof bundle === "number") return bundle;
  return bundle < 0x4000_0000n ? Number(bundle) : bundle.toString(32);
}
