import { at } from "../model/at";
import type { Spend } from "../model/effort";
import { CountTable, type Term, type Window } from "./count-table";
import type { Block, OrderedPoints } from "./ordered-points";
import { setEffect } from "./total";

/** What is still open in a block once its first items are decided. */
export interface Factor {
  /** The worth and the number of the items held so far. */
  readonly total: number;
  readonly size: number;
  /** What each open item can still add, largest first. */
  readonly open: readonly number[];
  /** Added when every open item is taken. */
  readonly bonus: number;
  readonly onlyBest: boolean;
}

/** `held` says for the first items in tie-break order whether the bundle holds them. */
export function factorOf(
  ordered: OrderedPoints,
  { items, set }: Block,
  held: readonly boolean[],
): Factor {
  if (!set && held.length === 0) {
    const open = [at(ordered.points, at(items, 0))];
    return { total: 0, size: 0, open, bonus: 0, onlyBest: false };
  }
  const isHeld = (item: number): boolean => held[at(ordered.place, item)] === true;
  const taken = items.filter(isHeld);
  const open = items.filter((item) => at(ordered.place, item) >= held.length);
  const plain = taken.reduce((sum, item) => sum + at(ordered.points, item), 0);
  const completable = open.length > 0 && taken.length + open.length === items.length;
  const superseded = set?.kind === "one-of" && taken.length > 0;
  return {
    total: plain + (set ? setEffect(ordered, set, isHeld) : 0),
    size: taken.length,
    open: open.map((item) => (superseded ? 0 : at(ordered.points, item))),
    bonus: set?.kind === "together" && completable ? set.points : 0,
    onlyBest: set?.kind === "one-of" && !superseded,
  };
}

/** Bounds on what the open items of these factors can add. */
export function reachOf(factors: readonly Factor[]): Pick<Window, "low" | "high"> {
  let low = 0;
  let high = 0;
  for (const { open, bonus } of factors) {
    low += Math.min(0, bonus);
    high += Math.max(0, bonus);
    for (const points of open) {
      if (points < 0) low += points;
      else high += points;
    }
  }
  return { low, high };
}

/** The part of a count table that `window` depends on once `factor` is multiplied in. */
export function widen(window: Window, factor: Factor): Window {
  const { total, size, open } = factor;
  const { low, high } = reachOf([factor]);
  const rows = window.rows + size + open.length;
  return { low: window.low - total - high, high: window.high - total - low, rows };
}

/** Extends a count table by every choice that the factors leave, as far as `window` needs. */
export function multiply(
  start: CountTable,
  factors: readonly Factor[],
  window: Window,
  spend: Spend,
): CountTable {
  const steps = mergeDecided(factors);
  const windows = [window];
  for (const factor of steps) windows.push(widen(at(windows, windows.length - 1), factor));
  // Small items go first, which keeps the count table narrow for longest.
  return steps.reduceRight(
    (counts, factor, index) => times(counts, factor, at(windows, index), spend),
    start,
  );
}

function mergeDecided(factors: readonly Factor[]): Factor[] {
  const steps = factors.filter(({ open }) => open.length > 0);
  let [total, size] = [0, 0];
  for (const factor of factors) {
    if (factor.open.length > 0) continue;
    total += factor.total;
    size += factor.size;
  }
  if (size > 0) steps.push({ total, size, open: [], bonus: 0, onlyBest: false });
  return steps;
}

/** Extends a count table by every choice that one factor leaves. */
export function times(start: CountTable, factor: Factor, window: Window, spend: Spend): CountTable {
  const { total, size, open, bonus, onlyBest } = factor;
  spend(200 * Math.max(1, open.length));
  const terms: Term[] = [];
  let later = start;
  for (let index = open.length - 1; index >= 0; index--) {
    const points = at(open, index);
    if (onlyBest || index === 0) {
      terms.push({ counts: later, total: total + points, size: size + 1 });
    }
    if (index === 0) break;
    const skipped = { counts: later, total: 0, size: 0 };
    const taken = { counts: later, total: onlyBest ? 0 : points, size: 1 };
    const within = allTotals(window.rows + size + index);
    later = CountTable.sum(start.sizes, [skipped, taken], within, spend);
  }
  terms.push({ counts: onlyBest ? start : later, total, size });
  if (bonus !== 0) {
    const whole = { counts: start, size: size + open.length };
    const plain = open.reduce((a, b) => a + b, total);
    terms.push({ ...whole, total: plain, sign: -1 }, { ...whole, total: plain + bonus });
  }
  return CountTable.sum(start.sizes, terms, window, spend);
}

export function allTotals(rows: number): Window {
  return { low: -(2 ** 29), high: 2 ** 29, rows };
}
