import { isolateAll } from "@evenhand/languages/isolate";
import { createTranslator } from "use-intl/core";
import type { CompiledTexts } from "./message-paths";

type Texts = Record<string, string>;

/** Typed by the English texts, whose keys and arguments the compiled ones keep. */
export type Translator<M> = ReturnType<typeof createTranslator<M & Record<never, never>>>;

/** `next.config.ts` makes use-intl format compiled messages, though its types still say strings. */
export function translatorOf<M>(tag: string, compiled: CompiledTexts): Translator<M> {
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  const t = createTranslator({ locale: tag, messages: compiled as Texts, timeZone });
  const plain = (key: string, values?: Texts): string => t(key, isolateAll(values));
  const rich = (key: string, values?: Texts): unknown => t.rich(key, isolateAll(values));
  return Object.assign(plain, t, { rich }) as unknown as Translator<M>;
}
