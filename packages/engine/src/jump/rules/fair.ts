import { type Bundle, holds, itemsOf } from "../../bundle";
import { at } from "../../points/at";
import { bundlesOf } from "../allocation";
import type { Owners, Party, Problem } from "../problem";
import type { Rule } from "../question";
import type { Node } from "../tree/node";
import { envyFreeRule } from "./envy";
import type { Improver } from "./pareto";

/** No allocation is Pareto-optimal in which each of these items goes to one of its owners. */
type Flaw = readonly { readonly item: number; readonly owners: number }[];

/** Past this many, checking the old flaws costs more than finding them again. */
const MOST_FLAWS = 20_000;

/**
 * Envy-free and Pareto-optimal. A trade that improves one allocation improves every other in which
 * the traded items have the same owners, so each one found prunes the rest of the search.
 */
export function fairRule(problem: Problem, improver: Improver): Rule {
  const envyFree = envyFreeRule(problem);
  const flaws: Flaw[] = [];
  return {
    withoutEnvy: true,
    narrow(node: Node): boolean {
      problem.effort.spend(3 * flaws.length);
      return flaws.every((flaw) => avoid(node, flaw)) && envyFree.narrow(node);
    },
    accepts(owners: Owners): boolean {
      if (!envyFree.accepts(owners)) return false;
      const better = improver.improve(owners);
      if (flaws.length >= MOST_FLAWS) flaws.splice(0, MOST_FLAWS / 2);
      if (better) flaws.push(flawOf(problem, owners, better));
      return !better;
    },
  };
}

function avoid(node: Node, flaw: Flaw): boolean {
  let undecided: Flaw[number] | undefined;
  for (const part of flaw) {
    const domain = node.domains[part.item] ?? 0;
    if (!(domain & ~part.owners)) continue;
    if (undecided || !(domain & part.owners)) return true;
    undecided = part;
  }
  return undecided !== undefined && node.keep(undecided.item, ~undecided.owners);
}

function flawOf(problem: Problem, owners: Owners, better: Owners): Flaw {
  const masks = new Map<number, number>();
  for (const [item, owner] of owners.entries()) {
    if (owner !== better[item]) masks.set(item, 1 << owner);
  }
  const [before, after] = [bundlesOf(problem, owners), bundlesOf(problem, better)];
  for (const party of problem.parties) {
    const bit = 1 << party.index;
    for (const item of groundsOf(problem, party, at(before, party.index), at(after, party.index))) {
      masks.set(item, (masks.get(item) ?? -1) & (owners[item] === party.index ? bit : ~bit));
    }
  }
  return [...masks].map(([item, mask]) => ({ item, owners: mask }));
}

/** The items that a party must hold or lack as in `before` for its side of the trade to be a gain. */
function groundsOf({ table }: Problem, party: Party, before: Bundle, after: Bundle): Set<number> {
  if (before === after) return new Set();
  const { list, order, sets } = party;
  if (list.hasNamed(before) || list.hasNamed(after)) return new Set(order);

  const grounds = new Set(itemsOf(before ^ after));
  for (const { items } of sets) {
    if (items.some((item) => grounds.has(item))) for (const item of items) grounds.add(item);
  }
  const include = (items: readonly number[], count: number): void => {
    const others = items.filter((item) => !grounds.has(item));
    const missing = count - (items.length - others.length);
    for (const item of others.slice(0, Math.max(0, missing))) grounds.add(item);
  };
  const held = itemsOf(before);
  const growth = itemsOf(after).length - held.length;
  const { min, max } = table.bundleSize;
  if (growth < 0) include(held, min - growth);
  const lacked = order.filter((item) => !holds(before, item));
  if (growth > 0) include(lacked, table.itemCount - max + growth);

  // A named bundle might be better than anything that the trade makes of it.
  for (const { bundle } of list.named) include(itemsOf(bundle ^ before), 1);
  return grounds;
}
