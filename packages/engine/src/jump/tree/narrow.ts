import { at } from "../../points/at";
import { firstOf } from "../problem";
import type { Question } from "../question";
import { fit } from "./fit";
import type { Node } from "./node";
import { dropNeedless } from "./stand-ins";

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
    if (!rule) dropNeedless(problem, node);
    else if (!rule.narrow(node)) return false;
  } while (node.stale & everybody);
  return true;
}
