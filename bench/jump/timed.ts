import { type List, type Outcome, solve, type Table } from "../../packages/engine/src";
import { casesIn, FOLDERS } from "../../packages/engine/test/jump/cases";

/** The product's default budget, which HiGHS gets too. */
export const SECONDS = 10;

export interface Timed {
  readonly outcome: Outcome;
  readonly milliseconds: number;
  /** The longest time for which the jump did not ask its budget. */
  readonly longestSilence: number;
}

export function timedJump(
  problem: { table: Table; lists: readonly List[] },
  seconds = SECONDS,
): Timed {
  const start = performance.now();
  let [asked, longestSilence] = [start, 0];
  const expired = (): boolean => {
    const now = performance.now();
    longestSilence = Math.max(longestSilence, now - asked);
    asked = now;
    return now - start > 1000 * seconds;
  };
  const outcome = solve(problem.table, problem.lists, { expired });
  return { outcome, milliseconds: performance.now() - start, longestSilence };
}

export function casesOf(folder: keyof typeof FOLDERS): ReturnType<typeof casesIn> {
  const cases = casesIn(FOLDERS[folder]);
  if (cases.length === 0) console.log(`Skipped the \`${folder}\` cases, which are not here.\n`);
  return cases;
}
