import type { Effort } from "../../model/effort";
import { bundleCount } from "../../model/table";
import { Partitions } from "../backtracking/partitions";
import type { ClaimLog } from "../state/claim-log";
import type { Packed } from "../state/packed";
import { type Play, turnOf } from "../state/play";
import { FairWitness } from "./fair-witness";
import { dealingOf } from "./witness";

/** An early `none` is optional, so each claim pays only this much towards it. */
const STEPS_PER_CLAIM = 6_000;
/** Later claims pay ever less, or a pass that cannot end would slow a long play down. */
const FULL_PAYING_CLAIMS = 3_000;
/** Up to here the whole pass takes milliseconds, so `none` need not wait for further claims. */
const FEW_ITEMS = 8;
/** For claims that were not checked one by one, and for a step that cannot pause. */
const MOST_STEPS_AT_ONCE = 1_000_000;
const LAST_STEPS = 200_000_000;

/** One pass through the partitions for a whole play. It rests for as long as a witness stands. */
class WitnessSearch {
  private readonly partitions: Partitions;
  private readonly fair: FairWitness | null;
  private parts: readonly Packed[] | null = null;
  isExhausted = false;
  claimCount = 0;

  /** `paidUpTo` is the number of claims whose steps have been used or forfeited. */
  constructor(
    first: Play,
    public paidUpTo: number,
  ) {
    this.partitions = new Partitions(first);
    this.fair = first.table.procedure === "fair" ? new FairWitness() : null;
  }

  /** Goes on for about `steps`, and for `limit` at most. */
  advance(play: Play, steps: number, limit: number, effort: Effort): void {
    const until = effort.spent + steps;
    this.claimCount = play.claimCount;
    effort.withinWork(limit, () => {
      while (effort.spent < until) {
        const parts = this.parts ?? this.partitions.next(play, effort, until);
        this.isExhausted = parts === "exhausted";
        if (typeof parts === "string") return;
        this.parts = parts;
        effort.spend(2 * parts.length);
        const dealing = dealingOf(play, parts);
        const verdict = dealing ? (this.fair?.judge(play, dealing, effort) ?? "stands") : "falls";
        if (verdict === "stands") return;
        if (verdict === "undecided") continue;
        this.parts = null;
        this.fair?.reset();
      }
    });
  }
}

const searches = new WeakMap<ClaimLog, WitnessSearch>();

/**
 * Whether no later claim can stop the procedure, given that none has. False when in doubt. `first`
 * is the play at its first stop, from which on the question is asked.
 */
export function cannotStop(play: Play, first: Play, effort: Effort): boolean {
  if (hasEnded(play)) return true;
  const search = searchOf(play, first);
  const perClaim = stepsPerClaim(play, first);
  const steps = Math.min((play.claimCount - search.paidUpTo) * perClaim, MOST_STEPS_AT_ONCE);
  if (steps <= 0) return search.isExhausted;

  // A step that is cut short by the budget would only be cut short again at the next claim.
  search.paidUpTo = play.claimCount + Math.floor(MOST_STEPS_AT_ONCE / perClaim);
  const before = effort.spent;
  search.advance(play, steps, MOST_STEPS_AT_ONCE, effort);
  const overdrawn = Math.max(0, effort.spent - before - steps);
  search.paidUpTo = play.claimCount + Math.floor(overdrawn / perClaim);
  return search.isExhausted;
}

/** The same with a last and longer search, for when a list has run out. */
export function cannotStopAtLast(play: Play, first: Play, effort: Effort): boolean {
  if (hasEnded(play)) return true;
  const search = searchOf(play, first);
  search.advance(play, LAST_STEPS, LAST_STEPS, effort);
  return search.isExhausted;
}

function stepsPerClaim({ table, claimCount }: Play, first: Play): number {
  if (table.itemCount <= FEW_ITEMS) return MOST_STEPS_AT_ONCE;
  return STEPS_PER_CLAIM * Math.min(1, FULL_PAYING_CLAIMS / (claimCount - first.claimCount));
}

function hasEnded(play: Play): boolean {
  return turnOf(play).round > bundleCount(play.table);
}

/** What later claims have ruled out does not hold for an earlier play. */
function searchOf({ claimCount, log }: Play, first: Play): WitnessSearch {
  const known = searches.get(log);
  if (known && known.claimCount <= claimCount) return known;
  const search = new WitnessSearch(first, first.claimCount - 1);
  searches.set(log, search);
  return search;
}
