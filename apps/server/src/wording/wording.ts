import type { Locale } from "@evenhand/protocol";
import { createTranslator } from "use-intl/core";

/** ICU messages. The type makes every language have the same keys. */
export type Catalogue<Key extends string> = Record<Locale, Record<Key, string>>;

export interface Wording<Key extends string> {
  /** The message with this key. Values stay text, whatever they hold. */
  t(key: Key, values?: Record<string, string | number>): string;
  list(names: readonly string[]): string;
  /** In UTC, and it says so: the server does not know where its readers are. */
  time(instant: string): string;
  number(value: number | bigint, options?: Intl.NumberFormatOptions): string;
}

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\p{Bidi_Control}]/u;
const REGIONS: Record<Locale, string> = { en: "en-GB", de: "de-DE" };

export function wordingIn<Key extends string>(
  locale: Locale,
  catalogue: Catalogue<Key>,
): Wording<Key> {
  const region = REGIONS[locale];
  const messages: Record<string, string> = catalogue[locale];
  const translate = createTranslator({ locale, messages, onError: rethrow });
  const lists = new Intl.ListFormat(region);
  const times = new Intl.DateTimeFormat(region, {
    dateStyle: "long",
    timeStyle: "short",
    timeZone: "UTC",
  });
  return {
    t: (key, values = {}) =>
      translate(key as string, Object.fromEntries(Object.entries(values).map(isolateValue))),
    // The mark keeps the list in the sentence's direction, whichever name comes first.
    list: (names) =>
      (names.some((name) => RIGHT_TO_LEFT.test(name)) ? "\u200e" : "") +
      lists.format(names.map(isolate)),
    time: (instant) => `${times.format(new Date(instant))} UTC`,
    number: (value, options) => new Intl.NumberFormat(region, options).format(value),
  };
}

/** Keeps a right-to-left name from reordering the words around it. */
export function isolate(text: string): string {
  return RIGHT_TO_LEFT.test(text) ? `\u2068${text}\u2069` : text;
}

function isolateValue([name, value]: [string, string | number]): [string, string | number] {
  return [name, typeof value === "string" ? isolate(value) : value];
}

function rethrow(error: Error): never {
  throw error;
}
