import type { Effort } from "../../model/effort";
import { type Assignment, findAllocation } from "../backtracking/find-allocation";
import { entriesOf, type Play } from "../state/play";

/** An allocation that the claims show to be better for somebody and worse for nobody, if any. */
export function improvementOn(play: Play, shares: Assignment, effort: Effort): Assignment | null {
  const accept = (other: Assignment): boolean =>
    other.some((share, party) => share !== shares[party]);
  return findAllocation(
    { table: play.table, options: atLeastAsGood(play, shares), accept },
    effort,
  );
}

/** The same, given that the claims before `position` showed none. */
export function improvementSince(
  play: Play,
  shares: Assignment,
  position: number,
  effort: Effort,
): Assignment | null {
  const options = atLeastAsGood(play, shares);
  for (const [party, own] of options.entries()) {
    const recent = own.filter((option) => option !== shares[party] && option.position >= position);
    if (recent.length === 0) continue;
    const found = findAllocation(
      { table: play.table, options: options.with(party, recent) },
      effort,
    );
    if (found) return found;
  }
  return null;
}

function atLeastAsGood(play: Play, shares: Assignment): Assignment[] {
  return shares.map((share, party) => [...entriesOf(play, party).slice(0, share.rank - 1), share]);
}
