import type { Audit } from "../outcome";
import { entriesOf, type Play } from "../play/play";
import { findAllocation, type Shares } from "../search/find-allocation";
import type { Meter } from "../search/meter";

/** Whether the claims show an allocation that is better for somebody and worse for nobody. */
export function isDominated(play: Play, shares: Shares, meter: Meter): boolean {
  const options = shares.map((share, party) => [
    ...entriesOf(play, party).slice(0, share.rank - 1),
    share,
  ]);
  // Allocations are met before those they dominate, so `shares` comes first only if undominated.
  const first = findAllocation({ table: play.table, options }, meter);
  return first?.some((share, party) => share !== shares[party]) ?? false;
}

/** Every bundle that a party prefers to a named one has been named too, so the claims decide. */
export function auditOf(play: Play, shares: Shares, meter: Meter): Audit {
  if (isDominated(play, shares, meter)) return { paretoOptimal: false, balanced: false };
  const round = Math.max(...shares.map(({ rank }) => rank));
  const options = shares.map((_, party) => entriesOf(play, party).slice(0, round - 1));
  return { paretoOptimal: true, balanced: !findAllocation({ table: play.table, options }, meter) };
}
