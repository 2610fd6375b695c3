import type { Table } from "../../model/table";
import type { Option } from "../state/claim-log";
import { overlaps, type Packed } from "../state/packed";
import type { Domain } from "./domain";
import type { LagrangianBound } from "./lagrangian-bound";

/** Giving a party one of its options. An allocation makes exactly one of a step's moves. */
export interface Move {
  readonly domain: Domain;
  readonly share: Option;
}

/** The options of the party with the fewest, best first. */
export function movesInOrder(open: readonly Domain[]): Move[] {
  const domain = open.reduce((a, b) => (b.options.length < a.options.length ? b : a));
  return domain.options.map((share) => ({ domain, share }));
}

/** The fewest moves that settle one party or one of the remaining items, which must all be taken. */
export function fewestMoves(open: readonly Domain[], rest: Packed): Move[] {
  if (typeof rest !== "number" || open.length <= 2) return movesInOrder(open);
  const holders = new Array<number>(32 - Math.clz32(rest)).fill(0);
  let fewest = Number.POSITIVE_INFINITY;
  for (const { options } of open) {
    fewest = Math.min(fewest, options.length);
    for (const { packed } of options) {
      for (let items = Number(packed); items > 0; items &= items - 1) {
        const item = 31 - Math.clz32(items & -items);
        holders[item] = (holders[item] ?? 0) + 1;
      }
    }
  }
  let scarcest = 0;
  for (const [item, count] of holders.entries()) {
    if (count === 0 || count >= fewest) continue;
    fewest = count;
    scarcest = 1 << item;
  }
  if (scarcest === 0) return movesInOrder(open);
  const moves: Move[] = [];
  for (const domain of open) {
    for (const share of domain.options) {
      if (overlaps(share.packed, scarcest)) moves.push({ domain, share });
    }
  }
  return moves;
}

/** The fewest moves that settle one party, or one item that must be taken, the likeliest first. */
export function likeliestMoves(
  table: Table,
  open: readonly Domain[],
  lagrangian: LagrangianBound,
): Move[] {
  const byItem = Array.from({ length: table.itemCount }, (): PricedMove[] => []);
  const byParty = open.map((domain) => {
    const reducedCosts = lagrangian.reducedCosts(domain);
    return domain.options.map((share, index) => {
      const move = { domain, share, reducedCost: reducedCosts[index] ?? 0 };
      if (!table.leftovers) for (const item of lagrangian.itemsIn(share)) byItem[item]?.push(move);
      return move;
    });
  });
  return [...byParty, ...byItem.filter((moves) => moves.length > 0)]
    .reduce((a, b) => (b.length < a.length ? b : a))
    .sort((a, b) => a.reducedCost - b.reducedCost);
}

interface PricedMove extends Move {
  readonly reducedCost: number;
}
