import {
  DTYPES,
  MILLISECONDS_A_DAY,
  PER_MILLISECOND,
  bitsOf,
  is,
  type Dtype,
} from "../../dtype/dtype.js";
import { TidyfloeError } from "../../errors/error.js";
import { LARGE } from "../../plan/plan.js";
import {
  binary,
  cast,
  column,
  elements,
  field,
  fn,
  integer,
  isNull,
  scalar,
  type Code,
} from "../binding/code.js";
import { binding, type NativeSeries } from "../binding/native.js";
import { compute, renamed } from "./series.js";

// The binding's own conversions round large integers and throw on several dtypes.

/** How 64-bit integers come out: as numbers where all are safe, always as numbers, or always as bigints. */
export type Int64Mode = "auto" | "number" | "bigint";

const VALUES = column("values");
const MAX_DATE = 8.64e15;

interface Reading {
  readonly series: NativeSeries;
  readonly int64: Int64Mode;
  /** Names the column in errors. */
  readonly what: string;
}

const typedArrayOf = ({ series }: Reading, code: Code): ArrayLike<number | bigint> =>
  compute(code, series).toTypedArray();

/** The values of `code` in a dtype that has a typed array, with zero for null. */
function filled(reading: Reading, dtype: Dtype, code: Code = VALUES): ArrayLike<number | bigint> {
  const converted = cast(code, dtype);
  return typedArrayOf(
    reading,
    reading.series.nullCount() === 0
      ? converted
      : fn("FillNull", converted, cast(integer(0), dtype)),
  );
}

function withNulls(reading: Reading, valueAt: (row: number) => unknown): unknown[] {
  const { series } = reading;
  const missing =
    series.nullCount() === 0
      ? undefined
      : typedArrayOf(reading, cast(isNull(VALUES), { kind: "UInt8" }));
  const values = new Array<unknown>(series.len());
  for (let row = 0; row < values.length; row++) values[row] = missing?.[row] ? null : valueAt(row);
  return values;
}

function numbers(
  reading: Reading,
  code: Code = VALUES,
  decode?: (value: number) => unknown,
): unknown[] {
  const floats = filled(reading, DTYPES.float, code);
  return withNulls(reading, decode ? (row) => decode(Number(floats[row])) : (row) => floats[row]);
}

const texts = ({ series }: Reading, code?: Code): unknown[] =>
  (code ? compute(code, series) : series).toArray();

/** Text that repeats crosses from the engine once, and its rows share the one string. */
function sharedTexts(reading: Reading): unknown[] {
  const rows = reading.series.len();
  if (rows < LARGE) return texts(reading);
  const distinct = compute(fn({ Unique: false }, fn("DropNulls", VALUES)), reading.series);
  if (distinct.len() * 4 > rows || distinct.len() === 0) return texts(reading);
  const words = distinct.toArray();
  const numbering = binding.JsSeries.newUint32Array("numbers", Uint32Array.from(words.keys()));
  const lookUp = fn(
    { ReplaceStrict: { return_dtype: null } },
    VALUES,
    binding.lit(distinct),
    binding.lit(numbering),
    scalar("UInt32", 0),
  );
  const numbers = typedArrayOf(reading, cast(lookUp, { kind: "UInt32" }));
  return withNulls(reading, (row) => words[Number(numbers[row])]);
}

function wideIntegers(reading: Reading, dtype: Dtype): unknown[] {
  if (reading.int64 !== "bigint") {
    const values = numbers(reading);
    const unsafe = values.findIndex((value) => value !== null && !Number.isSafeInteger(value));
    if (unsafe < 0) return values;
    if (reading.int64 === "number") {
      throw new TidyfloeError(
        "invalid-data",
        `${reading.what} has an integer in row ${unsafe} that is too large for a number. Use { int64: "bigint" } or { int64: "auto" }.`,
      );
    }
  }
  if (bitsOf(dtype) > 64)
    return texts(reading, cast(VALUES, DTYPES.string)).map((value) =>
      typeof value === "string" ? BigInt(value) : null,
    );
  const exact = filled(reading, dtype);
  return withNulls(reading, (row) => exact[row]);
}

function dates(reading: Reading, milliseconds: Code): unknown[] {
  return numbers(reading, milliseconds, (time) => {
    if (Math.abs(time) <= MAX_DATE) return new Date(time);
    throw new TidyfloeError(
      "invalid-data",
      `${reading.what} has a date beyond what a JavaScript Date can hold. Check its time unit, or cast it to pl.Int64.`,
    );
  });
}

const partOf = (reading: Reading, code: Code, dtype: Dtype): unknown[] =>
  valuesOf(compute(code, reading.series), dtype, reading.int64, reading.what);

function lists(reading: Reading, inner: Dtype): unknown[] {
  const list = cast(VALUES, { kind: "List", inner });
  const lengths = filled(reading, DTYPES.float, fn({ ListExpr: "Length" }, list));
  const flat = partOf(reading, elements(list), inner);
  let end = 0;
  return withNulls(reading, (row) => flat.slice(end, (end += Number(lengths[row]))));
}

function structs(reading: Reading, fields: readonly (readonly [string, Dtype])[]): unknown[] {
  const plain = renamed(
    compute(
      fn({ StructExpr: { RenameFields: fields.map((_, position) => String(position)) } }, VALUES),
      reading.series,
    ),
    "values",
  );
  const parts = fields.map(
    ([name, dtype], position) =>
      [
        name,
        partOf({ ...reading, series: plain }, field(VALUES, String(position)), dtype),
      ] as const,
  );
  return withNulls(reading, (row) =>
    Object.fromEntries(parts.map(([name, values]) => [name, values[row]])),
  );
}

/** A column as exact JavaScript values. The series is renamed, so it must be the caller's own copy. */
export function valuesOf(
  series: NativeSeries,
  dtype: Dtype,
  int64: Int64Mode,
  what: string,
): unknown[] {
  const reading = { series: renamed(series, "values"), int64, what };
  const ticks = cast(fn("ToPhysical", VALUES), DTYPES.int);
  if (is.integer(dtype) && bitsOf(dtype) >= 64) return wideIntegers(reading, dtype);
  if (is.integer(dtype) || is.float(dtype)) return numbers(reading);
  switch (dtype.kind) {
    case "Null":
      return new Array<unknown>(series.len()).fill(null);
    case "Bool":
      return numbers(reading, VALUES, Boolean);
    case "String":
      return sharedTexts(reading);
    case "Date":
      return dates(reading, binary(ticks, "Multiply", integer(MILLISECONDS_A_DAY)));
    case "Datetime":
      return dates(reading, binary(ticks, "FloorDivide", integer(PER_MILLISECOND[dtype.unit])));
    case "Duration":
      return numbers(reading, ticks, (value) => value / PER_MILLISECOND[dtype.unit]);
    case "Time":
      return texts(reading, fn({ TemporalExpr: { ToString: "%T%.f" } }, VALUES));
    case "Binary":
      return texts(reading, fn({ BinaryExpr: "HexEncode" }, VALUES)).map((hex) =>
        typeof hex === "string" ? Uint8Array.from(Buffer.from(hex, "hex")) : null,
      );
    case "List":
    case "Array":
      return lists(reading, dtype.inner);
    case "Struct":
      return structs(reading, dtype.fields);
    default:
      return texts(reading, cast(VALUES, DTYPES.string));
  }
}
