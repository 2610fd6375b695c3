import type { Effort } from "../../model/effort";
import type { AllocationQuery } from "../backtracking/find-allocation";
import type { Entry } from "../state/claim-log";
import { entryAt, isMarked, type Play } from "../state/play";
import { optionsBesideClaim } from "./completions";
import { rankSoFar, withoutEnvy } from "./envy";
import { improvementOn } from "./improvement";

/** The allocations that the latest claim completes under the table's rule; `null` if plainly none. */
export function stoppingQuery(play: Play, effort: Effort): AllocationQuery | null {
  const { table } = play;
  const options = optionsBesideClaim(play, allowedBesideClaim(play), effort);
  if (!options) return null;
  switch (table.procedure) {
    case "envy-free":
      return { table, options, compatible: withoutEnvy(play) };
    case "fair":
      return {
        table,
        options,
        compatible: withoutEnvy(play),
        accept: (shares): boolean => !improvementOn(play, shares, effort),
      };
    default:
      return { table, options };
  }
}

/** The MDDP's marks. They do not count against an allocation made of first claims. */
function allowedBesideClaim(play: Play): (party: number, entry: Entry) => boolean {
  const { table, claimCount } = play;
  if (table.procedure !== "mddp" || claimCount <= table.partyCount) return () => true;
  const claim = entryAt(play, claimCount - 1);
  return (party, { packed, rank }) =>
    !isMarked(play, packed) && rank < rankSoFar(play, party, claim.packed);
}
