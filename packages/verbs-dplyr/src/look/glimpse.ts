import { inspect } from "node:util";
import {
  asking,
  check,
  fetchColumns,
  fetchHeight,
  formatDtype,
  planVerb,
  readOptions,
  sliceRows,
  termOf,
  type Dtype,
  type Plan,
  type RowVerb,
  type Work,
} from "@tidyfloe/core/extend";
import { hold } from "@tidyfloe/core/internal";

const DEFAULT_WIDTH = 80;
/** A value and its comma take at least this much of a line. */
const NARROWEST_VALUE = 3;
const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/u;

const cellsOf = (character: string): number =>
  WIDE.test(character) ? 2 : /\p{M}/u.test(character) ? 0 : 1;
const widthOf = (text: string): number =>
  Array.from(text, cellsOf).reduce((sum, cells) => sum + cells, 0);
const pad = (text: string, width: number): string =>
  text + " ".repeat(Math.max(0, width - widthOf(text)));

function fit(text: string, width: number): string {
  let [kept, used] = ["", 0];
  for (const character of text) {
    used += cellsOf(character);
    if (used > width) return `${kept}…`;
    if (used < width) kept += character;
  }
  return text;
}

function format(value: unknown, dtype: Dtype): string {
  if (value instanceof Date)
    return value.toISOString().replace(dtype.kind === "Date" ? /T.*/ : /\.000/, "");
  if (typeof value === "string")
    return dtype.kind === "Decimal" || dtype.kind === "Time" ? value : JSON.stringify(value);
  if (typeof value === "number" && !Number.isInteger(value))
    return String(Number(value.toPrecision(7)));
  return typeof value === "bigint"
    ? String(value)
    : inspect(value, { breakLength: Infinity, compact: true });
}

function* fetchGlimpse(table: Plan, width: number): Work<string> {
  const height = yield* fetchHeight(table);
  const first = yield* fetchColumns(sliceRows(table, "start", Math.ceil(width / NARROWEST_VALUE)));
  const rows = first.map(([name, values]) => {
    const { dtype } = termOf(table, name);
    const shown = fit(
      /[\p{Cc}]|^\s|\s$|^$/u.test(name) ? JSON.stringify(name) : name,
      Math.ceil(width / 3),
    );
    return {
      name: shown,
      type: `<${fit(formatDtype(dtype), Math.ceil(width / 4))}>`,
      values: values.map((value) => format(value, dtype)).join(", "),
    };
  });
  const widest = (field: "name" | "type"): number =>
    rows.reduce((most, row) => Math.max(most, widthOf(row[field])), 0);
  const [nameWidth, typeWidth] = [widest("name"), widest("type")];
  return [
    `Rows: ${height.toLocaleString("en")}`,
    `Columns: ${rows.length.toLocaleString("en")}`,
    ...(table.groups.length > 0 ? [`Groups: ${table.groups.join(", ")}`] : []),
    ...rows.map(({ name, type, values }) =>
      `$ ${pad(name, nameWidth)} ${pad(type, typeWidth)} ${values}`.trimEnd(),
    ),
  ]
    .map((line) => fit(line, width))
    .join("\n");
}

/**
 * Runs the steps so far, prints a line for each column, fitted to the terminal or to `width`, and passes the frame on.
 *
 * @example
 * glimpse(cars);
 */
export const glimpse = planVerb<RowVerb<[options?: { readonly width?: number }]>>(
  "glimpse",
  asking(function* (plan, options) {
    const { width = process.stdout.columns || DEFAULT_WIDTH } = readOptions(options, {
      width: check.positive,
    });
    const table = yield* hold(plan);
    console.log(yield* fetchGlimpse(table, width));
    return table;
  }),
  { arity: 1 },
);
