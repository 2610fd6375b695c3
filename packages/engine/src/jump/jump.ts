import type { Budget } from "../budget";
import type { List } from "../list";
import type { Allocated, Audit, None, Unproven } from "../outcome";
import { at } from "../points/at";
import { hasAllocation, type Table } from "../table";
import {
  allocationOf,
  bundlesIn,
  bundlesOf,
  byTurns,
  ownersOf,
  partingOf,
  positionOf,
  type Shares,
  sharesOf,
} from "./allocation";
import { NO_BAR } from "./bar";
import { Descent } from "./descent";
import { openDomains } from "./domains";
import { Effort } from "./effort";
import { type Problem, problemOf } from "./problem";
import type { Rule } from "./question";
import { envyFreeDomains, envyFreeRule, isEnvyFree } from "./rules/envy";
import { fairRule } from "./rules/fair";
import { Improver } from "./rules/pareto";
import { solutionsOf } from "./solutions";
import { Stage } from "./stage";
import { Standing } from "./standing";

const OPTIMAL: Audit = { paretoOptimal: true, balanced: true };
const UNKNOWN: Audit = { paretoOptimal: null, balanced: null };
const MOST_AUDIT_WORK = 100_000_000;

/** The outcome that naming every bundle would reach, for lists that all end in points. */
export function jump(
  table: Table,
  lists: readonly List[],
  budget: Budget,
): Allocated | None | Unproven {
  if (table.procedure === "mddp") throw new RangeError("The MDDP is played claim by claim.");
  if (!hasAllocation(table)) throw new RangeError("No allocation meets the size bounds.");
  const effort = new Effort(budget);
  const problem = problemOf(table, lists, effort);
  // An answer needs exact ranks, so this much is done whatever the budget says.
  const start = sharesOf(problem, bundlesOf(problem, byTurns(problem)));
  const standing = new Standing(budget, table.partyCount * (mindsEnvy(table) ? 2 : 1), start);
  const outcome = effort.withinBudget(() => prove(problem, standing));
  if (!outcome) {
    const best = allocationOf(problem, standing.best, UNKNOWN);
    return { status: "unproven", best, bound: standing.bound };
  }
  standing.finish();
  return outcome;
}

function mindsEnvy({ procedure }: Table): boolean {
  return procedure === "envy-free" || procedure === "fair";
}

function prove(problem: Problem, standing: Standing): Allocated | None {
  const { table, effort } = problem;
  effort.checkBudget();
  const anyAllocation = new Stage(problem, null, openDomains(problem), standing);
  const balanced = firstFrom(problem, anyAllocation, standing.best, -1n);
  if (!mindsEnvy(table)) return allocated(problem, null, balanced, OPTIMAL);

  const improver = new Improver(problem);
  const rule = table.procedure === "fair" ? fairRule(problem, improver) : envyFreeRule(problem);
  // The first of all allocations is also the first of those that meet the rule, if it is one.
  if (isEnvyFree(problem, bundlesIn(balanced))) return allocated(problem, rule, balanced, OPTIMAL);

  const fallback = allocationOf(problem, balanced, OPTIMAL);
  const stage = new Stage(problem, rule, envyFreeDomains(problem), standing);
  const noBars = problem.parties.map(() => NO_BAR);
  const start = stage.search(noBars, Infinity);
  if (!start) return { status: "none", balanced: fallback };
  const chosen = firstFrom(problem, stage, start, positionOf(balanced, fallback.stoppedBy) - 1n);

  const owners = ownersOf(problem, bundlesIn(chosen));
  const paretoOptimal =
    table.procedure === "fair" ||
    (effort.withinWork(MOST_AUDIT_WORK, () => !improver.improve(owners)) ?? null);
  const isEarliest = at(chosen, at(partingOf(chosen), 0)).rank === fallback.round;
  return allocated(problem, rule, chosen, { paretoOptimal, balanced: isEarliest && paretoOptimal });
}

/**
 * The allocation whose latest position is earliest, then its second latest, and so on. It is no
 * later than `start`, and later than `floor`.
 */
function firstFrom(problem: Problem, stage: Stage, start: Shares, floor: bigint): Shares {
  let best = start;
  for (const parted of problem.parties.keys()) {
    best = new Descent(problem, stage, best, parted === 0 ? floor : -1n).earliest();
    stage.part(best);
  }
  return best;
}

function allocated(problem: Problem, rule: Rule | null, chosen: Shares, audit: Audit): Allocated {
  return {
    status: "allocated",
    ...allocationOf(problem, chosen, audit),
    ...solutionsOf(problem, rule, chosen),
    parting: partingOf(chosen),
  };
}
