import type { Audit } from "../outcome";
import { entriesOf, type Play } from "../play/play";
import { findAllocation, type Shares } from "../search/find-allocation";
import type { Meter } from "../search/meter";
import { firstStop } from "./first-stop";

/** Whether the claims show an allocation that is better for somebody and worse for nobody. */
export function isDominated(play: Play, shares: Shares, meter: Meter): boolean {
  const options = shares.map((share, party) => [
    ...entriesOf(play, party).slice(0, share.rank - 1),
    share,
  ]);
  const accept = (other: Shares): boolean => other.some((share, party) => share !== shares[party]);
  return findAllocation({ table: play.table, options, accept }, meter) !== null;
}

/** Every bundle that a party prefers to a named one has been named too, so the claims decide. */
export function auditOf(play: Play, shares: Shares, meter: Meter): Audit {
  const balanced = firstStop(play, meter) ?? [];
  const isFirstStop = shares.every((share, party) => share === balanced[party]);
  const paretoOptimal = isFirstStop || !isDominated(play, shares, meter);
  return { paretoOptimal, balanced: paretoOptimal && worstRank(shares) === worstRank(balanced) };
}

function worstRank(shares: Shares): number {
  return Math.max(...shares.map(({ rank }) => rank));
}
