import type { Locale } from "@evenhand/protocol";
import { createContext, useContext } from "react";

export const LanguageContext = createContext<{ locale: Locale; tag: string }>({
  locale: "en",
  tag: "en",
});

export function useLocale(): Locale {
  return useContext(LanguageContext).locale;
}
