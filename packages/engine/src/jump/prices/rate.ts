import type { Errand, Lot } from "./errand";

/** Keeps the rate times any total within the whole numbers that a double holds. */
const HIGHEST_RATE = 2 ** 36;

/**
 * The price of a point to a party that could buy parts of items: it would buy every item that is
 * cheaper per point, and just reach its floor. Any rate gives a true bound, and this one the best.
 */
export function rateOf({ outlook, missing }: Errand, prices: Float64Array): number {
  const { open, line } = outlook;
  const { slopes } = line;
  let low = 0;
  let high = HIGHEST_RATE;
  for (let pivot = 0; pivot < open.length; pivot++) {
    const candidate = open[pivot] ?? 0;
    const rate = (prices[candidate] ?? 0) / (slopes[candidate] ?? 0);
    if (!(rate > low && rate < high)) continue;
    let total = 0;
    for (let k = 0; k < open.length; k++) {
      const item = open[k] ?? 0;
      const slope = slopes[item] ?? 0;
      const bought = k === pivot ? slope > 0 : (prices[item] ?? 0) < rate * slope;
      if (bought) total += slope;
    }
    if (total >= missing) high = rate;
    else low = rate;
  }
  return Math.round(high < HIGHEST_RATE ? high : low);
}

/** What some items cost beyond their points at a rate. */
export function markupOf({ items, total }: Lot, prices: Float64Array, rate: number): number {
  return costOf(items, prices) - rate * total;
}

/** No route costs less than its points at a rate, less every discount that there is on that rate. */
export function lowestCost(errand: Errand, prices: Float64Array, rate: number): number {
  const { slopes } = errand.outlook.line;
  let cost = rate * errand.missing;
  for (const item of errand.singles)
    cost += Math.min(0, (prices[item] ?? 0) - rate * (slopes[item] ?? 0));
  for (const lots of errand.sets)
    cost += Math.min(...lots.map((lot) => markupOf(lot, prices, rate)));
  return cost;
}

export function costOf(items: readonly number[], prices: Float64Array): number {
  let cost = 0;
  for (const item of items) cost += prices[item] ?? 0;
  return cost;
}
