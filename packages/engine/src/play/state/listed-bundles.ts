import type { Bundle } from "../../model/bundle";
import type { List } from "../../model/list";
import type { Table } from "../../model/table";
import { pointsList } from "../../points/points-list";
import { keyOf } from "./packed";

/** A party's claims in order: what it has named, then its points' list less those. */
export function* listedBundles(
  table: Table,
  { named, points }: List,
): Generator<Bundle, undefined> {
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
