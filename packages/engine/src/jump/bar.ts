import { type Bundle, itemsOf } from "../bundle";
import { setEffect } from "../points/total";
import type { Owners, Party } from "./problem";

/** The worst bundle that a party may get, by the order of its points. */
export interface Bar {
  readonly bundle: Bundle | null;
  readonly total: number;
  /** By item. */
  readonly holds: readonly boolean[];
}

/** Far below any total. */
export const NO_BAR: Bar = { bundle: null, total: -(2 ** 28), holds: [] };

export function barOf(party: Party, bundle: Bundle): Bar {
  const holds = party.points.map(() => false);
  let total = 0;
  for (const item of itemsOf(bundle)) {
    holds[item] = true;
    total += party.points[item] ?? 0;
  }
  for (const set of party.sets) total += setEffect(party, set, (item) => holds[item] === true);
  return { bundle, total, holds };
}

/** What a party's share is worth to it. */
export function ownTotal(party: Party, owners: Owners): number {
  const { index, points, sets } = party;
  let total = 0;
  for (let item = 0; item < owners.length; item++) {
    if (owners[item] === index) total += points[item] ?? 0;
  }
  for (const set of sets) total += setEffect(party, set, (item) => owners[item] === index);
  return total;
}

/** Whether a party's share is its bar, or would win a tie against it. */
export function winsTie({ index, order, points }: Party, bar: Bar, owners: Owners): boolean {
  for (const item of order) {
    const holds = owners[item] === index;
    if (holds !== bar.holds[item]) return holds === (points[item] ?? 0) >= 0;
  }
  return true;
}

export function clears(party: Party, bar: Bar, owners: Owners): boolean {
  const total = ownTotal(party, owners);
  return total > bar.total || (total === bar.total && winsTie(party, bar, owners));
}
