import { type Bundle, itemsOf } from "../bundle";
import type { Option } from "../play/claim-log";
import type { Table } from "../table";
import type { Domain } from "./domain";
import type { Meter } from "./meter";

const ADJUSTMENTS = 60;
/** Far above any rounding error, so that a refutation is exact. */
const MARGIN = 0.001;

/**
 * Weights on the items, to refute a search: if even the heaviest option of each party does not add
 * up to the weight of what remains, nothing fits. Any weights will do, so they are adjusted until
 * they refute, and carried over from one step of the search to the next.
 */
export class Weights {
  private readonly weights: number[];
  private readonly items = new Map<Option, readonly number[]>();

  constructor(
    private readonly table: Table,
    private readonly meter: Meter,
  ) {
    this.weights = new Array<number>(table.itemCount).fill(0);
  }

  refute(waiting: readonly Domain[], rest: Bundle): boolean {
    const { weights } = this;
    const remaining = itemsOf(rest);
    const lists = waiting.map(({ options }) => options.map((option) => this.itemsIn(option)));
    for (let adjustment = 0; adjustment < ADJUSTMENTS; adjustment++) {
      const untaken = new Array<number>(weights.length).fill(1);
      let surplus = -this.sum(remaining);
      for (const list of lists) {
        const heaviest = this.heaviest(list);
        surplus += this.sum(heaviest);
        for (const item of heaviest) untaken[item] = (untaken[item] ?? 0) - 1;
      }
      if (surplus < -MARGIN) return true;
      const misfit = remaining.reduce((total, item) => total + (untaken[item] ?? 0) ** 2, 0);
      if (misfit === 0) return false;
      // Items that nobody took gain weight, and those that several took lose it.
      for (const item of remaining) {
        const weight = (weights[item] ?? 0) + ((untaken[item] ?? 0) * (surplus + 1)) / misfit;
        weights[item] = this.table.leftovers ? Math.min(0, weight) : weight;
      }
    }
    return false;
  }

  /** How much lighter each option is than its party's heaviest. Those near zero tend to fit. */
  shortfalls({ options }: Domain): number[] {
    const sums = options.map((option) => this.sum(this.itemsIn(option)));
    const most = sums.reduce((a, b) => Math.max(a, b));
    return sums.map((sum) => most - sum);
  }

  itemsIn(option: Option): readonly number[] {
    const items = this.items.get(option) ?? itemsOf(option.bundle);
    this.items.set(option, items);
    return items;
  }

  private heaviest(list: readonly (readonly number[])[]): readonly number[] {
    this.meter(list.length);
    let heaviest: readonly number[] = [];
    let most = Number.NEGATIVE_INFINITY;
    for (const items of list) {
      const sum = this.sum(items);
      if (sum <= most) continue;
      most = sum;
      heaviest = items;
    }
    return heaviest;
  }

  private sum(items: readonly number[]): number {
    let total = 0;
    for (const item of items) total += this.weights[item] ?? 0;
    return total;
  }
}
