import compile from "@eloqnt/icu-minify/compile";
import { type Locale, loadMessages } from "@evenhand/languages";
import type { CompiledTexts, MessagesByPath } from "../message-paths";

interface Texts {
  readonly [key: string]: string | Texts;
}

/** Cloned, since React passes only plain objects to a page and a plural's forms have no prototype. */
const compileText = (text: string): CompiledTexts[string] => structuredClone(compile(text));

export function compileTexts(texts: Texts): CompiledTexts {
  return Object.fromEntries(
    Object.entries(texts).map(([key, text]) => [
      key,
      typeof text === "string" ? compileText(text) : compileTexts(text),
    ]),
  );
}

/** A language's messages for the pages, in the only form that they can format. */
export async function compiledMessages(
  locale: Locale,
  isWanted: (path: string) => boolean = () => true,
): Promise<MessagesByPath> {
  const { pages } = await loadMessages(locale);
  const messages: MessagesByPath = {};
  for (const [file, exports] of Object.entries(pages)) {
    for (const [name, texts] of Object.entries(exports)) {
      const path = `${file}.${name}`;
      if (isWanted(path)) messages[path] = compileTexts(texts);
    }
  }
  return messages;
}
