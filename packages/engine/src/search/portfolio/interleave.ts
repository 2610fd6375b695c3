import type { Effort } from "../../model/effort";

export interface Member<T> {
  readonly search: Generator<void, T>;
  /** Its part of the work, relative to the others'. */
  readonly part: number;
}

/** Most queries are settled within this much work by the first member. */
const HEAD_START = 50_000;

/**
 * A portfolio: the searches run in turn, and the first to end gives the answer.
 * They agree on whether there is an allocation, which is all that the outcome depends on.
 */
export function* interleave<T>(effort: Effort, members: readonly Member<T>[]): Generator<void, T> {
  const running = members
    .filter(({ part }) => part > 0)
    .map(({ search, part }, index) => ({ search, part, used: index === 0 ? 0 : HEAD_START }));
  for (;;) {
    const next = running.reduce((a, b) => (b.used < a.used ? b : a));
    const before = effort.spent;
    const step = next.search.next();
    if (step.done) return step.value;
    effort.spend(30);
    next.used += (effort.spent - before) / next.part;
    yield;
  }
}
