import { type Budget, UNLIMITED } from "../budget";
import type { Allocated, Allocation, Audit, None } from "../outcome";
import type { Play } from "../play/play";
import { type Meter, withinBudget } from "../search/meter";
import { holdsAllocation } from "../search/unions";
import { auditOf } from "./audit";
import { allocationOf, chosenOf, partingOf } from "./chosen";
import { firstStop } from "./first-stop";
import { type Effort, isHopeless } from "./hopeless";
import { solutionsOf } from "./solutions";
import { stoppingQuery } from "./stopping-rule";

/** `open`: play goes on. `undecided`: the budget expired first. */
export type Verdict =
  Allocated | None | { readonly status: "open" } | { readonly status: "undecided" };

const OPEN: Verdict = { status: "open" };
const BALANCED: Audit = { paretoOptimal: true, balanced: true };

/** An early `none` is a courtesy, so each claim spends only so much on it. */
const ROUTINE_EFFORT: Effort = { steps: 1_000_000, pause: 0.05 };
const LAST_EFFORT: Effort = { steps: 100_000_000, pause: 0 };

/** Whether the latest claim stops the procedure, given that no earlier one did. */
export function checkClaim(play: Play, budget: Budget): Verdict {
  const verdict = withinBudget(budget, (meter) => {
    if (holdsAllocation(play, meter) === false) return OPEN;
    return allocatedBy(play, meter) ?? noneBy(play, ROUTINE_EFFORT, meter) ?? OPEN;
  });
  return verdict ?? { status: "undecided" };
}

/** A last and longer search for `none`, for when a list has run out. */
export function proveNone(play: Play): None | null {
  return withinBudget(UNLIMITED, (meter) => noneBy(play, LAST_EFFORT, meter)) ?? null;
}

function allocatedBy(play: Play, meter: Meter): Allocated | null {
  const query = stoppingQuery(play, meter);
  const chosen = query && chosenOf(query, meter);
  if (!query || !chosen) return null;
  const audit = stopsAtAnyAllocation(play) ? BALANCED : auditOf(play, chosen, meter);
  return {
    status: "allocated",
    ...allocationOf(play.table, chosen, audit),
    ...solutionsOf(query, chosen, meter),
    parting: partingOf(chosen),
  };
}

/** Waits for the balanced allocation to be known, so that nobody is left at a dead end. */
function noneBy(play: Play, effort: Effort, meter: Meter): None | null {
  const balanced = stopsAtAnyAllocation(play) ? null : balancedOf(play, meter);
  return balanced && isHopeless(play, effort, meter) ? { status: "none", balanced } : null;
}

function balancedOf(play: Play, meter: Meter): Allocation | null {
  const chosen = firstStop(play, meter);
  return chosen && allocationOf(play.table, chosen, BALANCED);
}

function stopsAtAnyAllocation({ table }: Play): boolean {
  return table.procedure === "ddp" || table.procedure === "iddp";
}
