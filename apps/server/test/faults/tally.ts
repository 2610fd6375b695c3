export const PROCESS_FAULTS = [
  "server killed",
  "server drained",
  "database restarted",
  "database crashed",
] as const;

export const NETWORK_FAULTS = [
  "cut before delivery",
  "cut before the answer",
  "delivered after the cut",
  "socket delayed",
] as const;

const CLIENT_FAULTS = ["command repeated", "two tabs raced"] as const;

export const FAULTS = [...PROCESS_FAULTS, ...NETWORK_FAULTS, ...CLIENT_FAULTS];

/** A run in which one of these never happened has not tested what it is meant to. */
export const SIGNS = [
  "commands accepted",
  "commands refused",
  "commands sent again for want of an answer",
  "commands answered `unavailable`",
  "reconnections",
  "claims by hand",
  "claims from queues",
  "claims by points",
  "jumps",
  "sessions under ddp",
  "sessions under iddp",
  "sessions under mddp",
  "sessions under envy-free",
  "sessions under fair",
] as const;

type Counted = (typeof FAULTS)[number] | (typeof SIGNS)[number] | "sessions";

/** What has happened in a run. */
export class Tally {
  readonly #counts = new Map<Counted, number>();

  add(what: Counted, count = 1) {
    this.#counts.set(what, this.of(what) + count);
  }

  of(...kinds: readonly Counted[]) {
    return kinds.reduce((sum, kind) => sum + (this.#counts.get(kind) ?? 0), 0);
  }

  missing() {
    return [...FAULTS, ...SIGNS].filter((kind) => this.of(kind) === 0);
  }
}
