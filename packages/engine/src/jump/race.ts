import type { Effort } from "./effort";
import type { Search } from "./question";

export interface Runner {
  readonly search: Search;
  /** Its part of the work, relative to the others'. */
  readonly part: number;
}

/** Most questions are settled within this much work by the first runner. */
const HEAD_START = 50_000;

/**
 * No one search suits every table, so several take turns, and the first to end gives the answer.
 * They agree on whether there is an allocation, which is all that the outcome depends on.
 */
export function* race(effort: Effort, runners: readonly Runner[]): Search {
  const lanes = runners
    .filter(({ part }) => part > 0)
    .map((runner, index) => ({ ...runner, used: index === 0 ? 0 : HEAD_START }));
  for (;;) {
    const lane = lanes.reduce((a, b) => (b.used < a.used ? b : a));
    const before = effort.spent;
    const step = lane.search.next();
    if (step.done) return step.value;
    effort.spend(30);
    lane.used += (effort.spent - before) / lane.part;
    yield;
  }
}
