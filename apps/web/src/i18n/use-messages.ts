import { useContext } from "react";
import { LanguageContext } from "./language";
import type { PageMessages } from "./message-paths";
import { type Translator, translatorOf } from "./translator";

/** Shared between components, so that they share the formatters of numbers and plurals. */
const translators = new WeakMap<object, { tag: string; translator: unknown }>();

/** Write the path as a literal, since the build looks for it to know what a page needs. */
export function useMessages<
  File extends keyof PageMessages,
  Name extends keyof PageMessages[File] & string,
>(path: `${File}.${Name}`): Translator<PageMessages[File][Name]> {
  const { tag, messages: all } = useContext(LanguageContext);
  const messages = all[path];
  if (!messages) throw new Error(`This page came without the messages "${path}".`);
  let cached = translators.get(messages);
  if (cached?.tag !== tag) {
    cached = { tag, translator: translatorOf(tag, messages) };
    translators.set(messages, cached);
  }
  return cached.translator as Translator<PageMessages[File][Name]>;
}
