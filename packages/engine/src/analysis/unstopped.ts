import { UNLIMITED } from "../budget";
import type { Bundle } from "../bundle";
import { beginPlay, type Turn, turnOf, withClaim } from "../play/play";
import { stoppingQuery } from "../rules/stopping-rule";
import { findAllocation, type Shares } from "../search/find-allocation";
import { withinBudget } from "../search/meter";
import type { Table } from "../table";

/** An allocation, with the turn at which the marking rules allowed it. */
export interface Recorded extends Turn {
  readonly bundles: readonly Bundle[];
}

/** Runs the MDDP to the end of the lists, and records every allocation at which it could stop. */
export function unstoppedMddp(table: Table, lists: readonly (readonly Bundle[])[]): Recorded[] {
  const claims = lists[0]?.flatMap((_, index) => lists.flatMap((list) => list[index] ?? [])) ?? [];
  const recorded: Recorded[] = [];
  withinBudget(UNLIMITED, (meter) => {
    let play = beginPlay({ ...table, procedure: "mddp" });
    for (const claim of claims) {
      const turn = turnOf(play);
      play = withClaim(play, claim);
      const query = stoppingQuery(play, meter);
      if (!query) continue;
      const recordAndGoOn = (shares: Shares): boolean => {
        recorded.push({ ...turn, bundles: shares.map(({ bundle }) => bundle) });
        return false;
      };
      findAllocation({ ...query, accept: recordAndGoOn }, meter);
    }
  });
  return recorded;
}
