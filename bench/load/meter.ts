import { type Target, usageOf } from "./target";

/** Adds up stretches of claims on one server. */
export class Meter {
  readonly target: Target;
  readonly #times: number[] = [];
  #wallMs = 0;
  #cpuMs = 0;

  constructor(target: Target) {
    this.target = target;
  }

  /** `work` returns the time that each of its claims took. */
  async measure(work: () => Promise<number[]>): Promise<void> {
    const before = await usageOf(this.target);
    const began = performance.now();
    const times = await work();
    this.#wallMs += performance.now() - began;
    this.#cpuMs += (await usageOf(this.target)).cpuMs - before.cpuMs;
    for (const time of times) this.#times.push(time);
  }

  get perSecond(): number {
    return (this.#times.length / this.#wallMs) * 1000;
  }

  get cpuMsPerClaim(): number {
    return this.#cpuMs / this.#times.length;
  }

  percentileMs(part: number): number {
    return this.#times.toSorted((a, b) => a - b)[Math.ceil(this.#times.length * part) - 1] ?? NaN;
  }
}
