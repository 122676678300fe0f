import { query, toRecords, type LazyFrame } from "@tidyfloe/core";
import { is, planOf } from "@tidyfloe/core/extend";
import { finishLater } from "@tidyfloe/core/internal";
import { counted } from "@tidyfloe/io/internal";
import { describe, select } from "@tidyfloe/verbs-dplyr";
import type { Address } from "../command-line.js";
import { frameText } from "../terminal/frame-text.js";
import { outputWidth, print } from "../terminal/output.js";
import { countFitting, gridLines, shortened, type GridColumn } from "../terminal/text-grid.js";
import { visible } from "../terminal/visible-text.js";
import { fetchHistograms } from "./histograms.js";
import { batchesOf } from "./measure.js";
import { withTable } from "./open-table.js";

const FIRST_ROWS = 10;
const LABEL_WIDTH = 30;
const MEASURES = ["mean", "std", "min", "q25", "median", "q75", "max"] as const;

/** A row of `describe()`. */
type Facts = Record<"column" | "dtype", string> &
  Record<"nulls" | "distinct", number> &
  Record<(typeof MEASURES)[number], number | null>;

/** Four significant digits, or all that come before the point. A float holds no more than 15 of those. */
function rounded(value: number | null): string {
  if (value === null) return "null";
  const size = Math.abs(value);
  if (size >= 1e15) return value.toExponential(3);
  return size >= 1000 ? value.toFixed(0) : String(Number(value.toPrecision(4)));
}

const column = (heading: string, align: GridColumn["align"], texts: string[]): GridColumn => ({
  align,
  cells: [
    { text: heading, style: "bold" },
    ...texts.map((text) => ({ text: shortened(visible(text), LABEL_WIDTH) })),
  ],
});

/** Prints a row for each of a table's columns. What does not fit beside their names goes on below. */
function printFacts(facts: readonly Facts[], columns: readonly GridColumn[]): void {
  if (facts.length === 0 || columns.length === 0) return;
  const names = column(
    "column",
    "left",
    facts.map((each) => each.column),
  );
  const fitting = Math.max(1, countFitting([names, ...columns], outputWidth()) - 1);
  print(["", ...gridLines([names, ...columns.slice(0, fitting)])].join("\n"));
  printFacts(facts, columns.slice(fitting));
}

async function printSummary(table: LazyFrame): Promise<void> {
  const { columns } = planOf(table);
  const facts: Facts[] = [];
  for (const names of batchesOf([...columns.keys()]))
    facts.push(...toRecords(await query.async(table, select(names), describe())));
  printFacts(facts, [
    column(
      "dtype",
      "left",
      facts.map(({ dtype }) => dtype),
    ),
    ...(["nulls", "distinct"] as const).map((count) =>
      column(
        count,
        "right",
        facts.map((each) => each[count].toLocaleString("en")),
      ),
    ),
  ]);

  const isNumeric = [...columns.values()].map(is.numeric);
  const numbers = facts.filter((_, place) => isNumeric[place]);
  const histograms = await fetchHistograms(
    table,
    numbers.map((each) => each.column),
  );
  printFacts(numbers, [
    ...MEASURES.map((measure) =>
      column(
        measure,
        "right",
        numbers.map((each) => rounded(each[measure])),
      ),
    ),
    column("histogram", "left", histograms),
  ]);
}

/** Prints a table's size, its first rows and a summary, or else a database's tables. */
export function peek(address: Address): Promise<void> {
  return withTable(address, async ({ table, choices }) => {
    if (!table) {
      print([counted(choices.length, "table"), ...choices.map(visible)].join("\n"));
      return;
    }
    if (choices.length > 1) print(`Sheets: ${visible(choices.join(", "))}\n`);
    print(await finishLater(frameText(planOf(table), { first: FIRST_ROWS })));
    await printSummary(table);
  });
}
