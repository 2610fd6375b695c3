import { countsRows, holdsFigures, TOP_ROWS } from "../../cells/columns";
import { isFigure } from "../../cells/figure";
import { folded, headingOf } from "../../cells/headings";
import { looseHeadingOf } from "../../cells/loose-headings";
import { isGroup } from "../../cells/rooms";
import { totalLabel } from "../../cells/totals";
import { listWords, WORD_END } from "../../cells/vocabulary";
import {
  EMPTY_CELL,
  filledColumns,
  lineAt,
  type Row,
  rowText,
  usedColumns,
} from "../../model/sheet";
import type { Place } from "../model/entry";
import type { Inquiry } from "../model/inquiry";
import { headerOf } from "./header";

const SUMMARY = new RegExp(`^${listWords("summary")}${WORD_END}`);

export interface Block {
  readonly rows: readonly Row[];
  /** The row whose one cell names the room of the whole block. */
  readonly titleRow?: Row;
}

/** The lists that stand side by side in a sheet. Most sheets have one. */
export function blocksOf(rows: readonly Row[], place: Place, inquiry: Inquiry): Block[] {
  const header = headerOf(rows);
  const lists = columnLists(rows, header, inquiry);
  if (lists) return lists;
  const starts = (header && repeatsOf(header)) ?? listsBetweenGaps(rows, header);
  const aside = starts.length === 0 && header ? asideOf(rows, header) : undefined;
  if (aside === undefined) return cutAt(rows, starts).map((block) => ({ rows: block }));

  const [list = [], beside = []] = cutAt(rows, [0, aside]);
  const [row] = beside;
  const details = { text: row ? rowText(row) : "" };
  const omitted = inquiry.omit(
    { ...place, key: `${place.key} aside`, row },
    "aside-omitted",
    details,
  );
  return omitted ? [{ rows: list }] : [{ rows: list }, { rows: beside }];
}

/** The first column of a summary that stands right of the list, behind an empty column. */
function asideOf(rows: readonly Row[], header: Row): number | undefined {
  const used = usedColumns(rows);
  const headings = header.cells.map(({ text }) => folded(text));
  const named = header.cells.findIndex(({ text }) =>
    /^(name|description)$/.test(looseHeadingOf(text) ?? ""),
  );
  if (named < 0) return undefined;
  return used.find((start) => {
    if (start <= named || used.includes(start - 1)) return false;
    const own = headings.slice(start).filter(Boolean);
    const labelsTotal = (row: Row): boolean => row !== header && !!totalLabel(lineAt(row, start));
    return (
      own.some((heading) => headings.slice(0, start).includes(heading) || SUMMARY.test(heading)) ||
      (own.length === 0 && rows.some(labelsTotal))
    );
  });
}

function cutAt(rows: readonly Row[], starts: readonly number[]): (readonly Row[])[] {
  if (starts.length < 2) return [rows];
  return starts.map((start, index) =>
    rows.flatMap((row) => {
      const cells = row.cells
        .slice(0, starts[index + 1])
        .map((cell, column) => (index > 0 && column < start ? EMPTY_CELL : cell));
      return cells.some(({ text }) => text) ? [{ ...row, cells }] : [];
    }),
  );
}

/** Without a first column that only numbers the rows of several rooms. */
function withoutNumbering(rows: readonly Row[]): readonly Row[] {
  const top = rows.slice(0, TOP_ROWS).find((row) => filledColumns(row).length > 2);
  if (!top || top.cells.filter(({ text }) => isGroup(text)).length < 2) return rows;
  if (!countsRows(rows.slice(rows.indexOf(top) + 1), 0)) return rows;
  return rows
    .map((row) =>
      row.number < top.number ? row : { ...row, cells: row.cells.with(0, EMPTY_CELL) },
    )
    .filter((row) => filledColumns(row).length > 0);
}

/** The columns, if each is a list of its own, under a room's name or under nothing. */
function columnLists(
  all: readonly Row[],
  header: Row | undefined,
  inquiry: Inquiry,
): Block[] | undefined {
  const rows = withoutNumbering(all);
  const first = rows.slice(0, TOP_ROWS).find((row) => filledColumns(row).length > 1);
  if (!first || first.outline || (header && header.number !== first.number)) return undefined;
  const below = rows.slice(rows.indexOf(first) + 1);
  const columns = filledColumns(first);
  const titles = columns.map((column) => lineAt(first, column));
  const fields = titles.some((title) => headingOf(title) || isFigure({ text: title }));
  const unheaded = usedColumns(below).some((column) => !columns.includes(column));
  if (fields || (unheaded && !titles.every(isGroup)) || below.length === 0) return undefined;
  if (columns.some((column) => holdsFigures(below, column))) return undefined;
  if ((usedColumns(below)[0] ?? 0) < (columns[0] ?? 0)) return undefined;

  const cellsIn = (column: number): string[] =>
    below.map((row) => lineAt(row, column)).filter(Boolean);
  // In a table of items and their rooms, rooms are in the lower rows too.
  if (columns.some((column) => cellsIn(column).filter(isGroup).length * 2 > cellsIn(column).length))
    return undefined;
  const groups = titles.filter(isGroup).length;
  const named = groups > 1 && groups * 2 >= titles.length;
  const [leftmost = 0] = columns;
  const ragged =
    columns.every((column) =>
      below.slice(0, cellsIn(column).length).every((row) => lineAt(row, column)),
    ) && columns.some((column) => cellsIn(column).length > cellsIn(leftmost).length);
  const answer = inquiry.ask({
    code: "shape",
    example: titles.join(", "),
    options: header || named ? ["rows", "columns"] : ["rows", "columns", "cells"],
    answer: named || ragged ? "columns" : "rows",
    doubtful: !named && !header,
  });
  if (answer === "rows") return undefined;
  return cutAt(rows, columns).map((block) => ({
    rows: block,
    titleRow: block.find(({ number }) => answer === "columns" && number === first.number),
  }));
}

/** Where a header such as "Item, Value, Item, Value" or "Attic, Value, Porch, Value" begins again. */
function repeatsOf(header: Row): number[] | undefined {
  const columns = filledColumns(header);
  const labels = columns.map((column) => {
    const text = lineAt(header, column);
    return looseHeadingOf(text) ? folded(text) : "";
  });
  for (let period = 1; period * 2 <= labels.length; period++) {
    const unit = labels.slice(0, period);
    const named = unit.some((label) =>
      /^(name|description)$/.test(looseHeadingOf(label) ?? "name"),
    );
    const repeats =
      labels.length % period === 0 && labels.every((label, at) => label === unit[at % period]);
    if (named && repeats && unit.some(Boolean)) return columns.filter((_, at) => at % period === 0);
  }
  return undefined;
}

/** The first columns of the groups that empty columns part, if each group is a list. */
function listsBetweenGaps(rows: readonly Row[], header: Row | undefined): number[] {
  const used = usedColumns(rows);
  const starts = used.filter((column) => !used.includes(column - 1));
  const isList = (block: readonly Row[]): boolean => {
    const columns = usedColumns(block);
    const figures = columns.filter((column) => holdsFigures(block, column));
    const own = header && headerOf(block);
    if (own) return own.cells.some(({ text }) => looseHeadingOf(text) === "name" || isGroup(text));
    return !header && figures.length > 0 && figures.length < columns.length;
  };
  const blocks = starts.length > 1 ? cutAt(rows, starts) : [];
  const lists = starts.filter((_, index) => isList(blocks[index] ?? []));
  return lists.length > 1 ? lists : [];
}
