import type { Bundle } from "../model/bundle";
import type { List } from "../model/list";
import { totalOf } from "../points/total";

/** How a party regards a share beside its own. `better` is envy. */
export type Regard = "own" | "better" | "equal" | "worse";

/** What a party named by hand comes first. Past that, equal points are equal, whatever the list. */
export function compareShares(
  { named, points }: List,
  shares: readonly Bundle[],
  party: number,
): Regard[] {
  const own = shares[party];
  if (own === undefined) throw new RangeError(`There is no party ${party}.`);
  const placeOf = (bundle: Bundle): number => {
    const place = named.indexOf(bundle);
    return place < 0 ? named.length : place;
  };
  const ownPlace = placeOf(own);
  const worthOf = (bundle: Bundle): number => (points ? totalOf(points, bundle) : 0);
  return shares.map((share, holder) => {
    if (holder === party) return "own";
    const lead = ownPlace - placeOf(share) || worthOf(share) - worthOf(own);
    if (lead === 0) return "equal";
    return lead > 0 ? "better" : "worse";
  });
}
