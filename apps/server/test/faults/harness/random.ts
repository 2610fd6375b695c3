import { createHash } from "node:crypto";

/** A stream of its own for each name, so that timing in one part does not change another's draws. */
export class Random {
  #drawn = 0;

  constructor(private readonly name: string) {}

  fork(name: string | number) {
    return new Random(`${this.name}/${name}`);
  }

  /** From `min` to `max`, both included. */
  int(min: number, max: number) {
    const hash = createHash("sha256")
      .update(`${this.name} ${this.#drawn++}`)
      .digest();
    return min + (hash.readUInt32BE() % (max - min + 1));
  }

  oneIn(count: number) {
    return this.int(1, count) === 1;
  }

  pick<T>(values: readonly T[]): T {
    return values[this.int(0, values.length - 1)];
  }

  shuffled<T>(values: readonly T[]): T[] {
    const left = [...values];
    return values.flatMap(() => left.splice(this.int(0, left.length - 1), 1));
  }
}
