import { beginPlay, checkClaim, type Procedure, turnOf, UNLIMITED, withClaim } from "../../src";
import type { Profile } from "./reference";

/** Recites the lists until the verdict is no longer open, or one of them ends. */
export function playOut({ table, lists }: Profile, procedure: Procedure = table.procedure) {
  let play = beginPlay({ ...table, procedure });
  for (;;) {
    const { party, round } = turnOf(play);
    const next = lists[party][Number(round) - 1];
    if (next === undefined) return { play, verdict: { status: "open" } };
    play = withClaim(play, next);
    const verdict = checkClaim(play, UNLIMITED);
    if (verdict.status !== "open") return { play, verdict };
  }
}

export const sharesOf = (allocation) => allocation.shares.map((share) => share.bundle);
