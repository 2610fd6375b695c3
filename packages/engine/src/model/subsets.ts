import { type Bundle, bundleOf, EMPTY_BUNDLE, itemsOf } from "./bundle";
import type { BundleSize } from "./table";

/** Visits the subsets of `whole` whose size is within the bounds. */
export function forEachSubset(
  whole: Bundle,
  { min, max }: BundleSize,
  visit: (subset: Bundle) => void,
): void {
  const singles = itemsOf(whole).map((item) => bundleOf([item]));
  function grow(subset: Bundle, size: number, from: number): void {
    if (size >= min) visit(subset);
    const last = singles.length - Math.max(1, min - size);
    for (let next = from; next <= last && size < max; next++) {
      grow(subset | (singles[next] ?? EMPTY_BUNDLE), size + 1, next + 1);
    }
  }
  if (min <= max) grow(EMPTY_BUNDLE, 0, 0);
}

/** How many subsets `forEachSubset` visits in a whole of this size. Approximate past 2^53. */
export function subsetCount(wholeSize: number, { min, max }: BundleSize): number {
  let count = 0;
  let ofThisSize = 1;
  for (let size = 0; size <= Math.min(max, wholeSize); size++) {
    if (size >= min) count += ofThisSize;
    ofThisSize = (ofThisSize * (wholeSize - size)) / (size + 1);
  }
  return count;
}
