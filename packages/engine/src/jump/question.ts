import { at } from "../points/at";
import { type Bar, clears, ownSize } from "./bar";
import type { Domains } from "./domains";
import type { Owners, Problem } from "./problem";
import type { Node } from "./tree/node";

/** What an allocation must meet beyond the bars. */
export interface Rule {
  /** Whether it admits envy-free allocations only. */
  readonly withoutEnvy: boolean;
  /** Removes what cannot meet the rule. False if nothing is left. */
  narrow(node: Node): boolean;
  accepts(owners: Owners): boolean;
}

/** Can every party get a bundle that clears its bar? */
export interface Question {
  readonly problem: Problem;
  readonly domains: Domains;
  readonly bars: readonly Bar[];
  /** Without one any allocation will do, so the search may skip those that another stands in for. */
  readonly rule: Rule | null;
}

/** A search that can be paused. It ends with an allocation, or with `null` if there is none. */
export type Search = Generator<void, Owners | null>;

/** The last word on any allocation within the domains that a search comes up with. */
export function answers({ problem, bars, rule }: Question, owners: Owners): boolean {
  const { parties, table, effort } = problem;
  const { min, max } = table.bundleSize;
  effort.spend(2 * owners.length);
  return (
    parties.every((party) => clears(party, at(bars, party.index), owners)) &&
    parties.map((party) => ownSize(party, owners)).every((size) => size >= min && size <= max) &&
    (rule?.accepts(owners) ?? true)
  );
}

export function finish<T>(search: Generator<void, T>): T {
  for (;;) {
    const step = search.next();
    if (step.done) return step.value;
  }
}

/** Runs a search for about that much work. `undefined` if it has not ended by then. */
export function* limited(
  { effort }: Problem,
  search: Search,
  work: number,
): Generator<void, Owners | null | undefined> {
  for (let left = work; left > 0; yield) {
    const before = effort.spent;
    const step = search.next();
    if (step.done) return step.value;
    left -= effort.spent - before;
  }
  return undefined;
}
