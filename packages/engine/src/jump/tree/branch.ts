import { at } from "../../points/at";
import { setEffect } from "../../points/total";
import { clears } from "../bar";
import { isOpenFor } from "../domains";
import { firstOf, isSingle, type Owners, type Party } from "../problem";
import type { Question } from "../question";
import type { Node } from "./node";

/** A large item is worth settling even if it is not in doubt: it would be, further down. */
const LEAST_DOUBT = 0.2;
/** An overrated set counts like an item of twice that size that is wholly in doubt. */
const SET_WEIGHT = 2;

/** What a relaxation makes of the items: each one's likeliest owner, and its doubt from 0 to 1. */
export interface Leaning {
  readonly owners: Owners;
  readonly doubts: Float64Array;
}

export interface Branch {
  readonly item: number;
  readonly owner: number;
  /** Whether to try first that the owner gets the item. */
  readonly gets: boolean;
}

/** Branches where the relaxation strays most from what an allocation can do. */
export function byDoubt(question: Question, node: Node, { owners, doubts }: Leaning): Branch {
  const { problem, bars } = question;
  const { domains } = node;
  const fails = (party: Party): boolean => !clears(party, at(bars, party.index), owners);
  let chosen = -1;
  let highest = -1;
  let doubted = false;
  for (let item = 0; item < domains.length; item++) {
    if (isSingle(domains[item] ?? 0)) continue;
    const doubt = doubts[item] ?? 0;
    const score = stakeOf(question, node, item) * (doubt + LEAST_DOUBT);
    doubted ||= doubt > 1e-4;
    if (score <= highest) continue;
    chosen = item;
    highest = score;
  }
  let branch = { item: chosen, owner: at(owners, chosen), gets: true };

  for (const party of problem.parties) {
    const named = at(node.named, party.index)[0];
    if ((named || !doubted) && fails(party)) {
      const item = firstOpen(node, party, named?.items) ?? firstOpen(node, party);
      const gets = (item: number): boolean =>
        named?.items.includes(item) ?? at(party.points, item) >= 0;
      if (item !== undefined) return { item, owner: party.index, gets: gets(item) };
    }
    if (at(node.lines, party.index).exact) continue;
    for (const { item, error } of setErrors(node, party, owners)) {
      if ((SET_WEIGHT * error) / party.scale <= highest) continue;
      highest = (SET_WEIGHT * error) / party.scale;
      branch = { item, owner: party.index, gets: owners[item] === party.index };
    }
  }
  return branch;
}

export function firstOpen(
  { domains }: Node,
  party: Party,
  among = party.order,
): number | undefined {
  return among.find((item) => isOpenFor(domains, item, party.index));
}

/** The most that an item matters to any party that may get it. */
function stakeOf({ problem }: Question, { domains, lines }: Node, item: number): number {
  let stake = 0;
  for (let rest = domains[item] ?? 0; rest !== 0; rest &= rest - 1) {
    const party = problem.parties[firstOf(rest)];
    if (party)
      stake = Math.max(stake, Math.abs(lines[party.index]?.slopes[item] ?? 0) / party.scale);
  }
  return stake;
}

/** For each undecided set: by how much the party's line overrates it, and the item that would tell. */
function setErrors(node: Node, party: Party, owners: Owners): { item: number; error: number }[] {
  const { index, groups, points } = party;
  const { slopes } = at(node.lines, index);
  return groups.flatMap(({ items, set }) => {
    const open = set ? items.filter((item) => isOpenFor(node.domains, item, index)) : [];
    if (!set || open.length < 2) return [];
    const taken = open.filter((item) => owners[item] === index);
    const credited = taken.reduce((sum, item) => sum + at(slopes, item), 0);
    const isHeld = (item: number): boolean => node.domains[item] === 1 << index;
    const adds =
      setEffect(party, set, (item) => owners[item] === index) - setEffect(party, set, isHeld);
    const worth = taken.reduce((sum, item) => sum + at(points, item), adds);
    const missed =
      set.kind === "together" ? open.find((item) => owners[item] !== index) : undefined;
    return [{ item: missed ?? taken[0] ?? at(open, 0), error: credited - worth }];
  });
}
