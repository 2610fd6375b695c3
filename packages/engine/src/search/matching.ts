import { itemsOf } from "../bundle";
import type { Domain } from "./domain";
import type { Meter } from "./meter";

/**
 * Whether items can be dealt so that every party gets at least its smallest size, at most its
 * largest, and `toPlace` items find a place. It ignores which items go together, so it can only
 * refute. Without it, thirty parties short of one single item would take exponential time.
 */
export function canDeal(domains: readonly Domain[], toPlace: number, meter: Meter): boolean {
  const reaches = domains.map(({ reach }) => itemsOf(reach));
  const holders = new Map<number, number>();

  function takeOneMore(taker: number, asked: Set<number>): boolean {
    const reach = reaches[taker] ?? [];
    meter(reach.length);
    asked.add(taker);
    const item =
      reach.find((free) => !holders.has(free)) ??
      reach.find((held) => {
        const holder = holders.get(held) ?? taker;
        return !asked.has(holder) && takeOneMore(holder, asked);
      });
    if (item !== undefined) holders.set(item, taker);
    return item !== undefined;
  }

  function takeUpTo(taker: number, wanted: number): number {
    let taken = 0;
    while (taken < wanted && takeOneMore(taker, new Set())) taken++;
    return taken;
  }

  if (domains.some(({ smallest }, taker) => takeUpTo(taker, smallest) < smallest)) return false;
  for (const [taker, { smallest, largest }] of domains.entries()) {
    takeUpTo(taker, Math.min(largest - smallest, toPlace - holders.size));
  }
  return holders.size >= toPlace;
}
