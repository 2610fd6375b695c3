import { type Bundle, fullBundle, sizeOf } from "../../model/bundle";
import { admits, type Table } from "../../model/table";
import { claimsBy, speakerAt, type Turn, turnAt } from "../../model/turns";
import { append, type ClaimLog, type Entry, emptyLog, prefixOf } from "./claim-log";
import { keyOf, type Packed } from "./packed";

/** The claims made so far. A value never changes: `withClaim` returns a new one. */
export interface Play {
  readonly table: Table;
  readonly claimCount: number;
  /** Shared with later plays, so only its first `claimCount` claims belong to this one. */
  readonly log: ClaimLog;
}

export interface Claim extends Turn {
  readonly bundle: Bundle;
}

export function beginPlay(table: Table): Play {
  return { table, claimCount: 0, log: emptyLog(table) };
}

/** Adds a claim by the party on turn, without asking whether it stops the procedure. */
export function withClaim(play: Play, bundle: Bundle): Play {
  const { table, claimCount } = play;
  const party = speakerAt(claimCount, table.partyCount);
  if (bundle < 0n || bundle > fullBundle(table.itemCount)) {
    throw new RangeError("The bundle holds an item that is not on the table.");
  }
  if (!admits(table, bundle)) {
    throw new RangeError(`The table admits no bundle of ${sizeOf(bundle)} items.`);
  }
  if (namedRank(play, party, bundle) !== undefined) {
    throw new RangeError("The party has already named this bundle.");
  }
  const next = play.log.claims[claimCount];
  if (next?.bundle === bundle) return { ...play, claimCount: claimCount + 1 };
  const log = next ? prefixOf(table, play.log, claimCount) : play.log;
  append(table, log, bundle);
  return { table, claimCount: claimCount + 1, log };
}

export function turnOf({ table, claimCount }: Play): Turn {
  return turnAt(claimCount, table.partyCount);
}

/** Positions count from 0. */
export function claimAt(play: Play, position: number): Claim {
  return { ...turnAt(position, play.table.partyCount), bundle: entryAt(play, position).bundle };
}

export function namedBy(play: Play, party: number): readonly Bundle[] {
  return entriesOf(play, party).map(({ bundle }) => bundle);
}

export function namedRank(play: Play, party: number, bundle: Packed): number | undefined {
  return namedEntry(play, party, bundle)?.rank;
}

/** The MDDP marks a bundle once two parties have named it. */
export function isMarked(play: Play, bundle: Packed): boolean {
  return latestClaimOf(play, bundle)?.earlier !== undefined;
}

export function entryAt({ log, claimCount }: Play, position: number): Entry {
  const entry = position < claimCount ? log.claims[position] : undefined;
  if (!entry) throw new RangeError(`There is no claim at position ${position}.`);
  return entry;
}

export function entriesOf(play: Play, party: number): readonly Entry[] {
  return play.log.lists[party]?.slice(0, namedCount(play, party)) ?? [];
}

/** The other claims of the bundle follow through `earlier`. */
export function latestClaimOf({ log, claimCount }: Play, bundle: Packed): Entry | undefined {
  let entry = log.latest.get(keyOf(bundle));
  while (entry && entry.position >= claimCount) entry = entry.earlier;
  return entry;
}

export function namedEntry(play: Play, party: number, bundle: Packed): Entry | undefined {
  let entry = latestClaimOf(play, bundle);
  while (entry && entry.party !== party) entry = entry.earlier;
  return entry;
}

/** The parties that have named the bundle, as bits. */
export function namersOf(play: Play, bundle: Packed): number {
  let namers = 0;
  for (let entry = latestClaimOf(play, bundle); entry; entry = entry.earlier) {
    namers |= 1 << entry.party;
  }
  return namers;
}

export function namedCount({ table, claimCount }: Play, party: number): number {
  return claimsBy(party, claimCount, table.partyCount);
}
