import { at } from "../../points/at";
import type { Question } from "../question";
import type { Leaning } from "../tree/branch";
import type { Node } from "../tree/node";
import { giversOf, takersOf } from "../tree/stand-ins";
import { Bidding, HIGHEST_PRICE } from "./bidding";
import type { Shop } from "./shop";

/** The root has to find its prices. Other nodes start from their parent's. */
const ROUNDS = { root: 100, below: 20 };
/** Each round without progress shortens the steps by this factor, until they are too short to matter. */
const SLOWING = 0.82;
const SLOWEST_PACE = 0.03;
/** The share of the latest demand in the trend. */
const NOVELTY = 0.45;
/** The excess to aim at: a third of what a point weighs at most. */
const AIM = 2 ** 24 * 0.3;

/**
 * Looks for a proof by prices, raising them on items that several parties buy and lowering them on
 * those that nobody does: a subgradient method. It suits large bundles.
 */
export function* auction(
  question: Question,
  node: Node,
  shop: Shop,
  start: Float64Array,
): Generator<void, Leaning | null> {
  const { problem } = question;
  const { itemCount, partyCount } = problem.table;
  const bidding = new Bidding(question, node, shop);
  const prices = new Prices(question, node, bidding.open, start);
  const rounds = node.prices ? ROUNDS.below : ROUNDS.root;
  const parts = new Float64Array(itemCount * partyCount);
  let [best, pace, weights] = [-Infinity, 1, 0];

  for (let round = 1; round <= rounds && pace > SLOWEST_PACE; round++) {
    const excess = yield* bidding.round(prices.values);
    if (excess > 0) return null;
    if (excess <= best) pace *= SLOWING;
    else [best, node.prices] = [excess, prices.values.slice()];

    const isSettled = !prices.follow(bidding, round === 1 ? 1 : NOVELTY, pace * (AIM - best));
    // Later rounds count more, and one in which the purchases fit together counts alone.
    const weight = isSettled ? 1e9 : round;
    weights += weight;
    for (const [index, { outlook }] of bidding.errands.entries()) {
      for (const item of at(bidding.purchases, index)) {
        const cell = item * partyCount + outlook.party.index;
        parts[cell] = (parts[cell] ?? 0) + weight;
      }
    }
    problem.effort.spend(15 * itemCount);
    if (isSettled) break;
  }
  return bidding.leaning(parts.map((part) => part / weights));
}

class Prices {
  readonly values: Float64Array;
  private readonly lows: Float64Array;
  private readonly highs: Float64Array;
  /** By item: its buyers less one, and a moving average of that. */
  private readonly demand: Float64Array;
  private readonly trend: Float64Array;

  constructor(
    { problem }: Question,
    node: Node,
    private readonly open: readonly number[],
    start: Float64Array,
  ) {
    const { domains } = node;
    // An item that somebody can always take is worth at least nothing, and the other way round.
    this.lows = start.map((_, item) => (takersOf(problem, node, item) ? 0 : -HIGHEST_PRICE));
    this.highs = start.map((_, item) =>
      giversOf(problem, node, item) === domains[item] ? 0 : HIGHEST_PRICE,
    );
    this.values = start.map((price, item) => this.allowed(item, price));
    this.demand = new Float64Array(domains.length);
    this.trend = new Float64Array(domains.length);
  }

  /** Moves along the trend, far enough to gain about `gain`. False if no price has cause to move. */
  follow({ purchases }: Bidding, novelty: number, gain: number): boolean {
    const { open, values, lows, highs, demand, trend } = this;
    demand.fill(-1);
    for (const items of purchases) for (const item of items) demand[item] = (demand[item] ?? 0) + 1;
    let unrest = 0;
    let length = 0;
    for (const item of open) {
      const wish = demand[item] ?? 0;
      const push = values[item] === (wish < 0 ? lows : highs)[item] ? 0 : wish;
      trend[item] = novelty * push + (1 - novelty) * (trend[item] ?? 0);
      unrest += push * push;
      length += (trend[item] ?? 0) * (trend[item] ?? 0);
    }
    if (unrest === 0) return false;
    const step = gain / Math.max(length, unrest / 2);
    for (const item of open) {
      values[item] = this.allowed(item, (values[item] ?? 0) + step * (trend[item] ?? 0));
    }
    return true;
  }

  private allowed(item: number, price: number): number {
    return Math.max(this.lows[item] ?? 0, Math.min(this.highs[item] ?? 0, Math.round(price)));
  }
}
