import { isSingle } from "./problem";
import type { Question } from "./question";
import type { Node } from "./tree/node";

export type LineUp = Record<"packing" | "weights" | "auction" | "mixing" | "trading", number>;

/** Each search's part of the work, by what tends to win on tables of such a shape. */
export function lineUp({ problem, rule }: Question, { domains }: Node): LineUp {
  const open = domains.filter((domain) => !isSingle(domain));
  const undecided = open.reduce((mask, domain) => mask | domain, 0);
  const parties = problem.parties.filter(({ index }) => undecided & (1 << index));
  const twins = parties.filter(({ twins }) => !isSingle(twins & undecided)).length;
  const bundleSize = open.length / Math.max(1, parties.length);
  const mixing = bundleSize < 4 ? 4 : bundleSize < 7 ? 0.5 : 0.1;

  // Prices know nothing of a rule, so there they only guard against the other's blind spots.
  if (rule) return { packing: 0, weights: 1, auction: 0.1, mixing: mixing / 10, trading: 0 };
  if (twins > 0 && twins === parties.length) {
    return {
      packing: 1,
      weights: 0.1,
      auction: 0.1,
      mixing: Math.min(1, 2 * mixing),
      trading: 0.5,
    };
  }
  return { packing: twins > 0 ? 0.5 : 0, weights: 0.4, auction: 1, mixing, trading: 0.6 };
}
