import type { Locale, View } from "@evenhand/protocol";
import type { Photos } from "./agreement/shares";

export interface ExportTask {
  readonly file: "agreement.pdf" | "shares.csv" | "shares.xlsx";
  readonly view: View;
  readonly locale: Locale;
  readonly photos: Photos;
  readonly now: string;
}

/** Runs in a worker thread. It imports late, so that a thread that only searches loads no fonts. */
export async function makeExport({
  file,
  view,
  locale,
  photos,
  now,
}: ExportTask): Promise<Uint8Array> {
  const ledger = (await import("./ledger")).ledgerOf(view, locale);
  if (file === "agreement.pdf") {
    return (await import("./agreement/agreement")).agreementPdf(ledger, photos, now);
  }
  const { sharesCsv, sharesXlsx } = await import("./spreadsheets");
  return file === "shares.csv" ? sharesCsv(ledger) : sharesXlsx(ledger);
}
