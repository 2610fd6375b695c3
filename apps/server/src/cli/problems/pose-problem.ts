import {
  type Bundle,
  bundleOf,
  EMPTY_BUNDLE,
  type List,
  type Procedure,
  type Table,
} from "@evenhand/engine";
import {
  checkPoints,
  checkRuleTakesTerms,
  checkTable,
  type Keys,
  type Problem,
  pointsOf,
  repeatedName,
  tableOf,
} from "@evenhand/protocol";
import { faultIn } from "./terminal";

/** A problem that has been checked, in the engine's terms. */
export interface Posed {
  readonly title: string;
  readonly table: Table;
  readonly lists: readonly List[];
  readonly keys: Keys;
}

type Party = Problem["parties"][number];
type Refuse = (cause: string) => Error;

export function poseProblem(file: string, problem: Problem, procedure: Procedure): Posed {
  const { items, parties, rules } = problem;
  requireDistinct(file, problem);
  const restricted = items.map(({ name, group, only }) => ({ name, group, only }));
  const term = checkRuleTakesTerms({ procedure }, restricted, parties);
  if (term) throw faultIn(file, term.message);
  const table = tableOf({ ...rules, procedure }, items.length, parties.length);
  // The MDDP's size limit concerns points. A bare ranking ends the play by itself.
  const allHavePoints = parties.every(({ points }) => points);
  const refusal = checkTable(allHavePoints ? table : { ...table, procedure: "iddp" });
  if (refusal) throw faultIn(file, refusal.message);

  const keys = { items: items.map(({ name }) => name), parties: parties.map(({ name }) => name) };
  const known = keys.items.map(keyOf);
  const lists = parties.map((party): List => {
    const refuse: Refuse = (cause) => faultIn(file, `Party "${party.name}": ${cause}`);
    return {
      named: rankingOf(party, table, known, refuse),
      points: pointsIn(party, known, refuse),
    };
  });
  return { title: problem.title?.trim() || file, table, lists, keys };
}

export function requireDistinct(file: string, { items, parties }: Problem): void {
  for (const [noun, named] of [
    ["item", items],
    ["party", parties],
  ] as const) {
    const twice = repeatedName(named);
    if (twice !== undefined) throw faultIn(file, `The ${noun} "${twice}" occurs twice.`);
  }
}

/** Two spellings of one accented letter are the same name. */
export function keyOf(name: string): string {
  return name.trim().normalize("NFC");
}

export function pointsIn(
  { points, sets }: Party,
  known: readonly string[],
  refuse: Refuse,
): List["points"] {
  if (!points) return null;
  const given = { points, sets: sets.map((set) => ({ ...set, items: set.items.map(keyOf) })) };
  const refusal = checkPoints(given, known);
  if (refusal) throw refuse(refusal.message);
  return pointsOf(given, known);
}

function rankingOf(
  { ranking = [] }: Party,
  table: Table,
  known: readonly string[],
  refuse: Refuse,
): Bundle[] {
  const singles = new Map(known.map((key, item) => [key, bundleOf([item])]));
  const ranks = new Map<string, number>();
  const { min, max } = table.bundleSize;
  return ranking.map((names, index) => {
    const fault = (cause: string): Error => refuse(`Bundle ${index + 1} of the ranking ${cause}.`);
    let bundle = EMPTY_BUNDLE;
    for (const name of names) {
      const single = singles.get(name) ?? singles.get(keyOf(name));
      if (single === undefined) throw fault(`holds "${name.slice(0, 200)}", which is not an item`);
      const grown = bundle | single;
      if (grown === bundle) throw fault(`holds "${name}" twice`);
      bundle = grown;
    }
    if (names.length < min || names.length > max) {
      throw fault(`has size ${names.length}, but the rules admit ${min} to ${max}`);
    }
    const key = bundle.toString(32);
    const earlier = ranks.get(key);
    if (earlier !== undefined) throw fault(`repeats bundle ${earlier}`);
    ranks.set(key, index + 1);
    return bundle;
  });
}
