import { setTimeout as sleep } from "node:timers/promises";
import { Coverage } from "./coverage";
import { Tally } from "./tally";

/** What all parts of a run share. The first broken invariant ends everything that waits. */
export class World {
  readonly tally = new Tally();
  readonly coverage: Coverage;
  readonly #abort = new AbortController();
  readonly signal = this.#abort.signal;

  constructor(thorough: boolean) {
    this.coverage = new Coverage(this.tally, thorough);
  }

  fail(error: unknown) {
    this.#abort.abort(error);
  }

  async sleep(ms: number) {
    await sleep(ms);
    this.signal.throwIfAborted();
  }

  async until(wanted: () => unknown) {
    while (!wanted()) await this.sleep(15);
  }
}
