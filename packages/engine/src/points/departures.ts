import { at } from "../model/at";
import { isWanted, type OrderedPoints } from "./ordered-points";
import { setEffect } from "./total";

/** The bundles that follow a given one in tie-break order up to `place`, and differ from it there. */
export interface Departure {
  readonly place: number;
  /** The worth and the number of the items that they hold up to and at that place. */
  readonly total: number;
  readonly size: number;
  /** The least and the most that the later items can add. */
  readonly least: number;
  readonly most: number;
}

/**
 * The departures that may hold a bundle which ties with the given one and wins that tie, or else
 * those where it loses. `held` says in tie-break order what the given bundle holds.
 */
export function departuresFrom(
  ordered: OrderedPoints,
  held: readonly boolean[],
  goal: number,
  winning: boolean,
): Departure[] {
  const { order, place: places, points, sets } = ordered;
  const setOf = new Map(sets.flatMap((set) => set.items.map((item) => [item, set] as const)));
  const departures: Departure[] = [];
  let [total, size, least, most] = [goal, held.filter(Boolean).length, 0, 0];
  for (let place = order.length - 1; place >= 0; place--) {
    const item = at(order, place);
    const own = at(points, item);
    const set = setOf.get(item);
    let [gain, bonus] = [own, 0];
    if (set) {
      const isEarlier = (other: number): boolean =>
        at(places, other) < place && at(held, at(places, other));
      gain += setEffect(ordered, set, (other) => other === item || isEarlier(other));
      gain -= setEffect(ordered, set, isEarlier);
      const isLast = set.items.every((other) => at(places, other) <= place);
      if (set.kind === "together" && isLast) bonus = set.points;
    }
    const holds = at(held, place);
    const other = holds ? total - gain : total + gain;
    const mayTie = other + least <= goal && other + most >= goal;
    if (mayTie && (holds !== isWanted(ordered, item)) === winning) {
      departures.push({ place, total: other, size: holds ? size - 1 : size + 1, least, most });
    }
    if (holds) [total, size] = [other, size - 1];
    least += Math.min(0, own) + Math.min(0, bonus);
    most += Math.max(0, own) + Math.max(0, bonus);
  }
  return departures.reverse();
}
