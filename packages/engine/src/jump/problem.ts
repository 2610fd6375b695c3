import type { List } from "../list";
import { pointsList } from "../points/points-list";
import { type Shape, shapeOf } from "../points/shape";
import type { Table } from "../table";
import type { Effort } from "./effort";
import { type Signs, signsOf } from "./signs";
import { WholeList } from "./whole-list";

/**
 * Who gets each item. An owner is a party's index, or the number of parties for an item left over.
 * A set of owners is a mask with one bit for each.
 */
export type Owners = readonly number[];

export interface Party extends Shape {
  readonly index: number;
  readonly list: WholeList;
  /** The parties with the very same list, this one included. */
  readonly twins: number;
  /** The spread of its totals: a step of this size moves any party about as far in rank. */
  readonly scale: number;
  /** By item. */
  readonly inSet: readonly boolean[];
  /** No bundle is worth less. */
  readonly lowest: number;
}

export interface Problem {
  readonly table: Table;
  readonly parties: readonly Party[];
  readonly signs: Signs;
  readonly effort: Effort;
}

/** Owners are bits of a small integer. */
const MOST_PARTIES = 30;

export function problemOf(table: Table, lists: readonly List[], effort: Effort): Problem {
  if (table.partyCount > MOST_PARTIES) {
    throw new RangeError(`The jump takes at most ${MOST_PARTIES} parties.`);
  }
  const given = lists.map(({ named, points }, index) => {
    if (!points) throw new RangeError("The jump needs points from every party.");
    const shape = shapeOf(table, points);
    const list = new WholeList(shape, pointsList(table, points, effort.spend), named, effort.spend);
    return { shape, list, signature: list.named.length > 0 ? `${index}` : signatureOf(shape) };
  });
  const parties = given.map(({ shape, list, signature }, index) => {
    const twins = maskOf(given, (other) => other.signature === signature);
    return partyOf(shape, index, list, twins);
  });
  return { table, parties, signs: signsOf(table, parties), effort };
}

function partyOf(shape: Shape, index: number, list: WholeList, twins: number): Party {
  const { points, sets, order, place, groups, sizes } = shape;
  const inSet = points.map((_, item) => sets.some(({ items }) => items.includes(item)));
  const bonuses = sets.map((set) => (set.kind === "together" ? set.points : 0));
  const lowest = [...points, ...bonuses].reduce((sum, each) => sum + Math.min(0, each), 0);
  const scale = lengthOf(points);
  return { points, sets, order, place, groups, sizes, index, list, twins, scale, inSet, lowest };
}

function signatureOf({ points, groups }: Shape): string {
  const sets = groups.flatMap(({ items, set }) =>
    set ? [[items, set.kind === "together" ? set.points : null]] : [],
  );
  return JSON.stringify([points, sets]);
}

/** The Euclidean length, but never 0. */
export function lengthOf(values: readonly number[]): number {
  return Math.sqrt(values.reduce((sum, value) => sum + value * value, 1));
}

export function maskOf<T>(
  owners: readonly T[],
  test: (owner: T, index: number) => boolean,
): number {
  return owners.reduce(
    (mask, owner, index) => (test(owner, index) ? mask | (1 << index) : mask),
    0,
  );
}

/** The lowest owner in a mask. */
export function firstOf(mask: number): number {
  return 31 - Math.clz32(mask & -mask);
}

export function isSingle(mask: number): boolean {
  return (mask & (mask - 1)) === 0;
}
