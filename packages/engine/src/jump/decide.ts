import { at } from "../points/at";
import { barOf, NO_BAR } from "./bar";
import type { Owners } from "./problem";
import { giving, type Question, reachOf, type Search } from "./question";
import { Node } from "./tree/node";
import { narrow, searchTree } from "./tree/search";
import { WeightsGuide } from "./weights/guide";
import type { Top } from "./whole-list";

/** A question before its bars are set. */
export type Setting = Omit<Question, "bars">;

/**
 * Looks for an allocation that gives each party a bundle from the top of its list. A party without
 * a top may get any bundle.
 */
export function* searchTops(setting: Setting, tops: readonly (Top | null)[]): Search {
  const { problem, domains } = setting;
  if (domains.includes(0)) return null;
  const bars = problem.parties.map((party) => {
    const top = tops[party.index];
    return top && top.last !== null && top.others.length === 0 ? barOf(party, top.last) : NO_BAR;
  });
  const question = { ...setting, bars };
  const unsettled = [...tops.keys()].filter((party) => tops[party] && bars[party] === NO_BAR);
  if (unsettled.length === 0) return yield* race(question);

  // No bar describes bundles named by hand, so each is tried in turn.
  yield;
  const node = Node.root(question);
  if (!narrow({ ...question, rule: setting.rule ?? ANY_OTHER }, node)) return null;
  const { party, last, others } = unsettled
    .map((party) => {
      const { last, others } = at(tops, party) ?? { last: null, others: [] };
      problem.effort.spend(10 * (others.length + domains.length));
      return { party, last, others: others.filter(reachOf(node.domains, party)) };
    })
    .reduce((a, b) => (b.others.length < a.others.length ? b : a));

  const narrowed = { ...setting, domains: node.domains };
  if (last !== null) {
    const found = yield* searchTops(narrowed, tops.with(party, { last, others: [] }));
    if (found) return found;
  }
  for (const bundle of others) {
    const given = { ...setting, domains: giving(node.domains, party, bundle) };
    const found = yield* searchTops(given, tops.with(party, null));
    if (found) return found;
  }
  return null;
}

/** Keeps every allocation, where one may not stand in for another. */
const ANY_OTHER = { narrow: (): boolean => true, accepts: (): boolean => true };

function* race(question: Question): Search {
  return yield* searchTree(question, new WeightsGuide(question));
}

export function finish(search: Search): Owners | null {
  for (;;) {
    const step = search.next();
    if (step.done) return step.value;
  }
}
