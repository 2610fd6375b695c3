import type { Fault, SessionKind, Sign, Step } from "./kinds";

/** What a fault found under way. A connection that waits for no answer has no step. */
export interface Target {
  readonly session: SessionKind;
  readonly step?: Step;
}

type Counted = Fault | Sign | SessionKind;

/** What has happened in a run. A kind of session counts those that were played to their end. */
export class Tally {
  readonly #counts = new Map<string, number>();

  add(what: Counted, count = 1) {
    this.#raise(what, count);
  }

  of(...kinds: readonly Counted[]) {
    return this.#sum(kinds);
  }

  /** Counts one fault, and one hit on each kind of session and of step among its targets. */
  strike(fault: Fault, targets: readonly Target[]) {
    this.add(fault);
    const kinds = targets.flatMap(({ session, step }) => (step ? [session, step] : [session]));
    for (const kind of new Set(kinds)) this.#raise(`${kind}: ${fault}`, 1);
  }

  hits(kind: SessionKind | Step, faults: readonly Fault[]) {
    return this.#sum(faults.map((fault) => `${kind}: ${fault}`));
  }

  #raise(key: string, count: number) {
    this.#counts.set(key, this.#sum([key]) + count);
  }

  #sum(keys: readonly string[]) {
    return keys.reduce((sum, key) => sum + (this.#counts.get(key) ?? 0), 0);
  }
}
