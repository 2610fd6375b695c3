import type { AllocationQuery } from "../backtracking/find-allocation";
import type { Packed } from "../state/packed";
import { namedRank, type Play } from "../state/play";

/** Whatever a party has not named yet lies below all that it has. */
export function rankSoFar(play: Play, party: number, bundle: Packed): number {
  return namedRank(play, party, bundle) ?? Number.POSITIVE_INFINITY;
}

/** Admits two shares side by side unless the claims show that one holder envies the other. */
export function withoutEnvy(play: Play): NonNullable<AllocationQuery["compatible"]> {
  return (party, share, other) => {
    const rankForOther = rankSoFar(play, other, share.packed);
    return (option) =>
      option.rank <= rankForOther && share.rank <= rankSoFar(play, party, option.packed);
  };
}
