import { type Bundle, holds } from "../model/bundle";
import type { Spend } from "../model/effort";
import type { Points } from "../model/list";
import { admits, type Table } from "../model/table";
import { KBest } from "./k-best";
import { isWanted, orderPoints } from "./ordered-points";
import { Ranking } from "./ranking";
import { singleRank } from "./single-rank";
import { totalOf } from "./total";

/** The list that a party's points stand for: every admitted bundle, best first. */
export interface PointsList {
  total(bundle: Bundle): number;
  /** Negative when `a` is the better bundle. */
  compare(a: Bundle, b: Bundle): number;
  /** The bundle at an index from 0, by listing. Cheap near the top, and needs no counting. */
  leading(index: number): Bundle | undefined;
  /** The rank of an admitted bundle. The first is counted alone, and a second builds the tables. */
  rankOf(bundle: Bundle): bigint;
  bundleAt(rank: bigint): Bundle;
  /** The ranks above a bundle's at which the reason why they are better changes, in order. */
  runsAbove(bundle: Bundle): bigint[];
}

/** For all the parties of a table together: 48 MB. */
const MOST_KEPT_CELLS = 6_000_000;

/** Cheap to create: whatever listing or counting needs is built on first use. */
export function pointsList(
  table: Table,
  points: Points,
  spend: Spend = (): void => {},
): PointsList {
  const ordered = orderPoints(table, points);
  let leading: KBest | undefined;
  let ranking: Ranking | undefined;
  let hasCounted = false;
  const ranked = (): Ranking => {
    ranking ??= new Ranking(ordered, MOST_KEPT_CELLS / table.partyCount, spend);
    return ranking;
  };
  return {
    total: (bundle: Bundle): number => totalOf(points, bundle),
    compare(a: Bundle, b: Bundle): number {
      const lead = totalOf(points, b) - totalOf(points, a);
      if (lead !== 0) return lead;
      const differing = a ^ b;
      const first = ordered.order.find((item) => holds(differing, item));
      if (first === undefined) return 0;
      return holds(a, first) === isWanted(points, first) ? -1 : 1;
    },
    leading(index: number): Bundle | undefined {
      leading ??= new KBest(ordered);
      return leading.at(index);
    },
    rankOf(bundle: Bundle): bigint {
      if (!admits(table, bundle)) throw new RangeError("A bundle of that size has no rank");
      if (ranking || hasCounted) return ranked().rankOf(bundle);
      hasCounted = true;
      return singleRank(table, ordered, bundle, spend);
    },
    bundleAt: (rank: bigint): Bundle => ranked().bundleAt(rank),
    runsAbove: (bundle: Bundle): bigint[] => ranked().runsAbove(bundle),
  };
}
