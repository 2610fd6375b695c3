/** A set of items. Bit `i` stands for the item at index `i` in table order. */
export type Bundle = bigint;

export const EMPTY_BUNDLE: Bundle = 0n;

export function bundleOf(items: Iterable<number>): Bundle {
  let bundle = EMPTY_BUNDLE;
  for (const item of items) bundle |= 1n << BigInt(item);
  return bundle;
}

export function fullBundle(itemCount: number): Bundle {
  return (1n << BigInt(itemCount)) - 1n;
}

/** The items of a bundle, in table order. */
export function itemsOf(bundle: Bundle): number[] {
  const bits = bundle.toString(2);
  const items: number[] = [];
  for (let item = 0; item < bits.length; item++) {
    if (bits[bits.length - 1 - item] === "1") items.push(item);
  }
  return items;
}

export function holds(bundle: Bundle, item: number): boolean {
  return ((bundle >> BigInt(item)) & 1n) === 1n;
}

export function sizeOf(bundle: Bundle): number {
  let size = 0;
  for (let rest = bundle; rest > 0n; rest >>= 30n) size += sizeOfWord(Number(rest & 0x3fff_ffffn));
  return size;
}

/** The size of a bundle of the first 30 items, given as a number. */
export function sizeOfWord(word: number): number {
  let size = 0;
  for (let rest = word; rest > 0; rest &= rest - 1) size++;
  return size;
}
