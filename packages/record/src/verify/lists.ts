import {
  admits,
  type Bundle,
  compareShares,
  type List,
  type Points,
  type PointsList,
  pointsList,
} from "@evenhand/engine";
import { type AllocationJson, checkPoints, pointsOf } from "@evenhand/protocol";
import { Fault } from "./finding";
import { type Sealed, sealedBy } from "./openings";
import { bundleIn, type Run, type Seat } from "./run";

/** What the openings show of one party's list. */
export interface Opened {
  readonly seat: Seat;
  /** By round, `undefined` where sealed. */
  readonly claims: readonly (Bundle | undefined)[];
  /** `undefined` unless all of it is shown. */
  readonly list: List | undefined;
}

/** Reads a party's openings, and checks that the rules allowed each. */
export function openList(run: Run, seat: Seat): Opened {
  const claims: (Bundle | undefined)[] = [];
  const named: Bundle[] = [];
  const seen = new Set<string>();
  let given: { points: Points; list: PointsList; next: number } | "sealed" | undefined;
  let claimsShown = true;
  let locked = false;
  let byHand = 0;

  const name = (step: Sealed, items: readonly string[]): Bundle => {
    const bundle = bundleIn(run, items);
    if (bundle === undefined || !admits(run.table, bundle) || seen.has(bundle.toString(32))) {
      throw new Fault("secret", { entry: step.number });
    }
    seen.add(bundle.toString(32));
    named.push(bundle);
    return bundle;
  };

  for (const step of sealedBy(run, seat)) {
    const secret = step.opening?.secret;
    const place = { entry: step.number };
    if (step.type === "points") {
      if (locked) throw new Fault("secret", place);
      given = "sealed";
      if (secret?.type !== "points") continue;
      if (checkPoints(secret, run.itemIds)) throw new Fault("secret", place);
      const points = pointsOf(secret, run.itemIds);
      given = { points, list: pointsList(run.table, points), next: 0 };
    } else if (secret?.type === "queue") {
      // A seat's later holder may have queued what it could not see was named already.
      const isNew = (items: string[]): boolean =>
        !seen.has(bundleIn(run, items)?.toString(32) ?? "");
      for (const items of secret.bundles.filter(isNew)) name(step, items);
      if (secret.bundles.length > 0) byHand = named.length;
    } else if (secret?.type === "claim") {
      const bundle = name(step, secret.items);
      claims.push(bundle);
      if (!secret.byPoints) byHand = named.length;
      else if (given === undefined) throw new Fault("by-points", place);
      else if (given !== "sealed" && claimsShown) {
        // The list may pass over what was named, and over nothing else.
        for (let listed = given.list.leading(given.next++); listed !== bundle; ) {
          if (listed === undefined || !seen.has(listed.toString(32))) {
            throw new Fault("by-points", place);
          }
          listed = given.list.leading(given.next++);
        }
      }
      locked ||= secret.byPoints;
    } else {
      if (step.type === "claim") claims.push(undefined);
      claimsShown = false;
    }
  }

  if (!claimsShown || given === "sealed") return { seat, claims, list: undefined };
  // What the points named after the last bundle chosen by hand, they name again unprompted.
  return { seat, claims, list: { named: named.slice(0, byHand), points: given?.points ?? null } };
}

/** Checks a party's share against its list. False if too little of that is shown to tell. */
export function checkShare(
  run: Run,
  { seat, claims, list }: Opened,
  { shares }: AllocationJson,
  envyFree: boolean,
): boolean {
  const bySeat = run.seats.flatMap(({ id }) => shares.filter(({ party }) => party === id));
  const bundles = bySeat.flatMap(({ items }) => bundleIn(run, items) ?? []);
  const [share, bundle] = [bySeat[seat.index], bundles[seat.index]];
  if (!share || bundle === undefined) return false;

  const claimed = claims[Number(share.rank) - 1];
  if (!list && claimed === undefined) return false;
  const stands = list ? rankIn(run, list, bundle) === BigInt(share.rank) : claimed === bundle;
  if (!stands) throw new Fault("share", { party: seat.name });
  if (envyFree && list && compareShares(list, bundles, seat.index).includes("better")) {
    throw new Fault("envy", { party: seat.name });
  }
  return true;
}

function rankIn({ table }: Run, { named, points }: List, bundle: Bundle): bigint | undefined {
  if (named.includes(bundle)) return BigInt(named.indexOf(bundle) + 1);
  if (!points) return undefined;
  const list = pointsList(table, points);
  // Each named bundle that the points rank lower has moved ahead of this one.
  return list.rankOf(bundle) + BigInt(named.filter((one) => list.compare(one, bundle) > 0).length);
}
