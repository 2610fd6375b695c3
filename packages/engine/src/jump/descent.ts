import { at } from "../points/at";
import { totalOf } from "../points/total";
import { bundleCount } from "../table";
import { positionOf, type Shares } from "./allocation";
import type { Bar } from "./bar";
import type { Problem } from "./problem";
import type { Stage } from "./stage";

/** What a leap may cost at first. */
const LEAP_WORK = 2_000_000;

/** A position at which a leap found nothing, with its bars. */
interface Miss {
  readonly position: bigint;
  readonly bars: readonly Bar[];
}

/**
 * Finds the earliest claim of a stage that completes an allocation. The proof is a step: a search,
 * run to its end, of the claims before the best allocation's. Steps alone would take for ever, so
 * each that finds a better one is followed by leaps: searches further down that may give up.
 */
export class Descent {
  private readonly end: bigint;
  private ruledOut: Miss;
  private patience = LEAP_WORK;
  /** The work that finding the best allocation took. */
  private lastFind = 0;

  /** No claim up to `floor` completes an allocation. */
  constructor(
    private readonly problem: Problem,
    private readonly stage: Stage,
    private best: Shares,
    floor: bigint,
  ) {
    this.end = bundleCount(problem.table) * BigInt(best.length);
    this.ruledOut = { position: floor, bars: [] };
  }

  earliest(): Shares {
    const { effort } = this.problem;
    while (this.ruledOut.position + 1n < this.latest) {
      const before = effort.spent;
      if (!this.improves(this.stage.barsAt(this.latest - 1n), Infinity)) break;
      this.patience += effort.spent - before;
      this.leap();
    }
    return this.best;
  }

  /** `null` if no allocation clears the bars, and `undefined` if that much work does not tell. */
  private improves(bars: readonly Bar[], work: number): true | null | undefined {
    const { effort } = this.problem;
    const before = effort.spent;
    const better = this.stage.search(bars, work);
    if (!better) return better;
    this.best = better;
    this.lastFind = effort.spent - before;
    return true;
  }

  private get latest(): bigint {
    return positionOf(this.best, this.stage.latestParty(this.best));
  }

  private leap(): void {
    const { effort } = this.problem;
    let miss = this.ruledOut;
    let work = this.patience;
    // Near the end a miss costs about as much as the step that would settle the matter.
    for (let wasted = 0; wasted < this.lastFind && work > LEAP_WORK / 16; ) {
      const before = effort.spent;
      const isClose = this.isClose(miss);
      const position = isClose
        ? this.milestones().find((milestone) => milestone > miss.position)
        : between(miss.position, this.latest, this.end);
      if (position === undefined || position <= miss.position) return;
      if (position + 1n >= this.latest) return;

      const bars = this.stage.barsAt(position);
      const found = this.improves(bars, work);
      if (found) {
        wasted = 0;
        if (miss.position >= this.latest) miss = this.ruledOut;
        continue;
      }
      miss = { position, bars };
      if (isClose) wasted += 2 * (effort.spent - before);
      if (found === undefined) work /= 2;
      else {
        this.ruledOut = miss;
        this.stage.ruleOut(position);
      }
    }
  }

  /** Whether the latest party is within a point of the bar that was missed. */
  private isClose({ bars }: Miss): boolean {
    const party = at(this.problem.parties, this.stage.latestParty(this.best));
    const { bundle } = at(this.best, party.index);
    return (bars[party.index]?.total ?? Infinity) - totalOf(party, bundle) <= 1;
  }

  /** Where the latest party's bundle would be better by a point, or by one item in the tie-break. */
  private milestones(): bigint[] {
    const party = this.stage.latestParty(this.best);
    return at(this.problem.parties, party)
      .list.milestones(at(this.best, party).bundle)
      .map((rank) => rank * BigInt(this.best.length) + BigInt(party) - 1n);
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
