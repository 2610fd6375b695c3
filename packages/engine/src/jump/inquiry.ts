import type { Bundle } from "../bundle";
import type { Bar } from "./bar";
import { type Domains, giving } from "./domains";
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

/** Answers a series of questions on one problem, each from where the last left off. */
export class Inquiry {
  private readonly relaxation: Relaxation;
  private readonly shop: Shop;
  private mixing: Mixing | undefined;
  private lastRootWork = 0;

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
    const trade = (start: Owners): Search => new Trading(question, root.domains, start).search();
    const mayTrade = near !== null && rule === null;

    // On a large table a few trades are much cheaper than the first bound, and often enough.
    if (mayTrade && this.lastRootWork > 50_000) {
      const found = yield* limited(problem, trade(near), this.lastRootWork / 2);
      if (found) return found;
    }
    const before = problem.effort.spent;
    const leaning = this.weigh(question, root);
    this.lastRootWork = problem.effort.spent - before;
    if (!leaning) return null;

    const shares = sharesAt(question, root);
    const tree = (bound: Strategy["bound"], branch: Strategy["branch"]): Search =>
      searchTree(question, root, { bound, branch });
    const byWeights = (node: Node): Bound => this.byWeights(question, node);
    const runners = [
      { share: shares.packing, search: tree(byWeights, byPacking) },
      { share: shares.weights, search: tree(byWeights, byDoubt) },
      { share: shares.auction, search: tree((node) => this.byAuction(question, node), byDoubt) },
      { share: shares.mixing, search: tree((node) => this.byMixing(question, node), byDoubt) },
    ];
    if (mayTrade) runners.push({ share: shares.trading, search: trade(near) });
    return yield* race(problem.effort, runners);
  }

  /** Weighs and narrows in turn, while each gives the other something new. */
  private weigh(question: Question, node: Node): Leaning | null {
    for (let round = 1; ; round++) {
      const { changes } = node;
      const leaning = this.relaxation.bound(node);
      if (!leaning || !narrow(question, node)) return null;
      if (node.changes === changes || round === 3 || node.domains.every(isSingle)) return leaning;
    }
  }

  private *byWeights(question: Question, node: Node): Bound {
    yield;
    return this.weigh(question, node);
  }

  private *byAuction(question: Question, node: Node): Bound {
    if (!this.weigh(question, node)) return null;
    return yield* auction(
      question,
      node,
      this.shop,
      node.prices ?? this.relaxation.scales.prices(node),
    );
  }

  private *byMixing(question: Question, node: Node): Bound {
    if (question.rule && !this.weigh(question, node)) return null;
    this.mixing ??= new Mixing(this.problem, this.shop);
    return yield* this.mixing.bound(question, node);
  }
}

type Shares = Record<"packing" | "weights" | "auction" | "mixing" | "trading", number>;

/** How to divide the work, by what has tended to win on tables of such a shape. */
function sharesAt({ problem, rule }: Question, { domains }: Node): Shares {
  const open = domains.filter((domain) => !isSingle(domain));
  const undecided = open.reduce((mask, domain) => mask | domain, 0);
  const parties = problem.parties.filter(({ index }) => undecided & (1 << index));
  const twins = parties.filter(({ twins }) => !isSingle(twins & undecided)).length;
  const size = open.length / Math.max(1, parties.length);
  const mixing = size < 4 ? 2 : size < 7 ? 1 : 0.1;
  if (rule) return { packing: 0, weights: 1, auction: 0.1, mixing: mixing / 10, trading: 0 };
  if (twins > 0 && twins === parties.length)
    return { packing: 1, weights: 0.1, auction: 0.1, mixing, trading: 0.5 };
  const plain = size < 4 ? 0.5 : 1;
  return { packing: twins > 0 ? 0.5 : 0, weights: plain, auction: plain, mixing, trading: 0.5 };
}
