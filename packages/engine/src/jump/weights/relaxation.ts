import { at } from "../../points/at";
import { type Domains, reachable } from "../domains";
import type { Problem } from "../problem";
import type { Leaning } from "../tree/branch";
import type { Node } from "../tree/node";
import { Basis } from "./basis";
import { Matrix } from "./matrix";
import { rowsOf } from "./rows";
import { Scales } from "./scales";
import { Simplex } from "./simplex";

/** In scaled units, a bound that never binds. */
const SLACK = -100;

/** The problem with items that can be cut. One serves a whole series of ever narrower questions. */
export class Relaxation {
  readonly scales: Scales;
  private readonly matrix: Matrix;
  private readonly simplex: Simplex;
  /** By row: what its sum must reach at the node last solved, or -Infinity if it does not bind. */
  private readonly least: Float64Array;
  private readonly scaledLeast: Float64Array;
  private readonly start: Basis;

  /** `domains` holds those of every question to come, and may only shrink. */
  constructor(
    private readonly problem: Problem,
    public domains: Domains,
    private readonly withoutEnvy: boolean,
  ) {
    this.matrix = new Matrix(problem, rowsOf(problem, withoutEnvy));
    this.simplex = new Simplex(this.matrix, problem.effort);
    this.scales = new Scales(problem, this.matrix);
    this.least = new Float64Array(this.matrix.rows.length);
    this.scaledLeast = this.least.slice();
    this.start = Basis.first(domains.length, problem.parties.length, this.least.length);
  }

  /** Narrows a node by weights on the parties. `null` if it holds no allocation that clears the bars. */
  bound(node: Node): Leaning | null {
    this.setBounds(node);
    if (!node.basis) {
      this.simplex.solve(this.start, this.domains, this.scaledLeast, -Infinity);
      node.basis = this.start.copy();
    }
    // A set's slopes differ from its row's, so a negative margin is then no proof.
    const plain = this.problem.parties.every(({ sets }) => sets.length === 0);
    this.simplex.solve(node.basis, node.domains, this.scaledLeast, plain ? -1e-4 : -Infinity);
    return this.scales.weigh(node, this.simplex.weights, this.least)
      ? this.leaning(node.basis)
      : null;
  }

  private leaning({ mains, columns }: Basis): Leaning {
    const { simplex, matrix } = this;
    const owners = mains.slice();
    const doubts = simplex.split.slice();
    columns.forEach((column, row) => {
      const item = Math.floor(column / matrix.stride);
      const doubt = 1 - (simplex.values[row] ?? 0);
      if (column < 0 || doubt >= (doubts[item] ?? 0)) return;
      doubts[item] = doubt;
      owners[item] = column % matrix.stride;
    });
    return { owners, doubts };
  }

  private setBounds(node: Node): void {
    // A bundle named by hand can be free of envy whatever its points.
    const byPoints = this.problem.parties.map(
      ({ index, list }) =>
        !this.withoutEnvy || reachable(node.domains, index, list.named).length === 0,
    );
    this.matrix.rows.forEach(({ party, kind, least, worth, scale }, row) => {
      const { index } = party;
      let bound = kind === "envy" && !byPoints[index] ? -Infinity : least;
      if (kind === "total") {
        const { offset, slopes } = at(node.lines, index);
        bound = node.content & (1 << index) ? -Infinity : at(node.floors, index) - offset;
        for (const { items } of party.sets) {
          for (const item of items) {
            if (node.domains[item] === 1 << index) bound += at(worth, item) - at(slopes, item);
          }
        }
      }
      this.least[row] = bound;
      this.scaledLeast[row] = Math.max(SLACK, bound / scale);
    });
  }
}
