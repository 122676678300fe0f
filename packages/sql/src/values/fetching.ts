import {
  DTYPES,
  convert,
  formatDtype,
  is,
  isArray,
  literalTerm,
  termOf,
  type ColumnTypes,
  type Dtype,
  type Plan,
  type Term,
} from "@tidyfloe/core/extend";
import { bitsOf, projectNode, tableOfValues } from "@tidyfloe/core/internal";
import type { Delivery } from "../compile/compile.js";
import { castTo } from "../dialects/constants.js";
import { Cannot, spell, type Dialect } from "../dialects/dialect.js";
import type { Batch } from "../drivers/driver.js";
import { ticksOf } from "../functions/clocks.js";
import { asInteger } from "../functions/context.js";
import { raw, sql, type Sql } from "../text/fragment.js";

// Drivers round large integers, decimals and times. So the outermost select gives each column in a form
// that none of them changes, and Polars puts it back in its dtype.

/** Whether a dtype's values, or its ticks, can be too large for a float. */
const isWide = (dtype: Dtype): boolean =>
  (is.integer(dtype) && bitsOf(dtype) >= 64) || (is.temporal(dtype) && dtype.kind !== "Date");

function forDriver(dialect: Dialect, value: Sql, dtype: Dtype, asText: boolean): Sql {
  const text = (plain: Sql): Sql => castTo(dialect, plain, DTYPES.string);
  if (is.text(dtype) || dtype.kind === "Null") return value;
  if (dtype.kind === "Binary") return spell(dialect, "toHex", value);
  if ("inner" in dtype && !is.nested(dtype.inner))
    return spell(
      dialect,
      "listOut",
      spell(dialect, "listMap", value, forDriver(dialect, raw("e"), dtype.inner, true)),
    );
  if (is.nested(dtype)) throw new Cannot(`a column of ${formatDtype(dtype)}`);
  if (dtype.kind === "Decimal" || (is.integer(dtype) && bitsOf(dtype) > 64))
    return text(castTo(dialect, value, dtype));
  let plain = is.temporal(dtype) ? asInteger(ticksOf(dialect, value, dtype)) : value;
  if (dtype.kind === "Bool") plain = sql`cast(${value} as integer)`;
  if (dtype.kind === "Date") plain = sql`cast(${plain} as integer)`;
  if (dtype.kind === "Float32")
    plain = castTo(dialect, castTo(dialect, value, dtype), DTYPES.float);
  return asText || (dialect.sendsWideAsText && isWide(dtype)) ? text(plain) : plain;
}

/** The columns in the form that a driver is to get them, by position. */
export const forFetching = (dialect: Dialect): Delivery => ({
  isOrdered: true,
  column: (_, value, dtype) => [undefined, forDriver(dialect, value, dtype, false)],
});

/** The dtype of what a driver gave for a column. */
function arrivedAs(values: readonly unknown[], dtype: Dtype): Dtype {
  if ("inner" in dtype) return { kind: "List", inner: DTYPES.string };
  const first = values.find((value) => value !== null);
  if (typeof first === "bigint") return dtype.kind === "UInt64" ? dtype : DTYPES.int;
  return typeof first === "number" ? DTYPES.float : DTYPES.string;
}

function restored(term: Term, dtype: Dtype): Term {
  if (dtype.kind === "Null") return literalTerm(null, dtype);

  const inner = "inner" in dtype ? dtype.inner : dtype;
  const through: Dtype = "inner" in dtype ? { kind: "List", inner: DTYPES.int } : DTYPES.int;
  return convert(
    is.temporal(inner) || inner.kind === "Bool" ? convert(term, through) : term,
    dtype,
  );
}

const fromHex = (hex: unknown): unknown =>
  isArray(hex) ? hex.map(fromHex) : typeof hex === "string" ? Buffer.from(hex, "hex") : null;
const holdsBytes = (dtype: Dtype): boolean =>
  ("inner" in dtype ? dtype.inner : dtype).kind === "Binary";

/** What a driver gave, as a plan on Polars that has the columns in their dtypes. */
export function planOfBatch(columns: ColumnTypes, batch: Batch): Plan {
  const arrived = [...columns].map(([name, dtype], place) => {
    const values = batch[place] ?? [];
    if (holdsBytes(dtype)) return { name, dtype, values: Array.from(values, fromHex) };
    // NaN and the infinities may come as text among numbers.
    if (is.float(dtype))
      return {
        name,
        dtype: DTYPES.float,
        values: values.map((value) => (typeof value === "string" ? Number(value) : value)),
      };
    return { name, dtype: arrivedAs(values, dtype), values };
  });
  const table = tableOfValues(
    new Map(arrived.map(({ name, dtype }) => [name, dtype])),
    arrived.map(({ values }) => values),
  );
  return projectNode(
    table,
    [...columns].map(([name, dtype]) => ({
      name,
      term: holdsBytes(dtype) ? termOf(table, name) : restored(termOf(table, name), dtype),
    })),
  );
}
