import { itemsOf } from "../../model/bundle";
import type { Effort } from "../../model/effort";
import type { Domain } from "./domain";

/**
 * A bipartite b-matching: whether every party can get between its smallest and largest size, with
 * `toPlace` items placed. It ignores which items go together, so it can only refute. Without it,
 * thirty parties short of one single item would take exponential time.
 */
export function hasMatching(domains: readonly Domain[], toPlace: number, effort: Effort): boolean {
  const reaches = domains.map(({ reach }) => itemsOf(BigInt(reach)));
  const holders = new Map<number, number>();

  function augment(taker: number, visited: Set<number>): boolean {
    const reach = reaches[taker] ?? [];
    effort.spend(reach.length);
    visited.add(taker);
    const item =
      reach.find((free) => !holders.has(free)) ??
      reach.find((held) => {
        const holder = holders.get(held) ?? taker;
        return !visited.has(holder) && augment(holder, visited);
      });
    if (item !== undefined) holders.set(item, taker);
    return item !== undefined;
  }

  function augmentUpTo(taker: number, wanted: number): number {
    let taken = 0;
    while (taken < wanted && augment(taker, new Set())) taken++;
    return taken;
  }

  if (domains.some(({ smallest }, taker) => augmentUpTo(taker, smallest) < smallest)) return false;
  for (const [taker, { smallest, largest }] of domains.entries()) {
    augmentUpTo(taker, Math.min(largest - smallest, toPlace - holders.size));
  }
  return holders.size >= toPlace;
}
