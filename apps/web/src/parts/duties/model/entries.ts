import { LIMITS } from "@evenhand/protocol";
import { parseLoad } from "@evenhand/tables/department";
import { decimalMarkOf, parseFigure } from "@evenhand/tables/figures";
import { isTaken, type Named, oneLine } from "@/parts/names";
import {
  type PersonEntry,
  type PersonFaults,
  partyOf,
  personFaults,
} from "@/parts/people/person-entry";
import { type Colleague, type Duty, distinctTags, holdersOf, type Seat } from "./department";
import { resized } from "./edits";

function figureText(figure: number | undefined, languageTag: string): string {
  return figure?.toString().replace(".", decimalMarkOf(languageTag)) ?? "";
}

/** To two decimals. `undefined` for an empty field, and null for a faulty one. */
export function readHours(text: string, languageTag: string): number | undefined | null {
  if (!text.trim()) return undefined;
  const hours = parseFigure(text, decimalMarkOf(languageTag));
  return hours === undefined || hours < 0 ? null : Math.round(hours * 100) / 100;
}

/** A duty's fields as they are typed. */
export interface DutyEntry {
  readonly name: string;
  readonly description: string;
  readonly category: string;
  readonly hours: string;
  readonly count: string;
  /** As before `count` applies, so that a half-typed count loses no holder. */
  readonly seats: readonly Seat[];
  readonly restricted: boolean;
  readonly only: readonly string[];
  readonly onlyTags: readonly string[];
}

export interface DutyFaults {
  name?: "noName" | "taken";
  hours?: "badHours";
  count?: "badSeats";
  allowed?: "nobody";
  seats?: "holdsTwo";
}

export function dutyEntryOf(duty: Duty, languageTag: string): DutyEntry {
  const { name, description = "", category = "", seats, only = [], onlyTags = [] } = duty;
  return {
    ...{ name, description, category, seats, only, onlyTags },
    hours: figureText(duty.value, languageTag),
    count: String(seats.length),
    restricted: !!duty.only || onlyTags.length > 0,
  };
}

function readCount(text: string): number | undefined {
  const count = /^\d+$/.test(text.trim()) ? Number(text) : 0;
  return count >= 1 && count <= LIMITS.parties ? count : undefined;
}

export function seatsIn({ seats, count }: DutyEntry): Seat[] {
  return resized(seats, readCount(count) ?? seats.length);
}

export function dutyFaults(entry: DutyEntry, others: Named, languageTag: string): DutyFaults {
  const faults: DutyFaults = {};
  const holders = holdersOf({ seats: seatsIn(entry) });
  if (!oneLine(entry.name)) faults.name = "noName";
  else if (isTaken(entry.name, others)) faults.name = "taken";
  if (readHours(entry.hours, languageTag) === null) faults.hours = "badHours";
  if (!readCount(entry.count)) faults.count = "badSeats";
  if (entry.restricted && entry.only.length + entry.onlyTags.length === 0)
    faults.allowed = "nobody";
  if (new Set(holders).size < holders.length) faults.seats = "holdsTwo";
  return faults;
}

/** The duty after an entry without faults. */
export function editedDuty(duty: Duty, entry: DutyEntry, languageTag: string): Duty {
  const listed = (list: readonly string[]): string[] | undefined =>
    entry.restricted && list.length > 0 ? [...list] : undefined;
  return {
    ...duty,
    name: oneLine(entry.name),
    description: entry.description.trim() || undefined,
    category: oneLine(entry.category) || undefined,
    value: readHours(entry.hours, languageTag) ?? undefined,
    only: listed(entry.only),
    onlyTags: listed(entry.onlyTags),
    seats: seatsIn(entry),
  };
}

/** A colleague's fields as they are typed. */
export interface ColleagueEntry extends PersonEntry {
  readonly load: string;
  readonly carried: string;
  readonly direction: "over" | "under";
  readonly tags: readonly string[];
  /** Parted by commas. */
  readonly newTags: string;
}

export interface ColleagueFaults extends PersonFaults {
  load?: "badLoad";
  carried?: "badHours";
  tags?: "tooManyTags";
}

export function colleagueEntryOf(colleague: Colleague, languageTag: string): ColleagueEntry {
  const { name, email = "", load, carried, tags } = colleague;
  return {
    ...{ name, email, tags, newTags: "" },
    load: `${load}%`,
    carried: figureText(carried && Math.abs(carried), languageTag),
    direction: carried && carried < 0 ? "under" : "over",
  };
}

function tagsOf({ tags, newTags }: ColleagueEntry): string[] {
  return distinctTags([...tags, ...newTags.split(/[,;]/).map(oneLine).filter(Boolean)]);
}

export function colleagueFaults(
  entry: ColleagueEntry,
  others: Named,
  languageTag: string,
): ColleagueFaults {
  const faults: ColleagueFaults = { ...personFaults(entry, others) };
  if (parseLoad(entry.load) === undefined) faults.load = "badLoad";
  if (readHours(entry.carried, languageTag) === null) faults.carried = "badHours";
  if (tagsOf(entry).length > LIMITS.tags) faults.tags = "tooManyTags";
  return faults;
}

/** The colleague after an entry without faults. */
export function editedColleague(
  colleague: Colleague,
  entry: ColleagueEntry,
  languageTag: string,
): Colleague {
  const hours = readHours(entry.carried, languageTag) || undefined;
  return {
    ...colleague,
    ...partyOf(entry),
    load: parseLoad(entry.load) ?? colleague.load,
    carried: hours && entry.direction === "under" ? -hours : hours,
    tags: tagsOf(entry),
  };
}
