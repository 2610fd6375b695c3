import type { Locale } from "@evenhand/protocol";
import { useSyncExternalStore } from "react";
import { useStored } from "@/client/storage";

export const LANGUAGE_NAMES: Record<Locale, string> = { en: "English", de: "Deutsch" };

function subscribe(listener: () => void): () => void {
  addEventListener("languagechange", listener);
  return () => removeEventListener("languagechange", listener);
}

/** The chosen language, else the browser's. `tag` adds the region, which decides dates and numbers. */
export function useLanguage(): { locale: Locale; tag: string; choose(locale: Locale): void } {
  const [chosen, choose] = useStored<Locale>("locale");
  const tag = useSyncExternalStore(
    subscribe,
    () =>
      navigator.languages.find((tag) => {
        const language = /^(\w\w)(-\w\w)?$/.exec(tag)?.[1] ?? "";
        return chosen ? language === chosen : language in LANGUAGE_NAMES;
      }) ??
      chosen ??
      "en",
    () => "en",
  );
  return { locale: tag.startsWith("de") ? "de" : "en", tag, choose };
}
