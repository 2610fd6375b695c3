import { at } from "../../points/at";
import type { Bar } from "../bar";
import { reachable } from "../domains";
import type { Party } from "../problem";
import type { Question } from "../question";
import { lineOf } from "./line";
import type { Node } from "./node";
import { type Outlook, outlookOf } from "./outlook";
import { reach } from "./reach";
import { fitTie } from "./tie";

/** Narrows a node by one party's bar and size bounds. False if they cannot be met. */
export function fit({ problem, bars, rule }: Question, node: Node, party: Party): boolean {
  const { index, sets } = party;
  const { domains } = node;
  const bit = 1 << index;
  const bar = at(bars, index);
  const candidates = at(node.named, index);
  if (sets.length > 0) node.lines[index] = lineOf(party, domains, index, "above");
  const outlook = outlookOf(problem, node, party);
  const { line, base, open, fewest, most, losses } = outlook;
  problem.effort.spend(
    40 + domains.length + 6 * open.length + 150 * sets.length + 20 * candidates.length,
  );

  const named = reachable(domains, index, candidates);
  node.named[index] = named;
  node.raiseFloor(
    index,
    named.reduce((least, { total }) => Math.min(least, total), bar.total),
  );
  node.stale &= ~bit;

  if (fewest > most) return false;
  if (open.length > 0 && (most === 0 || fewest === open.length)) {
    for (const item of open) node.decide(item, index, most > 0);
    return true;
  }
  const highest = reach(node, outlook, 1, at(node.floors, index));
  const lowest = line.exact ? 0 - reach(node, outlook, -1, -at(node.ceilings, index)) : -Infinity;
  // Once an item is decided the outlook is out of date, and the party will be fitted again.
  if (node.stale & bit) return true;
  node.lowerCeiling(index, highest);
  node.raiseFloor(index, lowest);
  node.stale &= ~bit;
  if (at(node.floors, index) > at(node.ceilings, index)) return false;

  if (named.length > 0) {
    fitNamed(node, outlook, bar);
    return true;
  }
  fitTie(node, outlook, bar, problem.effort);
  const floor = at(node.floors, index);
  const clearsAnyway = base + losses > bar.total || (base + losses === floor && node.untied & bit);
  // A rule can raise the floor above the bar, and then the party has more to ask for.
  if (line.exact && clearsAnyway && (!rule || base + losses >= floor)) node.content |= bit;
  else node.content &= ~bit;
  if (fewest === 0) node.filled |= bit;
  if (most === open.length) node.roomy |= bit;
  return floor <= at(node.ceilings, index);
}

/** If only named bundles are left to a party, decides the items on which they all agree. */
function fitNamed(node: Node, { party: { index }, open }: Outlook, bar: Bar): void {
  if (at(node.ceilings, index) >= bar.total) return;
  const named = at(node.named, index);
  const counts = node.domains.map(() => 0);
  for (const { items } of named) for (const item of items) counts[item] = at(counts, item) + 1;
  for (const item of open) {
    if (counts[item] === 0 || counts[item] === named.length)
      node.decide(item, index, counts[item] !== 0);
  }
}
