import { expect, test } from "vitest";
import { formatFor } from "@/i18n/format";

const [english, german] = [formatFor("en-GB"), formatFor("de-DE")];

test("a rank past 2^53 keeps every digit", () => {
  expect(english.number("9007199254740993")).toBe("9,007,199,254,740,993");
  expect(german.number("9007199254740993")).toBe("9.007.199.254.740.993");
});

test.each([
  [304_000n, "300,000"],
  [1_234_000_000n, "1.2 billion"],
  [25n * 10n ** 58n, "2.5\u00a0×\u00a010⁵⁹"],
])("an estimate of %s stays short", (rounds, text) => {
  expect(english.roughly(rounds)).toBe(text);
});

test("a span is given in its largest unit", () => {
  const now = Date.parse("2030-01-10T12:00:00Z");
  expect(english.relative("2030-01-10T11:59:30Z", now)).toBe("now");
  expect(english.relative("2030-01-10T11:55:00Z", now)).toBe("5 minutes ago");
  expect(german.relative("2030-01-13T12:00:00Z", now)).toBe("in 3 Tagen");
});

test("a right-to-left name cannot reorder a list", () => {
  expect(english.list(["Anna", "שרה", "李明"])).toBe("Anna, \u2068שרה\u2069 and 李明");
});
