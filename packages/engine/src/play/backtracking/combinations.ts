import { type Packed, union } from "../state/packed";

/** The bundles of one size that hold the first of some items, one after the other. */
export class Combinations {
  /** The places of the bundle's items among the singles, ascending. */
  private readonly places: number[] = [0];
  /** At index `k`, the bundle of the items at the first `k + 1` places. */
  private readonly prefixes: Packed[];
  private isFresh = true;

  /** Needs a size from 1 to the number of singles. */
  constructor(
    private readonly singles: readonly Packed[],
    private readonly size: number,
  ) {
    this.prefixes = [singles[0] ?? 0];
  }

  next(): Packed | undefined {
    const { singles, size, places, prefixes } = this;
    let moving = 1;
    let place = 1;
    if (!this.isFresh) {
      moving = size - 1;
      while (moving > 0 && places[moving] === singles.length - size + moving) moving--;
      if (moving === 0) return undefined;
      place = (places[moving] ?? 0) + 1;
    }
    this.isFresh = false;
    for (; moving < size; moving++, place++) {
      places[moving] = place;
      prefixes[moving] = union(prefixes[moving - 1] ?? 0, singles[place] ?? 0);
    }
    return prefixes[size - 1];
  }
}
