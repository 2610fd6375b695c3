import type { View } from "@evenhand/protocol";

/** When points that are sent now make their first claim, after which they cannot change. */
export function lockingOf(
  { turn, parties }: Pick<View, "turn" | "parties">,
  partyId: string,
): "last" | "onTurn" | "later" {
  if (parties.every(({ id, hasPoints }) => hasPoints || id === partyId)) return "last";
  return turn?.partyId === partyId ? "onTurn" : "later";
}
