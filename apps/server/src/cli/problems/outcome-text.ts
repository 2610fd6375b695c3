import {
  type Allocated,
  type Allocation,
  type Audit,
  compareShares,
  type Outcome,
  totalOf,
  type Undecided,
} from "@evenhand/engine";
import { bundleJson } from "@evenhand/protocol";
import type { Posed } from "./pose-problem";
import { grid, harmless, listed } from "./terminal";

export function outcomeText(outcome: Outcome | Undecided, posed: Posed): string {
  const heading = `${harmless(posed.title)} (${posed.table.procedure})`;
  return [heading, ...linesOf(outcome, posed)].join("\n");
}

function linesOf(outcome: Outcome | Undecided, posed: Posed): string[] {
  const nameOf = (party: number): string => harmless(posed.keys.parties[party] ?? "");
  switch (outcome.status) {
    case "allocated":
      return [
        `${nameOf(outcome.stoppedBy)} stops the procedure in round ${figure(outcome.round)}.`,
        ...allocationLines(outcome, posed),
        posed.table.procedure === "iddp"
          ? `Order of parting: ${outcome.parting.map(nameOf).join(", ")}.`
          : solutionsLine(outcome),
      ];
    case "none":
      return [
        "No allocation meets this rule.",
        `The balanced allocation, of round ${figure(outcome.balanced.round)}, would be:`,
        ...allocationLines(outcome.balanced, posed),
      ];
    case "incomplete":
      return [
        `Incomplete: ${nameOf(outcome.party)} has no bundle for round ${figure(outcome.round)}.`,
        "Make that ranking longer, or add points to it.",
      ];
    case "undecided":
      return [...outOfTimeLines(outcome.bound), "No allocation was found so far."];
    case "unproven":
      return [
        ...outOfTimeLines(outcome.bound),
        `This is not its outcome, only the best allocation found, of round ${figure(outcome.best.round)}:`,
        ...allocationLines(outcome.best, posed),
      ];
  }
}

function outOfTimeLines(bound: bigint): string[] {
  return [
    "Unproven: the time ran out. A larger --budget searches longer.",
    `The procedure does not stop before round ${figure(bound)}.`,
  ];
}

function allocationLines({ shares, leftover, audit }: Allocation, posed: Posed): string[] {
  const { lists, keys } = posed;
  const bundles = shares.map(({ bundle }) => bundle);
  const hasPoints = lists.some(({ points }) => points);
  const rows = shares.map(({ bundle, rank }, party) => {
    const list = lists[party] ?? { named: [], points: null };
    const regards = compareShares(list, bundles, party);
    const envied = keys.parties.filter((_, other) => regards[other] === "better");
    return [
      keys.parties[party] ?? "",
      listed(bundleJson(bundle, keys.items)),
      figure(rank),
      ...(hasPoints ? [list.points ? figure(totalOf(list.points, bundle)) : ""] : []),
      envied.length > 0 ? listed(envied) : "nobody",
    ];
  });
  const left = bundleJson(leftover, keys.items);
  return [
    grid(["Party", "Share", "Rank", ...(hasPoints ? ["Own points"] : []), "Envies"], rows),
    ...(left.length > 0 ? [`Left over: ${harmless(left.join(", "))}.`] : []),
    auditLine(audit),
  ];
}

function auditLine({ paretoOptimal, balanced }: Audit): string {
  const answer = (proven: boolean | null): string => {
    if (proven === null) return "not proven";
    return proven ? "yes" : "no";
  };
  return `Pareto-optimal: ${answer(paretoOptimal)}. Balanced: ${answer(balanced)}.`;
}

function solutionsLine({ solutions, moreSolutions }: Allocated): string {
  if (solutions.length > 1) {
    const count = `${moreSolutions ? "at least " : ""}${solutions.length}`;
    return `This is the chosen one of ${count} solutions. --json lists them.`;
  }
  return moreSolutions ? "There may be further solutions." : "This is the only solution.";
}

function figure(value: bigint | number): string {
  return value.toLocaleString("en");
}
