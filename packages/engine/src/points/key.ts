import { type Bundle, bundleOf, itemsOf } from "../bundle";
import { at } from "./at";
import { type Group, isWanted, type Shape } from "./shape";
import { setEffect, totalOf } from "./total";

/**
 * One choice among a group's items. A bundle's key is the sum of its choices' keys: its total, above
 * one bit for each item that goes the way that wins a tie. A higher key is a better bundle.
 */
export interface Choice {
  readonly key: bigint;
  readonly size: number;
}

/** Every choice within a group, best first. */
export function choicesOf(shape: Shape, { items, set }: Group): Choice[] {
  const bits = shape.order.length;
  return Array.from({ length: 2 ** items.length }, (_, mask): Choice => {
    const held = items.filter((_, index) => (mask >> index) & 1);
    const effect = set ? setEffect(shape, set, (item) => held.includes(item)) : 0;
    const total = held.reduce((sum, item) => sum + at(shape.points, item), effect);
    const wins = items.filter((item) => held.includes(item) === isWanted(shape, item));
    const tieBreak = bundleOf(wins.map((item) => bits - 1 - at(shape.place, item)));
    return { key: (BigInt(total) << BigInt(bits)) + tieBreak, size: held.length };
  }).sort((a, b) => (a.key > b.key ? -1 : 1));
}

export function keyOf(shape: Shape, bundle: Bundle): bigint {
  const held = new Set(itemsOf(bundle));
  const wins = shape.order.map((item) => (held.has(item) === isWanted(shape, item) ? "1" : "0"));
  return (BigInt(totalOf(shape, bundle)) << BigInt(wins.length)) + BigInt(`0b0${wins.join("")}`);
}

export function bundleWithKey(shape: Shape, key: bigint): Bundle {
  const bits = shape.order.length;
  const wins = BigInt.asUintN(bits, key).toString(2).padStart(bits, "0");
  const digits = shape.place.map((place, item) =>
    (wins[place] === "1") === isWanted(shape, item) ? "1" : "0",
  );
  return BigInt(`0b0${digits.reverse().join("")}`);
}
