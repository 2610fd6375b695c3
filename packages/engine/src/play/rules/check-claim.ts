import type { Budget } from "../../model/budget";
import { Effort } from "../../model/effort";
import { type Allocated, BALANCED, type None } from "../../model/outcome";
import { allocationOf, partingOf } from "../../model/shares";
import { claimsToFirstStop } from "../backtracking/unions";
import type { Play } from "../state/play";
import { auditOf } from "./audit";
import { cannotStop, cannotStopAtLast } from "./cannot-stop";
import { chosenOf, sharesOf } from "./chosen";
import { balancedAt, firstStop } from "./first-stop";
import { solutionsOf } from "./solutions";
import { stoppingQuery } from "./stopping-rule";

/** `open`: play goes on. `undecided`: the budget expired first. */
export type Verdict =
  Allocated | None | { readonly status: "open" } | { readonly status: "undecided" };

/** A step is about one operation on bundles. */
const STEPS_BETWEEN_CHECKS = 4096;
const OPEN: Verdict = { status: "open" };

/** Whether the latest claim stops the procedure, given that no earlier one did. */
export function checkClaim(play: Play, budget: Budget): Verdict {
  return decide(budget, (effort) => {
    if (claimsToFirstStop(play, effort) === "none") return OPEN;
    return allocatedBy(play, effort) ?? noneBy(play, cannotStop, effort) ?? OPEN;
  });
}

/** A last and longer search for `none`, for when a list has run out. */
export function proveNone(play: Play, budget: Budget): Verdict {
  return decide(budget, (effort) => noneBy(play, cannotStopAtLast, effort) ?? OPEN);
}

function decide(budget: Budget, check: (effort: Effort) => Verdict): Verdict {
  const effort = new Effort(budget, STEPS_BETWEEN_CHECKS);
  const verdict = effort.withinBudget(() => check(effort));
  return verdict === "interrupted" ? { status: "undecided" } : verdict;
}

function allocatedBy(play: Play, effort: Effort): Allocated | null {
  const query = stoppingQuery(play, effort);
  const chosen = query && chosenOf(query, effort);
  if (!query || !chosen) return null;
  const audit = stopsAtAnyAllocation(play) ? BALANCED : auditOf(play, chosen, effort);
  return {
    status: "allocated",
    ...allocationOf(play.table, sharesOf(chosen), audit),
    ...solutionsOf(query, chosen, effort),
    parting: partingOf(sharesOf(chosen)),
  };
}

/** Waits for the first stop, because `none` offers the balanced allocation as the way out. */
function noneBy(play: Play, isHopeless: typeof cannotStop, effort: Effort): None | null {
  const first = stopsAtAnyAllocation(play) ? null : firstStop(play, effort);
  if (!first || !isHopeless(play, first, effort)) return null;
  const shares = sharesOf(balancedAt(first, effort));
  return { status: "none", balanced: allocationOf(play.table, shares, BALANCED) };
}

function stopsAtAnyAllocation({ table }: Play): boolean {
  return table.procedure === "ddp" || table.procedure === "iddp";
}
