import type { Outcome } from "@evenhand/engine";
import { type OutcomeJson, outcomeJson } from "@evenhand/protocol";
import { type Run, runOf } from "../claims/run";
import { settlementOn } from "../division/events";
import type { Evolvers } from "../sessions/events";
import type { Party, Search } from "../sessions/session";

/** Stored whole, so that no later engine can change it. */
export type OutcomeReached = { type: "outcome-reached"; outcome: OutcomeJson };

export type SearchEvent =
  | { type: "search-began"; kind: Search["kind"]; seconds: number }
  /** The last claim does not stop the procedure. */
  | { type: "check-passed" }
  /** The search ended with nothing new to show. */
  | { type: "search-stalled" }
  | OutcomeReached;

export const searchEvolvers: Evolvers<SearchEvent> = {
  "search-began": (session, { kind, seconds }, { at, version }) => ({
    status: "searching",
    search: { kind, seconds, since: at, version },
    run: { ...runOf(session), jumped: kind === "jump" },
  }),
  "check-passed": () => ({ status: "running", search: null }),
  "search-stalled": () => ({ status: "unproven", search: null }),
  "outcome-reached": ({ items }, { outcome }) => ({
    status: outcome.status === "unproven" ? "unproven" : "finished",
    search: null,
    outcome,
    acceptedBy: [],
    settlement: outcome.status === "allocated" ? settlementOn("procedure", items, outcome) : null,
  }),
};

export function outcomeReached(
  outcome: Outcome,
  run: Run,
  parties: readonly Party[],
): OutcomeReached {
  return {
    type: "outcome-reached",
    outcome: outcomeJson(outcome, {
      items: run.itemIds,
      parties: run.speakers.map(({ id }) => id),
      listed: parties.map(({ id }) => id),
    }),
  };
}
