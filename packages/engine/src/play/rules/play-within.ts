import { type Budget, UNLIMITED } from "../../model/budget";
import { Effort } from "../../model/effort";
import type { List } from "../../model/list";
import { type Outcome, UNAUDITED } from "../../model/outcome";
import { allocationOf, type Shares } from "../../model/shares";
import type { Table } from "../../model/table";
import type { Play } from "../state/play";
import { sharesOf } from "./chosen";
import { balancedAt, firstStop } from "./first-stop";
import { pickInTurn } from "./picking";
import { playLists } from "./play-lists";

/** The budget ran out, and no allocation is known of which the lists rank every share. */
export interface Undecided {
  readonly status: "undecided";
  /** Whose turn it was. */
  readonly party: number;
  /** The earliest round not yet ruled out. */
  readonly bound: bigint;
}

/** A few milliseconds, spent after the budget. */
const OFFER_STEPS = 200_000;

/** Plays lists that need not end in points, for as long as the budget lasts. */
export function playWithin(
  table: Table,
  lists: readonly List[],
  budget: Budget,
): Outcome | Undecided {
  const played = playLists(table, lists, budget);
  if (played.status !== "interrupted") return played;
  const bound = played.round;
  const shares = balancedSoFar(played.play) ?? pickInTurn(table, lists);
  if (!shares) return { status: "undecided", party: played.party, bound };
  return { status: "unproven", best: allocationOf(table, shares, UNAUDITED), bound };
}

function balancedSoFar(play: Play): Shares | null {
  const effort = new Effort(UNLIMITED);
  const shares = effort.withinWork(OFFER_STEPS, () => {
    const first = firstStop(play, effort);
    return first && sharesOf(balancedAt(first, effort));
  });
  return shares === "interrupted" ? null : shares;
}
