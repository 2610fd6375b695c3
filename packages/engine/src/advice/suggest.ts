import { type Bundle, bundleOf, EMPTY_BUNDLE, fullBundle, itemsOf } from "../model/bundle";
import type { Kind, Table } from "../model/table";
import { keyOf } from "../play/state/packed";
import { bestUnnamed } from "./best-unnamed";

/**
 * Likely next claims, likeliest first. For goods they are the unnamed bundles whose admitted
 * supersets have all been named, for chores the reverse. For a mix, the claims so far must first
 * show what is welcome.
 */
export function suggest(
  table: Table,
  kind: Kind,
  named: readonly Bundle[],
  limit: number,
): Bundle[] {
  const keys = new Set(named.map(keyOf));
  const isNamed = (bundle: Bundle): boolean => keys.has(keyOf(bundle));
  const values = guessValues(table, kind, named);
  if (kind === "mixed") {
    return named.length === 0 ? [] : bestUnnamed(values, table.bundleSize, isNamed, limit);
  }

  // Measured as the items by which it differs from the ideal, a bundle of goods is like chores.
  const ideal = kind === "goods" ? fullBundle(table.itemCount) : EMPTY_BUNDLE;
  const { min } = table.bundleSize;
  const max = Math.min(table.bundleSize.max, table.itemCount);
  const topSize = kind === "goods" ? max : min;
  const nearest = kind === "goods" ? table.itemCount - max : min;
  const top = bestUnnamed(values, { min: topSize, max: topSize }, isNamed, limit);
  const below = nextLosses(
    table.itemCount,
    named.map((bundle) => bundle ^ ideal),
    nearest,
    nearest + max - min,
  );
  const costOf = (loss: Bundle): number =>
    itemsOf(loss).reduce((total, item) => total + Math.abs(values[item] ?? 0), 0);
  return [...top.map((bundle) => bundle ^ ideal), ...below]
    .map((loss) => ({ loss, cost: costOf(loss) }))
    .sort((a, b) => a.cost - b.cost)
    .slice(0, limit)
    .map(({ loss }) => loss ^ ideal);
}

/** An item counts for more the more often, and the earlier, the party has asked for it. */
function guessValues({ itemCount }: Table, kind: Kind, named: readonly Bundle[]): number[] {
  const asked = new Array<number>(itemCount).fill(0.5);
  let weights = 1;
  for (const [index, bundle] of named.entries()) {
    const weight = 1 / Math.sqrt(index + 1);
    weights += weight;
    for (const item of itemsOf(bundle)) asked[item] = (asked[item] ?? 0) + weight;
  }
  const neutral = { goods: 0, mixed: 0.5, chores: 1 }[kind];
  return asked.map((weight) => weight / weights - neutral);
}

/** The unnamed sets above `least` and up to `most` items whose subsets down to `least` are named. */
function nextLosses(
  itemCount: number,
  named: readonly Bundle[],
  least: number,
  most: number,
): Bundle[] {
  const keys = new Set(named.map(keyOf));
  const singles = Array.from({ length: itemCount }, (_, item) => bundleOf([item]));
  const next: Bundle[] = [];
  let settled = named.filter((loss) => itemsOf(loss).length === least);
  for (let size = least; size < most && settled.length > 0; size++) {
    const settledKeys = new Set(settled.map(keyOf));
    const grown = settled.flatMap((loss) => {
      const parts = itemsOf(loss).map((item) => bundleOf([item]));
      return singles
        .filter((single) => single > loss)
        .map((single) => loss | single)
        .filter((larger) => parts.every((part) => settledKeys.has(keyOf(larger ^ part))));
    });
    settled = [];
    for (const loss of grown) (keys.has(keyOf(loss)) ? settled : next).push(loss);
  }
  return next;
}
