import { at } from "../points/at";
import { clears, ownSize, ownTotal } from "./bar";
import { type Domains, openItems, within } from "./domains";
import { firstOf, type Owners, type Party } from "./problem";
import { answers, type Question, type Search } from "./question";

const NO_ITEM = -1;
/** What one item too many or too few counts, in points. */
const MISFIT = 10_000;

/** A party gives one item to another owner and takes one from it. Either may be missing. */
interface Trade {
  readonly other: number;
  readonly given: number;
  readonly taken: number;
}

/** How a party stands. The longer it stays short of its bar, the more urgent it gets. */
interface Account {
  readonly party: Party;
  total: number;
  size: number;
  shortfall: number;
  urgency: number;
}

/** Local search by gifts and swaps. It finds allocations, proves nothing, and never gives up. */
export class Trading {
  private readonly owners: number[];
  private readonly accounts: Account[];
  private readonly open: number[];
  /** By item: it has just moved, and may not again before this step. */
  private readonly restsUntil: number[];
  private step = 0;
  private seed = 1;

  constructor(
    private readonly question: Question,
    private readonly domains: Domains,
    start: Owners,
  ) {
    this.owners = [...within(domains, start)];
    this.open = openItems(domains);
    this.restsUntil = start.map(() => 0);
    this.accounts = question.problem.parties.map((party) => {
      return { party, total: 0, size: 0, shortfall: 0, urgency: 1 / party.scale };
    });
    for (const owner of this.accounts.keys()) this.recount(owner);
  }

  *search(): Search {
    for (; ; this.step++) {
      const short = this.accounts.filter(({ shortfall }) => shortfall > 0);
      if (short.length === 0 && answers(this.question, this.owners)) return this.owners;
      const account = at(short, this.random(short.length));
      const { index, scale } = account.party;
      const { trade, change } = this.bestTrade(index);
      if (change >= 0) account.urgency += 0.5 / scale;
      if (trade && (change < 1e-6 || this.random(16) === 0)) this.make(index, trade);
      yield;
    }
  }

  private bestTrade(party: number): { trade: Trade | null; change: number } {
    const { owners, domains } = this;
    const movable = this.open.filter((item) => (this.restsUntil[item] ?? 0) <= this.step);
    const wanted = movable.filter(
      (item) => owners[item] !== party && (domains[item] ?? 0) & (1 << party),
    );
    let best: { trade: Trade | null; change: number } = { trade: null, change: Infinity };
    let work = 100 + 3 * owners.length;
    const weigh = (other: number, given: number, taken: number): void => {
      const tieBreak = this.random(64) * 1e-9;
      const change = this.change(party, given, taken) + this.change(other, taken, given) + tieBreak;
      if (change < best.change) best = { trade: { other, given, taken }, change };
      work += 10;
    };
    for (const taken of wanted) weigh(owners[taken] ?? 0, NO_ITEM, taken);
    for (const given of movable) {
      if (owners[given] !== party) continue;
      const others = (domains[given] ?? 0) & ~(1 << party);
      for (let rest = others; rest !== 0; rest &= rest - 1) weigh(firstOf(rest), given, NO_ITEM);
      for (const taken of wanted) {
        if (others & (1 << (owners[taken] ?? 0))) weigh(owners[taken] ?? 0, given, taken);
      }
    }
    this.question.problem.effort.spend(work);
    return best;
  }

  /** How much an owner's weighted shortfall grows by losing one item and gaining another. */
  private change(owner: number, lost: number, gained: number): number {
    const account = this.accounts[owner];
    if (!account) return 0;
    const { party } = account;
    const { owners } = this;
    let { total, size } = account;
    let touchesSet = false;
    const giver = gained === NO_ITEM ? 0 : (owners[gained] ?? 0);
    if (lost !== NO_ITEM) {
      owners[lost] = -1;
      total -= party.points[lost] ?? 0;
      touchesSet = party.inSet[lost] === true;
      size--;
    }
    if (gained !== NO_ITEM) {
      owners[gained] = owner;
      total += party.points[gained] ?? 0;
      touchesSet ||= party.inSet[gained] === true;
      size++;
    }
    if (touchesSet) this.question.problem.effort.spend(owners.length);
    const shortfall = this.shortfall(party, touchesSet ? ownTotal(party, owners) : total, size);
    if (lost !== NO_ITEM) owners[lost] = owner;
    if (gained !== NO_ITEM) owners[gained] = giver;
    return (shortfall - account.shortfall) * account.urgency;
  }

  private shortfall(party: Party, total: number, size: number): number {
    const { problem, bars } = this.question;
    const { min, max } = problem.table.bundleSize;
    const bar = at(bars, party.index);
    const misfit = Math.max(0, min - size, size - max) * MISFIT;
    if (clears(party, bar, this.owners, total)) return misfit;
    return misfit + Math.min(MISFIT, bar.total - total + 1);
  }

  private make(party: number, { other, given, taken }: Trade): void {
    for (const [item, owner] of [[given, other] as const, [taken, party] as const]) {
      if (item === NO_ITEM) continue;
      this.owners[item] = owner;
      this.restsUntil[item] = this.step + 2 + this.random(5);
    }
    this.recount(party);
    this.recount(other);
  }

  private recount(owner: number): void {
    const account = this.accounts[owner];
    if (!account) return;
    account.total = ownTotal(account.party, this.owners);
    account.size = ownSize(account.party, this.owners);
    account.shortfall = this.shortfall(account.party, account.total, account.size);
  }

  /** A fixed sequence of numbers below `limit`. */
  private random(limit: number): number {
    this.seed = (Math.imul(this.seed, 1664525) + 1013904223) | 0;
    return ((this.seed >>> 16) * limit) >>> 16;
  }
}
