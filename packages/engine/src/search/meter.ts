import type { Budget } from "../budget";

/** Counts work in steps of about one bundle operation, and throws once it must stop. */
export type Meter = (steps: number) => void;

const STEPS_BETWEEN_CHECKS = 4096;

/** Runs `work` to its end, or gives `undefined` once the budget has expired. */
export function withinBudget<T>(budget: Budget, work: (meter: Meter) => T): T | undefined {
  let unchecked = 0;
  return interruptible(work, (steps) => {
    unchecked += steps;
    if (unchecked < STEPS_BETWEEN_CHECKS) return false;
    unchecked = 0;
    return budget.expired();
  });
}

/** Caps optional work by steps, so that it gives up at the same point on every machine. */
export function withinSteps<T>(
  limit: number,
  outer: Meter,
  work: (meter: Meter) => T,
): T | undefined {
  let spent = 0;
  return interruptible(work, (steps) => {
    outer(steps);
    spent += steps;
    return spent > limit;
  });
}

function interruptible<T>(
  work: (meter: Meter) => T,
  mustStop: (steps: number) => boolean,
): T | undefined {
  const interruption = Symbol("interruption");
  try {
    return work((steps) => {
      if (mustStop(steps)) throw interruption;
    });
  } catch (thrown) {
    if (thrown === interruption) return undefined;
    throw thrown;
  }
}
