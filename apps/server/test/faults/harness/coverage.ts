import {
  FAULTS,
  type Fault,
  NETWORK_FAULTS,
  PROCESS_FAULTS,
  SESSIONS,
  type SessionKind,
  SIGNS,
  STEPS,
  type Step,
  UPLOADS,
} from "./kinds";
import type { Tally } from "./tally";

/** One of these faults must hit one of these kinds. */
interface Need {
  readonly kinds: readonly (SessionKind | Step)[];
  readonly faults: readonly Fault[];
}

const each = (kinds: Need["kinds"], faults: Need["faults"]): Need[] =>
  kinds.map((kind) => ({ kinds: [kind], faults }));

const ALWAYS: Need[] = [
  ...each([...SESSIONS, ...STEPS], NETWORK_FAULTS),
  ...[...NETWORK_FAULTS, "sent twice" as const].flatMap((fault) => each(UPLOADS, [fault])),
  { kinds: UPLOADS, faults: ["database crashed"] },
  { kinds: UPLOADS, faults: ["server killed"] },
];

/** A fault of a process takes seconds, so only a long run has time for these. */
const THOROUGH: Need[] = [
  ...PROCESS_FAULTS.flatMap((fault) => each([...SESSIONS, ...UPLOADS], [fault])),
  ...each(
    STEPS.filter((step) => step !== "connecting"),
    ["database crashed", "server killed"],
  ),
];

/** What a run must have exercised. Faults are aimed at what it still lacks. */
export class Coverage {
  #open: Need[];

  constructor(
    private readonly tally: Tally,
    thorough: boolean,
  ) {
    this.#open = thorough ? [...ALWAYS, ...THOROUGH] : ALWAYS;
  }

  /** Whether the run still needs this fault to hit this step. */
  lacks(step: Step | undefined, fault: Fault) {
    return this.#unmet().some(
      ({ kinds, faults }) => step && kinds.includes(step) && faults.includes(fault),
    );
  }

  missing(): string[] {
    return [
      ...[...FAULTS, ...SIGNS, ...SESSIONS].filter((kind) => this.tally.of(kind) === 0),
      ...this.#unmet().map(({ kinds, faults }) => `${kinds.join(" or ")}: ${faults.join(" or ")}`),
    ];
  }

  #unmet() {
    this.#open = this.#open.filter(({ kinds, faults }) =>
      kinds.every((kind) => this.tally.hits(kind, faults) === 0),
    );
    return this.#open;
  }
}
