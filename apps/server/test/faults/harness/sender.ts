import type { SessionKind, Step } from "./kinds";
import type { Target } from "./tally";

const HEADER = "x-sender";
const senders: Sender[] = [];

/** A tab or a request. A header names it to the proxy, which so knows what a fault hits. */
export class Sender implements Target {
  readonly headers = { [HEADER]: String(senders.push(this) - 1) };
  readonly #unanswered: Step[] = [];

  constructor(readonly session: SessionKind) {}

  static namedIn(head: string): Sender {
    return senders[Number(new RegExp(`^${HEADER}: (\\d+)`, "im").exec(head)?.[1])];
  }

  /** What it has sent, and waits for an answer to. */
  get step(): Step | undefined {
    return this.#unanswered.at(-1);
  }

  async during<T>(step: Step, exchange: () => Promise<T>): Promise<T> {
    this.#unanswered.push(step);
    try {
      return await exchange();
    } finally {
      this.#unanswered.splice(this.#unanswered.indexOf(step), 1);
    }
  }
}
