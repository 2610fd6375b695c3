import { hashOf } from "./hash";

export function lotteryCommitment(seed: string): string {
  return hashOf("seed", seed);
}

/**
 * The speaking order: each party gets a ticket, and the lowest speaks first. A draw repeated
 * without one party therefore keeps the others in their order.
 */
export function drawOrder(
  seed: string,
  contributions: readonly string[],
  partyIds: readonly string[],
): string[] {
  return partyIds
    .map((partyId) => ({ partyId, ticket: hashOf("ticket", seed, contributions, partyId) }))
    .sort((a, b) => (a.ticket < b.ticket ? -1 : 1))
    .map(({ partyId }) => partyId);
}
