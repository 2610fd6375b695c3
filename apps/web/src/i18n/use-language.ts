import type { Locale } from "@evenhand/languages";
import { LANGUAGE_COOKIE } from "@evenhand/languages/cookie";
import { useEffect, useMemo, useState, useSyncExternalStore } from "react";
import { useStored } from "@/client/storage";
import { fetchMessages } from "./fetch-messages";
import type { Language } from "./language";
import { ALL_MESSAGES } from "./message-paths";

const YEAR_SECONDS = 365 * 86_400;

function subscribe(listener: () => void): () => void {
  addEventListener("languagechange", listener);
  return () => removeEventListener("languagechange", listener);
}

/** The language in which the page was served, until another is picked. That needs no reload. */
export function useLanguage(served: Omit<Language, "tag">): [Language, (locale: Locale) => void] {
  const [picked, pick] = useStored<Locale>("locale");
  const [{ locale, messages }, show] = useState(served);

  useEffect(() => {
    document.documentElement.lang = locale;
    if (!picked) return undefined;
    // biome-ignore lint/suspicious/noDocumentCookie: older browsers have no Cookie Store
    document.cookie = `${LANGUAGE_COOKIE}=${picked}; Path=/; Max-Age=${YEAR_SECONDS}; SameSite=Lax`;
    if (picked === locale) return undefined;
    let isLatest = true;
    fetchMessages(picked, ALL_MESSAGES)
      .then((messages) => isLatest && show({ locale: picked, messages }))
      // Without a network the page stays as it is, and the next one comes in the picked language.
      .catch(() => {});
    return () => {
      isLatest = false;
    };
  }, [picked, locale]);

  const tag = useSyncExternalStore(
    subscribe,
    () => navigator.languages.find((tag) => tag.replace(/-(\w\w|\d{3})$/, "") === locale) ?? locale,
    () => locale,
  );
  return [useMemo(() => ({ locale, tag, messages }), [locale, tag, messages]), pick];
}
