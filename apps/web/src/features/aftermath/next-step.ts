import type { Exchange, View } from "@evenhand/protocol";

export function awaits(exchange: Exchange, partyId: string): boolean {
  const { status, involved, agreedBy } = exchange;
  return status === "open" && involved.includes(partyId) && !agreedBy.includes(partyId);
}

/** The one thing that the screen puts forward. An exchange would undo a confirmation, so it leads. */
export function nextStep({
  you,
  division,
  exchanges,
}: Pick<View, "you" | "division" | "exchanges">): "answer" | "wait" | "confirm" | "download" {
  if (you.role !== "party" || !division) return "download";
  if (exchanges.some((exchange) => awaits(exchange, you.partyId))) return "answer";
  if (exchanges.some(({ status }) => status === "open")) return "wait";
  const hasConfirmed = division.confirmations.some(({ partyId }) => partyId === you.partyId);
  return hasConfirmed ? "download" : "confirm";
}
