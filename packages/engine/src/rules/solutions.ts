import { type Allocated, MAX_SOLUTIONS } from "../outcome";
import { findAllocation, type Query, type Shares } from "../search/find-allocation";
import { type Meter, withinSteps } from "../search/meter";

/** The outcome is known by now, so the other solutions are not worth a long wait. */
const MAX_STEPS = 5_000_000;

/** The Pareto-optimal ones among the query's allocations, in the order that chooses among them. */
export function solutionsOf(
  query: Query,
  chosen: Shares,
  meter: Meter,
): Pick<Allocated, "solutions" | "moreSolutions"> {
  const found = [chosen];
  const listing: Query = {
    ...query,
    outdone: (atBest): boolean => found.some((solution) => atLeastAsGood(solution, atBest)),
    accept: (shares): boolean =>
      (query.accept?.(shares) ?? true) && found.push([...shares]) > MAX_SOLUTIONS,
  };
  const listedAll =
    query.table.procedure === "iddp" ||
    withinSteps(MAX_STEPS, meter, (capped) => findAllocation(listing, capped) === null);
  return {
    solutions: found
      .sort(byLatestPosition)
      .slice(0, MAX_SOLUTIONS)
      .map((shares) => shares.map(({ bundle }) => bundle)),
    moreSolutions: !listedAll,
  };
}

function atLeastAsGood(shares: Shares, others: Shares): boolean {
  return shares.every(({ rank }, party) => rank <= (others[party]?.rank ?? 0));
}

function byLatestPosition(a: Shares, b: Shares): number {
  const latestFirst = (shares: Shares): number[] =>
    shares.map(({ position }) => position).sort((x, y) => y - x);
  const others = latestFirst(b);
  return latestFirst(a).reduce((lead, position, at) => lead || position - (others[at] ?? 0), 0);
}
