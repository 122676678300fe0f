import { inspect } from "node:util";
import { formatDtype, isFrame, isLazy, planOf } from "@tidyfloe/core/extend";
import { cols, head, toColumns, type DataFrame, type Figure } from "tidyfloe";
import type { Result, Table } from "./outcome.js";

/** A table of up to this many rows is shown whole, and a longer one by its first few. */
const WHOLE = 10;
const FEW = 5;

const isFigure = (value: unknown): value is Figure =>
  typeof value === "object" && value !== null && "toSVG" in value;

function cellOf(value: unknown): string | null {
  if (value === null || typeof value === "string") return value;
  if (value instanceof Date) return value.toISOString().replace("T00:00:00.000Z", "");
  if (typeof value === "number" && !Number.isInteger(value)) return String(+value.toPrecision(6));
  return inspect(value, { breakLength: Infinity, maxArrayLength: WHOLE });
}

function tableOf(df: DataFrame, whole: boolean): Table {
  const shown = toColumns(whole || df.height <= WHOLE ? df : head(df, FEW));
  const numeric = cols.expandSelector(df, cols.numeric());
  const columns = [...planOf(df).columns].map(([name, dtype]) => ({
    name,
    dtype: formatDtype(dtype),
    numeric: numeric.includes(name),
    cells: shown[name].map(cellOf),
  }));
  return { kind: "table", height: df.height, columns };
}

/** An example's value as a table, a picture or text. */
export async function describe(value: unknown, whole: boolean): Promise<Result> {
  if (isFrame(value) && !isLazy(value)) return tableOf(value as DataFrame, whole);
  if (isFigure(value)) return { kind: "svg", text: await value.toSVG() };
  if (typeof value === "string" && value.startsWith("<svg")) return { kind: "svg", text: value };
  const text = typeof value === "string" ? value : inspect(value, { depth: 4, maxArrayLength: 8 });
  return { kind: "text", text };
}
