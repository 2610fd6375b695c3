import { type Bundle, holds } from "../bundle";
import type { Points } from "../list";
import { admits, type Table } from "../table";
import { Counting } from "./counting";
import type { Spend } from "./factors";
import { Leading } from "./leading";
import { isWanted, shapeOf } from "./shape";
import { totalOf } from "./total";

/** The list that a party's points stand for: every admitted bundle, best first. */
export interface PointsList {
  total(bundle: Bundle): number;
  /** Negative when `a` is the better bundle. */
  compare(a: Bundle, b: Bundle): number;
  /** The bundle at an index from 0, by listing. Cheap near the top, and needs no counting. */
  leading(index: number): Bundle | undefined;
  /** The rank of an admitted bundle, by counting. */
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
  const shape = shapeOf(table, points);
  let leading: Leading | undefined;
  let counting: Counting | undefined;
  const counted = (): Counting => {
    counting ??= new Counting(shape, MOST_KEPT_CELLS / table.partyCount, spend);
    return counting;
  };
  return {
    total: (bundle: Bundle): number => totalOf(points, bundle),
    compare(a: Bundle, b: Bundle): number {
      const lead = totalOf(points, b) - totalOf(points, a);
      if (lead !== 0) return lead;
      const differing = a ^ b;
      const first = shape.order.find((item) => holds(differing, item));
      if (first === undefined) return 0;
      return holds(a, first) === isWanted(points, first) ? -1 : 1;
    },
    leading(index: number): Bundle | undefined {
      leading ??= new Leading(shape);
      return leading.at(index);
    },
    rankOf(bundle: Bundle): bigint {
      if (!admits(table, bundle)) throw new RangeError("A bundle of that size has no rank");
      return counted().rankOf(bundle);
    },
    bundleAt: (rank: bigint): Bundle => counted().bundleAt(rank),
    runsAbove: (bundle: Bundle): bigint[] => counted().runsAbove(bundle),
  };
}
