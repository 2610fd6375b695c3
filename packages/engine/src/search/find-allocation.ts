import { type Bundle, EMPTY_BUNDLE, fullBundle } from "../bundle";
import type { Option } from "../play/claim-log";
import type { Table } from "../table";
import { type Domain, domainOf } from "./domain";
import { canDeal } from "./matching";
import type { Meter } from "./meter";
import { likeliestMoves, type Move, movesInOrder } from "./moves";
import { Weights } from "./weights";

/** One option per party, in speaking order. */
export type Shares = readonly Option[];

export interface Query {
  readonly table: Table;
  /** What each party may receive, best first. */
  readonly options: readonly (readonly Option[])[];
  /** Given one party's share, which options another party keeps. */
  readonly beside?: (party: number, share: Option, other: number) => (option: Option) => boolean;
  /**
   * Says that nothing is wanted in which every party does at most this well. A query that has it
   * meets each allocation before any that it dominates.
   */
  readonly outdone?: (atBest: Shares) => boolean;
  readonly accept?: (shares: Shares) => boolean;
}

/** Keeps the memory of a hard search to a few megabytes. */
const MAX_DEAD_ENDS = 100_000;

/** Some allocation that the query accepts, by backtracking. */
export function findAllocation(query: Query, meter: Meter): Shares | null {
  const { table, beside, outdone, accept } = query;
  const shares: Option[] = [];
  const weights = new Weights(table, meter);
  // What is left to do depends only on who and what remains, unless the query looks at the shares.
  const deadEnds = beside || outdone || accept ? null : new Set<string>();

  function serve(waiting: readonly Domain[], rest: Bundle, restSize: number): boolean {
    if (!mayFit(table, waiting, rest, restSize)) return false;
    for (const { party, options } of waiting) if (options[0]) shares[party] = options[0];
    if (outdone?.(shares)) return false;
    if (waiting.length === 0) return accept?.(shares) ?? true;

    const state = deadEnds && `${waiting.reduce((mask, d) => mask + 2 ** d.party, 0)} ${rest}`;
    if (state && deadEnds.has(state)) return false;
    const spare = restSize - sum(waiting, "smallest");
    const slack = sum(waiting, "largest") - restSize;
    for (const { domain, share } of movesFrom(waiting, rest, restSize)) {
      const extra = share.size - domain.smallest;
      meter(1);
      if (extra > spare || (!table.leftovers && domain.largest - share.size > slack)) continue;
      shares[domain.party] = share;
      const others = waiting.filter((other) => other !== domain);
      const narrowed = narrow(others, domain.party, share, spare - extra);
      if (narrowed && serve(narrowed, rest ^ share.bundle, restSize - share.size)) return true;
    }
    if (state && deadEnds.size < MAX_DEAD_ENDS) deadEnds.add(state);
    return false;
  }

  function movesFrom(waiting: readonly Domain[], rest: Bundle, restSize: number): Move[] {
    if (isSmall(waiting.length, restSize)) return movesInOrder(waiting);
    if (!canDeal(waiting, table.leftovers ? 0 : restSize, meter)) return [];
    if (weights.refute(waiting, rest)) return [];
    return outdone ? movesInOrder(waiting) : likeliestMoves(table, waiting, weights);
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

/** Here trying the options is quicker than working out bounds. */
function isSmall(parties: number, items: number): boolean {
  return parties <= 4 || (parties <= 6 && items <= 12);
}

function mayFit(table: Table, waiting: readonly Domain[], rest: Bundle, restSize: number): boolean {
  if (sum(waiting, "smallest") > restSize) return false;
  const reach = waiting.reduce((items, domain) => items | domain.reach, EMPTY_BUNDLE);
  return table.leftovers || (reach === rest && sum(waiting, "largest") >= restSize);
}

function sum(domains: readonly Domain[], size: "smallest" | "largest"): number {
  return domains.reduce((total, domain) => total + domain[size], 0);
}
