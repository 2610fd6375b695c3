import type { ItemSet, Points } from "@evenhand/engine";
import type { Refusal } from "./errors";
import { LIMITS } from "./limits";
import type { PointsJson } from "./points";

/** Points as the engine takes them. `keys` are the table's item ids or names, in table order. */
export function pointsOf({ points, sets }: PointsJson, keys: readonly string[]): Points {
  return {
    points,
    sets: sets.map((set): ItemSet => {
      const items = set.items.map((key) => keys.indexOf(key));
      return set.kind === "together"
        ? { kind: set.kind, items, points: set.points }
        : { kind: set.kind, items };
    }),
  };
}

/** Why these points stand for no list, if they do not. */
export function checkPoints(
  { points, sets }: PointsJson,
  keys: readonly string[],
): Refusal | undefined {
  if (points.length !== keys.length) {
    return invalid(`There are ${keys.length} items but ${points.length} points.`);
  }
  const inSets = new Set<string>();
  for (const set of sets) {
    for (const key of set.items) {
      const own = points[keys.indexOf(key)];
      if (own === undefined) {
        return { code: "unknown-item", message: `A set holds "${key}", which is not an item.` };
      }
      if (inSets.has(key)) return invalid(`"${key}" occurs twice in the sets.`);
      if (set.kind === "one-of" && own < 0) {
        return invalid(`"${key}" is in a one-of set, so its points must not be negative.`);
      }
      inSets.add(key);
    }
  }
  const figures = [...points, ...sets.map((set) => set.points ?? 0)];
  const sum = figures.reduce((total, figure) => total + Math.abs(figure), 0);
  return sum > LIMITS.points
    ? invalid(`Without their signs the points add up to ${sum}; the most is ${LIMITS.points}.`)
    : undefined;
}

function invalid(message: string): Refusal {
  return { code: "invalid", message };
}
