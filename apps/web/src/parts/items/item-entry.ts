import type { ItemDraft } from "@evenhand/protocol";
import { decimalMarkOf, parseFigure } from "@evenhand/tables/figures";
import { isTaken, nameKey, oneLine } from "@/parts/names";

export type TypedField = Exclude<keyof ItemDraft, "group" | "only" | "onlyTags">;

/** An item's fields as they are typed. */
export interface ItemEntry extends Record<TypedField, string> {
  group: string;
  /** `null` where anybody may have it. */
  only: string[] | null;
}

export interface EntryFaults {
  name?: "noName" | "taken";
  quantity?: "badQuantity";
  value?: "badValue";
  only?: "nobody";
}

export function entryOf(item: ItemDraft, languageTag: string): ItemEntry {
  return {
    name: item.name,
    description: item.description ?? "",
    category: item.category ?? "",
    quantity: String(item.quantity ?? 1),
    value: item.value?.toString().replace(".", decimalMarkOf(languageTag)) ?? "",
    group: item.group ?? "",
    only: item.only ?? null,
  };
}

export function readEntry(
  entry: ItemEntry,
  others: readonly ItemDraft[],
  languageTag: string,
): { item: ItemDraft } | { faults: EntryFaults } {
  const name = oneLine(entry.name);
  const quantity = entry.quantity.trim() || "1";
  const value = parseFigure(entry.value, decimalMarkOf(languageTag));

  const faults: EntryFaults = {};
  if (!name) faults.name = "noName";
  else if (isTaken(name, others)) faults.name = "taken";
  if (!/^[1-9]\d{0,5}$/.test(quantity)) faults.quantity = "badQuantity";
  if (entry.value.trim() && value === undefined) faults.value = "badValue";
  if (entry.only?.length === 0) faults.only = "nobody";
  if (Object.keys(faults).length > 0) return { faults };

  return {
    item: {
      name,
      description: entry.description.trim() || undefined,
      category: oneLine(entry.category) || undefined,
      quantity: quantity === "1" ? undefined : Number(quantity),
      value,
      group: groupOf(entry.group, others),
      only: entry.only ?? undefined,
    },
  };
}

/** "exams" joins the group "Exams". As a group of its own it would keep nothing apart. */
function groupOf(typed: string, others: readonly ItemDraft[]): string | undefined {
  const name = oneLine(typed);
  const groups = others.flatMap(({ group }) => group ?? []);
  if (!name || groups.includes(name)) return name || undefined;
  return groups.find((group) => nameKey(group) === nameKey(name)) ?? name;
}
