import { type Bundle, EMPTY_BUNDLE, fullBundle, itemsOf } from "../bundle";
import type { Allocation, Audit, Share } from "../outcome";
import { at } from "../points/at";
import type { Owners, Problem } from "./problem";

/** An allocation as one share for each party. */
export type Shares = readonly Share[];

export function bundlesOf({ parties }: Problem, owners: Owners): Bundle[] {
  const bundles = parties.map(() => EMPTY_BUNDLE);
  owners.forEach((owner, item) => {
    if (owner < bundles.length) bundles[owner] = at(bundles, owner) | (1n << BigInt(item));
  });
  return bundles;
}

export function bundlesIn(shares: Shares): Bundle[] {
  return shares.map(({ bundle }) => bundle);
}

export function ownersOf({ table }: Problem, bundles: readonly Bundle[]): Owners {
  const owners = Array.from({ length: table.itemCount }, () => bundles.length);
  for (const [party, bundle] of bundles.entries()) {
    for (const item of itemsOf(bundle)) owners[item] = party;
  }
  return owners;
}

export function sharesOf({ parties }: Problem, bundles: readonly Bundle[]): Shares {
  return bundles.map((bundle, party) => ({ bundle, rank: at(parties, party).list.rankOf(bundle) }));
}

/** Positions count from 0. */
export function positionOf(shares: Shares, party: number): bigint {
  return (at(shares, party).rank - 1n) * BigInt(shares.length) + BigInt(party);
}

/** How many claims a party has made once the claim at `position` is made. */
export function rankAt(position: bigint, party: number, partyCount: number): bigint {
  return (position + BigInt(partyCount - party)) / BigInt(partyCount);
}

/** The parties from the latest position to the earliest. */
export function partingOf(shares: Shares): number[] {
  const positions = shares.map((_, party) => positionOf(shares, party));
  return [...shares.keys()].sort((a, b) => (at(positions, a) > at(positions, b) ? -1 : 1));
}

export function allocationOf({ table }: Problem, shares: Shares, audit: Audit): Allocation {
  const stoppedBy = at(partingOf(shares), 0);
  const leftover = shares.reduce((left, { bundle }) => left ^ bundle, fullBundle(table.itemCount));
  return { round: at(shares, stoppedBy).rank, stoppedBy, shares, leftover, audit };
}

/** Some allocation within the size bounds: the parties take turns to pick an item. */
export function byTurns({ table, parties }: Problem): Owners {
  const { itemCount, leftovers, bundleSize } = table;
  const nobody = parties.length;
  const owners = Array.from({ length: itemCount }, () => nobody);
  const wishes = parties.map(({ order, points }) =>
    order.toSorted((a, b) => at(points, a) - at(points, b)),
  );
  for (let size = 0; size < bundleSize.max && owners.includes(nobody); size++) {
    for (const { index, points } of parties) {
      const item = at(wishes, index).findLast((each) => owners[each] === nobody);
      if (item === undefined) break;
      if (!leftovers || size < bundleSize.min || at(points, item) >= 0) owners[item] = index;
    }
  }
  return owners;
}
