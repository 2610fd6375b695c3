import { at } from "../../model/at";
import type { Node } from "../problem/node";
import { firstOf, isSingle, type Problem } from "../problem/problem";
import type { Matrix } from "./matrix";

/** Weights up to this size keep every sum below within the whole numbers that a double holds. */
const MAX_WEIGHT = 2 ** 24;

/**
 * The surrogate bound. For any row weights w ≥ 0, an allocation that meets every row needs
 *     Σ_item max_owner Σ_row w[row]·a[row, item, owner] ≥ Σ_row w[row]·least[row].
 * Needs nothing of the weights, which it rounds. Ensures an exact verdict, in whole numbers.
 */
export class SurrogateBound {
  private readonly weights: Float64Array;
  /** By column: what that owner getting that item adds to the weighted sum. */
  private readonly worths: Float64Array;
  private readonly best: Float64Array;

  constructor(
    private readonly problem: Problem,
    private readonly matrix: Matrix,
  ) {
    this.weights = new Float64Array(matrix.rows.length);
    this.worths = new Float64Array(matrix.perturbations.length);
    this.best = new Float64Array(problem.table.itemCount);
  }

  /** Reduced-cost fixing: removes each owner who loses more than the slack. False if infeasible. */
  apply(node: Node, suggested: Float64Array, least: Float64Array): boolean {
    const { stride } = this.matrix;
    const { domains } = node;
    const needed = this.roundWeights(suggested, least);
    const spare = this.greatestSum(node) - needed;
    if (spare < 0) return false;

    for (let item = 0; item < domains.length; item++) {
      const domain = domains[item] ?? 0;
      if (isSingle(domain)) continue;
      const lowest = (this.best[item] ?? 0) - spare;
      let kept = domain;
      for (let rest = domain; rest !== 0; rest &= rest - 1) {
        if ((this.worths[item * stride + firstOf(rest)] ?? 0) < lowest) kept ^= rest & -rest;
      }
      node.keep(item, kept);
    }
    for (const { index } of this.problem.parties) {
      const weight = this.weights[index] ?? 0;
      const excess = weight === 0 ? Infinity : (spare - (spare % weight)) / weight;
      if (excess < 2 ** 20) node.lowerMax(index, at(node.minTotals, index) + (excess | 0));
    }
    return true;
  }

  /** Starting prices: for each item of the last node, halfway between its two highest worths. */
  prices({ domains }: Node): Float64Array {
    const { stride } = this.matrix;
    const prices = new Float64Array(domains.length);
    for (let item = 0; item < domains.length; item++) {
      const domain = domains[item] ?? 0;
      if (isSingle(domain)) continue;
      let first = -Infinity;
      let second = -Infinity;
      for (let rest = domain; rest !== 0; rest &= rest - 1) {
        const worth = this.worths[item * stride + firstOf(rest)] ?? 0;
        second = Math.max(second, Math.min(first, worth));
        first = Math.max(first, worth);
      }
      prices[item] = (first + second) / 2;
    }
    return prices;
  }

  /** Returns what the weighted sum must reach. */
  private roundWeights(suggested: Float64Array, least: Float64Array): number {
    const { matrix, weights } = this;
    let largest = 0;
    for (let row = 0; row < weights.length; row++) {
      const weight = (suggested[row] ?? 0) / at(matrix.rows, row).scale;
      const binds = weight > 0 && weight < Infinity && (least[row] ?? 0) > -MAX_WEIGHT;
      weights[row] = binds ? weight : 0;
      largest = Math.max(largest, weights[row] ?? 0);
    }
    let needed = 0;
    for (let row = 0; row < weights.length; row++) {
      if (weights[row] === 0) continue;
      weights[row] = Math.round(((weights[row] ?? 0) / largest) * MAX_WEIGHT);
      needed += (weights[row] ?? 0) * (least[row] ?? 0);
    }
    return needed;
  }

  private greatestSum({ domains, linears }: Node): number {
    const { problem, matrix } = this;
    let sum = 0;
    let work = 0;
    for (let item = 0; item < domains.length; item++) {
      const domain = domains[item] ?? 0;
      let best = -Infinity;
      for (let rest = domain; rest !== 0; rest &= rest - 1) {
        const owner = firstOf(rest);
        const column = item * matrix.stride + owner;
        let worth = matrix.dot(matrix.whole, column, this.weights);
        if (owner < linears.length && !isSingle(domain)) {
          // A set's slopes move as its items are decided, while the rows stay as they were.
          const shift =
            (linears[owner]?.slopes[item] ?? 0) - (matrix.rows[owner]?.worth[item] ?? 0);
          worth += shift * (this.weights[owner] ?? 0);
        }
        this.worths[column] = worth;
        best = Math.max(best, worth);
        work += 2 * matrix.density;
      }
      this.best[item] = best;
      sum += best;
    }
    problem.effort.spend(work);
    return sum;
  }
}
