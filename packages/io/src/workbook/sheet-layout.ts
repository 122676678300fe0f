import { TidyfloeError } from "@tidyfloe/core";
import { at, invalidArgument } from "@tidyfloe/core/extend";
import { distinctNames } from "../delimited/names.js";
import { warn } from "../files/problems.js";
import type { Settings } from "../read/options.js";
import { MAX_COLUMNS, MAX_ROWS, showArea, type Area } from "./addresses.js";
import { isText, KIND, type Cells, type Column } from "./cells.js";
import { findSheetHeader, namesAt, type TopRow } from "./sheet-header.js";

const SAMPLE_ROWS = 100;
const MAX_NOTE_ROWS = 10;
const TOTAL = /^\s*(?:(?:grand )?totals?|sum|summe|gesamt|totale?):?\s*$/i;
/** A few cells far apart make a table of this many, nearly all null. */
const MAX_TABLE_CELLS = 200_000_000;

/** A column of a sheet's table. `position` is its place in the sheet. */
export interface SheetColumn extends Column {
  readonly name: string;
  readonly position: number;
  /** The first merged cell whose number now stands in several rows. */
  repeated?: Area;
}

/** The table in a sheet. `rows` are the places of its rows in the sheet. */
export interface SheetTable {
  readonly rows: readonly number[];
  readonly columns: readonly SheetColumn[];
}

/** How many cells each row has filled, and the least area that holds them all. */
function measure(cells: Cells, within: Area): [counts: Uint16Array, used: Area] {
  const counts = new Uint16Array(MAX_ROWS);
  const used = { top: MAX_ROWS, left: MAX_COLUMNS, bottom: -1, right: -1 };
  cells.each(within, (row, column, kind, value) => {
    if (kind === KIND.text && cells.spelled(kind, value).trim() === "") return;
    counts[row] = (counts[row] ?? 0) + 1;
    used.top = Math.min(used.top, row);
    used.bottom = Math.max(used.bottom, row);
    used.left = Math.min(used.left, column);
    used.right = Math.max(used.right, column);
  });
  return [counts, used];
}

function topRowsOf(cells: Cells, used: Area): TopRow[] {
  const bottom = Math.min(used.bottom, used.top + SAMPLE_ROWS - 1);
  const texts = Array.from({ length: bottom - used.top + 1 }, () =>
    new Array<string>(used.right - used.left + 1).fill(""),
  );
  cells.each({ ...used, bottom }, (row, column, kind, value) => {
    at(texts, row - used.top)[column - used.left] = cells.spelled(kind, value);
  });
  return texts.map((each, position) => ({ row: used.top + position, texts: each }));
}

/** The names as they are written, from the first used column on, and the rows on which the table and its data start. */
function headerOf(
  cells: Cells,
  used: Area,
  settings: Settings,
  where: string,
): { names: readonly string[]; first: number; body: number } {
  const { header = true, range, skipRows } = settings;
  if (header !== true)
    return { names: header === false ? [] : header, first: used.top, body: used.top };
  const rows = topRowsOf(cells, used);
  const { index, doubtful } =
    range || skipRows !== undefined ? { index: 0, doubtful: false } : findSheetHeader(rows);
  const { names, first, last, isJoined } = namesAt(rows, index, cells.merged, used.left);
  if (doubtful && !isJoined)
    warn(
      where,
      `what is above row ${first + 1} was taken for a title. Pass { skipRows: ${first} } if it is one, or { skipRows: 0 } if not.`,
    );
  return { names, first, body: last + 1 };
}

/** A cell that is merged down gives its value to each of its rows, as a person reads it. */
function fillMerged(
  { rows, columns }: SheetTable,
  placeOf: Int32Array,
  merged: readonly Area[],
): void {
  const left = columns[0]?.position ?? 0;
  let budget = rows.length * columns.length;
  for (const area of merged) {
    const [column, first] = [columns[area.left - left], placeOf[area.top] ?? -1];
    if (!column || first < 0) continue;
    // Merged cells cannot overlap, so a sound sheet never uses up the budget.
    for (let next = first + 1; (rows[next] ?? Infinity) <= area.bottom && budget-- > 0; next++) {
      column.kinds[next] = column.kinds[first] ?? KIND.blank;
      column.values[next] = column.values[first] ?? 0;
      if (column.kinds[first] === KIND.number) column.repeated ??= area;
    }
  }
}

/** The row before those at the end that are set apart or nearly empty, as notes and sources are. */
function endBeforeNotes(
  rows: readonly number[],
  counts: Uint16Array,
  width: number,
): number | undefined {
  const isSparse = (row: number): boolean => (counts[row] ?? 0) <= width / 2;
  const first = rows.findIndex(isSparse);
  if (first <= 0 || rows.length - first > MAX_NOTE_ROWS || !rows.slice(first).every(isSparse))
    return undefined;
  const bottom = at(rows, first - 1);
  return at(rows, first) > bottom + 1 || (width >= 3 && counts[bottom + 1] === 1)
    ? bottom
    : undefined;
}

/** The row before the last, if that is the only one that starts with "Total". */
function endBeforeTotal({ rows, columns: [first] }: SheetTable, cells: Cells): number | undefined {
  const isTotal = (place: number): boolean =>
    first !== undefined &&
    isText(first.kinds[place] ?? KIND.blank) &&
    TOTAL.test(cells.spelled(KIND.text, first.values[place] ?? 0));
  const last = rows.length - 1;
  return isTotal(last) && rows.findIndex((_, place) => isTotal(place)) === last
    ? rows[last - 1]
    : undefined;
}

/** Finds the table in a sheet, and parts it into columns. */
export function tableIn(cells: Cells, settings: Settings, where: string): SheetTable {
  const { range, skipRows = 0, keepEmptyRows, header = true } = settings;
  const within = range ?? { top: skipRows, left: 0, bottom: MAX_ROWS - 1, right: MAX_COLUMNS - 1 };
  const [counts, found] = measure(cells, within);
  if (found.bottom < 0) return { rows: [], columns: [] };
  const used = { ...found, left: range && range.left > 0 ? range.left : found.left };
  const { names, first, body } = headerOf(cells, used, settings, where);

  // A title may be wider than its table.
  const [, spanned] = first === used.top ? [counts, used] : measure(cells, { ...used, top: first });
  const { left, right } = header === true && !range ? spanned : used;
  const width = Math.max(right - left + 1, typeof header === "object" ? header.length : 0);
  if (typeof header === "object" && header.length < width)
    throw invalidArgument(
      `header has ${header.length} names, but ${where} has ${width} columns. Give a name for each, or a range.`,
    );
  const rows: number[] = [];
  const placeOf = new Int32Array(used.bottom + 1).fill(-1);
  for (let row = body; row <= used.bottom; row++)
    if (keepEmptyRows || counts[row]) placeOf[row] = rows.push(row) - 1;
  if (rows.length * width > MAX_TABLE_CELLS)
    throw new TidyfloeError(
      "limit-exceeded",
      `${where}: a table may have 200 million cells at most, but ${showArea(used)} has more. Give a range.`,
    );

  const written = Array.from(
    { length: width },
    (_, position) => names[left - used.left + position] ?? "",
  );
  const columns = distinctNames(written).map((name, position) => ({
    name,
    position: left + position,
    kinds: new Uint8Array(rows.length),
    values: new Float64Array(rows.length),
  }));
  const table = { top: first, left, bottom: used.bottom, right };
  cells.each(table, (row, position, kind, value) => {
    const [place, column] = [placeOf[row] ?? -1, columns[position - left]];
    if (place < 0 || !column) return;
    column.kinds[place] = kind;
    column.values[place] = value;
  });
  fillMerged({ rows, columns }, placeOf, cells.merged);
  const bottom = range
    ? undefined
    : (endBeforeTotal({ rows, columns }, cells) ??
      (keepEmptyRows ? undefined : endBeforeNotes(rows, counts, width)));
  if (bottom !== undefined)
    warn(
      where,
      `below row ${bottom + 1} it has what may be a total or notes, which were read as data. To leave them out, pass { range: "${showArea({ ...table, bottom })}" }.`,
    );
  return { rows, columns };
}
