import { at } from "../../points/at";
import type { Party, Problem } from "../problem";
import type { Line } from "./line";
import type { Node } from "./node";

/** What one party holds at a node, and what it may still get. */
export interface Outlook {
  readonly party: Party;
  readonly line: Line;
  /** The line's value for the items held. */
  readonly base: number;
  /** The undecided items, in tie-break order. */
  readonly open: readonly number[];
  /** The party must get at least `fewest` of them, and may get at most `most`. */
  readonly fewest: number;
  readonly most: number;
  /** The sums of their positive and of their negative slopes. */
  readonly gains: number;
  readonly losses: number;
}

export function outlookOf({ table }: Problem, node: Node, party: Party): Outlook {
  const line = at(node.lines, party.index);
  const { domains } = node;
  const { slopes } = line;
  const { order } = party;
  const bit = 1 << party.index;
  const open: number[] = [];
  let base = line.offset;
  let held = 0;
  let gains = 0;
  let losses = 0;
  for (let place = 0; place < order.length; place++) {
    const item = order[place] ?? 0;
    const domain = domains[item] ?? 0;
    if (!(domain & bit)) continue;
    const slope = slopes[item] ?? 0;
    if (domain === bit) {
      base += slope;
      held++;
    } else {
      open.push(item);
      if (slope > 0) gains += slope;
      else losses += slope;
    }
  }
  const fewest = Math.max(0, table.bundleSize.min - held);
  const most = Math.min(open.length, table.bundleSize.max - held);
  return { party, line, base, open, fewest, most, gains, losses };
}
