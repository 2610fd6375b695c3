import { fullBundle } from "../../model/bundle";
import type { Effort } from "../../model/effort";
import type { Table } from "../../model/table";
import type { Option } from "../state/claim-log";
import { overlaps, type Packed, pack, union, without } from "../state/packed";
import { type Domain, domainOf } from "./domain";
import { LagrangianBound } from "./lagrangian-bound";
import { hasMatching } from "./matching";
import { fewestMoves, likeliestMoves, type Move, movesInOrder } from "./moves";

/** One option per party, in speaking order. */
export type Assignment = readonly Option[];

export interface AllocationQuery {
  readonly table: Table;
  /** What each party may receive, best first. */
  readonly options: readonly (readonly Option[])[];
  /** Given one party's share, which options another party keeps. */
  readonly compatible?: (
    party: number,
    share: Option,
    other: number,
  ) => (option: Option) => boolean;
  /**
   * Says that nothing is wanted in which every party does at most this well. A query that has it
   * meets each allocation before any that it dominates.
   */
  readonly dominated?: (atBest: Assignment) => boolean;
  readonly accept?: (shares: Assignment) => boolean;
}

/** Keeps the memory of a hard search to a few megabytes. */
const MAX_NOGOODS = 100_000;

/** Backtracking with forward checking. Ensures an accepted allocation, or `null` if none exists. */
export function findAllocation(query: AllocationQuery, effort: Effort): Assignment | null {
  const { table, compatible, dominated, accept } = query;
  const shares: Option[] = [];
  const lagrangian = new LagrangianBound(table, effort);
  // What is left to do depends only on who and what remains, unless the query looks at the shares.
  const nogoods = compatible || dominated || accept ? null : new Set<string>();

  function backtrack(open: readonly Domain[], rest: Packed, restSize: number): boolean {
    if (!mayFit(table, open, rest, restSize)) return false;
    for (const { party, options } of open) if (options[0]) shares[party] = options[0];
    if (dominated?.(shares)) return false;
    if (open.length === 0) return accept?.(shares) ?? true;

    const state = nogoods && `${open.reduce((mask, d) => mask + 2 ** d.party, 0)} ${rest}`;
    if (state && nogoods.has(state)) return false;
    const spare = restSize - sum(open, "smallest");
    const slack = sum(open, "largest") - restSize;
    for (const { domain, share } of movesFrom(open, rest, restSize)) {
      const extra = share.size - domain.smallest;
      effort.spend(1);
      if (extra > spare || (!table.leftovers && domain.largest - share.size > slack)) continue;
      shares[domain.party] = share;
      const others = open.filter((other) => other !== domain);
      const checked = forwardCheck(others, domain.party, share, spare - extra);
      if (!checked) continue;
      if (backtrack(checked, without(rest, share.packed), restSize - share.size)) return true;
    }
    if (state && nogoods.size < MAX_NOGOODS) nogoods.add(state);
    return false;
  }

  function movesFrom(open: readonly Domain[], rest: Packed, restSize: number): Move[] {
    if (isSmall(open.length, restSize)) {
      return dominated || table.leftovers ? movesInOrder(open) : fewestMoves(open, rest);
    }
    if (!hasMatching(open, table.leftovers ? 0 : restSize, effort)) return [];
    if (lagrangian.refute(open, BigInt(rest))) return [];
    return dominated ? movesInOrder(open) : likeliestMoves(table, open, lagrangian);
  }

  function forwardCheck(
    others: readonly Domain[],
    party: number,
    share: Option,
    spare: number,
  ): Domain[] | null {
    const checked: Domain[] = [];
    for (const other of others) {
      effort.spend(other.options.length + 16);
      const allowed = compatible?.(party, share, other.party);
      const options = other.options.filter(
        (option) =>
          option.size <= other.smallest + spare &&
          !overlaps(option.packed, share.packed) &&
          (!allowed || allowed(option)),
      );
      if (options.length === 0) return null;
      checked.push(domainOf(other.party, options));
    }
    return checked;
  }

  const domains = query.options.map((options, party) => {
    effort.spend(options.length);
    return domainOf(party, options);
  });
  const items = pack(table, fullBundle(table.itemCount));
  return backtrack(domains, items, table.itemCount) ? shares : null;
}

/** Here trying the options is quicker than working out bounds. */
function isSmall(parties: number, items: number): boolean {
  return parties <= 4 || (parties <= 6 && items <= 12);
}

function mayFit(table: Table, open: readonly Domain[], rest: Packed, restSize: number): boolean {
  if (sum(open, "smallest") > restSize) return false;
  if (table.leftovers) return true;
  const reach = open.reduce<Packed>((items, domain) => union(items, domain.reach), 0);
  return !without(rest, reach) && sum(open, "largest") >= restSize;
}

function sum(domains: readonly Domain[], size: "smallest" | "largest"): number {
  return domains.reduce((total, domain) => total + domain[size], 0);
}
