import { subsetCount } from "../../model/subsets";
import type { Table } from "../../model/table";
import { type Packed, sizeOutside, union } from "./packed";
import type { Play } from "./play";

interface Sizes {
  /** By size, how many bundles the party has yet to name. */
  readonly left: number[];
  smallest: number;
  largest: number;
  /** The items that the party has named alone. */
  namedAlone: Packed;
}

/** For each party, the extreme sizes among the admitted bundles that it has not named. */
export class UnnamedSizes {
  private readonly parties: readonly Sizes[];
  private claimsRead = 0;

  constructor(private readonly table: Table) {
    const { itemCount, partyCount, bundleSize } = table;
    const largest = Math.min(bundleSize.max, itemCount);
    const counts = Array.from({ length: largest + 1 }, (_, size) =>
      subsetCount(itemCount, { min: size, max: size }),
    );
    this.parties = Array.from({ length: partyCount }, () => ({
      left: [...counts],
      smallest: bundleSize.min,
      largest,
      namedAlone: 0,
    }));
  }

  catchUp({ log, claimCount }: Play): void {
    for (const { party, size, packed } of log.claims.slice(this.claimsRead, claimCount)) {
      const sizes = this.parties[party];
      if (!sizes) continue;
      if (size === 1) sizes.namedAlone = union(sizes.namedAlone, packed);
      sizes.left[size] = (sizes.left[size] ?? 0) - 1;
      while (sizes.left[sizes.smallest] === 0) sizes.smallest++;
      while (sizes.left[sizes.largest] === 0) sizes.largest--;
    }
    this.claimsRead = claimCount;
  }

  /** The parties, as bits, for which that many items of `pool` could make `parts` unnamed bundles. */
  fitting(parts: number, items: number, pool: Packed): number {
    let fitting = 0;
    let bit = 1;
    for (const { smallest, largest, namedAlone } of this.parties) {
      const fits =
        items >= parts * smallest &&
        (this.table.leftovers || items <= parts * largest) &&
        // Where there are not two items for each part, some must stand alone.
        (smallest !== 1 ||
          items >= 2 * parts ||
          items >= 2 * parts - sizeOutside(pool, namedAlone));
      if (fits) fitting |= bit;
      bit <<= 1;
    }
    return fitting;
  }

  /** The parties, as bits, that may have an unnamed bundle of this size. */
  having(size: number): number {
    let having = 0;
    let bit = 1;
    for (const { smallest, largest } of this.parties) {
      if (size >= smallest && size <= largest) having |= bit;
      bit <<= 1;
    }
    return having;
  }
}
