import { useContext } from "react";
import { createTranslator } from "use-intl/core";
import { isolate } from "./isolate";
import { LanguageContext } from "./locale";

export type Messages = { readonly [key: string]: string | Messages };

type Translation<M> = { readonly [K in keyof M]: M[K] extends string ? string : Translation<M[K]> };

export interface Catalogue<M extends Messages> {
  readonly en: M;
  readonly de: NoInfer<Translation<M>>;
}

export type Translator<M extends Messages> = ReturnType<typeof createTranslator<M>>;

/** ICU messages. The English ones give the keys and arguments their types. */
export function defineMessages<const M extends Messages>(catalogue: Catalogue<M>): Catalogue<M> {
  return catalogue;
}

/** Shared between components, so that each message is parsed once. */
const translators = new WeakMap<object, { tag: string; translator: unknown }>();

export function useMessages<M extends Messages>(catalogue: Catalogue<M>): Translator<M> {
  const { locale, tag } = useContext(LanguageContext);
  let cached = translators.get(catalogue);
  if (cached?.tag !== tag) {
    const messages = catalogue[locale] as Record<string, string>;
    const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
    const t = createTranslator({ locale: tag, messages, timeZone });
    const translator = Object.assign(isolating(t), t, { rich: isolating(t.rich) });
    cached = { tag, translator };
    translators.set(catalogue, cached);
  }
  return cached.translator as Translator<M>;
}

/** Arguments are mostly people's own words, in any writing direction. */
function isolating<R>(
  translate: (key: string, values: never) => R,
): (key: string, values?: object) => R {
  return (key, values = {}) => {
    const entries = Object.entries(values).map(([name, value]) => [
      name,
      typeof value === "string" ? isolate(value) : value,
    ]);
    return translate(key, Object.fromEntries(entries) as never);
  };
}
