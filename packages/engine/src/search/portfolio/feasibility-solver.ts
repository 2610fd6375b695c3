import type { Bundle } from "../../model/bundle";
import { CompletionCosts } from "../enumeration/completion-costs";
import { Enumeration } from "../enumeration/enumeration";
import { ColumnGeneration } from "../lagrangian/column-generation";
import { subgradient } from "../lagrangian/subgradient";
import { Knapsack } from "../pricing/knapsack";
import type { Bar } from "../problem/bar";
import { type Domains, giving, within } from "../problem/domains";
import { Node } from "../problem/node";
import { isSingle, type Owners, type Problem } from "../problem/problem";
import { isSolution, limited, type Query, type Rule, type Search } from "../problem/query";
import { propagate } from "../propagation/propagate";
import { LinearRelaxation } from "../surrogate/linear-relaxation";
import { binCompletion } from "../tree/bin-completion";
import { branchAndBound, type Strategy } from "../tree/branch-and-bound";
import { type Fractional, mostFractional } from "../tree/branching";
import { interleave } from "./interleave";
import { LocalSearch } from "./local-search";
import { schedule } from "./schedule";

type Bound = ReturnType<Strategy["bound"]>;

/** The least work that is worth setting up a local search for. */
const RESTART_WORK = 50_000;
const MOST_PASSES = 3;

/** Solves a series of queries on one problem, with warm starts from one to the next. */
export class FeasibilitySolver {
  private readonly relaxation: LinearRelaxation;
  private readonly knapsack: Knapsack;
  private readonly costs: CompletionCosts;
  private columnGeneration: ColumnGeneration | undefined;
  private lastRootWork = 0;
  /** The latest guess of a Lagrangian search. */
  private hint: Owners | null = null;

  constructor(
    private readonly problem: Problem,
    private readonly rule: Rule | null,
    domains: Domains,
  ) {
    this.relaxation = new LinearRelaxation(problem, domains, rule?.withoutEnvy ?? false);
    this.knapsack = new Knapsack(problem.effort);
    this.costs = new CompletionCosts(problem.effort);
  }

  /** In every later query, the party gets exactly this bundle. */
  fix(party: number, bundle: Bundle): void {
    this.relaxation.domains = giving(this.relaxation.domains, party, bundle);
  }

  /** `near` is an allocation that nearly clears the bars. A new query ends the one before. */
  *solve(bars: readonly Bar[], near: Owners | null, domains = this.relaxation.domains): Search {
    const { problem, rule } = this;
    const query = { problem, domains, bars, rule };
    const root = Node.root(query);
    if (domains.includes(0) || !propagate(query, root)) return null;
    const maySearchLocally = near !== null && rule === null;

    // On a large table a few local moves are much cheaper than the first bound, and often enough.
    if (maySearchLocally && this.lastRootWork > RESTART_WORK) {
      const localSearch = new LocalSearch(query, root.domains, near).search();
      const found = yield* limited(problem, localSearch, this.lastRootWork / 2);
      if (typeof found !== "string") return found;
    }
    const before = problem.effort.spent;
    const fractional = this.surrogateFixpoint(query, root);
    // The first query starts the simplex method cold, which says nothing of the later ones.
    if (near) this.lastRootWork = problem.effort.spent - before;
    if (!fractional) return null;
    const rounded = within(root.domains, fractional.owners);
    if (isSolution(query, rounded)) return rounded;

    const parts = schedule(query, root);
    const tree = (bound: Strategy["bound"], branch: Strategy["branch"] = mostFractional): Search =>
      branchAndBound(query, root, { bound, branch });
    const bySurrogate = (node: Node): Bound => this.bySurrogate(query, node);
    const members = [
      { part: parts.packing, search: tree(bySurrogate, binCompletion) },
      { part: parts.surrogate, search: tree(bySurrogate) },
      { part: parts.subgradient, search: tree((node) => this.bySubgradient(query, node)) },
      { part: parts.columns, search: tree((node) => this.byColumns(query, node)) },
    ];
    const enumeration =
      parts.enumeration > 0 &&
      Enumeration.of(query, root, this.relaxation.surrogate.prices(root), this.costs);
    if (enumeration) members.unshift({ part: parts.enumeration, search: enumeration.search() });
    if (maySearchLocally) {
      members.push({ part: parts.local, search: this.withRestarts(query, root, near) });
    }
    return yield* interleave(problem.effort, members);
  }

  /** Restarts from time to time at the latest solution of a Lagrangian search. */
  private *withRestarts(query: Query, root: Node, near: Owners): Search {
    let localSearch = new LocalSearch(query, root.domains, near).search();
    for (this.hint = null; ; ) {
      const found = yield* limited(this.problem, localSearch, RESTART_WORK);
      if (typeof found !== "string") return found;
      if (this.hint) localSearch = new LocalSearch(query, root.domains, this.hint).search();
      this.hint = null;
    }
  }

  /** Applies the surrogate bound and propagation in turn, while each gives the other something. */
  private surrogateFixpoint(query: Query, node: Node): Fractional | null {
    for (let pass = 1; ; pass++) {
      const { changes } = node;
      const fractional = this.relaxation.bound(node);
      if (!fractional || !propagate(query, node)) return null;
      const isSettled = node.changes === changes || node.domains.every(isSingle);
      if (isSettled || pass === MOST_PASSES) return fractional;
    }
  }

  private *bySurrogate(query: Query, node: Node): Bound {
    yield;
    return this.surrogateFixpoint(query, node);
  }

  private *bySubgradient(query: Query, node: Node): Bound {
    if (!this.surrogateFixpoint(query, node)) return null;
    const start = node.prices ?? this.relaxation.surrogate.prices(node);
    const fractional = yield* subgradient(query, node, this.knapsack, start);
    this.hint = fractional?.owners ?? this.hint;
    return fractional;
  }

  private *byColumns(query: Query, node: Node): Bound {
    if (query.rule && !this.surrogateFixpoint(query, node)) return null;
    this.columnGeneration ??= new ColumnGeneration(this.problem, this.knapsack);
    const fractional = yield* this.columnGeneration.bound(query, node);
    this.hint = fractional?.owners ?? this.hint;
    return fractional;
  }
}
