import { type Bundle, EMPTY_BUNDLE } from "../bundle";
import { at } from "../points/at";
import {
  bundlesOf,
  ownersOf,
  partingOf,
  positionOf,
  rankAt,
  type Shares,
  sharesOf,
} from "./allocation";
import { type Bar, barAt, NO_BAR } from "./bar";
import type { Domains } from "./domains";
import { Inquiry } from "./inquiry";
import { firstOf, type Owners, type Problem } from "./problem";
import { finish, limited, type Rule } from "./question";
import type { Standing } from "./standing";

/** The table as the IDDP goes on: some parties have parted with their bundles, and the rest claim. */
export class Stage {
  private readonly inquiry: Inquiry;
  private parted = 0;
  private near: Owners | null = null;

  constructor(
    private readonly problem: Problem,
    private readonly rule: Rule | null,
    domains: Domains,
    private readonly standing: Standing,
  ) {
    this.inquiry = new Inquiry(problem, rule, domains);
  }

  /** What the parties have claimed up to a position. */
  barsAt(position: bigint): Bar[] {
    const { parties } = this.problem;
    const bars: Bar[] = [];
    for (const party of parties) {
      // Only one twin can take their last bundle, unless it is empty. So all may aim at the first
      // twin's bar, which makes them interchangeable, and that bundle then goes to the first.
      const twinBar = this.rule ? undefined : bars[firstOf(party.twins & ~this.parted)];
      if (this.parted & (1 << party.index)) bars.push(NO_BAR);
      else if (twinBar && twinBar.last !== EMPTY_BUNDLE) bars.push(twinBar);
      else bars.push(barAt(party, rankAt(position, party.index, parties.length)));
    }
    return bars;
  }

  /** `null` if no allocation clears the bars, and `undefined` if that much work does not tell. */
  search(bars: readonly Bar[], work: number): Shares | null | undefined {
    const { problem } = this;
    problem.effort.checkBudget();
    const owners = finish(limited(problem, this.inquiry.ask(bars, this.near), work));
    if (!owners) return owners;
    const bundles = this.sortedAmongTwins(bundlesOf(problem, owners));
    const shares = sharesOf(problem, bundles);
    this.near = ownersOf(problem, bundles);
    this.standing.found(shares);
    return shares;
  }

  ruleOut(position: bigint): void {
    if (this.parted === 0) this.standing.ruledOut(position);
  }

  latestParty(shares: Shares): number {
    return partingOf(shares).find((party) => !(this.parted & (1 << party))) ?? 0;
  }

  /** The latest party's claim is the earliest that completes an allocation, so it parts. */
  part(shares: Shares): void {
    const party = this.latestParty(shares);
    this.ruleOut(positionOf(shares, party) - 1n);
    this.inquiry.fix(party, at(shares, party).bundle);
    this.parted |= 1 << party;
    this.standing.parted();
  }

  /** Among twins the earlier speaker takes the worse bundle, since its claim comes sooner. */
  private sortedAmongTwins(bundles: Bundle[]): Bundle[] {
    for (const { index, twins, list } of this.problem.parties) {
      if (this.parted & (1 << index)) continue;
      for (let later = twins & ~this.parted & (-2 << index); later !== 0; later &= later - 1) {
        const [own, other] = [at(bundles, index), at(bundles, firstOf(later))];
        if (list.prefers(own, other)) [bundles[index], bundles[firstOf(later)]] = [other, own];
      }
    }
    return bundles;
  }
}
