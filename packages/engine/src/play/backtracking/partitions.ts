import { bundleOf, EMPTY_BUNDLE, fullBundle } from "../../model/bundle";
import type { Effort } from "../../model/effort";
import type { Table } from "../../model/table";
import { type Key, keyOf, overlaps, type Packed, pack, without } from "../state/packed";
import { namersOf, type Play } from "../state/play";
import { UnnamedSizes } from "../state/unnamed-sizes";
import { Combinations } from "./combinations";

/** The choice of one part, which holds the first of the remaining items. Parties are bits. */
interface Step {
  readonly rest: Packed;
  readonly singles: readonly Packed[];
  /** How many parts are still to be cut, this one included. */
  readonly missing: number;
  /** The parties that have named none of the earlier parts. */
  candidates: number;
  /** How many of the earlier parts are marked. Counted under the MDDP only. */
  marks: number;
  /** The candidates for which some way to cut the rest was found. */
  served: number;
  sizesTried: number;
  size: number;
  /** The candidates that the size suits. */
  suited: number;
  combinations: Combinations | null;
  part: Packed;
}

/** Stands for a size where the first remaining item goes to nobody. */
const LEFT_OVER = 0;
/** Keeps the memory of a hard search to a few megabytes. */
const MAX_NOGOODS = 100_000;
/** So many claims show well enough which items are seldom named. */
const SAMPLE_CLAIMS = 128;

/**
 * The ways to cut the items into one part for each party, such that some party has named no part
 * and, under the MDDP, at most one part is marked. Each way comes once, even sizes first. Claims
 * only ever rule ways out, so the search can pause anywhere and go on after later claims.
 */
export class Partitions {
  private readonly table: Table;
  private readonly path: Step[] = [];
  private readonly unnamed: UnnamedSizes;
  /** By parts missing and marks, then by rest: the parties for which that rest cannot be cut. */
  private readonly nogoods: Map<Key, number>[];
  private nogoodCount = 0;
  private readonly sizeOrders = new Map<number, readonly number[]>();
  private claimCount = -1;

  constructor(play: Play) {
    const { table } = play;
    const { itemCount, partyCount } = table;
    this.table = table;
    this.unnamed = new UnnamedSizes(table);
    this.nogoods = Array.from({ length: 2 * (partyCount + 1) }, () => new Map());
    const items = pack(table, fullBundle(itemCount));
    this.descend(items, leastNamedFirst(play), partyCount, 2 ** partyCount - 1, 0);
  }

  /** The parts of the next way. It pauses once the effort spent has reached `until`. */
  next(play: Play, effort: Effort, until: number): Packed[] | "paused" | "exhausted" {
    if (play.claimCount > this.claimCount) this.catchUp(play);
    const { path } = this;
    for (let step = path.at(-1); step; step = path.at(-1)) {
      if (effort.spent >= until) return "paused";
      effort.spend(typeof step.rest === "number" ? 2 : 16);
      const part = step.suited === 0 ? undefined : step.combinations?.next();
      if (part === undefined) {
        effort.spend(8);
        if (!this.nextSize(step)) this.ascend(step);
      } else if (this.cut(play, step, part)) {
        return this.parts();
      }
    }
    return "exhausted";
  }

  /** Takes the new claims into account in the steps that are under way. */
  private catchUp(play: Play): void {
    this.claimCount = play.claimCount;
    this.unnamed.catchUp(play);
    let candidates = -1;
    let marks = 0;
    for (const step of this.path) {
      step.candidates &= marks > 1 ? 0 : candidates;
      step.marks = marks;
      step.suited &= this.suitedBy(step);
      const namers = step.size === LEFT_OVER ? 0 : namersOf(play, step.part);
      candidates = step.suited & ~namers;
      marks += this.marksOf(namers);
    }
  }

  /** Cuts the part off. True if that completes a way. */
  private cut(play: Play, step: Step, part: Packed): boolean {
    const isLeftOver = step.size === LEFT_OVER;
    const namers = isLeftOver ? 0 : namersOf(play, part);
    const marks = step.marks + this.marksOf(namers);
    let candidates = step.suited & ~namers;
    if (candidates === 0 || marks > 1) return false;

    step.part = part;
    const rest = without(step.rest, part);
    const missing = isLeftOver ? step.missing : step.missing - 1;
    if (missing === 0 || !rest) {
      step.served |= candidates;
      return true;
    }
    candidates &= ~(this.nogoods[2 * missing + marks]?.get(keyOf(rest)) ?? 0);
    if (candidates === 0) return false;
    const singles = step.singles.filter((single) => overlaps(single, rest));
    this.descend(rest, singles, missing, candidates, marks);
    return false;
  }

  private descend(
    rest: Packed,
    singles: readonly Packed[],
    missing: number,
    candidates: number,
    marks: number,
  ): void {
    this.path.push({
      rest,
      singles,
      missing,
      candidates,
      marks,
      served: 0,
      sizesTried: 0,
      size: LEFT_OVER,
      suited: 0,
      combinations: null,
      part: rest,
    });
  }

  private ascend({ rest, missing, candidates, marks, served }: Step): void {
    this.path.pop();
    const parent = this.path.at(-1);
    if (parent) parent.served |= served;
    const nogoods = this.nogoods[2 * missing + marks];
    const failed = candidates & ~served;
    if (!nogoods || failed === 0 || this.nogoodCount >= MAX_NOGOODS) return;
    const key = keyOf(rest);
    nogoods.set(key, failed | (nogoods.get(key) ?? 0));
    this.nogoodCount++;
  }

  /** Moves on to the next size that suits a candidate, if there is one. */
  private nextSize(step: Step): boolean {
    const sizes = this.sizeOrder(step.singles.length, step.missing);
    while (step.candidates !== 0 && step.sizesTried < sizes.length) {
      step.size = sizes[step.sizesTried++] ?? LEFT_OVER;
      step.suited = this.suitedBy(step);
      if (step.suited === 0) continue;
      step.combinations = new Combinations(step.singles, Math.max(1, step.size));
      return true;
    }
    return false;
  }

  private suitedBy({ candidates, rest, singles, missing, size }: Step): number {
    const { unnamed } = this;
    const pool = without(rest, singles[0] ?? 0);
    if (size === LEFT_OVER) return candidates & unnamed.fitting(missing, singles.length - 1, pool);
    return (
      candidates & unnamed.having(size) & unnamed.fitting(missing - 1, singles.length - size, pool)
    );
  }

  /** Even parts are the last to be named, so a witness that has them lasts longest. */
  private sizeOrder(items: number, missing: number): readonly number[] {
    const id = items * (this.table.partyCount + 1) + missing;
    const known = this.sizeOrders.get(id);
    if (known) return known;
    const { leftovers, bundleSize } = this.table;
    const least = Math.max(
      1,
      bundleSize.min,
      leftovers ? 0 : items - (missing - 1) * bundleSize.max,
    );
    const most = Math.min(bundleSize.max, items - (missing - 1) * bundleSize.min);
    const sizes = Array.from({ length: most - least + 1 }, (_, step) => least + step).sort(
      (a, b) => Math.abs(a - items / missing) - Math.abs(b - items / missing),
    );
    if (leftovers && items > 0) sizes.push(LEFT_OVER);
    this.sizeOrders.set(id, sizes);
    return sizes;
  }

  private marksOf(namers: number): number {
    return this.table.procedure === "mddp" && (namers & (namers - 1)) !== 0 ? 1 : 0;
  }

  /** Where the items have run out, the other parts are empty. */
  private parts(): Packed[] {
    const parts: Packed[] = [];
    for (const { size, part } of this.path) if (size !== LEFT_OVER) parts.push(part);
    while (parts.length < this.table.partyCount) parts.push(pack(this.table, EMPTY_BUNDLE));
    return parts;
  }
}

/** One bundle for each item. Once those that are seldom named are gone, the rest soon fails. */
function leastNamedFirst({ table, log, claimCount }: Play): Packed[] {
  const claims = log.claims.slice(0, Math.min(claimCount, SAMPLE_CLAIMS));
  return Array.from({ length: table.itemCount }, (_, item) => pack(table, bundleOf([item])))
    .map((single) => ({
      single,
      count: claims.filter(({ packed }) => overlaps(packed, single)).length,
    }))
    .sort((a, b) => a.count - b.count)
    .map(({ single }) => single);
}
