import type { PartyDraft } from "@evenhand/protocol";
import { decimalMarkOf, parseFigure } from "@evenhand/tables/figures";

export const AMOUNTS = ["carried", "ceiling"] as const;

/** A party's advance and ceiling as they are typed. */
export type AmountsEntry = Record<(typeof AMOUNTS)[number], string>;

export function amountsEntryOf(party: PartyDraft | undefined, languageTag: string): AmountsEntry {
  const typed = (amount?: number): string =>
    amount?.toString().replace(".", decimalMarkOf(languageTag)) ?? "";
  return { carried: typed(party?.carried || undefined), ceiling: typed(party?.ceiling) };
}

/** An empty field gives no advance, or no ceiling. An advance may be negative: the estate owes it. */
export function readAmounts(
  entry: AmountsEntry,
  languageTag: string,
): { carried: number; ceiling: number | undefined; faulty: (keyof AmountsEntry)[] } {
  const [carried, ceiling] = AMOUNTS.map((key) =>
    parseFigure(entry[key], decimalMarkOf(languageTag)),
  );
  const isRead = { carried: carried !== undefined, ceiling: ceiling !== undefined && ceiling >= 0 };
  const faulty = AMOUNTS.filter((key) => entry[key].trim() !== "" && !isRead[key]);
  return { carried: carried ?? 0, ceiling, faulty };
}
