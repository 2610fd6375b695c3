import { playWithin, solve, solveDue, type Undecided } from "@evenhand/engine";
import {
  dueOutcomeJson,
  type Keys,
  type OutcomeJson,
  outcomeJson,
  type RuleName,
} from "@evenhand/protocol";
import { InputError } from "../../platform/config/input-error";
import { dueText } from "./due-text";
import type { PointsOptions } from "./file-options";
import { outcomeText } from "./outcome-text";
import { type PosedDue, poseDue } from "./pose-due";
import { type Posed, poseProblem } from "./pose-problem";
import { readProblem } from "./read-problem";
import { timedSearch } from "./timed-search";

export interface SolveOptions extends PointsOptions {
  readonly procedure?: RuleName;
  readonly json?: boolean;
  readonly budget?: number;
}

interface Task {
  readonly posed: Posed | PosedDue;
  /** What reading the file has left of its budget. */
  readonly seconds: number;
}

const DEFAULT_SECONDS = 10;

/** A slow start must not turn an easy problem into an unproven one. */
const LEAST_SECONDS = 0.25;

export async function solveFiles(files: readonly string[], options: SolveOptions): Promise<void> {
  const { json = false } = options;
  for (const [index, { posed, seconds }] of (await poseAll(files, options)).entries()) {
    const answer =
      "terms" in posed ? answerDue(posed, seconds, json) : answerInTurns(posed, seconds, json);
    console.log(`${index > 0 && !json ? "\n" : ""}${answer}`);
  }
}

function answerInTurns(posed: Posed, seconds: number, json: boolean): string {
  const { table, lists, keys } = posed;
  const search = hasAllPoints(posed) ? solve : playWithin;
  const outcome = timedSearch(seconds, (budget) => search(table, lists, budget));
  if (!json) return outcomeText(outcome, posed);
  return JSON.stringify(
    outcome.status === "undecided" ? undecidedJson(outcome, keys) : outcomeJson(outcome, keys),
  );
}

/** `unproven` without shares. The round and the party say where the play broke off. */
function undecidedJson({ party, bound }: Undecided, { parties }: Keys): OutcomeJson {
  return {
    status: "unproven",
    round: String(bound),
    stoppedBy: parties[party] ?? "",
    shares: [],
    leftover: [],
    audit: { paretoOptimal: null, balanced: null },
    solutions: [],
    moreSolutions: true,
    bound: String(bound),
  };
}

function answerDue(posed: PosedDue, seconds: number, json: boolean): string {
  const found = timedSearch(seconds, (budget) => solveDue(posed.table, posed.points, budget));
  const outcome = dueOutcomeJson(found, posed.terms, (name) => name);
  return json ? JSON.stringify(outcome) : dueText(posed.title, outcome);
}

function hasAllPoints({ lists }: Posed): boolean {
  return lists.every(({ points }) => points);
}

/** A program that gives rankings and no budget relies on their being played to the end. */
export function defaultBudget(posed: Posed | PosedDue): number {
  return "terms" in posed || hasAllPoints(posed) ? DEFAULT_SECONDS : Infinity;
}

/** Checks every file before any is solved, so that line n of the output always answers file n. */
async function poseAll(files: readonly string[], options: SolveOptions): Promise<Task[]> {
  const tasks: Task[] = [];
  const faults: string[] = [];
  // The clock starts with the process, so the first file also pays for the start.
  let began = 0;
  for (const file of files) {
    try {
      const problem = await readProblem(file, options);
      const rule = options.procedure ?? problem.rules.procedure;
      const posed = rule === "due" ? poseDue(file, problem) : poseProblem(file, problem, rule);
      const budget = options.budget ?? defaultBudget(posed);
      const left = budget - (performance.now() - began) / 1000;
      tasks.push({ posed, seconds: Math.max(left, Math.min(budget, LEAST_SECONDS)) });
      began = performance.now();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error.message);
    }
  }
  if (faults.length > 0) throw new InputError(faults.join("\n"));
  return tasks;
}
