import { isolate } from "@evenhand/languages/isolate";
import { useTag } from "./use-tag";

export interface Format {
  /** Takes ranks and rounds as their decimal strings, and loses no digit. */
  number(value: number | bigint | string): string;
  /** An estimate, to two digits: "300,000", "1.2 billion", "2.5 × 10⁵⁹". */
  roughly(value: bigint): string;
  percent(part: number): string;
  /** To two decimals, so that 99.99% is not taken for the whole. */
  percentExactly(part: number): string;
  /** An appraised value or hours, in the session's unit. */
  amount(value: number, unit: string | null): string;
  /** For a column of an account: always with two decimals, and with a true minus sign. */
  money(value: number, unit: string | null): string;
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

const CENTS = {
  minimumFractionDigits: 2,
  maximumFractionDigits: 2,
  trailingZeroDisplay: "auto",
} as const;

const formats = new Map<string, Format>();

export function useFormat(): Format {
  const tag = useTag();
  const format = formats.get(tag) ?? formatFor(tag);
  formats.set(tag, format);
  return format;
}

export function formatFor(tag: string): Format {
  const numbers = new Intl.NumberFormat(tag, { maximumFractionDigits: 2 });
  const percents = new Intl.NumberFormat(tag, { style: "percent", maximumSignificantDigits: 2 });
  const dates = new Intl.DateTimeFormat(tag, { dateStyle: "medium", timeStyle: "short" });
  const spans = new Intl.RelativeTimeFormat(tag);
  const lists = new Intl.ListFormat(tag);
  return {
    number: (value) => numbers.format(typeof value === "string" ? BigInt(value) : value),
    roughly: (value) =>
      value
        .toLocaleString(tag, {
          maximumSignificantDigits: 2,
          notation: value < 10n ** 6n ? "standard" : value < 10n ** 15n ? "compact" : "scientific",
          compactDisplay: "long",
        })
        .replace(/E(\d+)$/, (_, power: string) => `\u00a0×\u00a010${raised(power)}`),
    percent: (part) => percents.format(part),
    percentExactly: (part) =>
      part.toLocaleString(tag, { style: "percent", maximumFractionDigits: 2 }),
    amount: (value, unit) => value.toLocaleString(tag, unitStyle(unit)),
    money: (value, unit) =>
      value.toLocaleString(tag, { ...unitStyle(unit), ...CENTS }).replace("-", "−"),
    dateTime: (instant) => dates.format(new Date(instant)),
    relative: (instant, now) => {
      const ahead = Date.parse(instant) - now;
      const span = SPANS.find(([, length]) => Math.abs(ahead) >= length);
      if (!span) return new Intl.RelativeTimeFormat(tag, { numeric: "auto" }).format(0, "second");
      return spans.format(Math.round(ahead / span[1]), span[0]);
    },
    list: (names) => lists.format(names.map(isolate)),
  };
}

function raised(digits: string): string {
  return digits.replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(Number(digit)));
}

function unitStyle(unit: string | null): Intl.NumberFormatOptions {
  if (unit === null) return {};
  if (unit === "hours") return { style: "unit", unit: "hour", unitDisplay: "long" };
  return { style: "currency", currency: unit, trailingZeroDisplay: "stripIfInteger" };
}
