import type { ClaimLog } from "../play/claim-log";
import type { Play } from "../play/play";
import type { Shares } from "../search/find-allocation";
import type { Meter } from "../search/meter";
import { holdsAllocation } from "../search/unions";
import { chosenOf } from "./chosen";
import { optionsBesideClaim } from "./completions";

interface Scan {
  /** How many claims have been tried. The last of them completed `chosen`, if there is one. */
  tried: number;
  chosen: Shares | null;
}

const scans = new WeakMap<ClaimLog, Scan>();

/** The IDDP's outcome on the claims so far, whatever the table's own rule. No claim is tried twice. */
export function firstStop(play: Play, meter: Meter): Shares | null {
  const { table, log } = play;
  if (holdsAllocation(play, meter) === false) return null;
  const scan = scans.get(log) ?? { tried: 0, chosen: null };
  scans.set(log, scan);
  while (!scan.chosen && scan.tried < play.claimCount) {
    meter(table.partyCount);
    const earlier = { table, log, claimCount: scan.tried + 1 };
    const options =
      holdsAllocation(earlier, meter) !== false && optionsBesideClaim(earlier, () => true, meter);
    if (options) scan.chosen = chosenOf({ table, options }, meter);
    scan.tried++;
  }
  return scan.tried <= play.claimCount ? scan.chosen : null;
}
