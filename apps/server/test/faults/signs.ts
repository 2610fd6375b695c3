import type { View } from "@evenhand/protocol";
import type { SessionRecord } from "@evenhand/record";
import type { Tally } from "./harness/tally";
import type { Plan } from "./play/plan";

const SIGN_OF_ENTRY = {
  default: "defaults given",
  exchange: "swaps that took effect",
  amendment: "amendments",
  closed: "divisions closed",
} as const;

/** Counts what a finished session exercised, by its record and not by what its clients meant. */
export function countSigns(tally: Tally, plan: Plan, view: View, { chain }: SessionRecord) {
  tally.add(plan.kind);
  tally.add("payments", view.division?.payments?.length ?? 0);
  if (chain.some(({ entry }) => entry.type === "queue")) tally.add("jumps");
  const givers = chain.flatMap(({ entry }) => (entry.type === "points" ? entry.partyId : []));
  tally.add("points replaced", givers.length - new Set(givers).size);

  for (const { entry, opening } of chain) {
    if (entry.type in SIGN_OF_ENTRY) tally.add(SIGN_OF_ENTRY[entry.type]);
    if (entry.type !== "claim" || opening?.secret.type !== "claim" || !("intents" in plan))
      continue;
    const { by } = plan.intents[view.parties.findIndex(({ id }) => id === entry.partyId)];
    if (opening.secret.byPoints) tally.add("claims by points");
    else tally.add(by === "hand" ? "claims by hand" : "claims from queues");
  }
}
