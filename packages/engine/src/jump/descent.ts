import { EMPTY_BUNDLE } from "../bundle";
import { at } from "../points/at";
import { totalOf } from "../points/total";
import { bundleCount } from "../table";
import {
  bundlesOf,
  ownersOf,
  partingOf,
  positionOf,
  rankAt,
  type Shares,
  sharesOf,
} from "./allocation";
import { finish, searchTops } from "./decide";
import { firstOf, type Owners, type Problem } from "./problem";
import { type Domains, giving, type Rule, type Search } from "./question";
import type { Standing } from "./standing";
import { Relaxation } from "./weights/relaxation";
import type { Top } from "./whole-list";

/** What a probe may cost that is only meant to shorten the way down. */
const LEAP_WORK = 1_000_000;

/**
 * Finds the chosen allocation among those that meet a rule, as the IDDP does: the earliest claim that
 * completes one, then the earliest among the other parties, and so on. A claim is the earliest once
 * a search has shown that the claims before it complete nothing.
 */
export class Descent {
  private readonly relaxation: Relaxation;
  private readonly end: bigint;
  private parted = 0;
  private owners: Owners | null = null;

  constructor(
    private readonly problem: Problem,
    private readonly rule: Rule | null,
    domains: Domains,
    private readonly standing: Standing,
  ) {
    this.relaxation = new Relaxation(problem, domains, rule !== null);
    this.end = bundleCount(problem.table) * BigInt(problem.parties.length);
  }

  /** Any allocation that meets the rule. */
  any(): Shares | null {
    const owners = finish(this.search(this.end - 1n));
    return owners && this.adopt(owners);
  }

  from(start: Shares, ruledOut: bigint): Shares {
    let best = start;
    for (const stage of this.problem.parties.keys()) {
      best = this.earliest(best, stage === 0 ? ruledOut : -1n);
      const party = this.latestParty(best);
      this.ruleOut(positionOf(best, party) - 1n);
      this.parted |= 1 << party;
      this.relaxation.domains = giving(this.relaxation.domains, party, at(best, party).bundle);
      this.standing.parted();
    }
    return best;
  }

  private earliest(start: Shares, floor: bigint): Shares {
    let best = start;
    let [ruledOut, missed] = [floor, floor];
    const latest = (): bigint => positionOf(best, this.latestParty(best));
    while (ruledOut + 1n < latest()) {
      const better = finish(this.search(latest() - 1n));
      if (!better) break;
      best = this.adopt(better);
      if (missed >= latest()) missed = ruledOut;

      while (missed + 2n < latest()) {
        const position = between(missed, latest(), this.end);
        const found = this.attempt(position);
        if (found) {
          best = this.adopt(found);
          if (missed >= latest()) missed = ruledOut;
        } else missed = position;
        if (found === null) ruledOut = this.ruleOut(position);
        if (!found && this.isClose(position, best)) break;
      }
    }
    return best;
  }

  /** `undefined` if the search takes too long to tell. */
  private attempt(position: bigint): Owners | null | undefined {
    const { effort } = this.problem;
    const search = this.search(position);
    const limit = effort.spent + LEAP_WORK;
    while (effort.spent < limit) {
      const step = search.next();
      if (step.done) return step.value;
    }
    return undefined;
  }

  /** Searches the allocations that the claims up to a position complete. */
  private search(position: bigint): Search {
    const { problem, rule, relaxation } = this;
    problem.effort.checkBudget();
    const setting = { problem, rule, relaxation, domains: relaxation.domains, near: this.owners };
    return searchTops(setting, this.topsAt(position));
  }

  private topsAt(position: bigint): (Top | null)[] {
    const { parties } = this.problem;
    const tops: (Top | null)[] = [];
    for (const { index, list, twins } of parties) {
      // Only one twin can take their last bundle, unless it is empty. So all may aim at the first
      // twin's top, which makes them interchangeable, and `adopt` hands that bundle to the first.
      const twinTop = this.rule ? null : tops[firstOf(twins & ~this.parted)];
      if (this.parted & (1 << index)) tops.push(null);
      else if (twinTop && twinTop.last !== EMPTY_BUNDLE) tops.push(twinTop);
      else tops.push(list.top(rankAt(position, index, parties.length)));
    }
    return tops;
  }

  /** Among twins, the earlier speaker takes the worse bundle, since its claim comes sooner. */
  private adopt(owners: Owners): Shares {
    const { problem } = this;
    const bundles = bundlesOf(problem, owners);
    for (const { index, twins, list } of problem.parties) {
      if (this.parted & (1 << index)) continue;
      for (let later = twins & ~this.parted & (-2 << index); later !== 0; later &= later - 1) {
        const [own, other] = [at(bundles, index), at(bundles, firstOf(later))];
        if (list.prefers(own, other)) [bundles[index], bundles[firstOf(later)]] = [other, own];
      }
    }
    const shares = sharesOf(problem, bundles);
    this.owners = ownersOf(problem, bundles);
    this.standing.found(shares);
    return shares;
  }

  private ruleOut(position: bigint): bigint {
    if (this.parted === 0) this.standing.ruledOut(position);
    return position;
  }

  private latestParty(shares: Shares): number {
    return partingOf(shares).find((party) => !(this.parted & (1 << party))) ?? 0;
  }

  /** Whether the latest party's bar at a position is within a point of its share. */
  private isClose(position: bigint, shares: Shares): boolean {
    const party = at(this.problem.parties, this.latestParty(shares));
    const { last } = party.list.top(rankAt(position, party.index, shares.length));
    return (
      last !== null && totalOf(party, last) - totalOf(party, at(shares, party.index).bundle) <= 1
    );
  }
}

/** A position well inside the gap. Ranks crowd in the middle of a list, so its ends go by ratio. */
function between(low: bigint, high: bigint, end: bigint): bigint {
  const halfRatio = (small: bigint, large: bigint): bigint =>
    BigInt((large.toString(2).length - small.toString(2).length) >> 1);
  const [fromStart, fromEnd] = [halfRatio(low + 1n, high), halfRatio(end - high, end - low)];
  if (fromEnd > 1n) return end - ((end - high) << fromEnd);
  if (fromStart > 1n && high < end / 2n) return high >> fromStart;
  return (low + high) / 2n;
}
