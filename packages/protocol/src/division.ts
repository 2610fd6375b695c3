import type { Move } from "./commands";
import type { Item } from "./items";
import type { AllocationJson, OutcomeJson } from "./outcome";

/** The party that holds each item. Items that nobody holds are absent. */
export type Holders = ReadonlyMap<string, string>;

/** The allocation that the outcome holds, be it the procedure's own or a way out. */
export function allocationOf(outcome: OutcomeJson | null): AllocationJson | undefined {
  if (!outcome || outcome.status === "incomplete") return undefined;
  return outcome.status === "none" ? outcome.balanced : outcome;
}

/** An allocation together with the bequests and uncontested items, which stayed out of it. */
export function holdersOf(
  items: readonly Pick<Item, "id" | "fate">[],
  allocation: Pick<AllocationJson, "shares">,
): Holders {
  const holders = new Map<string, string>();
  for (const { id, fate } of items) if ("partyId" in fate) holders.set(id, fate.partyId);
  for (const share of allocation.shares) for (const id of share.items) holders.set(id, share.party);
  return holders;
}

export function afterMoves(holders: Holders, moves: readonly Move[]): Holders {
  return new Map([...holders, ...moves.map(({ itemId, to }) => [itemId, to] as const)]);
}
