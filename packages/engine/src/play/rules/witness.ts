import type { Entry } from "../state/claim-log";
import type { Packed } from "../state/packed";
import { isMarked, latestClaimOf, type Play } from "../state/play";

/** Who must get which part of a partition, as far as the claims say. */
export interface Dealing {
  /** A party that has named some of the parts must get the best of those, or it would envy. */
  readonly best: readonly (Entry | undefined)[];
  /** The other parts. The parties that have named none may get any of them. */
  readonly free: readonly Packed[];
}

/**
 * A witness is an allocation that later claims could still complete under the rule. The party that
 * would complete it has named none of its shares yet. This deals the parts of a partition so that
 * neither envy nor marks rule it out, or gives `null` if they cannot be.
 */
export function dealingOf(play: Play, parts: readonly Packed[]): Dealing | null {
  const best: (Entry | undefined)[] = parts.map(() => undefined);
  for (const part of parts) {
    for (let entry = latestClaimOf(play, part); entry; entry = entry.earlier) {
      const known = best[entry.party];
      if (!known || entry.rank < known.rank) best[entry.party] = entry;
    }
  }
  const free = [...parts];
  for (const entry of best) {
    if (!entry) continue;
    const place = free.indexOf(entry.packed);
    if (place < 0) return null;
    free[place] = free[free.length - 1] ?? 0;
    free.pop();
  }
  const dealing = { best, free };
  const isAllowed = play.table.procedure !== "mddp" || marksAllow(play, dealing);
  return free.length > 0 && isAllowed ? dealing : null;
}

/** Under the MDDP only the last claimant may hold a bundle that another party has named. */
function marksAllow(play: Play, { best, free }: Dealing): boolean {
  if (best.some((entry) => entry && isMarked(play, entry.packed))) return false;
  return free.filter((part) => latestClaimOf(play, part)).length <= 1;
}
