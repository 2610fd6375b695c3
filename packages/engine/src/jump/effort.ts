import type { Budget } from "../budget";

/** About a millisecond. */
const WORK_BETWEEN_CHECKS = 200_000;

/**
 * Counts work, in units of about one table cell. Every choice that the jump makes about its own
 * effort goes by this count, so it takes the same steps on every machine until the budget expires.
 */
export class Effort {
  spent = 0;
  private nextCheck = WORK_BETWEEN_CHECKS;
  private limit = Infinity;
  private interruptible = false;

  constructor(private readonly budget: Budget) {}

  readonly spend = (work: number): void => {
    this.spent += work;
    if (this.spent > this.limit) throw OVER_LIMIT;
    if (this.spent >= this.nextCheck) this.checkBudget();
  };

  checkBudget(): void {
    this.nextCheck = this.spent + WORK_BETWEEN_CHECKS;
    if (this.budget.expired() && this.interruptible) throw EXPIRED;
  }

  /** Runs a task to its end, or gives `undefined` once the budget has expired. */
  withinBudget<T>(task: () => T): T | undefined {
    this.interruptible = true;
    return until(EXPIRED, task);
  }

  /** Runs a task to its end, or gives `undefined` once it has taken that much work. */
  withinWork<T>(work: number, task: () => T): T | undefined {
    this.limit = this.spent + work;
    const result = until(OVER_LIMIT, task);
    this.limit = Infinity;
    return result;
  }
}

const EXPIRED = Symbol("expired");
const OVER_LIMIT = Symbol("over limit");

function until<T>(signal: symbol, task: () => T): T | undefined {
  try {
    return task();
  } catch (thrown) {
    if (thrown === signal) return undefined;
    throw thrown;
  }
}
