import { type Bundle, sizeOf } from "../bundle";
import type { Option } from "../play/claim-log";
import { entriesOf, isMarked, namedEntry, type Play } from "../play/play";
import { findAllocation, type Shares } from "../search/find-allocation";
import type { Meter } from "../search/meter";
import { type PartitionQuery, somePartition } from "../search/partitions";
import { subsetCount } from "../subsets";
import { isDominated } from "./audit";
import { rankSoFar } from "./envy";

const UNNAMED = Number.POSITIVE_INFINITY;

/**
 * A prospect is an allocation that later claims could still complete under the rule. The party
 * that would complete it, `last`, has named none of its shares yet, or it would envy.
 */
export function findProspect(play: Play, last: number, meter: Meter): Shares | null {
  const sizes = unnamedSizes(play, last, meter);
  const bundleSize = { min: Math.min(...sizes), max: Math.max(...sizes) };
  let prospect: Shares | null = null;
  const query: PartitionQuery = {
    table: { ...play.table, bundleSize },
    allowed: (part): boolean => !namedEntry(play, last, part),
    clash(parts): boolean {
      if (play.table.procedure !== "mddp") return false;
      meter(parts.length * play.table.partyCount);
      return parts.filter((part) => isMarked(play, part)).length > 1;
    },
    accept(parts): boolean {
      prospect = handOut(play, last, parts, meter);
      return prospect !== null;
    },
  };
  somePartition(query, meter);
  return prospect;
}

function unnamedSizes(play: Play, party: number, meter: Meter): number[] {
  const { itemCount, bundleSize } = play.table;
  const named = new Array<number>(itemCount + 1).fill(0);
  const entries = entriesOf(play, party);
  meter(entries.length);
  for (const { size } of entries) named[size] = (named[size] ?? 0) + 1;
  return named.flatMap((count, size) => {
    const admitted = size >= bundleSize.min && size <= bundleSize.max;
    return admitted && count < subsetCount(itemCount, { min: size, max: size }) ? size : [];
  });
}

/** A party that has named some of the parts must get the best of those. Any other may get any. */
function handOut(play: Play, last: number, parts: readonly Bundle[], meter: Meter): Shares | null {
  const { table } = play;
  meter(16 * parts.length ** 2);
  const unnamed = [...new Set(parts)].map(
    (bundle): Option => ({ bundle, size: sizeOf(bundle), rank: UNNAMED, position: UNNAMED }),
  );
  const options = parts.map((_, party) => {
    const [best] = parts
      .flatMap((part) => namedEntry(play, party, part) ?? [])
      .sort((a, b) => a.rank - b.rank);
    const open = best ? [best] : unnamed;
    return open.filter((option) => party === last || !isBarredByMark(play, party, option));
  });
  if (table.procedure !== "fair") return findAllocation({ table, options }, meter);
  const accept = (shares: Shares): boolean => !isDominated(play, shares, meter);
  return findAllocation({ table, options, accept }, meter);
}

/** Under the MDDP only the last claimant may hold a bundle that another party has named. */
function isBarredByMark(play: Play, party: number, { bundle }: Option): boolean {
  if (play.table.procedure !== "mddp") return false;
  if (namedEntry(play, party, bundle)) return isMarked(play, bundle);
  return play.log.lists.some((_, other) => namedEntry(play, other, bundle));
}

export function stillStands(play: Play, prospect: Shares, meter: Meter): boolean {
  const shares = prospect.map((share, party) => namedEntry(play, party, share.bundle) ?? share);
  const envy = shares.some(({ rank }, party) =>
    shares.some(({ bundle }) => rankSoFar(play, party, bundle) < rank),
  );
  const barred = shares.filter((share, party) => isBarredByMark(play, party, share));
  return (
    !envy &&
    shares.some(({ rank }) => rank === UNNAMED) &&
    barred.length <= 1 &&
    barred.every(({ rank }) => rank === UNNAMED) &&
    !(play.table.procedure === "fair" && isDominated(play, shares, meter))
  );
}
