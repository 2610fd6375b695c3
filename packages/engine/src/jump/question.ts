import { type Bundle, itemsOf } from "../bundle";
import type { Bar } from "./bar";
import type { Owners, Problem } from "./problem";
import type { Node } from "./tree/node";
import type { Relaxation } from "./weights/relaxation";

/** For each item, the mask of the owners that it may still go to. */
export type Domains = readonly number[];

/** What an allocation must meet beyond the bars. */
export interface Rule {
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
  readonly relaxation: Relaxation;
  /** An allocation that nearly clears the bars. */
  readonly near: Owners | null;
}

/** A search that can be paused. It ends with an allocation, or with `null` if there is none. */
export type Search = Generator<void, Owners | null>;

export function openDomains({ table }: Problem): Domains {
  const everybody = 2 ** (table.partyCount + (table.leftovers ? 1 : 0)) - 1;
  return Array.from({ length: table.itemCount }, () => everybody | 0);
}

/** The domains once a party gets exactly this bundle. One is empty if it cannot. */
export function giving(domains: Domains, party: number, bundle: Bundle): Domains {
  const given = domains.map((domain) => domain & ~(1 << party));
  for (const item of itemsOf(bundle)) given[item] = (domains[item] ?? 0) & (1 << party);
  return given;
}

/** A test of whether a party can still get a bundle. */
export function reachOf(domains: Domains, party: number): (bundle: Bundle) => boolean {
  let [held, barred] = [0n, 0n];
  domains.forEach((domain, item) => {
    if (domain === 1 << party) held |= 1n << BigInt(item);
    else if (!(domain & (1 << party))) barred |= 1n << BigInt(item);
  });
  const decided = held | barred;
  return (bundle) => (bundle & decided) === held;
}
