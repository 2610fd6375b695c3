import { at } from "../../points/at";
import type { Question } from "../question";
import { type Branch, byDoubt, firstOpen, type Leaning } from "./branch";
import type { Node } from "./node";
import { outlookOf } from "./outlook";

/**
 * Branches for parties with the same points, between whom a relaxation cannot tell. Ties come first,
 * largest item first, which shows at once if too many parties need the same few items. Then it fills
 * one bundle at a time with the largest items that fit, which saves the small ones for the last.
 */
export function byPacking(question: Question, node: Node, leaning: Leaning): Branch {
  const { problem } = question;
  let branch: Branch | null = null;
  let lowest = Infinity;
  for (const party of problem.parties) {
    const { index } = party;
    const item = node.content & (1 << index) ? undefined : firstOpen(node, party);
    if (item === undefined) continue;
    const { open, base } = outlookOf(problem, node, party);
    const tied = !(node.untied & (1 << index));
    const score = tied ? at(party.place, item) - 1000 : open.length - Math.abs(base) / 1e5;
    if (score >= lowest) continue;
    lowest = score;
    branch = { item, owner: index, gets: !tied || at(party.points, item) >= 0 };
  }
  return branch ?? byDoubt(question, node, leaning);
}
