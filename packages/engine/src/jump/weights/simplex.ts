import type { Domains } from "../domains";
import type { Effort } from "../effort";
import { firstOf } from "../problem";
import { type Basis, SURPLUS } from "./basis";
import type { Matrix } from "./matrix";

const TOLERANCE = 1e-7;

/**
 * Divides the items as if they could be cut, so that every total passes its floor by the widest
 * margin. It is the dual simplex method, so a basis stays a good start when domains shrink or
 * floors move. Its results only guide the search: nothing rests on their accuracy.
 */
export class Simplex {
  /** By row: the multipliers that bound the margin. */
  readonly weights: Float64Array;
  /** By row: the value of its basic variable. */
  readonly values: Float64Array;
  /** By item: the part that its main owner does not get. */
  readonly split: Float64Array;
  private readonly direction: Float64Array;
  private readonly scratch: Float64Array;
  private readonly image: Float64Array;
  private readonly shared: Uint8Array;

  constructor(
    private readonly matrix: Matrix,
    private readonly effort: Effort,
  ) {
    const byRow = (): Float64Array => new Float64Array(matrix.rows.length);
    [this.weights, this.values, this.direction] = [byRow(), byRow(), byRow()];
    [this.scratch, this.image] = [byRow(), byRow()];
    this.split = new Float64Array(matrix.nudges.length / matrix.stride);
    this.shared = new Uint8Array(this.split.length);
  }

  /** `least` is scaled. Stops early once the margin is below `giveUpAt`. */
  solve(basis: Basis, domains: Domains, least: Float64Array, giveUpAt: number): void {
    for (let steps = 8 * (domains.length + least.length); ; steps--) {
      this.evaluate(basis, domains, least);
      if (steps === 0 || (this.values[0] ?? 0) < giveUpAt) return;
      const row = this.leavingRow(basis, domains);
      if (row < 0) return;
      if (!this.replace(basis, domains, row)) {
        // Nothing can mend that row, so the direction itself weighs the rows against each other.
        this.weights.set(this.direction);
        return;
      }
    }
  }

  private evaluate(
    { mains, columns, inverse }: Basis,
    domains: Domains,
    least: Float64Array,
  ): void {
    const { matrix, weights, values, scratch, split, shared } = this;
    const { stride, nudges } = matrix;
    const { size, cells } = inverse;
    weights.fill(0);
    shared.fill(0);
    inverse.addRow(0, -1, weights);
    for (let row = 1; row < size; row++) {
      const column = columns[row] ?? SURPLUS;
      if (column < 0) continue;
      const item = (column / stride) | 0;
      shared[item] = 1;
      const main = item * stride + (mains[item] ?? 0);
      inverse.addRow(row, (nudges[main] ?? 0) - (nudges[column] ?? 0), weights);
    }

    scratch.set(least);
    for (let item = 0; item < domains.length; item++) {
      const domain = domains[item] ?? 0;
      if (!shared[item] && !(domain & (1 << (mains[item] ?? 0)))) {
        mains[item] = this.keenest(item, domain);
      }
      matrix.addTo(scratch, item * stride + (mains[item] ?? 0), -1);
    }

    split.fill(0);
    for (let row = 0; row < size; row++) {
      let value = 0;
      for (let k = 0; k < size; k++) value += (cells[row * size + k] ?? 0) * (scratch[k] ?? 0);
      values[row] = value;
      const item = Math.floor((columns[row] ?? SURPLUS) / stride);
      if (item >= 0) split[item] = (split[item] ?? 0) + value;
    }
    this.effort.spend(60 + 3 * domains.length + size * size);
  }

  private profit(column: number): number {
    const { matrix } = this;
    return matrix.dot(matrix.scaled, column, this.weights) + (matrix.nudges[column] ?? 0);
  }

  private keenest(item: number, domain: number): number {
    let keenest = firstOf(domain);
    let best = -Infinity;
    for (let rest = domain; rest !== 0; rest &= rest - 1) {
      const profit = this.profit(item * this.matrix.stride + firstOf(rest));
      if (profit <= best) continue;
      best = profit;
      keenest = firstOf(rest);
    }
    return keenest;
  }

  /** The row whose variable is furthest out of bounds, or -1. A main owner first trades places. */
  private leavingRow(basis: Basis, domains: Domains): number {
    const { stride } = this.matrix;
    let worst = TOLERANCE;
    let leaving = -1;
    let isMain = false;
    for (let row = 1; row < basis.columns.length; row++) {
      const column = basis.columns[row] ?? SURPLUS;
      const value = this.values[row] ?? 0;
      let own = -value;
      let main = 0;
      if (column >= 0) {
        const item = (column / stride) | 0;
        const domain = domains[item] ?? 0;
        if (!(domain & (1 << (column % stride)))) own = Math.abs(value);
        main = (this.split[item] ?? 0) - 1;
        if (!(domain & (1 << (basis.mains[item] ?? 0)))) main = Math.abs(main);
      }
      if (Math.max(own, main) <= worst) continue;
      worst = Math.max(own, main);
      leaving = row;
      isMain = main > own;
    }
    if (isMain) this.tradeWithMain(basis, leaving);
    return leaving;
  }

  private tradeWithMain({ mains, columns, inverse }: Basis, row: number): void {
    const { stride } = this.matrix;
    const column = columns[row] ?? 0;
    const item = (column / stride) | 0;
    for (let other = 1; other < columns.length; other++) {
      if (other === row || Math.floor((columns[other] ?? SURPLUS) / stride) !== item) continue;
      inverse.addRow(other, 1, inverse.cells, row * inverse.size);
    }
    inverse.scaleRow(row, -1);
    columns[row] = item * stride + (mains[item] ?? 0);
    mains[item] = column % stride;
    this.values[row] = 1 - (this.split[item] ?? 0);
  }

  /** Moves the weights until some variable can take over `row`. False if none ever can. */
  private replace({ mains, columns, inverse }: Basis, domains: Domains, row: number): boolean {
    const { matrix, weights, direction, scratch, image } = this;
    const { stride, scaled } = matrix;
    direction.fill(0);
    inverse.addRow(row, (this.values[row] ?? 0) < 0 ? -1 : 1, direction);

    let shortest = Infinity;
    let entering = SURPLUS;
    let surplus = -1;
    for (let each = 0; each < weights.length; each++) {
      const pull = -(direction[each] ?? 0);
      if (pull <= TOLERANCE) continue;
      const step = (Math.max(0, weights[each] ?? 0) + 1e-13) / pull;
      if (step >= shortest) continue;
      shortest = step;
      surplus = each;
    }
    let work = domains.length;
    for (let item = 0; item < domains.length; item++) {
      const others = (domains[item] ?? 0) & ~(1 << (mains[item] ?? 0));
      if (others === 0) continue;
      const main = item * stride + (mains[item] ?? 0);
      const mainPull = matrix.dot(scaled, main, direction);
      const mainProfit = this.profit(main);
      for (let rest = others; rest !== 0; rest &= rest - 1) {
        const column = item * stride + firstOf(rest);
        const pull = matrix.dot(scaled, column, direction) - mainPull;
        work += matrix.density;
        if (pull <= TOLERANCE || column === columns[row]) continue;
        const step = (Math.max(0, mainProfit - this.profit(column)) + 1e-13) / pull;
        if (step >= shortest) continue;
        shortest = step;
        entering = column;
      }
    }
    if (shortest === Infinity) return false;

    scratch.fill(0);
    if (entering === SURPLUS) scratch[surplus] = -1;
    else {
      const item = (entering / stride) | 0;
      matrix.addTo(scratch, entering, 1);
      matrix.addTo(scratch, item * stride + (mains[item] ?? 0), -1);
    }
    image.fill(0);
    for (let each = 0; each < scratch.length; each++) {
      if (scratch[each] !== 0) inverse.addColumn(each, scratch[each] ?? 0, image);
    }
    columns[row] = entering;
    this.effort.spend(work + inverse.pivot(row, image));
    return true;
  }
}
