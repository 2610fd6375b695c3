import { isFigure } from "../../cells/figure";
import { folded } from "../../cells/headings";
import { looseHeadingOf } from "../../cells/loose-headings";
import { isGroup, isRoom } from "../../cells/rooms";
import { type TotalLabel, totalLabel } from "../../cells/totals";
import { listWords, WORD_END } from "../../cells/vocabulary";
import { EMPTY_CELL } from "../../model/sheet";
import { type Entry, isNothing, roughFigure } from "../model/entry";
import type { Inquiry } from "../model/inquiry";
import { depthOf, headingText } from "./headings";

const AFTER_TOTAL = new RegExp(`^${listWords("afterTotal")}${WORD_END}`);
/** Less than a cent. */
const TOLERANCE = 0.005;

/** Leaves out totals and subtotals. A row that a subtotal names is thereby known for a heading. */
export function withoutTotals(entries: readonly Entry[], inquiry: Inquiry): readonly Entry[] {
  const kept: Entry[] = [];
  let totalled = false;
  for (const entry of entries) {
    const label = labelOf(entry);
    const section = label?.subject
      ? kept.findLastIndex(
          ({ name, value }) => isNothing(value) && folded(name).replace(/:$/, "") === label.subject,
        )
      : -1;
    const heading = kept[section];
    if (heading) kept[section] = { ...heading, bare: true, heads: true };
    const total: boolean =
      !!heading ||
      (totalled && AFTER_TOTAL.test(folded(entry.name || entry.text))) ||
      isTotal(entry, label, kept, entry === entries.at(-1));
    totalled = total;
    if (!total || !inquiry.omit(entry, "total-omitted", { text: entry.text })) kept.push(entry);
  }
  return withSummedHeadings(kept);
}

/** A room may carry the sum of the items below it, as in "Study ($350)" or a pivot table. */
function withSummedHeadings(entries: readonly Entry[]): readonly Entry[] {
  const valued = entries.filter(({ value }) => !isNothing(value));
  const rooms = entries.filter((entry, index) => {
    const outlined = depthOf(entries[index + 1]) > depthOf(entry);
    if (isNothing(entry.value) || !(outlined || isRoom(entry.name))) return false;
    const titled = entry.row.outline?.kind === "heading" && !!entries[index + 1]?.value.text;
    return (outlined && (titled || isGroup(entry.name))) || rowsSummed(entries, index, 1) > 0;
  });
  const headings = new Set([...(rooms[0] === valued[0] ? rooms : []), ...sumsOfAll(entries)]);
  return entries.map((entry) =>
    headings.has(entry) ? { ...entry, value: EMPTY_CELL, bare: true, heads: true } : entry,
  );
}

/** The rows that are sums of those below them, if such sums account for every row. */
function sumsOfAll(entries: readonly Entry[]): Entry[] {
  const sums: Entry[] = [];
  for (let at = 0; at < entries.length; ) {
    const count = rowsSummed(entries, at, 1);
    if (count === 0) return [];
    sums.push(...entries.slice(at, at + 1));
    at += count + 1;
  }
  return sums.length > 1 && sums.length * 2 < entries.length ? sums : [];
}

function labelOf({ name, row }: Entry): TotalLabel | undefined {
  // A typed total may still have its figure with it.
  if (name)
    return (
      totalLabel(name) ?? totalLabel(name.replace(/[:=] ?[\d.,]+$| [\d.,]+$/, "").slice(0, 200))
    );
  return row.cells.map(({ text }) => totalLabel(text)).find(Boolean);
}

function isTotal(
  entry: Entry,
  label: TotalLabel | undefined,
  above: readonly Entry[],
  last: boolean,
): boolean {
  if (!label) {
    const unlabelled = !entry.name && entry.details.every((text) => isFigure({ text }));
    const worded = last && above.length > 2 && looseHeadingOf(entry.name) === "value";
    const room = folded(entry.name);
    const closesRoom =
      isGroup(room) &&
      above.some(
        ({ name, bare, category }) => folded(bare ? headingText(name) : category) === room,
      );
    return (unlabelled || worded || closesRoom) && addsUp(entry, above, closesRoom ? 1 : 2);
  }
  const { subject, sure } = label;
  if (subject === "" || !entry.name) return true;
  if (sure && entry.row.cells.some(({ text }) => /\d/.test(text) || isFigure({ text })))
    return true;
  const named =
    isGroup(subject) ||
    looseHeadingOf(subject) !== undefined ||
    folded(entry.sheet ?? "") === subject;
  return (
    named ||
    above.some(({ category }) => folded(category) === subject) ||
    addsUp(entry, above, sure || above.length === 1 ? 1 : 2)
  );
}

/** Whether its value is the sum of at least so many rows just above it. */
function addsUp(entry: Entry, above: readonly Entry[], fewest: number): boolean {
  return rowsSummed([...above, entry], above.length, -1) >= fewest;
}

/** How many rows below (1) or above (-1) the one at this index add up to its value. Else zero. */
function rowsSummed(entries: readonly Entry[], index: number, step: 1 | -1): number {
  const figureAt = (at: number): number => roughFigure(entries[at]?.value ?? EMPTY_CELL) ?? 0;
  const total = figureAt(index);
  let [sum, summed] = [0, 0];
  for (let count = 1; total > 0 && entries[index + count * step]; count++) {
    sum += figureAt(index + count * step);
    if (sum > total + TOLERANCE) break;
    if (sum > total - TOLERANCE) summed = count;
  }
  return summed;
}
