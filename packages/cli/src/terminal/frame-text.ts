import { formatDtype, keepColumns, regroup, type Plan, type Work } from "@tidyfloe/core/extend";
import { counted, shownTable, type ShownColumn, type ShownTable } from "@tidyfloe/io/internal";
import { outputWidth, styled } from "./output.js";
import { countFitting, gridLines, shortened, wrapped } from "./text-grid.js";
import type { Cell, GridColumn } from "./text-grid.js";
import { quoted, visible } from "./visible-text.js";

/** The widest that a cell of text is shown, unless it is in the only column. */
const TEXT_WIDTH = 40;
/** The least that a column takes: the shortest dtype, and a gap. */
const NARROWEST = 6;
/** How many columns a list names. */
const MOST_NAMED = 100;

/** Text that would pass for null, or could not be seen, is in quotes. */
const unmistakable = (text: string): string =>
  /^(null)?$|^ | $/.test(text) ? quoted(text) : visible(text);

/** Pads numbers on the right, so that their decimal points line up. */
function onThePoint(texts: readonly (string | null)[]): (text: string) => string {
  const decimalsIn = (text: string | null): number => /\.\d+$/.exec(text ?? "")?.[0].length ?? 0;
  const most = Math.max(0, ...texts.map(decimalsIn));
  return (text) => (/^-?[\d.]+$/.test(text) ? text + " ".repeat(most - decimalsIn(text)) : text);
}

function gridColumn(column: ShownColumn, table: ShownTable, textWidth: number): GridColumn {
  const { name, dtype, texts, isNumeric } = column;
  const write = isNumeric
    ? onThePoint(texts)
    : (text: string) => shortened(unmistakable(text), textWidth);
  const body = texts.map((text): Cell =>
    text === null ? { text: "null", style: "dim" } : { text: write(text) },
  );
  if (table.shown < table.height) body.splice(table.first, 0, { text: "…", style: "dim" });
  return {
    align: isNumeric ? "right" : "left",
    cells: [
      { text: shortened(unmistakable(name), textWidth), style: "bold" },
      { text: shortened(visible(dtype), textWidth), style: "dim" },
      ...body,
    ],
  };
}

/** A heading, and then a plan's columns from one position on, with their dtypes. */
export function columnList(heading: string, { columns }: Plan, start = 0): string[] {
  const width = outputWidth();
  const entries = [...columns]
    .slice(start, start + MOST_NAMED)
    .map(
      ([name, dtype]) => `${unmistakable(name)} <${shortened(visible(formatDtype(dtype)), 30)}>`,
    );
  const unnamed = columns.size - start - entries.length;
  if (unnamed > 0) entries.push(`and ${unnamed.toLocaleString("en")} more`);
  const phrases = entries.map((entry, place) => (place < entries.length - 1 ? `${entry},` : entry));
  return wrapped(
    [...heading.split(" "), ...phrases.map((phrase) => shortened(phrase, width))],
    width,
  );
}

/** Runs a plan, and gives its size and some of its rows, in as many columns as the output has room for. */
export function* frameText(plan: Plan, rows: { first: number; last?: number }): Work<string> {
  const width = outputWidth();
  const candidates = [...plan.columns.keys()].slice(0, Math.ceil(width / NARROWEST) + 1);
  const table = yield* shownTable(keepColumns(regroup(plan, []), candidates), rows);
  const textWidth = plan.columns.size === 1 ? width : Math.min(width, TEXT_WIDTH);
  const columns = table.columns.map((column) => gridColumn(column, table, textWidth));
  const fitting = countFitting(columns, width);
  const leftOut = plan.columns.size - fitting;
  const groups = plan.groups.length > 0 ? `, grouped by ${visible(plan.groups.join(", "))}` : "";
  const size = `${counted(table.height, "row")} × ${counted(plan.columns.size, "column")}${groups}`;
  const note = leftOut > 0 ? columnList(`${counted(leftOut, "more column")}:`, plan, fitting) : [];
  return [
    ...wrapped(size.split(" "), width),
    ...gridLines(columns.slice(0, fitting)),
    ...note.map((line) => styled("dim", line)),
  ].join("\n");
}
