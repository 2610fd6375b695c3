import type { Budget } from "./budget";
import { jump } from "./jump/jump";
import type { List } from "./list";
import type { Outcome } from "./outcome";
import { playLists, playToEnd } from "./rules/play-lists";
import { bundleCount, hasAllocation, MDDP_POINTS_ITEMS, type Table } from "./table";

/**
 * The outcome of reciting the lists, which are in speaking order. The budget applies when every
 * party has points. A bare ranking is played to its end, since no allocation could be offered in
 * place of the outcome.
 */
export function solve(table: Table, lists: readonly List[], budget: Budget): Outcome {
  if (!hasAllocation(table)) throw new RangeError("No allocation meets the size bounds.");
  if (lists.some(({ points }) => !points)) return playToEnd(table, lists);
  if (table.procedure !== "mddp") return jump(table, lists, budget);
  if (bundleCount(table) > 2 ** MDDP_POINTS_ITEMS) {
    throw new RangeError(`The MDDP takes points for at most ${MDDP_POINTS_ITEMS} items.`);
  }

  const played = playLists(table, lists, budget);
  if (played.status !== "interrupted") return played;
  const fallback = jump({ ...table, procedure: "iddp" }, lists, { expired: (): boolean => true });
  if (fallback.status !== "allocated" && fallback.status !== "unproven") return fallback;
  const best = fallback.status === "allocated" ? fallback : fallback.best;
  return { status: "unproven", best, bound: played.round };
}
