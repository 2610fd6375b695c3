import { at } from "../../model/at";
import { type Bundle, bundleOf, fullBundle, itemsOf, sizeOf } from "../../model/bundle";
import type { List } from "../../model/list";
import type { Share } from "../../model/outcome";
import type { Shares } from "../../model/shares";
import type { Table } from "../../model/table";
import { pointsList } from "../../points/points-list";

/** On a larger table, counting a rank from points would outlast a budget that has run out. */
const MOST_ITEMS_COUNTED = 20;

/**
 * Some allocation, without a search: one party after the other picks an equal number of items.
 * It is `null` where a list does not say what rank the pick would have.
 */
export function pickInTurn(table: Table, lists: readonly List[]): Shares | null {
  const shares: Share[] = [];
  let rest = fullBundle(table.itemCount);
  // Points rank whatever remains, and a ranking may not, so the rankings pick first.
  const hasPoints = (party: number): number => Number(at(lists, party).points !== null);
  const pickers = [...lists.keys()].sort((a, b) => hasPoints(a) - hasPoints(b));
  for (const [turn, party] of pickers.entries()) {
    const size = Math.min(table.bundleSize.max, Math.floor(sizeOf(rest) / (lists.length - turn)));
    const share = pick(table, at(lists, party), rest, size);
    if (!share) return null;
    shares[party] = share;
    rest ^= share.bundle;
  }
  return shares;
}

function pick(table: Table, { named, points }: List, rest: Bundle, size: number): Share | null {
  const place = named.findIndex((bundle) => (bundle & rest) === bundle && sizeOf(bundle) === size);
  if (place >= 0) return { bundle: at(named, place), rank: BigInt(place + 1) };
  if (!points || table.itemCount > MOST_ITEMS_COUNTED) return null;
  const items = itemsOf(rest).sort((a, b) => at(points.points, b) - at(points.points, a));
  const bundle = bundleOf(items.slice(0, size));
  const list = pointsList(table, points);
  // Each named bundle that the points rank lower has moved ahead of this one.
  const ahead = named.filter((one) => list.compare(one, bundle) > 0).length;
  return { bundle, rank: list.rankOf(bundle) + BigInt(ahead) };
}
