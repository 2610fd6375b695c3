import { plainProblem } from "../../packages/engine/test/jump/cases";
import { HARD_FAMILIES } from "./families";
import { LARGEST, largestProblem } from "./largest";
import { median, overBudget, rounded } from "./report";
import { timedJump } from "./timed";

const SEEDS = 20;

function measureFamily(name: string): string[] {
  const runs = HARD_FAMILIES.filter((each) => each.name === name).flatMap(({ generate }) =>
    Array.from({ length: SEEDS }, (_, seed) => timedJump(plainProblem(generate(seed)))),
  );
  const proven = runs.filter(({ outcome }) => outcome.status === "allocated").length;
  const times = runs.map(({ milliseconds }) => milliseconds);
  return [`${proven} of ${SEEDS}`, rounded(median(times)), rounded(Math.max(...times))];
}

function measureLargest(index: string): string[] {
  const largest = LARGEST[Number(index)];
  const { seconds } = largest;
  const { outcome, milliseconds, longestSilence } = timedJump(largestProblem(largest), seconds);
  return [outcome.status, overBudget(milliseconds, seconds), rounded(longestSilence)];
}

const [kind, name] = process.argv.slice(2);
const cells = kind === "family" ? measureFamily(name) : measureLargest(name);
console.log(JSON.stringify([...cells, rounded(process.resourceUsage().maxRSS / 1024)]));
