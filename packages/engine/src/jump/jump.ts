import { at } from "../model/at";
import type { Budget } from "../model/budget";
import { Effort } from "../model/effort";
import type { List } from "../model/list";
import {
  type Allocated,
  type Audit,
  BALANCED,
  type None,
  UNAUDITED,
  type Unproven,
} from "../model/outcome";
import { allocationOf, bundlesIn, partingOf, type Shares, sharePosition } from "../model/shares";
import { hasAllocation, type Table } from "../model/table";
import { NO_BAR } from "../search/problem/bar";
import { openDomains } from "../search/problem/domains";
import { type Problem, problemOf } from "../search/problem/problem";
import type { Rule } from "../search/problem/query";
import { Descent } from "./descent";
import { envyFreeDomains, envyFreeRule, isEnvyFree } from "./envy";
import { fairRule } from "./fair";
import { Incumbent } from "./incumbent";
import { bundlesOf, ownersOf, roundRobin, sharesOf } from "./owners";
import { ParetoImprover } from "./pareto";
import { solutionsOf } from "./solutions";
import { Stage } from "./stage";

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
  // An answer needs exact ranks, so this much is done whatever the budget says. These are the
  // parties' first ranks, which need no count tables.
  const start = sharesOf(problem, bundlesOf(problem, roundRobin(problem)));
  const incumbent = new Incumbent(budget, table.partyCount * (forbidsEnvy(table) ? 2 : 1), start);
  const outcome = effort.withinBudget(() => prove(problem, incumbent));
  if (outcome === "interrupted") {
    const best = allocationOf(problem.table, incumbent.best, UNAUDITED);
    return { status: "unproven", best, bound: incumbent.bound };
  }
  incumbent.finish();
  return outcome;
}

function forbidsEnvy({ procedure }: Table): boolean {
  return procedure === "envy-free" || procedure === "fair";
}

function prove(problem: Problem, incumbent: Incumbent): Allocated | None {
  const { table, effort } = problem;
  effort.checkBudget();
  const anyAllocation = new Stage(problem, null, openDomains(problem), incumbent);
  const balanced = firstFrom(problem, anyAllocation, incumbent.best, -1n);
  if (!forbidsEnvy(table)) return allocated(problem, null, balanced, BALANCED);

  const improver = new ParetoImprover(problem);
  const rule = table.procedure === "fair" ? fairRule(problem, improver) : envyFreeRule(problem);
  // The first of all allocations is also the first of those that meet the rule, if it is one.
  if (isEnvyFree(problem, bundlesIn(balanced))) return allocated(problem, rule, balanced, BALANCED);

  const fallback = allocationOf(problem.table, balanced, BALANCED);
  const stage = new Stage(problem, rule, envyFreeDomains(problem), incumbent);
  const noBars = problem.parties.map(() => NO_BAR);
  const start = stage.search(noBars, Infinity);
  if (typeof start === "string") return { status: "none", balanced: fallback };
  const chosen = firstFrom(problem, stage, start, sharePosition(balanced, fallback.stoppedBy) - 1n);

  const owners = ownersOf(problem, bundlesIn(chosen));
  const audited =
    table.procedure === "fair" ||
    effort.withinWork(MOST_AUDIT_WORK, () => !improver.improve(owners));
  const paretoOptimal = audited === "interrupted" ? null : audited;
  const isEarliest = at(chosen, at(partingOf(chosen), 0)).rank === fallback.round;
  return allocated(problem, rule, chosen, { paretoOptimal, balanced: isEarliest && paretoOptimal });
}

/**
 * The allocation whose latest position is earliest, then its second latest, and so on. It is no
 * later than `start`, and later than `ruledOutUpTo`.
 */
function firstFrom(problem: Problem, stage: Stage, start: Shares, ruledOutUpTo: bigint): Shares {
  let best = start;
  for (const parted of problem.parties.keys()) {
    best = new Descent(problem, stage, best, parted === 0 ? ruledOutUpTo : -1n).earliest();
    stage.part(best);
  }
  return best;
}

function allocated(problem: Problem, rule: Rule | null, chosen: Shares, audit: Audit): Allocated {
  return {
    status: "allocated",
    ...allocationOf(problem.table, chosen, audit),
    ...solutionsOf(problem, rule, chosen),
    parting: partingOf(chosen),
  };
}
