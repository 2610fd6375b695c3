import type { ClaimLog } from "../play/claim-log";
import { entryAt, type Play } from "../play/play";
import type { Meter } from "./meter";

/** The tables take 8 bytes per bundle, which is half a megabyte at this size. */
const MAX_ITEMS = 16;

/**
 * Which bundles the first k parties can make up from disjoint claims, for every k. A claim adds
 * only what is new, so a whole session costs about as much as one search from scratch.
 */
interface Unions {
  /** Per bundle, bit p: party p has named it. */
  readonly named: Uint32Array;
  /** Per bundle, bit k: the first k parties can make it up. */
  readonly madeUp: Uint32Array;
  /** New unions not yet passed on to the next party. An interrupted update resumes from here. */
  readonly pending: { readonly parties: number; readonly union: number }[];
  claimsRead: number;
  hasAllocation: boolean;
}

const cache = new WeakMap<ClaimLog, Unions>();

/** Whether the claims hold any allocation at all; `undefined` for a table too large to track. */
export function holdsAllocation(play: Play, meter: Meter): boolean | undefined {
  if (play.table.itemCount > MAX_ITEMS) return undefined;
  const unions = cache.get(play.log) ?? emptyUnions(play.table.itemCount);
  cache.set(play.log, unions);
  while (!unions.hasAllocation) {
    const pending = unions.pending.pop();
    if (pending) meter(passOn(play, unions, pending.parties, pending.union));
    else if (unions.claimsRead < play.claimCount) meter(readClaim(play, unions));
    else return false;
  }
  return unions.claimsRead <= play.claimCount;
}

function emptyUnions(itemCount: number): Unions {
  const madeUp = new Uint32Array(2 ** itemCount);
  madeUp[0] = 1;
  const named = new Uint32Array(madeUp.length);
  return { named, madeUp, pending: [], claimsRead: 0, hasAllocation: false };
}

function readClaim(play: Play, unions: Unions): number {
  const party = unions.claimsRead % play.table.partyCount;
  const bundle = Number(entryAt(play, unions.claimsRead++).bundle);
  unions.named[bundle] = (unions.named[bundle] ?? 0) | (1 << party);
  return join(play, unions, party, bundle, unions.madeUp);
}

function passOn(play: Play, unions: Unions, parties: number, union: number): number {
  return join(play, unions, parties, union, unions.named);
}

/** Joins `bundle` to each disjoint one that has the party's bit in `partners`. Gives the steps. */
function join(
  { table }: Play,
  unions: Unions,
  party: number,
  bundle: number,
  partners: Uint32Array,
): number {
  const { madeUp, pending } = unions;
  const rest = (madeUp.length - 1) ^ bundle;
  const isLast = party === table.partyCount - 1;
  const bit = 1 << party;
  let visited = 0;
  for (let partner = rest; ; partner = (partner - 1) & rest) {
    const union = bundle | partner;
    if ((partners[partner] ?? 0) & bit && !((madeUp[union] ?? 0) & (bit << 1))) {
      madeUp[union] = (madeUp[union] ?? 0) | (bit << 1);
      if (isLast) unions.hasAllocation = true;
      else pending.push({ parties: party + 1, union });
    }
    visited++;
    // Without leftovers the last party must take all that remains.
    if (partner === 0 || (isLast && !table.leftovers)) return 1 + (visited >> 3);
  }
}
