import { at } from "../../points/at";
import type { Party } from "../problem";
import type { Question } from "../question";
import { lineOf } from "./line";
import type { Node } from "./node";
import { type Outlook, outlookOf } from "./outlook";
import { Sums } from "./sums";
import { fitTie } from "./tie";

const sums = new Sums();

/** Narrows a node by one party's bar and size bounds. False if they cannot be met. */
export function fit({ problem, bars }: Question, node: Node, party: Party): boolean {
  const { index } = party;
  const bit = 1 << index;
  if (party.sets.length > 0) node.lines[index] = lineOf(party, node.domains, index, "above");
  const outlook = outlookOf(node, party, at(node.lines, index), problem.table.bundleSize);
  const { line, base, open, fewest, most, gains, losses } = outlook;
  problem.effort.spend(40 + node.domains.length + 6 * open.length + 60 * party.sets.length);
  node.stale &= ~bit;

  if (fewest > most) return false;
  if (fewest === 0) node.filled |= bit;
  if (most === open.length) node.roomy |= bit;
  if (open.length > 0 && (most === 0 || fewest === open.length)) {
    for (const item of open) node.decide(item, index, most > 0);
    return true;
  }
  const bar = at(bars, index);
  if (line.exact && base + losses > bar.total) node.content |= bit;

  const highest = reach(node, outlook, 1, node.floors[index] ?? 0);
  const lowest = line.exact ? -reach(node, outlook, -1, -(node.ceilings[index] ?? 0)) : bar.total;
  if (node.stale & bit) return true;
  node.lowerCeiling(index, highest);
  node.raiseFloor(index, lowest);
  const leeway = (node.ceilings[index] ?? 0) - (node.floors[index] ?? 0);
  if (leeway < 0) return false;

  // Sums are worth listing only where they are likely to miss the floor.
  sums.reset(line.exact && (leeway <= 4 || open.length <= 12), gains - losses);
  node.stale &= ~bit;
  fitTie(node, outlook, bar, sums);
  problem.effort.spend(sums.work * open.length);
  if (line.exact && node.untied & bit && base + losses === node.floors[index]) node.content |= bit;
  return (node.floors[index] ?? 0) <= (node.ceilings[index] ?? 0);
}

/**
 * The most that `sign` times the total can be. Decides each open item that would take it below
 * `needed` if it went the other way.
 */
function reach(node: Node, outlook: Outlook, sign: 1 | -1, needed: number): number {
  const { party, line, base, open, fewest, most } = outlook;
  const { slopes } = line;
  const toll = fewest > 0 || most < open.length ? tollOf(outlook, sign) : 0;
  let best = sign * base + toll * (toll > 0 ? most : fewest);
  let steepest = 0;
  for (let k = 0; k < open.length; k++) {
    const gain = sign * (slopes[open[k] ?? 0] ?? 0) - toll;
    if (gain > 0) best += gain;
    steepest = Math.max(steepest, Math.abs(gain));
  }
  const spare = best - needed;
  if (spare < 0 || spare >= steepest) return best;
  for (const item of open) {
    const gain = sign * (slopes[item] ?? 0) - toll;
    const decided = node.domains[item] === 1 << party.index;
    if (Math.abs(gain) > spare && !decided && (node.domains[item] ?? 0) & (1 << party.index)) {
      node.decide(item, party.index, gain > 0);
    }
  }
  return best;
}

/** The price of a place in the bundle: the gain of the last item that the size bounds let in. */
function tollOf({ line, open, fewest, most }: Outlook, sign: 1 | -1): number {
  const gains = new Int32Array(open.length);
  for (let k = 0; k < open.length; k++) gains[k] = sign * (line.slopes[open[k] ?? 0] ?? 0);
  gains.sort();
  if (most < open.length && (gains[open.length - most] ?? 0) > 0) {
    return gains[open.length - most] ?? 0;
  }
  return fewest > 0 ? Math.min(0, gains[open.length - fewest] ?? 0) : 0;
}
