import { Inverse } from "../inverse";

/** In `Basis.columns`, any negative entry is a row's surplus or the margin, not a column. */
export const SURPLUS = -1;

/**
 * A vertex of the relaxation. Each item has a main owner, who gets whatever part of it the columns
 * do not give to others. So the matrix to invert has one row per condition and none per item.
 */
export class Basis {
  private constructor(
    /** By item. */
    readonly mains: number[],
    /** By row. The first is always the margin. */
    readonly columns: number[],
    readonly inverse: Inverse,
  ) {}

  /** All weight on the first party's total. The solver picks the main owners. */
  static first(itemCount: number, partyCount: number, rowCount: number): Basis {
    const inverse = new Inverse(rowCount);
    inverse.reset(-1);
    for (let row = 1; row < partyCount; row++) inverse.cells[row * rowCount] = 1;
    const filled = (length: number, value: number): number[] => Array.from({ length }, () => value);
    return new Basis(filled(itemCount, NO_OWNER), filled(rowCount, SURPLUS), inverse);
  }

  copy(): Basis {
    return new Basis(this.mains.slice(), this.columns.slice(), this.inverse.copy());
  }
}

/** In no domain. */
const NO_OWNER = 31;
