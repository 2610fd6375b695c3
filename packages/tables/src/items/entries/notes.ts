import { isFootnote } from "../../cells/body";
import { folded } from "../../cells/headings";
import { listWords, WORD_END } from "../../cells/vocabulary";
import { filledColumns } from "../../model/sheet";
import type { Entry } from "../model/entry";
import type { Inquiry } from "../model/inquiry";
import { depthOf } from "./headings";

/** A line of dashes or the like. */
const RULE = /^[-–—=_*~#.·─━═\s]{3,}$|^[⸺⸻]$/;
const GREETING = new RegExp(
  `^${listWords("greeting")}${WORD_END}.{0,60}[,!:]$|^(hi|hello|hallo)( all)?$`,
);
const CLOSING = new RegExp(`^${listWords("closing")}(?: ?[,!.]|, \\S+)?$`);
const OPENER = new RegExp(`^${listWords("opener")}${WORD_END}.* .*[.!?:]$`);
const SIGNATURE = new RegExp(
  `^${listWords("signature")}${WORD_END}.*(:|__)|^${listWords("signature")}$|: ?_{3}`,
);
const EXAMPLE = new RegExp(
  `^\\(?${listWords("example")}(?:[.:)]|$)|\\(${listWords("example")}\\)$`,
);

/** No more lines than this follow "Best wishes". */
const SIGNATURE_LINES = 5;
const LONGEST = 1_200;

/** Leaves out what was written around the items: notes, rules, a letter, a template's examples. */
export function withoutNotes(entries: readonly Entry[], typed: boolean, inquiry: Inquiry): Entry[] {
  const letter = typed ? letterAround(entries) : new Set();
  return entries.flatMap((entry, index) => {
    const { text } = entry;
    const apart = (entries[index - 1]?.row.number ?? entry.row.number) < entry.row.number - 1;
    const belowTable =
      !typed &&
      apart &&
      entry.bare &&
      filledColumns(entry.row).length === 1 &&
      (isProse(text) || text.split(" ").length > 10);
    if (letter.has(entry) || belowTable || isNote(entry, typed)) {
      return inquiry.omit(entry, "footnote-skipped", { text }) ? [] : [entry];
    }
    if (!typed && isExample(entry, index) && inquiry.omit(entry, "example-omitted", { text })) {
      return [];
    }
    return [typed && isUnderlined(entries, index) ? { ...entry, heads: true } : entry];
  });
}

export function isRule(text: string): boolean {
  return RULE.test(text);
}

/** In typed lines, "# Attic" is a heading and no comment. */
function isNote(entry: Entry, typed: boolean): boolean {
  const { row, text, bare, name } = entry;
  if (isRule(text)) return true;
  if (depthOf(entry) >= 0 || text.length > LONGEST || (typed && /^#+ /.test(text))) return false;
  const starred = !typed && /^\*+ ?\p{L}/u.test(text) && text.split(" ").length > 3;
  if ((bare || !name) && (starred || OPENER.test(folded(text)))) return true;
  return isFootnote(row) || (!/\d/.test(entry.value.text) && SIGNATURE.test(folded(text)));
}

/** The greeting, the closing, and the sentences before and after a list with bullets or numbers. */
function letterAround(entries: readonly Entry[]): Set<Entry> {
  const marked = entries.filter((entry) => depthOf(entry) >= 0);
  const first = entries.findIndex((entry) => depthOf(entry) >= 0);
  const last = entries.findLastIndex((entry) => depthOf(entry) >= 0);
  const closing = entries.findIndex(
    ({ text }, index) =>
      index > Math.max(last, 1) &&
      index >= entries.length - 1 - SIGNATURE_LINES &&
      CLOSING.test(folded(text)),
  );
  // A last line with the only star is no bullet, if a star above refers to it.
  const footnoted = marked.length === 1 && entries.some(({ text }) => text.endsWith("*"));
  return new Set(
    entries.filter((entry, index) => {
      if (closing >= 0 && index >= closing) return true;
      if (depthOf(entry) >= 0) return footnoted && index === entries.length - 1;
      if (!entry.bare) return false;
      const outside = marked.length > 1 && (index < first || index > last);
      const introduces =
        entries[index - 1]?.row.outline?.kind === "heading" && depthOf(entries[index + 1]) >= 0;
      return (
        (index === 0 && GREETING.test(folded(entry.text))) ||
        ((outside || introduces) && isProse(entry.text))
      );
    }),
  );
}

/** A sentence, perhaps with an emoji behind it, or a line of a wrapped paragraph. */
function isProse(text: string): boolean {
  const words = text.split(" ").length;
  return (
    words > 3 &&
    (/[.!?][^\p{L}\d.!?)]{0,30}$/u.test(text) || (words > 8 && /\p{Ll}{3}[.!?] \p{Lu}/u.test(text)))
  );
}

/** A sample row, or the hints in brackets that a template has below its headings. */
function isExample({ row, name }: Entry, index: number): boolean {
  const texts = row.cells.map(({ text }) => text).filter(Boolean);
  const hints = index === 0 && texts.length > 1 && texts.every((text) => /^\(.*\)$/s.test(text));
  return hints || [name, texts[0] ?? ""].some((text) => EXAMPLE.test(folded(text)));
}

/** It stands after a gap, with a line of dashes right below it. */
function isUnderlined(entries: readonly Entry[], index: number): boolean {
  const [above, entry, next] = [entries[index - 1], entries[index], entries[index + 1]];
  return (
    !!entry?.bare &&
    next?.row.number === entry.row.number + 1 &&
    /^[-=]{3,}$/.test(next.text) &&
    (above?.row.number ?? -1) < entry.row.number - 1
  );
}
