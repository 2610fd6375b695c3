import { type Locale, loadMessages } from "@evenhand/languages";
import type { ReactNode } from "react";
import { compileTexts } from "@/i18n/build/compiled-messages";
import { translatorOf } from "@/i18n/translator";
import manifest from "../../../package.json";

const VERSIONS = Object.fromEntries(manifest.browserslist.map((entry) => entry.split(" ")));

/** For browsers that cannot start the page. `globals.css` shows the one that applies. */
export async function BrowserNotices({ locale }: { locale: Locale }): Promise<ReactNode> {
  const { notices } = (await loadMessages(locale)).pages.browser;
  const t = translatorOf<typeof notices>(locale, compileTexts(notices));
  return (
    <>
      <div className="too-old">
        <h1>{t("tooOld")}</h1>
        <p>{t("tooOldHint")}</p>
        <p>{t("minimum", VERSIONS)}</p>
      </div>
      <noscript>
        <p className="no-scripts">{t("noScripts")}</p>
      </noscript>
    </>
  );
}
