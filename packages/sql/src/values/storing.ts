import { TidyfloeError } from "@tidyfloe/core";
import {
  DTYPES,
  at,
  convert,
  fetchColumns,
  is,
  outputsOf,
  regroup,
  show,
  type ColumnTypes,
  type Dtype,
  type Plan,
  type Term,
  type Work,
} from "@tidyfloe/core/extend";
import { primitive, projectNode } from "@tidyfloe/core/internal";
import { constantOf, literalOf, type Cell } from "../dialects/constants.js";
import { typeOf, type Dialect } from "../dialects/dialect.js";
import type { Sql } from "../text/fragment.js";

/** A column as what `Cell` says, but for bytes, which JavaScript writes as hex. */
function asCells(term: Term): Term {
  const { dtype } = term;
  const text = (value: Term): Term =>
    primitive("cast", [value], { dtype: DTYPES.string, strict: true });
  if (is.float(dtype)) return convert(term, DTYPES.float);
  if (dtype.kind === "Binary" || is.nested(dtype)) return term;
  if (dtype.kind === "Duration") return text(convert(term, DTYPES.int));
  if (dtype.kind === "Time") return primitive("dt.strftime", [term], { format: "%T%.f" });
  if (dtype.kind !== "Datetime") return text(term);
  const inUtc =
    dtype.zone === null ? term : primitive("dt.convertTimeZone", [term], { zone: "UTC" });
  return primitive("dt.strftime", [inUtc], {
    format: `%F %T%.f${dtype.zone === null ? "" : "+00:00"}`,
  });
}

/** Runs a local plan for its columns as cells. A list stays an array of JavaScript's values. */
export function* fetchCells(plan: Plan): Work<unknown[][]> {
  const outputs = outputsOf(plan).map(({ name, term }) => ({ name, term: asCells(term) }));
  const columns = yield* fetchColumns(projectNode(regroup(plan, []), outputs));
  const hex = (value: unknown): unknown =>
    value instanceof Uint8Array ? Buffer.from(value).toString("hex") : value;
  return columns.map(([name, values]) =>
    plan.columns.get(name)?.kind === "Binary" ? values.map(hex) : values,
  );
}

/** One of those cells as a constant. */
export function cellAsSql(dialect: Dialect, cell: unknown, dtype: Dtype): Sql {
  return is.nested(dtype)
    ? literalOf(dialect, cell, dtype)
    : constantOf(dialect, cell as Cell, dtype);
}

/** Checks that a database's types hold every digit of some cells. It would round a time without a word. */
export function assertKeepsDigits(
  dialect: Dialect,
  columns: ColumnTypes,
  cells: readonly (readonly unknown[])[],
): void {
  for (const [place, [name, dtype]] of [...columns].entries()) {
    if (dtype.kind !== "Time" && (dtype.kind !== "Datetime" || dtype.unit !== "ns")) continue;
    const type = typeOf(dialect, dtype);
    if (type === dialect.types.Nanoseconds && type !== dialect.types.Datetime) continue;
    const fine = at(cells, place).find((cell) => typeof cell === "string" && /\.\d{9}/.test(cell));
    if (fine !== undefined)
      throw new TidyfloeError(
        "invalid-data",
        `column ${show(name)} has ${show(fine)}, but ${dialect.name} keeps only microseconds there. Cast it to a coarser unit, or to text.`,
      );
  }
}
