import { LANGUAGES, LOCALES } from "@evenhand/languages";
import { accentsOptional } from "../../cells/accents";
import { folded } from "../../cells/headings";

const WORDS = LOCALES.map((locale) => LANGUAGES[locale].answerWords);
type Kind = Exclude<keyof (typeof WORDS)[number], "ordinals">;

/** Enough for a long question. The rest of a cell is not searched. */
const LONGEST = 400;

const anyOf = (kind: Kind): string => WORDS.map((words) => accentsOptional(words[kind])).join("|");

// Safari before 16.4 cannot look behind.
const within = (source: string): RegExp =>
  new RegExp(`(?:^|[^\\p{L}\\d])(?:${source})(?![\\p{L}\\d])`, "u");

const patterns = new Map<Kind, { part: RegExp; whole: RegExp }>();

function patternsOf(kind: Kind): { part: RegExp; whole: RegExp } {
  const known = patterns.get(kind) ?? {
    part: within(anyOf(kind)),
    whole: new RegExp(`^(?:${anyOf(kind)}) ?[:?.*]?$`, "u"),
  };
  patterns.set(kind, known);
  return known;
}

/** Whether words of this kind occur in the text, in any language. */
export function says(kind: Kind, text: string): boolean {
  return patternsOf(kind).part.test(folded(text.slice(0, LONGEST)));
}

/** Whether the text is nothing but words of this kind. */
export function is(kind: Kind, text: string): boolean {
  return patternsOf(kind).whole.test(folded(text.slice(0, LONGEST)));
}

const SPELT = WORDS.flatMap(({ ordinals }) =>
  ordinals
    .split(" ")
    .map((word) => accentsOptional(new RegExp(word)))
    .map((source, index) => ({ source, whole: new RegExp(`^(?:${source})$`), rank: index + 1 })),
);
const CHOICE = `(?:${anyOf("choice")})`;
const ORDINAL = `${SPELT.map(({ source }) => source).join("|")}|\\d{1,4}(?:${anyOf("ordinalEnding")})`;
const NUMBERED_CHOICE = `(${ORDINAL}|#?\\d{1,4})[- ]?${CHOICE}|${CHOICE}[-_ ]?(?:#|no\\.? ?|nr\\.? ?)?(\\d{1,4})`;
const CHOICE_WITHIN = within(NUMBERED_CHOICE);
const RANK = new RegExp(`^(?:${NUMBERED_CHOICE}|(${ORDINAL}|#\\d{1,4}))(?: ?\\(.*\\))?:?$`, "u");

/** The rank in an answer such as "2nd", "Second choice" or "Rank 2". A bare figure is none. */
export function rankIn(text: string): number | undefined {
  return numberIn(RANK.exec(folded(text.slice(0, LONGEST))));
}

/** Which choice a heading asks for, as in "What is your second choice?". */
export function choiceIn(heading: string): number | undefined {
  return rankIn(heading) ?? numberIn(CHOICE_WITHIN.exec(folded(heading.slice(0, LONGEST))));
}

function numberIn(match: RegExpExecArray | null): number | undefined {
  const word = match?.slice(1).find(Boolean);
  if (!word) return undefined;
  return Number(/\d+/.exec(word)?.[0]) || SPELT.find(({ whole }) => whole.test(word))?.rank;
}
