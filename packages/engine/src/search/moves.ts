import type { Option } from "../play/claim-log";
import type { Table } from "../table";
import type { Domain } from "./domain";
import type { Weights } from "./weights";

/** Giving a party one of its options. An allocation makes exactly one of a step's moves. */
export interface Move {
  readonly domain: Domain;
  readonly share: Option;
}

/** The options of the party with the fewest, best first. */
export function movesInOrder(waiting: readonly Domain[]): Move[] {
  const domain = waiting.reduce((a, b) => (b.options.length < a.options.length ? b : a));
  return domain.options.map((share) => ({ domain, share }));
}

/** The fewest moves that settle one party, or one item that must be taken, the likeliest first. */
export function likeliestMoves(table: Table, waiting: readonly Domain[], weights: Weights): Move[] {
  const byItem = Array.from({ length: table.itemCount }, (): Weighed[] => []);
  const byParty = waiting.map((domain) => {
    const shortfalls = weights.shortfalls(domain);
    return domain.options.map((share, index) => {
      const move = { domain, share, shortfall: shortfalls[index] ?? 0 };
      if (!table.leftovers) for (const item of weights.itemsIn(share)) byItem[item]?.push(move);
      return move;
    });
  });
  return [...byParty, ...byItem.filter((moves) => moves.length > 0)]
    .reduce((a, b) => (b.length < a.length ? b : a))
    .sort((a, b) => a.shortfall - b.shortfall);
}

interface Weighed extends Move {
  readonly shortfall: number;
}
