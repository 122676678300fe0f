import { is, type Dtype } from "@tidyfloe/core/extend";
import { PER_MILLISECOND } from "@tidyfloe/core/internal";
import { listOf, raw, sql, type Sql } from "../text/fragment.js";
import { Cannot, spell, typeOf, type Dialect } from "./dialect.js";

/** A value on its way to a database: a float as it is, and all else as the text that SQL reads. Bytes are hex. */
export type Cell = string | number | null;

/** A value of the type that holds a dtype. */
export const castTo = (dialect: Dialect, value: Sql, dtype: Dtype): Sql =>
  sql`cast(${value} as ${raw(typeOf(dialect, dtype))})`;

export const textOf = (dialect: Dialect, text: string): Sql => raw(dialect.quoteText(text));

export const floatOf = (dialect: Dialect, value: number): Sql =>
  raw(dialect.quoteFloat(Object.is(value, -0) ? "-0.0" : String(value)));

/** A cell as a constant of a dtype. */
export function constantOf(dialect: Dialect, cell: Cell, dtype: Dtype): Sql {
  if (cell === null) return castTo(dialect, raw("null"), dtype);
  if (typeof cell === "number") {
    const float = floatOf(dialect, cell);
    return dtype.kind === "Float64" ? float : castTo(dialect, float, dtype);
  }
  if (is.text(dtype)) return textOf(dialect, cell);
  if (dtype.kind === "Bool") return raw(cell === "true" ? "true" : "false");
  if (dtype.kind === "Binary") return spell(dialect, "fromHex", textOf(dialect, cell));
  if (dtype.kind === "Date") return raw(`date ${dialect.quoteText(cell)}`);
  return castTo(dialect, /^-?\d{1,15}$/.test(cell) ? raw(cell) : textOf(dialect, cell), dtype);
}

function cellOf(value: unknown, dtype: Dtype): Cell {
  if (value === null || value === undefined) return null;
  if (value instanceof Date) {
    const iso = value.toISOString();
    if (dtype.kind !== "Datetime") return iso.slice(0, iso.indexOf("T"));
    return iso.replace("T", " ").replace(/(\.000)?Z/, dtype.zone === null ? "" : "+00:00");
  }
  if (value instanceof Uint8Array) return Buffer.from(value).toString("hex");
  if (is.float(dtype)) return Number(value);
  if (dtype.kind === "Duration") return String(Number(value) * PER_MILLISECOND[dtype.unit]);
  if (typeof value === "string") return value;
  if (typeof value === "number" || typeof value === "bigint" || typeof value === "boolean")
    return String(value);
  throw new Cannot("a struct");
}

/** One of JavaScript's values as a constant of a dtype. */
export function literalOf(dialect: Dialect, value: unknown, dtype: Dtype): Sql {
  if (!("inner" in dtype) || value === null)
    return constantOf(dialect, cellOf(value, dtype), dtype);
  const elements = Array.from(value as ArrayLike<unknown>, (each) =>
    literalOf(dialect, each, dtype.inner),
  );
  return castTo(dialect, spell(dialect, "list", listOf(elements)), dtype);
}
