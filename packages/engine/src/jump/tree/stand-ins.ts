import { at } from "../../points/at";
import { isSingle, maskOf } from "../problem";
import type { Question } from "../question";
import type { Node } from "./node";

/**
 * If one owner can always take an item and another can always do without it, then any allocation
 * that gives it to the second still clears the bars when it goes to the first.
 */
export function dropNeedless({ problem }: Question, node: Node): void {
  const { wanted, unwanted, zero } = problem.signs;
  const { domains, content, untied, roomy, filled } = node;
  const nobody = 1 << problem.parties.length;
  for (let item = 0; item < domains.length; item++) {
    const domain = domains[item] ?? 0;
    if (isSingle(domain)) continue;
    const indifferent = content | (untied & (zero[item] ?? 0));
    const takers = domain & (nobody | (roomy & (indifferent | (wanted[item] ?? 0))));
    const givers = domain & (nobody | (filled & (indifferent | (unwanted[item] ?? 0))));
    if (takers === 0 || givers === 0) continue;
    node.keep(item, takers & ~givers ? ~givers : ~givers | (takers & -takers));
  }
  problem.effort.spend(domains.length);
}

/** The owners that could trade places with this one, itself included. */
export function likeOwners({ problem, bars }: Question, { domains }: Node, owner: number): number {
  const twins = problem.parties[owner]?.twins ?? 1 << owner;
  if (isSingle(twins)) return twins;
  let alike = twins & maskOf(bars, ({ bundle }) => bundle === at(bars, owner).bundle);
  for (const domain of domains) alike &= domain & (1 << owner) ? domain : ~domain;
  return alike;
}
