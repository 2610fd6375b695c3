import type { Node } from "../problem/node";
import { isSingle } from "../problem/problem";
import type { Query } from "../problem/query";

export type Schedule = Record<
  "enumeration" | "packing" | "surrogate" | "subgradient" | "columns" | "local",
  number
>;

/** Each search's part of the work, by what tends to win on tables of such a shape. */
export function schedule({ problem, rule }: Query, node: Node): Schedule {
  const open = node.domains.filter((domain) => !isSingle(domain));
  const undecided = open.reduce((mask, domain) => mask | domain, 0);
  const parties = problem.parties.filter(({ index }) => undecided & (1 << index));
  const identical = parties.filter(({ identical }) => !isSingle(identical & undecided)).length;
  const bundleSize = open.length / Math.max(1, parties.length);
  const columns = bundleSize < 4 ? 4 : bundleSize < 7 ? 0.5 : 0.1;

  // The Lagrangian bound ignores a rule, so with one it gets only a small part.
  if (rule)
    return {
      enumeration: 0,
      packing: 0,
      surrogate: 1,
      subgradient: 0.1,
      columns: columns / 10,
      local: 0,
    };
  if (identical > 0 && identical === parties.length) {
    const few = Math.min(1, 2 * columns);
    return {
      enumeration: 0,
      packing: 1,
      surrogate: 0.1,
      subgradient: 0.1,
      columns: few,
      local: 0.5,
    };
  }
  // Enumeration sees no symmetry, and its table knows neither sets nor sizes.
  const isFree = node.minSizeEntailed & node.maxSizeEntailed;
  const isPlain = parties.every(({ index }) => isFree & (1 << index) && node.linears[index]?.exact);
  const suited = isPlain && identical === 0 ? 1 : 0.2;
  // Items that nobody values go by the tie-break alone, which propagation settles much sooner.
  const unvalued = node.domains.filter(
    (domain, item) => !isSingle(domain) && parties.every(({ points }) => points[item] === 0),
  );
  const enumeration = 2 * unvalued.length > open.length ? 0 : suited;
  const packing = identical > 0 ? 0.5 : 0;
  return { enumeration, packing, surrogate: 0.4, subgradient: 1, columns, local: 0.6 };
}
