import { LIMITS } from "@evenhand/protocol";
import { isFigure } from "../../cells/figure";
import { isGroup, isRoom } from "../../cells/rooms";
import { listWords } from "../../cells/vocabulary";
import { cellAt } from "../../model/sheet";
import type { Entry } from "../model/entry";
import type { Inquiry } from "../model/inquiry";
import type { Columns } from "../model/part";

/** French puts a space before the colon. */
const ROOM_FIRST = /^(.{1,50}?)\s?(:| [-–—>]) +(.*)$/;
/** Not the comma in 4,500, nor one in brackets, nor one before a price. */
const BETWEEN_ITEMS = /[,;] (?![^(]{0,200}\))(?![\p{Sc}\d][\d.,]*\s?\p{Sc}?(?:[,;]|$))/u;
const LEAD = new RegExp(`^(?:${listWords("and")} |[•*–-] ?)`);

/** "Kitchen: kettle, toaster" names a room and then its items, and so may a list of one line. */
export function withRunsParted(lines: readonly Entry[], inquiry: Inquiry): Entry[] {
  const entries = lines.map(withRoomFirst);
  const once = eachRoomOnce(entries);
  return entries.flatMap((entry) => {
    const names = entry.name.replace(/\.$/, "").split(BETWEEN_ITEMS);
    const runs = entry.category ? once && names.length > 1 : lines.length === 1 && names.length > 2;
    return runs ? parted(entry, names, inquiry) : [entry];
  });
}

/** A table with one row for each room has all of the room's items in one cell. */
export function withCellsParted(
  entries: readonly Entry[],
  columns: Columns,
  inquiry: Inquiry,
): readonly Entry[] {
  const figured = entries.some(({ value, quantity }) => value.text || quantity.text);
  if (figured || !entries.every(({ category }) => category) || !eachRoomOnce(entries))
    return entries;
  return entries.flatMap((entry) => {
    const { text } = cellAt(entry.row, columns.name);
    const lines = text.split(/\s*\n\s*/);
    const names = lines.length > 1 ? lines : text.split(BETWEEN_ITEMS);
    return names.length > (lines.length > 1 ? 1 : 2) ? parted(entry, names, inquiry) : [entry];
  });
}

function withRoomFirst(line: Entry): Entry {
  const [, room = "", mark, name = ""] = ROOM_FIRST.exec(line.name) ?? [];
  const heads = mark === ":" ? isGroup(room) : isRoom(room);
  const named = /\p{L}{3}/u.test(name) && !isFigure({ text: name });
  return heads && named ? { ...line, name, category: room, bare: false } : line;
}

function eachRoomOnce(entries: readonly Entry[]): boolean {
  const rooms = entries.map(({ category }) => category).filter(Boolean);
  return new Set(rooms).size === rooms.length;
}

function parted(entry: Entry, names: readonly string[], inquiry: Inquiry): Entry[] {
  const answer = inquiry.ask({
    code: "commas",
    example: entry.text,
    options: ["several", "one"],
    answer: "several",
    doubtful: true,
  });
  if (answer === "one") return [entry];
  // One more than a list may hold is enough to refuse it.
  return names
    .slice(0, LIMITS.listedItems + 1)
    .map((text) => text.replace(LEAD, "").replace(/\s+/g, " ").trim())
    .filter(Boolean)
    .map((name, index) => ({ ...entry, key: `${entry.key} item ${index}`, name, text: name }));
}
