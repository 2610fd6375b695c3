import { LANGUAGES, LOCALES } from "@evenhand/languages";
import { accentsOptional } from "../cells/accents";
import { folded } from "../cells/headings";

/** A table may be in any language, whatever the language of the page on which it is read. */
export const WORDS = LOCALES.map((locale) => LANGUAGES[locale].departmentWords);

export type Words = (typeof WORDS)[number];
type Kind = { [Key in keyof Words]: Words[Key] extends RegExp ? Key : never }[keyof Words];

/** One source for all these patterns, which also takes "ue" for "ü". */
function sourceOf(patterns: readonly RegExp[]): string {
  const source = patterns.map(accentsOptional).join("|");
  const spelt = source.replace(/[äöüß]/g, (letter) => `(?:${letter}|${folded(letter)})`);
  // Without groups that capture, `split` gives only what lies between the words.
  return `(?:${spelt.replace(/\\.|\((?!\?)/g, (sign) => (sign === "(" ? "(?:" : sign))})`;
}

export function wholly(patterns: readonly RegExp[]): RegExp {
  return new RegExp(`^${sourceOf(patterns)}$`, "iu");
}

interface Patterns {
  readonly whole: RegExp;
  readonly start: RegExp;
  readonly within: RegExp;
}

const compiled = new Map<Kind, Patterns>();

function patternsOf(kind: Kind): Patterns {
  const known = compiled.get(kind);
  if (known) return known;
  const patterns = WORDS.map((words) => words[kind]);
  const word = `${sourceOf(patterns)}(?![\\p{L}\\d])`;
  const made = {
    whole: wholly(patterns),
    start: new RegExp(`^${word}`, "iu"),
    // Safari before 16.4 cannot look behind, so the match takes the sign before the word along.
    within: new RegExp(`(?:^|[^\\p{L}\\d-])${word}`, "iu"),
  };
  compiled.set(kind, made);
  return made;
}

/** Whether the text is nothing but words of this kind. */
export function is(kind: Kind, text: string): boolean {
  return patternsOf(kind).whole.test(text.trim());
}

export function has(kind: Kind, text: string): boolean {
  return patternsOf(kind).within.test(text);
}

/** What follows, if the text begins with words of this kind. */
export function after(kind: Kind, text: string): string | undefined {
  const start = patternsOf(kind).start.exec(text);
  return start ? text.slice(start[0].length).trim() : undefined;
}

/** What stands before, between and after the words of this kind. Some parts may be empty. */
export function around(kind: Kind, text: string): string[] {
  return text.split(patternsOf(kind).within).map(trimmed);
}

export function without(kind: Kind, text: string): string {
  return trimmed(around(kind, text).join(" "));
}

/** A slash parts entries, but not the two forms of one word in "Professor/in" or "Profesor/a". */
const SEPARATOR = new RegExp(
  `[,;|\\n]|/(?!-?${sourceOf(WORDS.map(({ secondForm }) => secondForm))}\\b)`,
);

/** The entries of a list in one cell. */
export function entriesOf(text: string, ...conjunctions: ("or" | "and")[]): string[] {
  const isAnd = conjunctions.includes("and");
  const entries = (isAnd ? text.replace(/ [&+] /g, ",") : text).split(SEPARATOR);
  return conjunctions
    .reduce((parts, kind) => parts.flatMap((part) => around(kind, part)), entries)
    .map(trimmed)
    .filter(Boolean);
}

export function trimmed(text: string): string {
  return text.replace(/\s+/g, " ").replace(/^[ ,;:–—-]{1,5}|[ ,;:.–—-]{1,5}$/g, "");
}

/** Without case, accents and punctuation. */
export function wordsOf(text: string): string[] {
  const plain = folded(text).normalize("NFD").replace(/\p{M}/gu, "");
  return plain.match(/[\p{L}\d]+/gu) ?? [];
}

const ENDINGS = new RegExp(`^(.{4,}?)${sourceOf(WORDS.map(({ ending }) => ending))}{0,3}$`, "u");

/** The telling words, without their endings, so that "the full professors" is "Full professor". */
export function stemsOf(text: string): string[] {
  const words = wordsOf(text);
  // The last word is never a filler: "Panel A" is not "Panel B", and "Faculty" may be a rank.
  const isTelling = (word: string, at: number): boolean =>
    !is("filler", word) || (at === words.length - 1 && (at === 0 || word.length === 1));
  return words.filter(isTelling).map((word) => ENDINGS.exec(word)?.[1] ?? word);
}

/** Whether all of the first stems are among the second. */
export function isAmong(some: readonly string[], all: readonly string[]): boolean {
  return some.length > 0 && some.every((stem) => all.includes(stem));
}
