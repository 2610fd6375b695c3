import { at } from "../model/at";
import { type Shares, sharePosition } from "../model/shares";
import { bundleCount } from "../model/table";
import { positionOf } from "../model/turns";
import { totalOf } from "../points/total";
import type { Bar } from "../search/problem/bar";
import type { Problem } from "../search/problem/problem";
import type { NoSolution } from "../search/problem/query";
import type { Stage } from "./stage";

/** What a probe may cost at first. */
const PROBE_WORK = 2_000_000;

/** A position at which a probe found nothing, with its bars. */
interface FailedProbe {
  readonly position: bigint;
  readonly bars: readonly Bar[];
}

/**
 * Finds the earliest claim of a stage that completes an allocation. The proof is a complete search
 * just before the incumbent's position. Linear descent alone is slow, so each improvement is
 * followed by probes: a bisection further down, whose searches may give up.
 */
export class Descent {
  private readonly end: bigint;
  private ruledOut: FailedProbe;
  private probeWork = PROBE_WORK;
  /** The work that finding the best allocation took. */
  private lastFind = 0;

  /** No claim up to `ruledOutUpTo` completes an allocation. */
  constructor(
    private readonly problem: Problem,
    private readonly stage: Stage,
    private best: Shares,
    ruledOutUpTo: bigint,
  ) {
    this.end = bundleCount(problem.table) * BigInt(best.length);
    this.ruledOut = { position: ruledOutUpTo, bars: [] };
  }

  earliest(): Shares {
    const { effort } = this.problem;
    while (this.ruledOut.position + 1n < this.latest) {
      const before = effort.spent;
      if (this.improve(this.stage.barsAt(this.latest - 1n), Infinity) !== "improved") break;
      this.probeWork += effort.spent - before;
      this.probe();
    }
    return this.best;
  }

  private improve(bars: readonly Bar[], work: number): "improved" | NoSolution {
    const { effort } = this.problem;
    const before = effort.spent;
    const better = this.stage.search(bars, work);
    if (typeof better === "string") return better;
    this.best = better;
    this.lastFind = effort.spent - before;
    return "improved";
  }

  private get latest(): bigint {
    return sharePosition(this.best, this.stage.latestParty(this.best));
  }

  private probe(): void {
    const { effort } = this.problem;
    let failed = this.ruledOut;
    let work = this.probeWork;
    let stride = 2n;
    // Near the end a failed probe costs about as much as the step that would settle the matter.
    for (let wasted = 0; wasted < this.lastFind && work > PROBE_WORK / 16; ) {
      const before = effort.spent;
      const isClose = this.isClose(failed);
      const position = isClose
        ? this.breakpoints().find((breakpoint) => breakpoint > failed.position)
        : between(failed.position, this.latest, this.end, stride);
      if (position === undefined || position <= failed.position) return;
      if (position + 1n >= this.latest) return;

      const bars = this.stage.barsAt(position);
      const result = this.improve(bars, work);
      if (result === "improved") {
        wasted = 0;
        stride *= 4n;
        if (failed.position >= this.latest) failed = this.ruledOut;
        continue;
      }
      failed = { position, bars };
      if (isClose) wasted += 2 * (effort.spent - before);
      if (result === "unknown") work /= 2;
      else {
        this.ruledOut = failed;
        this.stage.ruleOut(position);
      }
    }
  }

  /** Whether the latest party is within a point of the bar that was missed. */
  private isClose({ bars }: FailedProbe): boolean {
    const party = at(this.problem.parties, this.stage.latestParty(this.best));
    const { bundle } = at(this.best, party.index);
    return (bars[party.index]?.total ?? Infinity) - totalOf(party, bundle) <= 1;
  }

  /** Where the latest party's bundle would be better by a point, or by one item in the tie-break. */
  private breakpoints(): bigint[] {
    const party = this.stage.latestParty(this.best);
    return at(this.problem.parties, party)
      .list.breakpoints(at(this.best, party).bundle)
      .map((rank) => positionOf({ party, round: rank + 1n }, this.best.length) - 1n);
  }
}

/**
 * A position inside the gap. Ranks crowd in the middle of a list, so its ends go by ratio. The
 * incumbent is usually near the stop, so that ratio is at most 2 to the power of `stride`.
 */
function between(low: bigint, high: bigint, end: bigint, stride: bigint): bigint {
  const halfRatio = (small: bigint, large: bigint): bigint =>
    BigInt((large.toString(2).length - small.toString(2).length) >> 1);
  const limited = (bits: bigint): bigint => (bits < stride ? bits : stride);
  const [fromStart, fromEnd] = [halfRatio(low + 1n, high), halfRatio(end - high, end - low)];
  if (fromEnd > 1n) return end - ((end - high) << limited(fromEnd));
  if (fromStart > 1n && high < end / 2n) return high >> limited(fromStart);
  return (low + high) / 2n;
}
