import assert from "node:assert/strict";
import { playToEnd } from "@evenhand/engine";
import { bundleJson, isDueOutcome, outcomeJson, type View } from "@evenhand/protocol";
import type { SessionRecord } from "@evenhand/record";
import { publicOutcome } from "@evenhand/session";
import type { TurnsPlan } from "../play/turns-plan";

/** The outcome is the engine's on the same lists, played claim by claim where the server jumped. */
export function checkTurnsOutcome({ table, rules, intents }: TurnsPlan, view: View) {
  const listed = view.parties.map(({ id }) => id);
  const parties = view.order ?? [];
  const lists = parties.map((id) => intents[listed.indexOf(id)]);
  const keys = { items: view.items.map(({ id }) => id), parties, listed };
  const expected = publicOutcome(outcomeJson(playToEnd(table, lists), keys), rules);
  assert.deepEqual(
    unordered(view.outcome),
    unordered(expected),
    "The outcome is not the engine's.",
  );
}

/** Past the chosen one, a jump and a play may list the solutions in different orders. */
function unordered(outcome: View["outcome"]) {
  if (isDueOutcome(outcome) || outcome?.status !== "allocated") return outcome;
  return { ...outcome, solutions: outcome.solutions.map((one) => JSON.stringify(one)).sort() };
}

/** The record holds each party's claims once and in order. */
export function checkClaims({ intents }: TurnsPlan, view: View, record: SessionRecord) {
  const itemIds = view.items.map(({ id }) => id);
  for (const [index, party] of view.parties.entries()) {
    const recorded = record.chain.flatMap(({ entry, opening }) => {
      const isOwn = entry.type === "claim" && entry.partyId === party.id;
      const secret = opening?.secret;
      return isOwn && secret?.type === "claim" && !secret.byPoints ? [secret.items] : [];
    });
    const meant = intents[index].named.map((bundle) => bundleJson(bundle, itemIds));
    assert.deepEqual(recorded, meant.slice(0, recorded.length), "The claims are not as sent.");
  }
}
