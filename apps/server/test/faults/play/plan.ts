import type { SessionKind } from "../harness/kinds";
import type { Random } from "../harness/random";
import { type DuePlan, planDepartment, planEstate } from "./due-plan";
import { planTurns, type TurnsPlan } from "./turns-plan";

export type Plan = { kind: SessionKind } & (TurnsPlan | DuePlan);

/** Half of all sessions run under `due`. */
const CYCLE: readonly SessionKind[] = [
  "estate",
  "department",
  "ddp",
  "iddp",
  "estate",
  "mddp",
  "envy-free",
  "department",
  "fair",
  "estate",
];

/** The session with this number. The first of each kind differ in what they exercise. */
export function planSession(number: number, random: Random): Plan {
  const kindOf = (at: number) => CYCLE[at % CYCLE.length];
  const kind = kindOf(number);
  const earlier = Array.from({ length: number }, (_, at) => kindOf(at));
  const ofKind = earlier.filter((one) => one === kind).length;
  if (kind === "estate") return { kind, ...planEstate(ofKind, random) };
  if (kind === "department") return { kind, ...planDepartment(ofKind, random) };
  return { kind, ...planTurns(kind, number % 3 === 0, random) };
}
