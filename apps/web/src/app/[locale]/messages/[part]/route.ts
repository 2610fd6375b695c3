import { LOCALES, type Locale } from "@evenhand/languages";
import { compiledMessages } from "@/i18n/build/compiled-messages";
import { messagesOf, usedMessages } from "@/i18n/build/with-messages";
import { ALL_MESSAGES } from "@/i18n/message-paths";

export const dynamic = "force-static";

interface Params {
  locale: Locale;
  part: string;
}

export async function generateStaticParams(): Promise<Params[]> {
  const names = [ALL_MESSAGES, ...(await usedMessages()).parts.keys()];
  return LOCALES.flatMap((locale) => names.map((name) => ({ locale, part: `${name}.json` })));
}

/** For each language: one file for each name that `lazyPart` is given, and one for the picker. */
export async function GET(_: Request, { params }: { params: Promise<Params> }): Promise<Response> {
  const { locale, part } = await params;
  const name = part.replace(/\.json$/, "");
  const messages =
    name === ALL_MESSAGES ? compiledMessages(locale) : messagesOf(locale, "parts", name);
  return Response.json(await messages);
}
