import { at } from "../../points/at";
import { clears } from "../bar";
import { firstOf, isSingle, type Owners } from "../problem";
import type { Question, Search } from "../question";
import { fit } from "./fit";
import { Node } from "./node";
import { dropNeedless, likeOwners } from "./stand-ins";

export interface Branch {
  readonly item: number;
  readonly owner: number;
  /** Whether to try first that the owner gets the item. */
  readonly gets: boolean;
}

/** Bounds the nodes of a search and says where to go next. */
export interface Guide {
  /** Narrows a node, and ends with false if it holds no allocation that clears the bars. */
  bound(node: Node): Generator<void, boolean>;
  /** An allocation within the node's domains that is worth a look. */
  guess(node: Node): Owners;
  branch(node: Node, guess: Owners): Branch;
}

/** Depth-first branch and bound. It pauses at every node. */
export function* searchTree(question: Question, guide: Guide): Search {
  const { problem, rule } = question;
  const waiting = [Node.root(question)];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    yield;
    problem.effort.spend(300);
    let alive = narrow(question, node);
    for (let round = 0; alive && round < 3 && !node.domains.every(isSingle); round++) {
      const { changes } = node;
      alive = (yield* guide.bound(node)) && narrow(question, node);
      if (node.changes === changes) break;
    }
    if (!alive) continue;

    const complete = node.domains.every(isSingle);
    const guess = complete ? node.domains.map(firstOf) : guide.guess(node);
    if (answers(question, guess)) return guess;
    if (complete) continue;

    const { item, owner, gets } = guide.branch(node, guess);
    const without = node.copy();
    // Whatever a like owner could do with the item, the first branch covers by trading places.
    const others = without.keep(item, ~(rule ? 1 << owner : likeOwners(question, node, owner)));
    node.keep(item, 1 << owner);
    if (!others) waiting.push(node);
    else if (gets) waiting.push(without, node);
    else waiting.push(node, without);
  }
  return null;
}

/** Draws every cheap conclusion. False if the node holds no answer. */
export function narrow(question: Question, node: Node): boolean {
  const { problem, rule } = question;
  const everybody = (1 << problem.parties.length) - 1;
  do {
    while (node.stale & everybody) {
      for (let stale = node.stale & everybody; stale !== 0; stale &= stale - 1) {
        if (!fit(question, node, at(problem.parties, firstOf(stale)))) return false;
      }
    }
    if (!rule) dropNeedless(question, node);
    else if (!rule.narrow(node)) return false;
  } while (node.stale & everybody);
  return true;
}

/** The last word on any allocation that a search comes up with. */
export function answers({ problem, bars, rule }: Question, owners: Owners): boolean {
  const { parties, table, effort } = problem;
  effort.spend(2 * owners.length);
  if (!parties.every((party) => clears(party, at(bars, party.index), owners))) return false;
  const sizes = parties.map(() => 0);
  for (const owner of owners) if (owner < sizes.length) sizes[owner] = at(sizes, owner) + 1;
  const { min, max } = table.bundleSize;
  return sizes.every((size) => size >= min && size <= max) && (rule?.accepts(owners) ?? true);
}
