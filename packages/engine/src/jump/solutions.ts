import { type Allocated, MAX_SOLUTIONS } from "../outcome";
import { at } from "../points/at";
import {
  bundlesIn,
  bundlesOf,
  partingOf,
  positionOf,
  rankAt,
  type Shares,
  sharesOf,
} from "./allocation";
import { barAt, NO_BAR } from "./bar";
import { giving, openDomains } from "./domains";
import { Inquiry } from "./inquiry";
import type { Owners, Problem } from "./problem";
import { finish, type Rule } from "./question";
import type { Node } from "./tree/node";

/** The outcome is known by now, so the other solutions are not worth a long wait. */
const MOST_WORK = 60_000_000;

/** With at most this many allocations, the wait is short in any case. */
const SMALL_TABLE = 400_000;

type Solutions = Pick<Allocated, "solutions" | "moreSolutions">;

/** The Pareto-optimal ones among the allocations that the stopping claim completes under a rule. */
export function solutionsOf(problem: Problem, rule: Rule | null, chosen: Shares): Solutions {
  const { table, effort } = problem;
  if (table.procedure === "iddp") return listing([chosen], false);
  const isSmall = (table.partyCount + (table.leftovers ? 1 : 0)) ** table.itemCount <= SMALL_TABLE;
  const optimal = effort.withinWork(isSmall ? Infinity : MOST_WORK, () =>
    undominated(problem, completions(problem, rule, chosen)),
  );
  return optimal ? listing(optimal, optimal.length > MAX_SOLUTIONS) : listing([chosen], true);
}

function listing(found: readonly Shares[], moreSolutions: boolean): Solutions {
  return { solutions: found.slice(0, MAX_SOLUTIONS).map(bundlesIn), moreSolutions };
}

function completions(problem: Problem, rule: Rule | null, chosen: Shares): Shares[] {
  const stopper = at(partingOf(chosen), 0);
  const stop = positionOf(chosen, stopper);
  const bars = problem.parties.map((party) =>
    party.index === stopper ? NO_BAR : barAt(party, rankAt(stop, party.index, chosen.length)),
  );
  const seen = new Set<string>();
  const found: Shares[] = [];
  // It accepts nothing, so the search goes on to its end.
  const collect: Rule = {
    withoutEnvy: rule !== null,
    narrow: (node: Node): boolean => rule?.narrow(node) ?? true,
    accepts(owners: Owners): boolean {
      const key = String.fromCharCode(...owners);
      if (seen.has(key) || rule?.accepts(owners) === false) return false;
      seen.add(key);
      problem.effort.spend(50 * (owners.length + chosen.length));
      found.push(sharesOf(problem, bundlesOf(problem, owners)));
      return false;
    },
  };
  const domains = giving(openDomains(problem), stopper, at(chosen, stopper).bundle);
  finish(new Inquiry(problem, collect, domains).ask(bars, null));
  return found;
}

/** In the order of the choice rule, which puts an allocation before all that it dominates. */
function undominated({ effort }: Problem, found: readonly Shares[]): Shares[] {
  const ordered = found
    .map((shares) => {
      effort.spend(100 * shares.length);
      return { shares, positions: partingOf(shares).map((party) => positionOf(shares, party)) };
    })
    .sort((a, b) => {
      const first = a.positions.findIndex((position, k) => position !== b.positions[k]);
      return at(a.positions, first) < at(b.positions, first) ? -1 : 1;
    });
  const optimal: Shares[] = [];
  for (const { shares } of ordered) {
    effort.spend(5 * optimal.length);
    const outdoes = (other: Shares): boolean =>
      other.every(({ rank }, party) => rank <= at(shares, party).rank);
    if (!optimal.some(outdoes) && optimal.push(shares) > MAX_SOLUTIONS) break;
  }
  return optimal;
}
