import { at } from "../../model/at";
import { type Bundle, itemsOf } from "../../model/bundle";
import type { Spend } from "../../model/effort";
import { keyOf } from "../../points/key";
import type { OrderedPoints } from "../../points/ordered-points";
import type { PointsList } from "../../points/points-list";
import { totalOfItems } from "../../points/total";

/** Every bundle that the points put at or above `last`, and the `named` ones below it. */
interface Top {
  readonly last: Bundle | null;
  readonly named: readonly Named[];
}

/** A bundle named by hand, as the points see it. */
export interface Named {
  readonly bundle: Bundle;
  readonly items: readonly number[];
  readonly total: number;
}

interface Keyed extends Named {
  readonly key: bigint;
}

/** A party's list: the bundles it has named, then its points' list less those. */
export class PartyList {
  readonly named: readonly Named[];
  /** By `idOf` the bundle. */
  private readonly namedRanks = new Map<string, number>();
  private sortedNamed: readonly Keyed[] | undefined;
  private readonly pointsRanks = new Map<Bundle, bigint>();

  constructor(
    private readonly ordered: OrderedPoints,
    private readonly byPoints: PointsList,
    named: readonly Bundle[],
    private readonly spend: Spend,
  ) {
    this.named = withoutImpliedTail(byPoints, named, spend).map((bundle, index) => {
      spend(2 * ordered.order.length);
      this.namedRanks.set(idOf(bundle), index + 1);
      const items = itemsOf(bundle);
      return { bundle, items, total: totalOfItems(ordered, items) };
    });
  }

  hasNamed(bundle: Bundle): boolean {
    return this.namedRank(bundle) !== undefined;
  }

  prefers(a: Bundle, b: Bundle): boolean {
    const [rankA, rankB] = [this.namedRank(a), this.namedRank(b)];
    if (rankA === undefined) return rankB === undefined && this.byPoints.compare(a, b) < 0;
    return rankB === undefined || rankA < rankB;
  }

  rankOf(bundle: Bundle): bigint {
    const named = this.namedRank(bundle);
    return named === undefined ? this.pointsRank(bundle) + this.namedBelow(bundle) : BigInt(named);
  }

  /**
   * The ranks above a bundle's at which the deciding item changes. The first ends the higher
   * totals.
   */
  breakpoints(bundle: Bundle): bigint[] {
    if (this.hasNamed(bundle)) return [];
    const moved = this.namedBelow(bundle);
    return this.byPoints.runsAbove(bundle).map((rank) => rank + moved);
  }

  /** The bundles of rank `rank` or better. */
  top(rank: bigint): Top {
    const unnamed = rank - BigInt(this.named.length);
    if (unnamed <= 0n) return { last: null, named: this.named.slice(0, Number(rank)) };
    const passed = countLeading(
      this.sorted,
      ({ bundle }, index) => this.pointsRank(bundle) - BigInt(index) <= unnamed,
    );
    return {
      last: this.byPoints.bundleAt(unnamed + BigInt(passed)),
      named: this.sorted.slice(passed),
    };
  }

  /** The named bundles in the order of the points. Sorting them waits until the budget applies. */
  private get sorted(): readonly Keyed[] {
    this.sortedNamed ??= this.named
      .map(({ bundle, items, total }) => {
        this.spend(40 * this.ordered.order.length);
        return { bundle, items, total, key: keyOf(this.ordered, bundle) };
      })
      .sort((a, b) => (a.key > b.key ? -1 : 1));
    return this.sortedNamed;
  }

  private namedRank(bundle: Bundle): number | undefined {
    return this.named.length === 0 ? undefined : this.namedRanks.get(idOf(bundle));
  }

  /** How many named bundles the points put below one that is not named. They have moved ahead. */
  private namedBelow(bundle: Bundle): bigint {
    const { named, sortedNamed, byPoints } = this;
    if (named.length === 0) return 0n;
    if (sortedNamed) {
      const key = keyOf(this.ordered, bundle);
      return BigInt(named.length - countLeading(sortedNamed, (each) => each.key > key));
    }
    const own = byPoints.total(bundle);
    const isBelow = (each: Named): boolean =>
      each.total === own ? byPoints.compare(each.bundle, bundle) > 0 : each.total < own;
    this.spend(named.length);
    return BigInt(named.filter(isBelow).length);
  }

  private pointsRank(bundle: Bundle): bigint {
    const rank = this.pointsRanks.get(bundle) ?? this.byPoints.rankOf(bundle);
    if (this.pointsRanks.size >= MOST_REMEMBERED) this.pointsRanks.clear();
    this.pointsRanks.set(bundle, rank);
    return rank;
  }
}

const MOST_REMEMBERED = 4096;

/** V8 hashes a bigint by its lowest 64 bits, in which many small bundles agree. */
function idOf(bundle: Bundle): string {
  return bundle.toString(32);
}

/** Claims that the points would have made anyway change nothing, and the search is quicker without. */
function withoutImpliedTail(list: PointsList, named: readonly Bundle[], spend: Spend): Bundle[] {
  const kept = new Set(named.map(idOf));
  const leading: Bundle[] = [];
  while (leading.length < named.length) {
    const next = list.leading(leading.length);
    if (next === undefined || !kept.has(idOf(next))) break;
    leading.push(next);
    spend(2000);
  }
  let length = named.length;
  while (leading.length > 0 && leading.pop() === named[length - 1]) length--;
  return named.slice(0, length);
}

/** How many entries pass a test that only the first ones do. */
function countLeading<T>(
  entries: readonly T[],
  passes: (entry: T, index: number) => boolean,
): number {
  let [low, high] = [0, entries.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(at(entries, middle), middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
