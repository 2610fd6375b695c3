import { type Bundle, itemsOf } from "../model/bundle";
import type { ItemSet, Points } from "../model/list";

/** What a bundle is worth by a party's points and sets. */
export function totalOf(points: Points, bundle: Bundle): number {
  return totalOfItems(points, itemsOf(bundle));
}

export function totalOfItems(points: Points, items: readonly number[]): number {
  let total = 0;
  for (const item of items) total += points.points[item] ?? 0;
  if (points.sets.length === 0) return total;
  const held = new Set(items);
  for (const set of points.sets) total += setEffect(points, set, (item) => held.has(item));
  return total;
}

/** What a set adds to the plain sum of the points held. */
export function setEffect(
  { points }: Points,
  set: ItemSet,
  isHeld: (item: number) => boolean,
): number {
  if (set.kind === "together") return set.items.every(isHeld) ? set.points : 0;
  let sum = 0;
  let best = 0;
  for (const item of set.items) {
    if (!isHeld(item)) continue;
    sum += points[item] ?? 0;
    best = Math.max(best, points[item] ?? 0);
  }
  return best - sum;
}
