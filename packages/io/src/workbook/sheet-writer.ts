import { TidyfloeError } from "@tidyfloe/core";
import {
  at,
  callTerm,
  convert,
  DTYPES,
  extend,
  fetchColumns,
  fetchHeight,
  fetchTable,
  literalTerm,
  outputsOf,
  regroup,
  show,
  sliceRows,
  type Plan,
  type Term,
  type Work,
} from "@tidyfloe/core/extend";
import { finishNow, type Progress } from "@tidyfloe/core/internal";
import { warn } from "../files/problems.js";
import { firstMisfit } from "../read/misfits.js";
import { shown } from "../write/waiting.js";
import { lettersOf, MAX_COLUMNS, MAX_ROWS } from "./addresses.js";
import { cellWriterOf, textCell, widthOfText, type StyleOf } from "./cell-writers.js";

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const SPREADSHEET = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
export const HEADER_STYLE = 1;

const FROZEN_HEADER =
  '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';
const [MIN_WIDTH, MAX_WIDTH] = [6, 60];
const BATCH_LENGTH = 1 << 18;

const tooLarge = (limit: string): Error =>
  new TidyfloeError(
    "limit-exceeded",
    `a sheet holds ${limit} at most. Summarise or split the data, or write CSV or Parquet.`,
  );

/** Runs a plan, but no further than a sheet could hold, and gives it with its height. */
export function* fitToSheet(plan: Plan, where: string): Work<[table: Plan, height: number]> {
  if (plan.columns.size > MAX_COLUMNS) throw tooLarge("16,384 columns");
  const table = yield* shown(
    `Writing ${where}`,
    undefined,
    fetchTable(sliceRows(regroup(plan, []), "start", MAX_ROWS)),
  );
  const height = yield* fetchHeight(table);
  if (height === MAX_ROWS) throw tooLarge("1,048,576 rows, the header among them,");
  return [table, height];
}

function warnOfFineTimes(table: Plan, where: string): void {
  const suspects = outputsOf(table).flatMap(({ name, term }) => {
    const unit = term.dtype.kind === "Time" ? "ns" : "unit" in term.dtype ? term.dtype.unit : "ms";
    if (unit === "ms") return [];
    const value = convert(term, DTYPES.int);
    const rest = callTerm("mod", [value, literalTerm(unit === "us" ? 1e3 : 1e6, DTYPES.int)]);
    return [{ name, value, lost: callTerm("neq", [rest, literalTerm(0, DTYPES.int)]) }];
  });
  const found = firstMisfit(table, suspects);
  if (found)
    warn(
      where,
      `column ${show(found.suspect.name)} has times finer than a millisecond, which a sheet cannot hold, so they were cut. To keep them, write CSV or Parquet.`,
    );
}

/** A Float32 goes by its own shortest digits, or 0.1 would show as 0.100000001. */
const shortest = (term: Term): Term =>
  term.dtype.kind === "Float32" ? convert(convert(term, DTYPES.string), DTYPES.float) : term;

/** The XML of a sheet, in pieces: a bold, frozen header, and columns as wide as their values. */
export function* sheetXml(
  table: Plan,
  height: number,
  styleOf: StyleOf,
  where: string,
  progress: Progress,
): Generator<string> {
  warnOfFineTimes(table, where);
  const ready = extend(
    table,
    outputsOf(table).map(({ name, term }) => ({ name, term: shortest(term) })),
  );
  const dtypes = [...ready.columns.values()];
  const columns = finishNow(fetchColumns(ready)).map(([name, values], position) => {
    const writer = cellWriterOf(values, at(dtypes, position), styleOf, `column ${show(name)}`);
    let width = Math.max(MIN_WIDTH, 1.1 * widthOfText(name));
    for (const value of values)
      if (value !== null && width < MAX_WIDTH)
        width = Math.max(width, writer.width(value as never));
    return {
      name,
      values,
      writer,
      letters: lettersOf(position),
      width: Math.ceil(Math.min(width, MAX_WIDTH)) + 2,
    };
  });
  const widths = columns.map(
    ({ width }, position) =>
      `<col min="${position + 1}" max="${position + 1}" width="${width}" customWidth="1"/>`,
  );
  const header = columns.map(
    ({ name, letters }) => `<c r="${letters}1"${textCell(name, HEADER_STYLE, "the header")}`,
  );
  yield `${DECLARATION}<worksheet ${SPREADSHEET}><dimension ref="A1:${columns.at(-1)?.letters ?? "A"}${height + 1}"/>${FROZEN_HEADER}`;
  if (widths.length > 0) yield `<cols>${widths.join("")}</cols>`;
  let batch = `<sheetData><row r="1">${header.join("")}</row>`;
  for (let row = 0, reported = 0; row < height; row++) {
    const number = String(row + 2);
    batch += `<row r="${number}">`;
    for (const { values, writer, letters } of columns) {
      const value = values[row];
      if (value !== null) batch += `<c r="${letters}${number}"${writer.xml(value as never)}`;
    }
    batch += "</row>";
    if (batch.length < BATCH_LENGTH) continue;
    yield batch;
    progress.advance(row - reported);
    [batch, reported] = ["", row];
  }
  yield `${batch}</sheetData></worksheet>`;
}
