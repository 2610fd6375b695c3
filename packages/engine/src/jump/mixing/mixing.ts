import { at } from "../../points/at";
import { clears, ownTotal } from "../bar";
import { Bidding } from "../prices/bidding";
import type { Shop } from "../prices/shop";
import { isSingle, type Party, type Problem } from "../problem";
import type { Question } from "../question";
import type { Leaning } from "../tree/branch";
import type { Node } from "../tree/node";
import { giversOf, takersOf } from "../tree/stand-ins";
import { type Column, Market } from "./market";

/** A dual value of 1 as a whole price. */
const UNIT = 2 ** 30;
/** A penalty below this is rounding noise. */
const CLEARED = 1e-4;
/** The dual values swing widely, so prices follow them with this inertia. */
const INERTIA = 0.7;
const BUNDLES_KEPT_PER_ROW = 6;
/** Only rounding errors could make the method go on for so long. */
const MOST_STEPS = 20_000;

/**
 * Looks for a proof by prices through column generation: it mixes the bundles known so far, and
 * lets the parties shop at that mix's dual values for better ones. It suits small bundles.
 */
export class Mixing {
  private readonly market: Market;
  private readonly trend: Float64Array;
  private bundles: Column[] = [];

  constructor(
    private readonly problem: Problem,
    private readonly shop: Shop,
  ) {
    const { table, effort } = problem;
    this.market = new Market(table.itemCount + table.partyCount, effort);
    this.trend = new Float64Array(table.itemCount);
  }

  *bound(question: Question, node: Node): Generator<void, Leaning | null> {
    const { market } = this;
    const bidding = new Bidding(question, node, this.shop);
    const columns = this.usableAt(question, node);
    let inertia = INERTIA;
    for (let steps = 0; steps < MOST_STEPS && market.penalty > CLEARED; steps++) {
      yield;
      if (market.improve(columns)) continue;
      if ((yield* bidding.round(this.prices(inertia))) > 0) return null;
      const fresh = this.helpful(bidding);
      if (fresh.length === 0 && inertia === 0) break;
      inertia = fresh.length === 0 ? 0 : INERTIA;
      columns.push(...fresh);
      this.bundles.push(...fresh);
    }
    return bidding.leaning(this.parts());
  }

  /** Sets every penalty for this node, and returns the columns that may enter. */
  private usableAt(question: Question, node: Node): Column[] {
    const { problem, market } = this;
    const { domains } = node;
    const most = BUNDLES_KEPT_PER_ROW * market.basis.length;
    if (this.bundles.length > 2 * most) {
      for (const column of market.basis) column.used = Infinity;
      this.bundles = this.bundles.sort((a, b) => b.used - a.used || 0).slice(0, most);
      for (const column of market.basis) column.used = market.pivots;
    }
    const tests = problem.parties.map((party) => sufficiency(question, node, party));
    for (const column of this.bundles) {
      column.penalty = at(tests, at(column.rows, 0) - domains.length)(column) ? 0 : 1;
    }
    problem.effort.spend(domains.length * (this.bundles.length / 2 + 3 * tests.length));

    domains.forEach((domain, item) => {
      const decided = isSingle(domain);
      at(market.shortages, item).penalty = decided || takersOf(problem, node, item) ? 0 : 1;
      at(market.excesses, item).penalty =
        decided || giversOf(problem, node, item) === domain ? 0 : 1;
    });
    const undecided = domains.reduce(
      (mask, domain) => (isSingle(domain) ? mask : mask | domain),
      0,
    );
    for (const { index } of problem.parties) {
      at(market.shortages, domains.length + index).penalty = undecided & (1 << index) ? 1 : 0;
    }
    market.reprice();
    const bundles = this.bundles.filter(({ penalty }) => penalty === 0);
    return market.shortages.concat(market.excesses.slice(0, domains.length), bundles);
  }

  private prices(inertia: number): Float64Array {
    const { trend, market } = this;
    return trend.map((before, item) => {
      const dual = Math.max(-1, Math.min(1, market.duals[item] || 0));
      trend[item] = inertia * before - (1 - inertia) * dual;
      return Math.round((trend[item] ?? 0) * UNIT);
    });
  }

  private helpful({ errands, purchases }: Bidding): Column[] {
    return errands
      .map(({ outlook }, index): Column => {
        const rows = [this.trend.length + outlook.party.index, ...at(purchases, index)];
        return { rows, sign: 1, penalty: 0, used: this.market.pivots };
      })
      .filter((column) => this.market.saving(column) > 1e-6);
  }

  private parts(): Float64Array {
    const { itemCount, partyCount } = this.problem.table;
    const parts = new Float64Array(itemCount * partyCount);
    this.market.basis.forEach(({ rows: [partyRow = 0, ...items] }, row) => {
      for (const item of items) {
        const cell = item * partyCount + partyRow - itemCount;
        parts[cell] = (parts[cell] ?? 0) + (this.market.amounts[row] ?? 0);
      }
    });
    return parts;
  }
}

/** A test of whether the items held and a column's open ones make a bundle that the party may get. */
function sufficiency(
  { problem, bars }: Question,
  { domains, floors }: Node,
  party: Party,
): (column: Column) => boolean {
  const { index } = party;
  const { min, max } = problem.table.bundleSize;
  const held = domains.map((domain) => (domain === 1 << index ? index : -1));
  const heldCount = held.filter((owner) => owner === index).length;
  return ({ rows }) => {
    const open = rows.filter((row) => !isSingle(domains[row] ?? 0));
    const size = heldCount + open.length;
    if (size < min || size > max || !open.every((item) => at(domains, item) & (1 << index)))
      return false;
    const owners = held.slice();
    for (const item of open) owners[item] = index;
    const total = ownTotal(party, owners);
    return total >= at(floors, index) && clears(party, at(bars, index), owners, total);
  };
}
