import { within } from "../domains";
import { firstOf, isSingle } from "../problem";
import { answers, type Question, type Search } from "../question";
import type { Branch, Leaning } from "./branch";
import { narrow } from "./narrow";
import type { Node } from "./node";
import { likeOwners } from "./stand-ins";

export interface Strategy {
  /** Narrows a node. Ends with `null` if it holds no allocation that clears the bars. */
  bound(node: Node): Generator<void, Leaning | null>;
  branch(question: Question, node: Node, leaning: Leaning): Branch;
}

/** Depth-first branch and bound. */
export function* searchTree(question: Question, root: Node, strategy: Strategy): Search {
  const { problem, rule } = question;
  const waiting = [root.copy()];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    yield;
    problem.effort.spend(300 + 8 * node.domains.length);
    if (!narrow(question, node)) continue;
    const { domains } = node;
    const leaning = domains.every(isSingle) ? undefined : yield* strategy.bound(node);
    if (leaning === null) continue;
    const owners = leaning ? within(domains, leaning.owners) : domains.map(firstOf);
    if (answers(question, owners)) return owners;
    if (!leaning || domains.every(isSingle)) continue;

    const { item, owner, gets } = strategy.branch(question, node, {
      owners,
      doubts: leaning.doubts,
    });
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
