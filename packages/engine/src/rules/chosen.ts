import { EMPTY_BUNDLE, fullBundle } from "../bundle";
import type { Allocation, Audit } from "../outcome";
import type { Option } from "../play/claim-log";
import { findAllocation, type Query, type Shares } from "../search/find-allocation";
import type { Meter } from "../search/meter";
import type { Table } from "../table";

/**
 * The allocation whose latest position is earliest, then its second latest, and so on. This is
 * the IDDP: find the earliest claim that completes an allocation, let its party part, and repeat.
 */
export function chosenOf(query: Query, meter: Meter): Shares | null {
  let best = findAllocation(query, meter);
  if (!best) return null;
  let { options } = query;
  const parted = new Set<number>();
  const upTo = (position: number): Query["options"] =>
    options.map((list, party) =>
      parted.has(party) ? list : list.filter((option) => option.position <= position),
    );

  while (parted.size < best.length) {
    // No allocation comes before every remaining party has an option.
    const firsts = options.map(([first], party) =>
      parted.has(party) ? 0 : (first?.position ?? 0),
    );
    let ruledOut = Math.max(...firsts) - 1;
    let latest = latestOf(best, parted);
    while (ruledOut + 1 < latest.position) {
      const middle = Math.floor((ruledOut + latest.position) / 2);
      const earlier = findAllocation({ ...query, options: upTo(middle) }, meter);
      if (earlier) best = earlier;
      else ruledOut = middle;
      latest = latestOf(best, parted);
    }
    const party = best.indexOf(latest);
    options = upTo(latest.position).with(party, [latest]);
    parted.add(party);
  }
  return best;
}

export function allocationOf(table: Table, shares: Shares, audit: Audit): Allocation {
  const latest = latestOf(shares, new Set());
  const taken = shares.reduce((items, { bundle }) => items | bundle, EMPTY_BUNDLE);
  return {
    round: BigInt(latest.rank),
    stoppedBy: shares.indexOf(latest),
    shares: shares.map(({ bundle, rank }) => ({ bundle, rank: BigInt(rank) })),
    leftover: fullBundle(table.itemCount) ^ taken,
    audit,
  };
}

export function partingOf(shares: Shares): number[] {
  return shares.toSorted((a, b) => b.position - a.position).map((share) => shares.indexOf(share));
}

function latestOf(shares: Shares, parted: ReadonlySet<number>): Option {
  return shares
    .filter((_, party) => !parted.has(party))
    .reduce((latest, share) => (share.position > latest.position ? share : latest));
}
