import type { Budget } from "../budget";
import type { Allocated, Allocation, Audit, None } from "../outcome";
import { entriesOf, type Play } from "../play/play";
import { type Meter, withinBudget } from "../search/meter";
import { holdsAllocation } from "../search/unions";
import { auditOf } from "./audit";
import { allocationOf, chosenOf, partingOf } from "./chosen";
import { isHopeless } from "./prospect";
import { solutionsOf } from "./solutions";
import { stoppingQuery } from "./stopping-rule";

/** `open`: play goes on. `undecided`: the budget expired first. */
export type Verdict =
  Allocated | None | { readonly status: "open" } | { readonly status: "undecided" };

const OPEN: Verdict = { status: "open" };
const BALANCED: Audit = { paretoOptimal: true, balanced: true };

/** An early `none` is a courtesy, so each claim spends only so much on it. */
const STEPS_FOR_NONE = 3_000_000;

/** Whether the latest claim stops the procedure, given that no earlier one did. */
export function checkClaim(play: Play, budget: Budget): Verdict {
  const verdict = withinBudget(budget, (meter) => {
    if (holdsAllocation(play, meter) === false) return OPEN;
    return allocatedBy(play, budget, meter) ?? noneBy(play, STEPS_FOR_NONE, meter) ?? OPEN;
  });
  return verdict ?? { status: "undecided" };
}

/** Like `checkClaim`'s search for `none`, but with the whole budget. For when a list has run out. */
export function proveNone(play: Play, budget: Budget): None | null {
  return withinBudget(budget, (meter) => noneBy(play, Number.POSITIVE_INFINITY, meter)) ?? null;
}

/** The IDDP's outcome on the claims so far; `null` if they hold none or the budget expires. */
export function balancedSoFar(play: Play, budget: Budget): Allocation | null {
  return withinBudget(budget, (meter) => balancedOf(play, meter)) ?? null;
}

function allocatedBy(play: Play, budget: Budget, meter: Meter): Allocated | null {
  const query = stoppingQuery(play, meter);
  const chosen = query && chosenOf(query, meter);
  if (!query || !chosen) return null;
  const audit = stopsAtAnyAllocation(play) ? BALANCED : auditOf(play, chosen, meter);
  return {
    status: "allocated",
    ...allocationOf(play.table, chosen, audit),
    ...solutionsOf(query, chosen, budget),
    parting: partingOf(chosen),
  };
}

/** Waits for the balanced allocation to be known, so that nobody is left at a dead end. */
function noneBy(play: Play, maxSteps: number, meter: Meter): None | null {
  if (stopsAtAnyAllocation(play) || !isHopeless(play, maxSteps, meter)) return null;
  const balanced = balancedOf(play, meter);
  return balanced && { status: "none", balanced };
}

function balancedOf(play: Play, meter: Meter): Allocation | null {
  if (holdsAllocation(play, meter) === false) return null;
  const options = play.log.lists.map((_, party) => entriesOf(play, party));
  const chosen = chosenOf({ table: play.table, options }, meter);
  return chosen && allocationOf(play.table, chosen, BALANCED);
}

function stopsAtAnyAllocation({ table }: Play): boolean {
  return table.procedure === "ddp" || table.procedure === "iddp";
}
