import { describe, expect, test } from "vitest";
import { decodeText } from "../src";
import { type Input, inCodePage, items, points, read, sheetXml, workbook } from "./support";

const ROWS = [
  ["Écritoire", 1200.5, 30],
  ["Große Vase", 40, 0],
  ["Oma’s Stuhl", 7, 2500],
] as const;

const TABLES = {
  items: {
    header: ["Item", "Value", "Comment"],
    read: (input: Input) => read(items(input)).items.map(({ name, value }) => [name, value]),
    expected: ROWS.map(([name, value]) => [name, value]),
  },
  points: {
    header: ["Item", "Anna", "Jürgen"],
    read: (input: Input) => read(points(input)),
    expected: {
      items: ROWS.map(([name]) => name),
      parties: [
        { name: "Anna", figures: [1200.5, 40, 7] },
        { name: "Jürgen", figures: [30, 0, 2500] },
      ],
    },
  },
};

describe.each(Object.entries(TABLES))("a table of %s", (_, table) => {
  const rows = [table.header, ...ROWS.map((row) => [...row])];
  const written = (delimiter: string, cell: (value: string | number) => unknown = String) =>
    rows.map((row) => row.map(cell).join(delimiter)).join("\n");
  const figures = (format: (figure: number) => string) => (value: string | number) =>
    typeof value === "number" ? format(value) : value;
  const money = (tag: string, currency: string) =>
    figures((figure) => figure.toLocaleString(tag, { style: "currency", currency }));
  const clean = written(",");
  const utf16 = Buffer.from(`\ufeff${written("\t")}`, "utf16le");

  test.each<[string, Input]>([
    ["clean", clean],
    ["with a byte-order mark", `\ufeff${clean}`],
    ["in UTF-16", utf16],
    ["in big-endian UTF-16", Buffer.from(utf16).swap16()],
    ["in UTF-16 without a mark", utf16.subarray(2)],
    ["in Windows-1252, with euro signs", inCodePage(written(";", money("de", "EUR")), "cp1252")],
    ["with decomposed accents", clean.normalize("NFD")],
    ["with Windows line ends and Ctrl-Z", `${clean.replaceAll("\n", "\r\n")}\r\n\x1a`],
    ["with old Mac line ends", clean.replaceAll("\n", "\r")],
    ["with semicolons and decimal commas", written(";").replace(".", ",")],
    ["with a sep= line", `sep=~\r\n${written("~")}`],
    ["in quoted dollars", written(",", (value) => `"${money("en", "USD")(value)}"`)],
    ["in Swiss francs", written(";", money("de-CH", "CHF"))],
    ["in French groups", written(";", money("fr", "EUR"))],
    ["padded", written(",", (value) => `  ${value}\u00a0 `)],
    ["padded around quotes", written(",", (value) => ` "${value}" `)],
    ["with a heading in capitals", clean.replace("Item", "ITEM:")],
    ["with German headings", clean.replace("Item", "Gegenstand").replace("Value", "Wert in €")],
    ["under a title", `Mother’s house, 2026\nDate:,2026-01-02\n\n${clean}`],
    ["with empty rows", `\n${clean.replaceAll("\n", "\n,,\n\n")}${"\n,,".repeat(20_000)}`],
    ["with an empty first column", clean.replace(/^/gm, ",")],
    ["with a totals row", `${clean}\nTOTAL:,1247.5,2530`],
    ["with an unlabelled total", `${clean}\n,1247.5,2530`],
    ["with a footnote", `${clean}\n\nExported on 2 January`],
    ["with its header repeated", `${clean}\n${table.header}`],
    [
      "as Markdown",
      `\`\`\`\n|${written("|")
        .replace("\n", "\n|---|---|\n|")
        .replace(/\n(?!\|)/g, "\n|")}\n\`\`\``,
    ],
    ["pasted from a spreadsheet", { pasted: written("\t") }],
    ["as a workbook", workbook({ List: sheetXml(rows) })],
    [
      "behind a cover sheet and a hidden one",
      workbook({
        hidden: sheetXml(rows.slice(0, 2)),
        Cover: sheetXml([["Estate"], ["Year", 2026]]),
        List: sheetXml([["Mother’s house"], [], ...rows, ["Summe", 1247.5, 2530]]),
      }),
    ],
  ])("reads the same %s", (_, input) => {
    expect(table.read(input)).toEqual(table.expected);
  });
});

test.each([
  ["windows-1252", "Bücherregal;12 €\nFauteuil à bascule;3 £"],
  ["windows-1250", "Łóżko dziadków;1\nKrzesło;2"],
  ["windows-1251", "Стол;1\nКресло;2"],
  ["macintosh", "Bücherregal;1\nGroße Kommode;2"],
])("finds the code page %s and says that it assumed it", (encoding, text) => {
  expect(decodeText(inCodePage(text, encoding))).toMatchObject({
    value: text,
    notes: [{ code: "encoding-assumed", details: { encoding } }],
  });
});

test("takes the encoding that the caller names", () => {
  const reading = decodeText(inCodePage("Τραπέζι", "windows-1253"), "windows-1253");
  expect(reading).toEqual({ ok: true, value: "Τραπέζι", notes: [] });
});
