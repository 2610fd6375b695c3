import type { Bundle } from "../bundle";
import type { List } from "../list";
import { pointsList } from "../points/points-list";
import type { Table } from "../table";
import { keyOf } from "./claim-log";

/** A party's claims in order: what it has named, then its points' list less those. */
export function* recital(table: Table, { named, points }: List): Generator<Bundle, undefined> {
  yield* named;
  if (!points) return;
  const alreadyNamed = new Set(named.map(keyOf));
  const list = pointsList(table, points);
  for (let index = 0; ; index++) {
    const bundle = list.leading(index);
    if (bundle === undefined) return;
    if (!alreadyNamed.has(keyOf(bundle))) yield bundle;
  }
}
