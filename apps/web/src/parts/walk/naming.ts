import { type Item, type ItemDraft, LIMITS, numberOf } from "@evenhand/protocol";
import { type EntryFaults, entryOf, readEntry } from "@/parts/items/item-entry";
import { isTaken, oneLine } from "@/parts/names";

export interface Naming {
  readonly name: string;
  readonly value: string;
}

/** The field of an item that still has its number starts empty, so that nothing must be deleted. */
export function namingOf(item: Item, languageTag: string): Naming {
  return { name: numberOf(item) ? "" : item.name, value: entryOf(item, languageTag).value };
}

/** A house has many chairs. From the second on, each keeps its number: "Chair (Kitchen 12)". */
export function readNaming(
  item: Item,
  { name: typed, value }: Naming,
  others: readonly Item[],
  languageTag: string,
): { item: ItemDraft } | { faults: EntryFaults } {
  const wanted = oneLine(typed) || item.name;
  const numbered = `${wanted} (${item.name})`;
  const keepsNumber =
    numberOf(item) && isTaken(wanted, others) && numbered.length <= LIMITS.nameLength;
  const name = keepsNumber ? numbered : wanted;
  const read = readEntry({ ...entryOf(item, languageTag), name, value }, others, languageTag);
  return "item" in read ? { item: { ...item, name, value: read.item.value } } : read;
}
