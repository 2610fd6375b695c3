import type { Bundle } from "../bundle";
import { namedRank, type Play } from "../play/play";
import type { Query } from "../search/find-allocation";

/** Whatever a party has not named yet lies below all that it has. */
export function rankSoFar(play: Play, party: number, bundle: Bundle): number {
  return namedRank(play, party, bundle) ?? Number.POSITIVE_INFINITY;
}

/** Admits two shares side by side unless the claims show that one holder envies the other. */
export function withoutEnvy(play: Play): NonNullable<Query["beside"]> {
  return (party, share, other) => {
    const rankForOther = rankSoFar(play, other, share.bundle);
    return (option) =>
      option.rank <= rankForOther && share.rank <= rankSoFar(play, party, option.bundle);
  };
}
