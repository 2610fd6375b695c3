import { type Budget, UNLIMITED } from "../../model/budget";
import type { List } from "../../model/list";
import type { Allocated, Incomplete, None } from "../../model/outcome";
import { bundleCount, type Table } from "../../model/table";
import type { Turn } from "../../model/turns";
import { listedBundles } from "../state/listed-bundles";
import { beginPlay, type Play, turnOf, withClaim } from "../state/play";
import { checkClaim, proveNone } from "./check-claim";

export type Played = Allocated | None | Incomplete;

/** The budget expired at this turn. */
interface Interrupted extends Turn {
  readonly status: "interrupted";
  readonly play: Play;
}

/** A claim costs about as much as the table has items. */
const ITEMS_BETWEEN_REPORTS = 1_000;

/** Plays the lists claim by claim, until the stop or until one of them runs out. */
export function playLists(
  table: Table,
  lists: readonly List[],
  budget: Budget,
): Played | Interrupted {
  const sequences = lists.map((list) => listedBundles(table, list));
  const rounds = Number(bundleCount(table));
  const claimsBetweenReports = Math.ceil(ITEMS_BETWEEN_REPORTS / (table.itemCount + 1));
  let play = beginPlay(table);
  for (;;) {
    const { party, round } = turnOf(play);
    const bundle = sequences[party]?.next().value;
    if (bundle !== undefined) play = withClaim(play, bundle);
    const verdict = bundle === undefined ? proveNone(play, budget) : checkClaim(play, budget);
    if (verdict.status === "undecided") return { status: "interrupted", party, round, play };
    if (verdict.status !== "open") return verdict;
    if (bundle === undefined) return { status: "incomplete", party, round };
    if (play.claimCount % claimsBetweenReports === 0) {
      budget.report?.({ bound: round, best: null, done: Number(round) / rounds });
      if (budget.expired()) return { status: "interrupted", party, round, play };
    }
  }
}

export function playToEnd(table: Table, lists: readonly List[]): Played {
  const played = playLists(table, lists, UNLIMITED);
  if (played.status === "interrupted") throw new Error("An unlimited budget has expired.");
  return played;
}
