import type { Effort } from "../../model/effort";
import type { Audit } from "../../model/outcome";
import type { Assignment } from "../backtracking/find-allocation";
import { entryAt, type Play } from "../state/play";
import { firstStop } from "./first-stop";
import { improvementOn } from "./improvement";

/**
 * For shares that the latest claim completes under the table's rule. Every bundle that a party
 * prefers to a named one has been named too, so the claims decide.
 */
export function auditOf(play: Play, shares: Assignment, effort: Effort): Audit {
  const paretoOptimal = play.table.procedure === "fair" || !improvementOn(play, shares, effort);
  const isEarliest = roundOf(play) === roundOf(firstStop(play, effort) ?? play);
  return { paretoOptimal, balanced: paretoOptimal && isEarliest };
}

function roundOf(play: Play): number {
  return entryAt(play, play.claimCount - 1).rank;
}
