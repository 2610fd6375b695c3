import type { Bundle } from "../bundle";
import type { Bar } from "./bar";
import { type Domains, giving } from "./domains";
import { lineUp } from "./line-up";
import { Mixing } from "./mixing/mixing";
import { auction } from "./prices/auction";
import { Shop } from "./prices/shop";
import { isSingle, type Owners, type Problem } from "./problem";
import { limited, type Question, type Rule, type Search } from "./question";
import { race } from "./race";
import { Trading } from "./trading";
import { byDoubt, type Leaning } from "./tree/branch";
import { narrow } from "./tree/narrow";
import { Node } from "./tree/node";
import { byPacking } from "./tree/packing";
import { type Strategy, searchTree } from "./tree/search";
import { Relaxation } from "./weights/relaxation";

type Bound = ReturnType<Strategy["bound"]>;

/** The least work that is worth setting up a local search for. */
const SPELL_OF_TRADING = 50_000;
const MOST_WEIGHINGS = 3;

/** Answers a series of questions on one problem, each from where the last left off. */
export class Inquiry {
  private readonly relaxation: Relaxation;
  private readonly shop: Shop;
  private mixing: Mixing | undefined;
  private lastRootWork = 0;
  /** The latest guess of a search by prices. */
  private hint: Owners | null = null;

  constructor(
    private readonly problem: Problem,
    private readonly rule: Rule | null,
    domains: Domains,
  ) {
    this.relaxation = new Relaxation(problem, domains, rule?.withoutEnvy ?? false);
    this.shop = new Shop(problem.effort);
  }

  /** In every later question, the party gets exactly this bundle. */
  fix(party: number, bundle: Bundle): void {
    this.relaxation.domains = giving(this.relaxation.domains, party, bundle);
  }

  /** `near` is an allocation that nearly clears the bars. A new question ends the one before. */
  *ask(bars: readonly Bar[], near: Owners | null, domains = this.relaxation.domains): Search {
    const { problem, rule } = this;
    const question = { problem, domains, bars, rule };
    const root = Node.root(question);
    if (domains.includes(0) || !narrow(question, root)) return null;
    const mayTrade = near !== null && rule === null;

    // On a large table a few trades are much cheaper than the first bound, and often enough.
    if (mayTrade && this.lastRootWork > SPELL_OF_TRADING) {
      const trading = new Trading(question, root.domains, near).search();
      const found = yield* limited(problem, trading, this.lastRootWork / 2);
      if (found) return found;
    }
    const before = problem.effort.spent;
    const leaning = this.weigh(question, root);
    this.lastRootWork = problem.effort.spent - before;
    if (!leaning) return null;

    const parts = lineUp(question, root);
    const tree = (bound: Strategy["bound"], branch: Strategy["branch"]): Search =>
      searchTree(question, root, { bound, branch });
    const byWeights = (node: Node): Bound => this.byWeights(question, node);
    const runners = [
      { part: parts.packing, search: tree(byWeights, byPacking) },
      { part: parts.weights, search: tree(byWeights, byDoubt) },
      { part: parts.auction, search: tree((node) => this.byAuction(question, node), byDoubt) },
      { part: parts.mixing, search: tree((node) => this.byMixing(question, node), byDoubt) },
    ];
    if (mayTrade) {
      runners.push({ part: parts.trading, search: this.tradeAfresh(question, root, near) });
    }
    return yield* race(problem.effort, runners);
  }

  /** Starts again from time to time, where a search by prices has got to. */
  private *tradeAfresh(question: Question, root: Node, near: Owners): Search {
    let trading = new Trading(question, root.domains, near).search();
    for (this.hint = null; ; ) {
      const found = yield* limited(this.problem, trading, SPELL_OF_TRADING);
      if (found) return found;
      if (this.hint) trading = new Trading(question, root.domains, this.hint).search();
      this.hint = null;
    }
  }

  /** Weighs and narrows in turn, while each gives the other something new. */
  private weigh(question: Question, node: Node): Leaning | null {
    for (let round = 1; ; round++) {
      const { changes } = node;
      const leaning = this.relaxation.bound(node);
      if (!leaning || !narrow(question, node)) return null;
      const isSettled = node.changes === changes || node.domains.every(isSingle);
      if (isSettled || round === MOST_WEIGHINGS) return leaning;
    }
  }

  private *byWeights(question: Question, node: Node): Bound {
    yield;
    return this.weigh(question, node);
  }

  private *byAuction(question: Question, node: Node): Bound {
    if (!this.weigh(question, node)) return null;
    const start = node.prices ?? this.relaxation.scales.prices(node);
    const leaning = yield* auction(question, node, this.shop, start);
    this.hint = leaning?.owners ?? this.hint;
    return leaning;
  }

  private *byMixing(question: Question, node: Node): Bound {
    if (question.rule && !this.weigh(question, node)) return null;
    this.mixing ??= new Mixing(this.problem, this.shop);
    const leaning = yield* this.mixing.bound(question, node);
    this.hint = leaning?.owners ?? this.hint;
    return leaning;
  }
}
