import { LANGUAGES, LOCALES } from "@evenhand/languages";
import { accentsOptional } from "./accents";

/** A table may be in any language, whatever the language of the page on which it is read. */
export const VOCABULARIES = LOCALES.map((locale) => LANGUAGES[locale].vocabulary);

type Vocabulary = (typeof VOCABULARIES)[number];

/** The source of a pattern that matches these words in any language. */
export function anyOf(words: Exclude<keyof Vocabulary, "headings">): string {
  return VOCABULARIES.map((vocabulary) => accentsOptional(vocabulary[words])).join("|");
}

type ListWords = keyof (typeof LANGUAGES)[(typeof LOCALES)[number]]["listWords"];

/** The same for the words of lists, as one group. */
export function listWords(words: ListWords): string {
  const patterns = LOCALES.map((locale) => LANGUAGES[locale].listWords[words]);
  return `(?:${patterns.map(accentsOptional).join("|")})`;
}

/** `\b` knows no accents: it sees no end to "été", and one in the middle of "légende". */
const LETTER = "[\\wà-öø-ž]";
export const WORD_END = `(?!${LETTER})`;

/** A pattern that finds one of these words anywhere in folded text. */
export function wordPattern(words: ListWords): RegExp {
  return new RegExp(`(?:^|(?!${LETTER}).)${listWords(words)}${WORD_END}`);
}
