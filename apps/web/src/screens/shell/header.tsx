import type { Locale } from "@evenhand/protocol";
import { Equal, Globe } from "lucide-react";
import type { ReactNode } from "react";
import { useHydrated } from "@/client/use-hydrated";
import { useLocale } from "@/i18n/language";
import { useMessages } from "@/i18n/use-messages";
import { Button } from "@/ui/button";

export interface PickerProps {
  choices: { locale: Locale; name: string }[];
  onPick(locale: Locale): void;
}

export function Header({ choices, onPick }: PickerProps): ReactNode {
  const t = useMessages("ui.shell");
  const current = useLocale();
  const hydrated = useHydrated();
  return (
    <header className="flex items-center justify-between gap-2 border-b py-2 sm:py-3 print:hidden">
      {/* Not a link to an anchor, because the fragment is where secrets arrive. */}
      <Button
        className="fixed top-2 left-2 z-30 not-focus:pointer-events-none not-focus:opacity-0"
        onClick={() => document.querySelector("main")?.focus()}
      >
        {t("skip")}
      </Button>
      <a
        href="/"
        translate="no"
        className="flex min-h-12 items-center gap-2.5 font-serif text-xl font-semibold text-ink no-underline"
      >
        <Equal className="size-8 rounded-[0.55rem] bg-accent p-1 text-on-accent" strokeWidth={3} />
        Evenhand
      </a>
      <meta name="description" content={t("description")} />
      <div className="relative flex min-w-0 items-center text-accent">
        <Globe className="pointer-events-none absolute start-2" />
        <select
          aria-label={t("language")}
          className="min-h-12 min-w-0 cursor-pointer rounded-xl bg-paper ps-9 pe-6.5 font-semibold hover:bg-accent-soft"
          disabled={!hydrated}
          value={current}
          onChange={({ target }) => onPick(target.value as Locale)}
        >
          {choices.map(({ locale, name }) => (
            <option key={locale} value={locale} lang={locale} translate="no">
              {name}
            </option>
          ))}
        </select>
      </div>
    </header>
  );
}
