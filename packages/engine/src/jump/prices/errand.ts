import { at } from "../../points/at";
import { setEffect } from "../../points/total";
import { type Bar, ownTotal } from "../bar";
import { isOpenFor } from "../domains";
import type { Party } from "../problem";
import type { Question } from "../question";
import type { Node } from "../tree/node";
import { type Outlook, outlookOf } from "../tree/outlook";
import { openingsOf } from "../tree/tie";

/** Some open items, and what they add together. */
export interface Lot {
  readonly items: readonly number[];
  readonly total: number;
}

/** One way to clear a bar: the first single items as given, and the rest worth at least `missing`. */
export interface Route {
  readonly taken: readonly number[];
  readonly missing: number;
}

/** A party's ways to clear its bar at one node, in terms of its open items. */
export interface Errand {
  readonly outlook: Outlook;
  /** The items that add their slope whatever else is bought, and the lots that each set offers. */
  readonly singles: readonly number[];
  readonly sets: readonly (readonly Lot[])[];
  /** What must be added on any route. */
  readonly missing: number;
  /** By how many of the single items they settle. */
  readonly routes: readonly (readonly Route[] | undefined)[];
  readonly named: readonly (readonly number[])[];
}

/** One for each party that has open items. */
export function errandsOf({ problem, bars }: Question, node: Node): Errand[] {
  problem.effort.spend(4 * node.domains.length * bars.length);
  return problem.parties
    .map((party) => outlookOf(problem, node, party))
    .filter(({ open }) => open.length > 0)
    .map((outlook) => errandOf(node, outlook, at(bars, outlook.party.index)));
}

function errandOf(node: Node, outlook: Outlook, bar: Bar): Errand {
  const { party, line, base, open, gains } = outlook;
  const { index } = party;
  const floor = Math.max(at(node.floors, index), bar.total);
  const named = at(node.named, index).map(({ items }) =>
    items.filter((item) => isOpenFor(node.domains, item, index)),
  );
  const errand = { outlook, singles: open, sets: [], missing: floor - base, routes: [], named };
  if (errand.missing > gains) return errand;
  if (line.exact) {
    const routes = floor > bar.total ? straight(errand.missing) : tieRoutes(node, outlook, bar);
    return { ...errand, routes };
  }

  // Until its sets are decided, a party is taken to win every tie.
  const missing =
    floor -
    ownTotal(
      party,
      node.domains.map((each) => (each === 1 << index ? index : -1)),
    );
  const singles = open.filter((item) => !party.inSet[item]);
  return { ...errand, singles, sets: lotsOf(node, party), missing, routes: straight(missing) };
}

function straight(missing: number): Route[][] {
  return [[{ taken: [], missing }]];
}

function tieRoutes(node: Node, outlook: Outlook, bar: Bar): Route[][] {
  const routes = straight(bar.total + 1 - outlook.base);
  const { missing, last } = openingsOf(node, outlook, bar);
  const asBar: number[] = [];
  for (const [index, item] of outlook.open.entries()) {
    const rest = missing[index + 1];
    if (rest === undefined) break;
    const holds = bar.holds[item] === true;
    if (rest !== null)
      routes[index + 1] = [{ taken: asBar.concat(holds ? [] : item), missing: rest }];
    if (holds) asBar.push(item);
  }
  if (last)
    routes[last.index] = [...(routes[last.index] ?? []), { taken: asBar, missing: last.missing }];
  return routes;
}

function lotsOf({ domains }: Node, party: Party): Lot[][] {
  const isHeld = (item: number): boolean => domains[item] === 1 << party.index;
  return party.sets.map((set) => {
    const open = set.items.filter((item) => isOpenFor(domains, item, party.index));
    const before = setEffect(party, set, isHeld);
    return Array.from({ length: 2 ** open.length }, (_, mask): Lot => {
      const items = open.filter((_, index) => (mask >> index) & 1);
      const after = setEffect(party, set, (item) => isHeld(item) || items.includes(item));
      return {
        items,
        total: items.reduce((sum, item) => sum + at(party.points, item), after - before),
      };
    });
  });
}
