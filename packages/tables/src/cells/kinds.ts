import type { Cell } from "../model/sheet";
import { isFigure } from "./figure";
import { folded } from "./headings";
import { isGroup } from "./rooms";
import { listWords, WORD_END, wordPattern } from "./vocabulary";

/** Such as A1, INV-004, 3b, II. or a date. */
const CODE =
  /^#?([A-Z]{0,4}[-_./]?\d[\d./-]*[a-z]?|[A-Z]{1,4} \d+|[A-Z]|[IVX]{1,4})[.)]?$|^[\da-f-]{16,}$/i;
const PLACEHOLDER = new RegExp(`^(_+|\\[[^\\]]*\\]|<[^>]*>|${listWords("prompt")})$`);
const TIME = new RegExp(
  `^(?:(?:${listWords("time")}|${listWords("timeName")}|\\d+(?:st|nd|rd|th)?)(?:[ ,./–-]+|$)){1,6}$`,
);
const TIME_HEADING = new RegExp(`^${listWords("time")}${WORD_END}`);
const CHORE = wordPattern("chore");
const LONGEST = 60;

/** A figure or a reference, which is no name. */
export function isCode(cell: Cell): boolean {
  return isFigure(cell) || CODE.test(cell.text) || !/\p{L}/u.test(cell.text);
}

/** What a template shows where a name is to go, such as "[Item]" or a line to write on. */
export function isPlaceholder(text: string): boolean {
  return text.length <= LONGEST && PLACEHOLDER.test(folded(text)) && !isGroup(text.slice(1, -1));
}

export function isYear({ text }: Cell): boolean {
  return /^(1[6-9]\d\d|20[0-3]\d)$/.test(text) && !text.endsWith("00");
}

/** A date, a day of the week, a month or "Week 3". */
export function isTime({ text }: Cell): boolean {
  return text.length <= LONGEST && !isFigure({ text }) && TIME.test(folded(text));
}

/** "Date" or "Week starting". */
export function isTimeHeading({ text }: Cell): boolean {
  return TIME_HEADING.test(folded(text));
}

/** "Hoover" or "Clean the oven". */
export function isChore(text: string): boolean {
  return CHORE.test(folded(text));
}
