import type { Effort } from "../../model/effort";
import { type Assignment, findAllocation } from "../backtracking/find-allocation";
import { claimsToFirstStop } from "../backtracking/unions";
import type { ClaimLog } from "../state/claim-log";
import type { Play } from "../state/play";
import { chosenOf } from "./chosen";
import { optionsBesideClaim } from "./completions";

interface Scan {
  /** How many claims have been tried. */
  tried: number;
  /** The last of them completed an allocation. */
  hasStopped: boolean;
}

const scans = new WeakMap<ClaimLog, Scan>();

/** The play up to the first claim that completed any allocation. No claim is tried twice. */
export function firstStop(play: Play, effort: Effort): Play | null {
  const { table, log } = play;
  const claimCount = claimsToFirstStop(play, effort);
  if (claimCount !== "unknown") return claimCount === "none" ? null : { table, claimCount, log };
  const scan = scans.get(log) ?? { tried: 0, hasStopped: false };
  scans.set(log, scan);
  while (!scan.hasStopped && scan.tried < play.claimCount) {
    effort.spend(table.partyCount);
    scan.hasStopped = completesAny({ table, claimCount: scan.tried + 1, log }, effort);
    scan.tried++;
  }
  const isReached = scan.hasStopped && scan.tried <= play.claimCount;
  return isReached ? { table, claimCount: scan.tried, log } : null;
}

/** The IDDP's outcome, whatever the table's own rule. Needs the play at its first stop. */
export function balancedAt(stop: Play, effort: Effort): Assignment {
  const options = optionsBesideClaim(stop, () => true, effort);
  const chosen = options && chosenOf({ table: stop.table, options }, effort);
  if (!chosen) throw new Error("The first stop completes no allocation.");
  return chosen;
}

function completesAny(play: Play, effort: Effort): boolean {
  const options = optionsBesideClaim(play, () => true, effort);
  return options !== null && findAllocation({ table: play.table, options }, effort) !== null;
}
