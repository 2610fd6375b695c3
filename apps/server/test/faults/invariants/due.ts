import assert from "node:assert/strict";
import { solveDue, UNLIMITED } from "@evenhand/engine";
import { defaultPoints, namesIn, ratingPoints, termsOf } from "@evenhand/ledger";
import {
  dueOutcomeJson,
  dueTableOf,
  type PointsJson,
  pointsOf,
  pointsSchema,
  ratingsSchema,
  type View,
} from "@evenhand/protocol";
import { publicOutcome } from "@evenhand/session";
import type { Journal } from "../clients/journal";

/** The outcome is the engine's on each party's last acknowledged points, or else on the default. */
export function checkDueOutcome(journal: Journal, views: readonly View[]) {
  const [view] = views;
  const terms = termsOf(view, view.order ?? []);
  const itemIds = terms.items.map(({ id }) => id);
  const points = terms.parties.map(({ id }) => {
    const given = lastPoints(journal, view, id);
    const { byDefault = false } = view.parties.find((party) => party.id === id) ?? {};
    assert.equal(byDefault, !given, "The default does not stand in for exactly the silent.");
    return pointsOf(given ?? { points: defaultPoints(view, id), sets: [] }, itemIds);
  });

  const solved = solveDue(dueTableOf(view.rules, terms), points, UNLIMITED);
  const listed = view.parties.map(({ id }) => id);
  const outcome = dueOutcomeJson(solved, terms, namesIn(view), listed);
  for (const { you, outcome: shown } of views) {
    const own = publicOutcome(outcome, view.rules, "partyId" in you ? you.partyId : undefined);
    assert.deepEqual(shown, JSON.parse(JSON.stringify(own)), "The outcome is not the engine's.");
  }
}

function lastPoints({ accepted }: Journal, view: View, partyId: string): PointsJson | undefined {
  const last = accepted.findLast(
    ({ by, type }) => by === partyId && (type === "points" || type === "rate"),
  );
  if (last?.type !== "rate") return last && pointsSchema.parse(last);
  return { points: ratingPoints(view, partyId, ratingsSchema.parse(last)), sets: [] };
}
