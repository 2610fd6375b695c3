import { at } from "../../model/at";
import { sizeOfWord } from "../../model/bundle";
import type { Effort } from "../../model/effort";
import type { Table } from "../../model/table";
import { claimsBy } from "../../model/turns";
import type { ClaimLog } from "../state/claim-log";
import { entryAt, type Play } from "../state/play";

const MAX_ITEMS = 16;
/** Larger tables wait for claims. Until then they would be mostly empty, and searching is cheap. */
const BUNDLES_AT_ONCE = 4096;
const BUNDLES_PER_CLAIM = 128;

type Bits = Uint8Array | Uint32Array;

/**
 * Dynamic programming over subsets: the bundles that the first k parties can make up from disjoint
 * claims. A claim adds only what is new, so a session costs about one search from scratch.
 */
interface Unions {
  /** Per bundle, bit p: party p has named it. */
  readonly named: Bits;
  /** Per bundle, bit k: the first k parties can make it up. */
  readonly madeUp: Bits;
  /** New unions not yet passed on to the next party. An interrupted update resumes from here. */
  readonly pending: { readonly parties: number; readonly union: number }[];
  claimsRead: number;
  hasAllocation: boolean;
}

const cache = new WeakMap<ClaimLog, Unions>();

/** How many claims it takes to hold any allocation. It is unknown where no tables are kept. */
export function claimsToFirstStop(play: Play, effort: Effort): number | "none" | "unknown" {
  const { itemCount } = play.table;
  const affordable = BUNDLES_AT_ONCE + play.claimCount * BUNDLES_PER_CLAIM;
  if (itemCount > MAX_ITEMS || 2 ** itemCount > affordable) return "unknown";
  const unions = cache.get(play.log) ?? emptyUnions(play.table);
  cache.set(play.log, unions);
  while (!unions.hasAllocation) {
    const pending = unions.pending.pop();
    if (pending) effort.spend(passOn(play, unions, pending.parties, pending.union));
    else if (unions.claimsRead < play.claimCount) effort.spend(readClaim(play, unions));
    else return "none";
  }
  return unions.claimsRead <= play.claimCount ? unions.claimsRead : "none";
}

function emptyUnions({ itemCount, partyCount }: Table): Unions {
  const Bits = partyCount < 8 ? Uint8Array : Uint32Array;
  const madeUp = new Bits(2 ** itemCount);
  madeUp[0] = 1;
  const named = new Bits(madeUp.length);
  return { named, madeUp, pending: [], claimsRead: 0, hasAllocation: false };
}

function readClaim(play: Play, unions: Unions): number {
  const { party, packed } = entryAt(play, unions.claimsRead++);
  const bundle = Number(packed);
  unions.named[bundle] = (unions.named[bundle] ?? 0) | (1 << party);
  return join(play, unions, party, bundle, unions.madeUp);
}

/** Goes through the next party's claims or through the subsets of the rest, whichever are fewer. */
function passOn(play: Play, unions: Unions, party: number, union: number): number {
  const { table, log } = play;
  const claims = claimsBy(party, unions.claimsRead, table.partyCount);
  if (takesTheRest(table, party) || claims >= unions.madeUp.length >> sizeOfWord(union)) {
    return join(play, unions, party, union, unions.named);
  }
  const list = at(log.lists, party);
  for (let index = 0; index < claims; index++) {
    const bundle = Number(list[index]?.packed);
    if ((bundle & union) === 0) add(table, unions, party, bundle | union);
  }
  return 1 + (claims >> 3);
}

/** Joins `bundle` to each disjoint one that has the party's bit in `partners`. Gives the steps. */
function join(
  { table }: Play,
  unions: Unions,
  party: number,
  bundle: number,
  partners: Bits,
): number {
  const rest = (unions.madeUp.length - 1) ^ bundle;
  const isForced = takesTheRest(table, party);
  let visited = 0;
  for (let partner = rest; ; partner = (partner - 1) & rest) {
    if ((partners[partner] ?? 0) & (1 << party)) add(table, unions, party, bundle | partner);
    visited++;
    if (partner === 0 || isForced) return 1 + (visited >> 3);
  }
}

/** Notes that the parties up to and including this one can make up the union. */
function add(table: Table, unions: Unions, party: number, union: number): void {
  const known = unions.madeUp[union] ?? 0;
  if (known & (2 << party)) return;
  unions.madeUp[union] = known | (2 << party);
  if (party < table.partyCount - 1) unions.pending.push({ parties: party + 1, union });
  else unions.hasAllocation = true;
}

function takesTheRest({ partyCount, leftovers }: Table, party: number): boolean {
  return party === partyCount - 1 && !leftovers;
}
