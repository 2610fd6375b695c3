import { type Bundle, sizeOf } from "../../model/bundle";
import type { Table } from "../../model/table";
import { speakerAt } from "../../model/turns";
import { type Key, keyOf, type Packed, pack } from "./packed";

/** A bundle in one party's list. Its rank and position are infinite until the party names it. */
export interface Option {
  readonly bundle: Bundle;
  readonly packed: Packed;
  readonly size: number;
  readonly rank: number;
  readonly position: number;
}

export interface Entry extends Option {
  readonly party: number;
  /** The claim before this one that named the same bundle. */
  readonly earlier: Entry | undefined;
  /** The extreme sizes in the party's list up to here. They rule out most claims at a glance. */
  readonly smallest: number;
  readonly largest: number;
}

/** Append-only storage that successive plays share. */
export interface ClaimLog {
  readonly claims: Entry[];
  readonly lists: readonly Entry[][];
  /** The latest claim of each bundle. */
  readonly latest: Map<Key, Entry>;
}

export function emptyLog({ partyCount }: Table): ClaimLog {
  return { claims: [], lists: Array.from({ length: partyCount }, () => []), latest: new Map() };
}

export function append(table: Table, { claims, lists, latest }: ClaimLog, bundle: Bundle): void {
  const position = claims.length;
  const party = speakerAt(position, lists.length);
  const previous = lists[party]?.at(-1);
  const packed = pack(table, bundle);
  const key = keyOf(packed);
  const size = sizeOf(bundle);
  const entry: Entry = {
    bundle,
    packed,
    size,
    rank: (previous?.rank ?? 0) + 1,
    position,
    party,
    earlier: latest.get(key),
    smallest: Math.min(size, previous?.smallest ?? size),
    largest: Math.max(size, previous?.largest ?? size),
  };
  claims.push(entry);
  lists[party]?.push(entry);
  latest.set(key, entry);
}

export function prefixOf(table: Table, log: ClaimLog, claimCount: number): ClaimLog {
  const copy = emptyLog(table);
  for (const { bundle } of log.claims.slice(0, claimCount)) append(table, copy, bundle);
  return copy;
}
