import { useContext } from "react";
import { isolate } from "./isolate";
import { LanguageContext } from "./locale";

export interface Format {
  /** Takes ranks and rounds as their decimal strings, and loses no digit. */
  number(value: number | bigint | string): string;
  /** An estimate, to two digits: "300,000", "1.2 billion". */
  roughly(value: bigint): string;
  percent(part: number): string;
  /** An appraised value or hours, in the session's unit. */
  amount(value: number, unit: string | null): string;
  dateTime(instant: string): string;
  /** "5 minutes ago", "in 3 days". `useNow` keeps it fresh. */
  relative(instant: string, now: number): string;
  list(names: readonly string[]): string;
}

const SPANS = [
  ["day", 86_400_000],
  ["hour", 3_600_000],
  ["minute", 60_000],
] as const;

const formats = new Map<string, Format>();

export function useFormat(): Format {
  const { tag } = useContext(LanguageContext);
  const format = formats.get(tag) ?? formatFor(tag);
  formats.set(tag, format);
  return format;
}

function formatFor(tag: string): Format {
  const numbers = new Intl.NumberFormat(tag, { maximumFractionDigits: 2 });
  const percents = new Intl.NumberFormat(tag, { style: "percent", maximumSignificantDigits: 2 });
  const dates = new Intl.DateTimeFormat(tag, { dateStyle: "medium", timeStyle: "short" });
  const spans = new Intl.RelativeTimeFormat(tag, { numeric: "auto" });
  const lists = new Intl.ListFormat(tag);
  return {
    number: (value) => numbers.format(typeof value === "string" ? BigInt(value) : value),
    roughly: (value) =>
      value.toLocaleString(tag, {
        maximumSignificantDigits: 2,
        notation: value >= 10n ** 6n && value < 10n ** 15n ? "compact" : "standard",
        compactDisplay: "long",
      }),
    percent: (part) => percents.format(part),
    amount: (value, unit) => value.toLocaleString(tag, unitStyle(unit)),
    dateTime: (instant) => dates.format(new Date(instant)),
    relative: (instant, now) => {
      const ahead = Date.parse(instant) - now;
      const span = SPANS.find(([, length]) => Math.abs(ahead) >= length);
      if (!span) return spans.format(0, "second");
      return new Intl.RelativeTimeFormat(tag).format(Math.round(ahead / span[1]), span[0]);
    },
    list: (names) => lists.format(names.map(isolate)),
  };
}

function unitStyle(unit: string | null): Intl.NumberFormatOptions {
  if (unit === null) return {};
  if (unit === "hours") return { style: "unit", unit: "hour", unitDisplay: "long" };
  return { style: "currency", currency: unit, trailingZeroDisplay: "stripIfInteger" };
}
