import { type Bundle, EMPTY_BUNDLE, fullBundle } from "../bundle";
import type { Option } from "../play/claim-log";
import type { Table } from "../table";
import { type Domain, domainOf } from "./domain";
import { canDeal } from "./matching";
import type { Meter } from "./meter";

/** One option per party, in speaking order. */
export type Shares = readonly Option[];

export interface Query {
  readonly table: Table;
  /** What each party may receive, best first. */
  readonly options: readonly (readonly Option[])[];
  /** Given one party's share, which options another party keeps. */
  readonly beside?: (party: number, share: Option, other: number) => (option: Option) => boolean;
  /** Says that nothing is wanted in which every party does at most this well. */
  readonly outdone?: (atBest: Shares) => boolean;
  readonly accept?: (shares: Shares) => boolean;
}

/** With fewer parties left, trying their options is quicker than the matching bound. */
const MATCHING_FROM = 6;
/** Keeps the memory of a hard search to a few megabytes. */
const MAX_DEAD_ENDS = 100_000;

/**
 * The first allocation that the query accepts. Each step serves the party with the fewest options,
 * best option first, so an allocation is always met before any that it dominates.
 */
export function findAllocation(query: Query, meter: Meter): Shares | null {
  const { table, beside, outdone, accept } = query;
  const shares: Option[] = [];
  // What is left to do depends only on who and what remains, unless the query looks at the shares.
  const deadEnds = beside || outdone || accept ? null : new Set<string>();

  function serve(waiting: readonly Domain[], rest: Bundle, restSize: number): boolean {
    if (!mayFit(table, waiting, rest, restSize, meter)) return false;
    for (const { party, options } of waiting) if (options[0]) shares[party] = options[0];
    if (outdone?.(shares)) return false;
    const [next, ...others] = waiting.toSorted((a, b) => a.options.length - b.options.length);
    if (!next) return accept?.(shares) ?? true;

    const state = deadEnds && `${waiting.reduce((mask, d) => mask + 2 ** d.party, 0)} ${rest}`;
    if (state && deadEnds.has(state)) return false;
    const most = restSize - sum(others, "smallest");
    const least = table.leftovers ? 0 : restSize - sum(others, "largest");
    meter(next.options.length);
    for (const share of next.options) {
      if (share.size < least || share.size > most) continue;
      shares[next.party] = share;
      const narrowed = narrow(others, next.party, share, most - share.size);
      if (narrowed && serve(narrowed, rest ^ share.bundle, restSize - share.size)) return true;
    }
    if (state && deadEnds.size < MAX_DEAD_ENDS) deadEnds.add(state);
    return false;
  }

  function narrow(
    others: readonly Domain[],
    party: number,
    share: Option,
    spare: number,
  ): Domain[] | null {
    const narrowed: Domain[] = [];
    for (const other of others) {
      meter(other.options.length + 16);
      const allowed = beside?.(party, share, other.party);
      const options = other.options.filter(
        (option) =>
          option.size <= other.smallest + spare &&
          (option.bundle & share.bundle) === EMPTY_BUNDLE &&
          (!allowed || allowed(option)),
      );
      if (options.length === 0) return null;
      narrowed.push(domainOf(other.party, options));
    }
    return narrowed;
  }

  const domains = query.options.map((options, party) => {
    meter(options.length);
    return domainOf(party, options);
  });
  return serve(domains, fullBundle(table.itemCount), table.itemCount) ? shares : null;
}

function mayFit(
  { leftovers }: Table,
  waiting: readonly Domain[],
  rest: Bundle,
  restSize: number,
  meter: Meter,
): boolean {
  if (sum(waiting, "smallest") > restSize) return false;
  if (!leftovers) {
    const reach = waiting.reduce((items, domain) => items | domain.reach, EMPTY_BUNDLE);
    if (reach !== rest || sum(waiting, "largest") < restSize) return false;
  }
  return waiting.length < MATCHING_FROM || canDeal(waiting, leftovers ? 0 : restSize, meter);
}

function sum(domains: readonly Domain[], size: "smallest" | "largest"): number {
  return domains.reduce((total, domain) => total + domain[size], 0);
}
