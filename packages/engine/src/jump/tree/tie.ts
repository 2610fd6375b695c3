import { at } from "../../points/at";
import type { Bar } from "../bar";
import type { Effort } from "../effort";
import type { Node } from "./node";
import type { Outlook } from "./outlook";
import { Sums } from "./sums";

const sums = new Sums();

/**
 * A bundle with the bar's total must follow the bar for some open items and then beat it, or equal
 * it. `missing[k]` is what the open items from index `k` on must add if it has won by then.
 */
interface Openings {
  readonly missing: readonly (number | null)[];
  /** If the decided items win the tie: how many open items come before that, and what is missing. */
  readonly last: { readonly index: number; readonly missing: number } | null;
}

/**
 * Follows the tie-break and the sums that the open items can make. Raises the floor past totals that
 * are out of reach, and holds a party that can do no better than tie to the bar's first items.
 */
export function fitTie(node: Node, outlook: Outlook, bar: Bar, effort: Effort): void {
  const { party, line, base, open, gains, losses } = outlook;
  const { index } = party;
  const [floor, ceiling] = [at(node.floors, index), at(node.ceilings, index)];
  // Sums are worth listing only where they are likely to miss the floor.
  const precise = line.exact && (ceiling - floor <= 4 || open.length <= 12);
  sums.reset(precise, ceiling - base - losses, base + gains - floor);
  effort.spend(sums.work * open.length);
  const tied = floor === bar.total;
  const { missing, last } = tied ? openingsOf(node, outlook, bar) : NO_OPENINGS;

  /** The fewest open items that a winner of the tie shares with the bar. */
  let shared = -1;
  for (let k = open.length; k >= 0; k--) {
    if (k < open.length) sums.add(line.slopes[open[k] ?? 0] ?? 0);
    if (last?.index === k && (!line.exact || sums.has(last.missing))) shared = k;
    const rest = k < missing.length ? (missing[k] ?? null) : null;
    if (rest !== null && (!line.exact || sums.has(rest))) shared = k - 1;
  }

  const least = tied && shared < 0 ? floor + 1 : floor;
  node.raiseFloor(index, line.exact ? base + sums.atLeast(least - base) : least);
  if (shared < 0 || last?.index === 0) node.untied |= 1 << index;
  if (ceiling !== bar.total) return;
  for (let k = 0; k < shared; k++) {
    const item = open[k] ?? 0;
    node.decide(item, index, bar.holds[item] === true);
  }
}

const NO_OPENINGS: Openings = { missing: [], last: null };

export function openingsOf({ domains }: Node, { party, line, base }: Outlook, bar: Bar): Openings {
  const bit = 1 << party.index;
  const missing: (number | null)[] = [null];
  let rest = bar.total - base;
  for (const item of party.order) {
    const domain = domains[item] ?? 0;
    const wanted = (party.points[item] ?? 0) >= 0;
    const barHolds = bar.holds[item] === true;
    if (domain !== bit && domain & bit) {
      const slope = line.slopes[item] ?? 0;
      missing.push(barHolds === wanted ? null : rest - (wanted ? slope : 0));
      if (barHolds) rest -= slope;
    } else if ((domain === bit) !== barHolds) {
      if (barHolds === wanted) return { missing, last: null };
      break;
    }
  }
  return { missing, last: { index: missing.length - 1, missing: rest } };
}
