import { at } from "../../points/at";
import { isSingle, maskOf, type Problem } from "../problem";
import type { Question } from "../question";
import type { Node } from "./node";

/**
 * If one owner can always take an item and another can always do without it, then any allocation
 * that gives it to the second still clears the bars when it goes to the first.
 */
export function dropNeedless(problem: Problem, node: Node): void {
  for (let item = 0; item < node.domains.length; item++) {
    if (isSingle(node.domains[item] ?? 0)) continue;
    const takers = takersOf(problem, node, item);
    const givers = giversOf(problem, node, item);
    if (takers === 0 || givers === 0) continue;
    node.keep(item, takers & ~givers ? ~givers : ~givers | (takers & -takers));
  }
  problem.effort.spend(node.domains.length);
}

/** The owners that can always take an item. */
export function takersOf(problem: Problem, node: Node, item: number): number {
  return unharmed(problem, node, item, node.roomy, problem.signs.wanted[item] ?? 0);
}

/** The owners that can always do without an item. */
export function giversOf(problem: Problem, node: Node, item: number): number {
  return unharmed(problem, node, item, node.filled, problem.signs.unwanted[item] ?? 0);
}

function unharmed(problem: Problem, node: Node, item: number, able: number, glad: number): number {
  const nobody = 1 << problem.parties.length;
  const indifferent = node.content | (node.untied & (problem.signs.zero[item] ?? 0));
  return (node.domains[item] ?? 0) & (nobody | (able & (indifferent | glad)));
}

/** The owners that could trade places with this one, itself included. */
export function likeOwners({ problem, bars }: Question, { domains }: Node, owner: number): number {
  const twins = problem.parties[owner]?.twins ?? 1 << owner;
  if (isSingle(twins)) return twins;
  const bar = at(bars, owner);
  let alike = twins & maskOf(bars, ({ last, total }) => last === bar.last && total === bar.total);
  for (const domain of domains) alike &= domain & (1 << owner) ? domain : ~domain;
  return alike;
}
