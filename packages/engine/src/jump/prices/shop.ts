import { at } from "../../points/at";
import { FAR } from "../bar";
import type { Effort } from "../effort";
import type { Errand, Lot, Route } from "./errand";
import { costOf, lowestCost, markupOf, rateOf } from "./rate";
import { Shelves } from "./shelves";

/** The open items of a bundle. */
export type Purchase = readonly number[];

/** Solves the knapsack problem of a party's cheapest bundle. Prices are whole, so it is exact. */
export class Shop {
  private readonly shelves: Shelves;

  constructor(private readonly effort: Effort) {
    this.shelves = new Shelves(effort);
  }

  /** `null` if nothing clears the bar. A purchase that is `known` to clear it saves most of the work. */
  cheapest(errand: Errand, prices: Float64Array, known: Purchase | null): Purchase | null {
    this.effort.spend(100 + 12 * errand.outlook.open.length + 5 * errand.named.length);
    let best = known;
    for (const named of errand.named) {
      if (!best || costOf(named, prices) < costOf(best, prices)) best = named;
    }
    if (errand.routes.length === 0) return best;
    const rate = rateOf(errand, prices);
    if (best) return this.cheaper(errand, prices, rate, costOf(best, prices)) ?? best;

    // A low limit saves most of the work too, and the cheapest bundle is usually within a few points.
    const lowest = lowestCost(errand, prices, rate);
    for (const points of [4, 20]) {
      const found = this.cheaper(errand, prices, rate, lowest + points * rate);
      if (found) return found;
    }
    return this.cheaper(errand, prices, rate, Infinity);
  }

  private cheaper(
    errand: Errand,
    prices: Float64Array,
    rate: number,
    limit: number,
  ): Purchase | null {
    const { shelves } = this;
    const { outlook, singles, sets, missing, routes } = errand;
    const { slopes } = outlook.line;
    // Against paying this rate for its points, a bundle wastes the markup of each item in it, and
    // the discount on each item not in it. One below the limit wastes less than the leeway.
    const markup = (item: number): number => (prices[item] ?? 0) - rate * (slopes[item] ?? 0);
    const lotMarkup = (lot: Lot): number => markupOf(lot, prices, rate);
    const leeway = limit - lowestCost(errand, prices, rate);
    if (leeway <= 0) return null;

    // So most items are surely bought or surely not, and only the others go on the shelves.
    let least = missing;
    let enough = missing + 1;
    for (const item of singles) {
      const slope = slopes[item] ?? 0;
      const isSure = -markup(item) >= leeway;
      if (markup(item) >= leeway) continue;
      if (isSure || slope > 0) least -= slope;
      if (isSure || slope < 0) enough -= slope;
    }

    shelves.clear(outlook);
    let allowance = leeway;
    const lotsById: Lot[] = [];
    for (const [index, lots] of sets.entries()) {
      const leastMarkup = Math.min(...lots.map(lotMarkup));
      allowance += leastMarkup;
      const window = index === sets.length - 1 ? { least, enough } : { least: -FAR, enough: FAR };
      const useful = lots.filter((lot) => lotMarkup(lot) - leastMarkup < leeway);
      shelves.offerLots(
        useful.map((lot) => {
          const [id, price] = [-lotsById.push(lot), costOf(lot.items, prices)];
          const step = { id, slope: lot.total, price, ...window, rate, allowance };
          return { step, size: lot.items.length };
        }),
      );
    }

    const sure: number[] = [];
    let [sureTotal, sureCost, lowest] = [0, 0, limit];
    let best: number[] | null = null;
    for (let settled = singles.length; ; settled--) {
      for (const route of routes[settled] ?? NO_ROUTES) {
        const paid = sureCost + costOf(route.taken, prices);
        const beside = sure.length + route.taken.length;
        const choice = shelves.cheapest(route.missing - sureTotal, beside, lowest - paid);
        if (!choice) continue;
        lowest = paid + choice.cost;
        best = sure.concat(
          route.taken,
          ...choice.ids.map((id) => (id < 0 ? at(lotsById, -id - 1).items : id)),
        );
      }
      if (settled === 0) return best;

      const id = singles[settled - 1] ?? 0;
      const slope = slopes[id] ?? 0;
      const price = prices[id] ?? 0;
      if (-markup(id) >= leeway) {
        sure.push(id);
        sureTotal += slope;
        sureCost += price;
      } else if (markup(id) < leeway) {
        if (slope > 0) least += slope;
        else enough += slope;
        allowance += Math.min(0, markup(id));
        shelves.offerItem({ id, slope, price, least, enough, rate, allowance });
      }
    }
  }
}

const NO_ROUTES: readonly Route[] = [];
