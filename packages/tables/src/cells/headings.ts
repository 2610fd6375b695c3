import { unaccented } from "./accents";
import { replaceUnits, unitIn } from "./units";
import { anyOf, VOCABULARIES } from "./vocabulary";

export type Heading = keyof (typeof VOCABULARIES)[number]["headings"];

export interface HeadingMatch {
  readonly heading: Heading;
  /** Lower for a clearer word: "Item" beats "Name", which may be an heir's. */
  readonly rank: number;
}

const LONGEST = 60;
const SPELT_OUT: Readonly<Record<string, string>> = { ä: "ae", ö: "oe", ü: "ue", ß: "ss" };
const UNIT_PHRASE = new RegExp(` (${anyOf("beforeUnit")}) .*`);

/** Ranked by meaning, and within a meaning by language. A word keeps its first place. */
const MATCHES = new Map<string, HeadingMatch>(
  VOCABULARIES.flatMap(({ headings }) => Object.entries(headings) as [Heading, string][])
    .flatMap(([heading, list]) =>
      list.split(";").map((words, place) => ({ heading, words, place })),
    )
    .sort((a, b) => a.place - b.place)
    .flatMap(({ heading, words }) => words.split(",").map((word) => ({ heading, word })))
    .map(({ heading, word }, rank) => [unaccented(folded(word)), { heading, rank }] as const)
    .reverse(),
);

/** Text as it is compared: without case, padding or the choice between ü and ue. */
export function folded(text: string): string {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[äöüß]/g, (letter) => SPELT_OUT[letter] ?? letter)
    .replace(/[‘’´`]/g, "'")
    .replace(/\s+/g, " ")
    .trim();
}

/** What a column with this heading holds. A unit or a remark in brackets makes no difference. */
export function headingOf(text: string): HeadingMatch | undefined {
  if (text.length > LONGEST) return undefined;
  const words = folded(text.replace(/\(.*\)|\[.*\]|[-_:.*/]/g, " "));
  const unitless = folded(replaceUnits(words.replace(UNIT_PHRASE, ""), ""));
  const match = MATCHES.get(unaccented(words)) ?? MATCHES.get(unaccented(unitless));
  if (match) return match;
  // "EUR" or "Hours per week". A single letter is a party's name.
  return unitless === "" && words !== "h" && unitIn(words) ? MATCHES.get("hours") : undefined;
}
