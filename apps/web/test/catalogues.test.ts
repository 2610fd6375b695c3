import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { ERROR_CODES } from "@evenhand/protocol";
import { type MessageFormatElement, parse } from "@formatjs/icu-messageformat-parser";
import { expect, test } from "vitest";
import type { Messages } from "@/i18n/catalogue";
import { messages as refusals } from "@/ui/refusal-messages";

const source = fileURLToPath(new URL("../src/", import.meta.url));
const files = readdirSync(source, { recursive: true, encoding: "utf8" }).filter((file) =>
  file.endsWith("messages.ts"),
);

function argumentsOf(elements: MessageFormatElement[]): string[] {
  return elements.flatMap((element) => [
    ...(element.type !== 0 && "value" in element ? [element.value] : []),
    ...("children" in element ? argumentsOf(element.children) : []),
    ...("options" in element
      ? Object.values(element.options).flatMap(({ value }) => argumentsOf(value))
      : []),
  ]);
}

/** Each message, replaced by the names of its arguments and tags. */
function shapeOf(messages: Messages | string): unknown {
  if (typeof messages === "string") return new Set(argumentsOf(parse(messages)));
  return Object.fromEntries(Object.entries(messages).map(([key, one]) => [key, shapeOf(one)]));
}

test.each(files)("%s has the same keys and arguments in both languages", async (file) => {
  const catalogues = Object.values<{ en: Messages; de: Messages }>(await import(source + file));
  expect(catalogues).not.toEqual([]);
  for (const { en, de } of catalogues) expect(shapeOf(de)).toEqual(shapeOf(en));
});

test("every error code has a sentence", () => {
  expect(Object.keys(refusals.en).sort()).toEqual([...ERROR_CODES].sort());
});
