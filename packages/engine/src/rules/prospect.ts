import { fullBundle } from "../bundle";
import type { ClaimLog, Option } from "../play/claim-log";
import { entriesOf, isMarked, namedCount, namedEntry, type Play } from "../play/play";
import { findAllocation, type Query, type Shares } from "../search/find-allocation";
import { type Meter, withinSteps } from "../search/meter";
import { forEachSubset, subsetCount } from "../subsets";
import type { BundleSize } from "../table";
import { isDominated } from "./audit";
import { rankSoFar, withoutEnvy } from "./envy";

/*
 * A prospect is an allocation that later claims could still complete under the rule. The party
 * that would complete it has named none of its shares, or it would envy. With no prospect left,
 * the outcome is `none` however the lists go on.
 */

const MAX_BUNDLES = 2 ** 16;

export interface Effort {
  readonly steps: number;
  /** After a search that did not finish, the lists must grow by this part before the next. */
  readonly pause: number;
}

interface Finding {
  readonly claimCount: number;
  /** `null`: there is no prospect. `undefined`: the search did not finish. */
  readonly prospect: Shares | null | undefined;
}

const lastFinding = new WeakMap<ClaimLog, Finding>();

/** Whether no later claim can stop the procedure, given that none has. False when in doubt. */
export function isHopeless(play: Play, effort: Effort, meter: Meter): boolean {
  const { table, claimCount, log } = play;
  if (everyPartyHasNamedAShare(play)) return true;
  if (subsetCount(table.itemCount, table.bundleSize) > MAX_BUNDLES) return false;

  const last = lastFinding.get(log);
  if (last && last.claimCount <= claimCount) {
    if (last.prospect === null) return true;
    if (last.prospect && stillStands(play, last.prospect, meter)) return false;
    if (!last.prospect && claimCount < last.claimCount * (1 + effort.pause)) return false;
  }
  // Recorded first, so that a search which the budget cuts short also earns a pause.
  lastFinding.set(log, { claimCount, prospect: undefined });
  const prospect = withinSteps(effort.steps, meter, (capped) => findProspect(play, capped));
  lastFinding.set(log, { claimCount, prospect });
  return prospect === null;
}

/** Every allocation has a share of at most the mean size, and without leftovers one of at least. */
function everyPartyHasNamedAShare(play: Play): boolean {
  const { itemCount, partyCount, leftovers, bundleSize } = play.table;
  const mean = itemCount / partyCount;
  const small = { min: bundleSize.min, max: Math.min(bundleSize.max, Math.floor(mean)) };
  const large = { min: Math.max(bundleSize.min, Math.ceil(mean)), max: bundleSize.max };
  return play.log.lists.every(
    (_, party) =>
      hasNamedAll(play, party, small) || (!leftovers && hasNamedAll(play, party, large)),
  );
}

function hasNamedAll(play: Play, party: number, sizes: BundleSize): boolean {
  const count = subsetCount(play.table.itemCount, sizes);
  if (namedCount(play, party) < count) return false;
  const named = entriesOf(play, party).filter(({ size }) => size >= sizes.min && size <= sizes.max);
  return named.length === count;
}

function findProspect(play: Play, meter: Meter): Shares | null {
  for (let last = 0; last < play.table.partyCount; last++) {
    const prospect = findAllocation(prospectQuery(play, last, meter), meter);
    if (prospect) return prospect;
  }
  return null;
}

function prospectQuery(play: Play, last: number, meter: Meter): Query {
  const { table } = play;
  const unnamed: Option[] = [];
  const never = Number.POSITIVE_INFINITY;
  forEachSubset(fullBundle(table.itemCount), table.bundleSize, (bundle, size) => {
    meter(2);
    if (namedEntry(play, last, bundle)) return;
    unnamed.push({ bundle, size, rank: never, position: never });
  });
  const options = play.log.lists.map((_, party) => {
    meter(unnamed.length * 4);
    return unnamed
      .map((option) => namedEntry(play, party, option.bundle) ?? option)
      .filter((option) => party === last || !isBarredByMark(play, party, option));
  });
  const query = { table, options, beside: withoutEnvy(play) };
  if (table.procedure !== "fair") return query;
  return { ...query, accept: (shares): boolean => !isDominated(play, shares, meter) };
}

/** Under the MDDP only the last claimant may hold a bundle that another party has named. */
function isBarredByMark(play: Play, party: number, { bundle }: Option): boolean {
  if (play.table.procedure !== "mddp") return false;
  if (namedEntry(play, party, bundle)) return isMarked(play, bundle);
  return play.log.lists.some((_, other) => namedEntry(play, other, bundle));
}

function stillStands(play: Play, prospect: Shares, meter: Meter): boolean {
  const shares = prospect.map((share, party) => namedEntry(play, party, share.bundle) ?? share);
  const envy = shares.some(({ rank }, party) =>
    shares.some(({ bundle }) => rankSoFar(play, party, bundle) < rank),
  );
  const barred = shares.filter((share, party) => isBarredByMark(play, party, share));
  return (
    !envy &&
    shares.some(({ rank }) => !Number.isFinite(rank)) &&
    barred.length <= 1 &&
    barred.every(({ rank }) => !Number.isFinite(rank)) &&
    !(play.table.procedure === "fair" && isDominated(play, shares, meter))
  );
}
