import type { ClaimLog } from "../play/claim-log";
import { type Play, turnOf } from "../play/play";
import type { Shares } from "../search/find-allocation";
import { type Meter, withinSteps } from "../search/meter";
import { bundleCount } from "../table";
import { findProspect, stillStands } from "./prospect";

export interface Effort {
  readonly steps: number;
  /** After a search that did not finish, the lists must grow by this part before the next. */
  readonly pause: number;
}

/** What the last search found. Later claims only ever remove prospects, so it stays useful. */
interface Finding {
  readonly claimCount: number;
  /** The parties before this one can no longer stop the procedure. */
  firstHopeful: number;
  prospect: Shares | null;
}

const findings = new WeakMap<ClaimLog, Finding>();

/** Whether no later claim can stop the procedure, given that none has. False when in doubt. */
export function isHopeless(play: Play, effort: Effort, meter: Meter): boolean {
  const { table, claimCount, log } = play;
  if (turnOf(play).round > bundleCount(table)) return true;

  const known = findings.get(log);
  const last = known && known.claimCount <= claimCount ? known : undefined;
  if (last?.firstHopeful === table.partyCount) return true;
  if (last?.prospect && stillStands(play, last.prospect, meter)) return false;
  if (last && !last.prospect && claimCount < last.claimCount * (1 + effort.pause)) return false;

  const finding: Finding = { claimCount, firstHopeful: last?.firstHopeful ?? 0, prospect: null };
  findings.set(log, finding);
  withinSteps(effort.steps, meter, (capped) => {
    for (; finding.firstHopeful < table.partyCount; finding.firstHopeful++) {
      finding.prospect = findProspect(play, finding.firstHopeful, capped);
      if (finding.prospect) return;
    }
  });
  return finding.firstHopeful === table.partyCount;
}
