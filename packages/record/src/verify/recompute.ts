import { type Budget, type List, type Outcome, playWithin, solve } from "@evenhand/engine";
import { type AllocationJson, type OutcomeJson, outcomeJson } from "@evenhand/protocol";
import { Fault, type Finding, passed, unchecked } from "./finding";
import type { Opened } from "./lists";
import { type Run, stepsOf } from "./run";

type Listing = Extract<OutcomeJson, { status: "allocated" }>;

/** Computes the outcome again, if every list is shown, and holds the recorded one against it. */
export function recompute(
  run: Run,
  opened: readonly Opened[],
  recorded: OutcomeJson,
  budget: Budget,
): Finding[] {
  const sealed = opened.filter(({ list }) => !list).map(({ seat }) => seat.name);
  if (sealed.length > 0) return [unchecked("sealed", { parties: sealed })];

  const { table, itemIds, start, steps } = run;
  const lists = opened.flatMap(({ list }): List[] => (list ? [list] : []));
  const jumped = stepsOf(steps, "queue").length > 0;
  const outcome = jumped ? solve(table, lists, budget) : replay(run, opened, budget);
  if (!outcome) return [unchecked("out-of-time")];
  const listed = start.parties.map(({ id }) => id);
  const found = outcomeJson(outcome, { items: itemIds, parties: start.order, listed });

  if (recorded.status === "unproven") {
    if (found.status !== "allocated") return [];
    if (BigInt(found.round) < BigInt(recorded.bound)) throw new Fault("recomputed");
    return [passed("bound", { round: found.round })];
  }
  if (found.status === "unproven") {
    if (recorded.status === "allocated" && rulesOut(run, found, BigInt(recorded.round))) {
      throw new Fault("recomputed");
    }
    return [unchecked("out-of-time")];
  }
  if (!agree(recorded, found)) throw new Fault("recomputed");
  return [passed("recomputed")];
}

/** Plays the recorded claims and no others. `undefined` if the budget expires. */
function replay({ table }: Run, opened: readonly Opened[], budget: Budget): Outcome | undefined {
  const lists = opened.map(({ claims }) => ({
    named: claims.filter((bundle) => bundle !== undefined),
    points: null,
  }));
  const outcome = playWithin(table, lists, budget);
  return outcome.status === "undecided" || outcome.status === "unproven" ? undefined : outcome;
}

/** Even a search that ran out of time can show that the procedure does not stop in a round. */
function rulesOut(
  { table: { procedure } }: Run,
  { bound, round: best }: Extract<OutcomeJson, { status: "unproven" }>,
  round: bigint,
): boolean {
  const stopsAtAny = procedure === "ddp" || procedure === "iddp";
  return round < BigInt(bound) || (stopsAtAny && round > BigInt(best));
}

function agree(a: OutcomeJson, b: OutcomeJson): boolean {
  if (a.status === "none" && b.status === "none") return sameAllocation(a.balanced, b.balanced);
  if (a.status !== "allocated" || b.status !== "allocated") return false;
  return sameAllocation(a, b) && mayHold(a, b) && mayHold(b, a);
}

/** How far an audit gets depends on the search, so only what both have proven must be the same. */
function sameAllocation(a: AllocationJson, b: AllocationJson): boolean {
  const text = ({ shares }: AllocationJson): string =>
    JSON.stringify(shares.map(({ items, rank }) => [items, rank]));
  const audits = (["paretoOptimal", "balanced"] as const).map((key) => [
    a.audit[key],
    b.audit[key],
  ]);
  return text(a) === text(b) && audits.every(([x, y]) => x === null || y === null || x === y);
}

/** A list of solutions that calls itself complete must hold every solution of the other. */
function mayHold(listing: Listing, other: Listing): boolean {
  const held = new Set(listing.solutions.map((solution) => JSON.stringify(solution)));
  return listing.moreSolutions || other.solutions.every((one) => held.has(JSON.stringify(one)));
}
