import { admits, bundleCount } from "@evenhand/engine";
import type { AllocationJson } from "@evenhand/protocol";
import { Fault } from "./finding";
import { bundleIn, type Run, type Step, sameMembers, stepsOf } from "./run";

/** The allocation that an outcome holds, be it the procedure's own or one on offer. */
export function allocationIn({ outcome, number }: Step<"outcome">): AllocationJson {
  if (outcome.status === "incomplete") throw new Fault("out-of-place", { entry: number });
  return outcome.status === "none" ? outcome.balanced : outcome;
}

/** What can be told about an outcome while every claim is sealed. */
export function checkOutcome(run: Run, step: Step<"outcome">): void {
  const { outcome } = step;
  const { procedure, visibility } = run.start.rules;
  const place = { entry: step.number };
  const allocation = allocationIn(step);
  const chosen = allocation.shares.map(({ items }) => items);
  const solutions = "solutions" in outcome ? outcome.solutions : [];
  const mayList = visibility === "open" && procedure !== "iddp";

  const fits =
    allocation.shares.every(({ party }, at) => party === run.start.parties[at]?.id) &&
    [chosen, ...solutions].every((shares) => isAllocation(run, shares)) &&
    sameMembers([...chosen.flat(), ...allocation.leftover], run.itemIds) &&
    (mayList || solutions.length <= 1) &&
    (outcome.status !== "allocated" || JSON.stringify(solutions[0]) === JSON.stringify(chosen)) &&
    (outcome.status !== "none" || (procedure !== "ddp" && procedure !== "iddp"));
  if (!fits) throw new Fault("allocation", place);
  if (!stopsRightly(run, step, allocation)) throw new Fault("stop", place);
}

function isAllocation(run: Run, shares: readonly (readonly string[])[]): boolean {
  const { table } = run;
  const given = shares.flat();
  const isAdmitted = (items: readonly string[]): boolean => {
    const bundle = bundleIn(run, items);
    return bundle !== undefined && admits(table, bundle);
  };
  return (
    shares.length === table.partyCount &&
    shares.every(isAdmitted) &&
    new Set(given).size === given.length &&
    (table.leftovers || given.length === table.itemCount)
  );
}

/** The latest of the shares' claims is the one that stops, and no claim follows it. */
function stopsRightly(
  { table, start, steps }: Run,
  { outcome }: Step<"outcome">,
  { shares, round, stoppedBy }: AllocationJson,
): boolean {
  const latestFirst = shares
    .map(({ party, rank }) => {
      const seat = BigInt(start.order.indexOf(party));
      return { party, rank, position: (BigInt(rank) - 1n) * BigInt(table.partyCount) + seat };
    })
    .sort((a, b) => (a.position < b.position ? 1 : -1));
  const [stop] = latestFirst;
  const ranksExist = shares.every(
    ({ rank }) => !rank.startsWith("0") && BigInt(rank) <= bundleCount(table),
  );
  if (!ranksExist || stop?.party !== stoppedBy || stop.rank !== round) return false;

  const lastClaim = BigInt(stepsOf(steps, "claim").length - 1);
  const jumped = stepsOf(steps, "queue").length > 0;
  if (outcome.status !== "allocated") return jumped || stop.position <= lastClaim;
  return (
    (jumped ? stop.position > lastClaim : stop.position === lastClaim) &&
    JSON.stringify(outcome.parting) === JSON.stringify(latestFirst.map(({ party }) => party))
  );
}
