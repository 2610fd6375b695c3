import { median, overBudget, rounded } from "../jump/report";
import { DUE_FAMILIES, LARGEST } from "./families";
import { timedDue } from "./timed";

const SEEDS = 20;

/** The most by which the bound passes the best found, in percent of it. */
function widestGap(runs: readonly ReturnType<typeof timedDue>[]): string {
  const gaps = runs.flatMap(({ outcome }) => (outcome.status === "unproven" ? outcome.gap : []));
  if (gaps.some(({ step }) => step === 1)) return "in step 1";
  return `${Math.max(0, ...gaps.map(({ found, bound }) => (100 * (bound - found)) / found)).toFixed(3)}%`;
}

function familyCells(name: string): string[] {
  const runs = DUE_FAMILIES.filter((each) => each.name === name).flatMap(({ generate }) =>
    Array.from({ length: SEEDS }, (_, seed) => timedDue(generate(seed))),
  );
  const count = (status: string): number =>
    runs.filter(({ outcome }) => outcome.status === status).length;
  const times = runs.map(({ milliseconds }) => milliseconds);
  const proven = `${count("allocated")} of ${SEEDS - count("none")}`;
  return [proven, widestGap(runs), rounded(median(times)), rounded(Math.max(...times))];
}

function largestCells(name: string): string[] {
  const problem = LARGEST[name]();
  const [short, run] = [timedDue(problem, 1), timedDue(problem, 3)];
  const ratios = [overBudget(short.milliseconds, 1), overBudget(run.milliseconds, 3)];
  return [...ratios, run.outcome.status, widestGap([run])];
}

const [kind, name] = process.argv.slice(2);
const megabytes = (): string => rounded(process.resourceUsage().maxRSS / 1024);
console.log(
  JSON.stringify([...(kind === "family" ? familyCells : largestCells)(name), megabytes()]),
);
