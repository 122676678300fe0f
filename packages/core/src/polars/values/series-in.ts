import { types } from "node:util";
import {
  DTYPES,
  MILLISECONDS_A_DAY,
  PER_MILLISECOND,
  formatDtype,
  is,
  rangeOf,
  type Dtype,
} from "../../dtype/dtype.js";
import { TYPED_ARRAYS, fieldOf, isList, isRecord } from "../../dtype/infer.js";
import { TidyfloeError } from "../../errors/error.js";
import { show } from "../../errors/wording.js";
import { at } from "../../graph/fold.js";
import { alias, cast, column, compile, fn, nothing, scalar, type Code } from "../binding/code.js";
import { binding, type NativeSeries, type TypedArrayName } from "../binding/native.js";
import { VALUES, compute, masked, renamed } from "./series.js";
import { textSeries } from "./texts-in.js";

// The binding's own constructors null, round or wrap what does not fit. Each value is checked here,
// and most reach the engine as a typed array and a mask.

const { JsSeries } = binding;
const CLOCK_TIME = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,9}))?)?$/;

/** The values on their way into one column. */
interface Source {
  readonly values: ArrayLike<unknown>;
  readonly dtype: Dtype;
  refuse(row: number): never;
  /** Builds a part of a nested column. */
  part(values: ArrayLike<unknown>, dtype: Dtype): NativeSeries;
}

function fromTypedArray(values: NodeJS.TypedArray): NativeSeries {
  const name = values[Symbol.toStringTag]
    .replace(/Clamped|Array/g, "")
    .replace(/^Big./, (start) => `Big${start.slice(3).toLowerCase()}`);
  return JsSeries[`new${name as TypedArrayName}Array`](VALUES, values);
}

/** Fills a typed array with what `encode` makes of each value, where undefined means that it does not fit. */
function packed<T extends number | bigint>(
  source: Source,
  target: NodeJS.TypedArray & Record<number, T>,
  encode: (value: unknown) => T | undefined,
  code: Code = cast(column(VALUES), source.dtype),
): NativeSeries {
  const { values } = source;
  const present = new Uint8Array(values.length);
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (value === null || value === undefined) continue;
    target[row] = encode(value) ?? source.refuse(row);
    present[row] = 1;
  }
  return masked(code, source.dtype, present, fromTypedArray(target));
}

function texts(source: Source, encode: (value: unknown) => string | undefined): NativeSeries {
  return textSeries(each(source, encode));
}

/** What a reader of each value makes of the whole column, or a refusal. */
function each<T>(source: Source, read: (value: unknown) => T | undefined): (T | null)[] {
  const { values } = source;
  const results = new Array<T | null>(values.length);
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    results[row] =
      value === null || value === undefined ? null : (read(value) ?? source.refuse(row));
  }
  return results;
}

function integers(source: Source): NativeSeries {
  const { values, dtype } = source;
  const [least, greatest] = rangeOf(dtype);
  if (!Array.prototype.some.call(values, (value) => typeof value === "bigint")) {
    const [low, high] = [Number(least), Number(greatest)];
    const fits = (value: unknown): value is number =>
      typeof value === "number" && Number.isSafeInteger(value) && value >= low && value <= high;
    return packed(source, new Float64Array(values.length), (value) =>
      fits(value) ? value : undefined,
    );
  }
  return packed(
    source,
    is.signed(dtype) ? new BigInt64Array(values.length) : new BigUint64Array(values.length),
    (value) => {
      const whole =
        typeof value === "number" && Number.isSafeInteger(value) ? BigInt(value) : value;
      return typeof whole === "bigint" && whole >= least && whole <= greatest ? whole : undefined;
    },
  );
}

function toFloat(value: unknown, dtype: Dtype): number | undefined {
  if (typeof value === "bigint")
    return Number.isFinite(Number(value)) && BigInt(Number(value)) === value
      ? Number(value)
      : undefined;
  if (typeof value !== "number") return undefined;
  return dtype.kind === "Float32" && Number.isFinite(value) && !Number.isFinite(Math.fround(value))
    ? undefined
    : value;
}

const timeOf = (value: unknown): number | undefined =>
  types.isDate(value) && !Number.isNaN(value.getTime()) ? value.getTime() : undefined;
const wholeOrNot = (value: number | undefined): number | undefined =>
  Number.isInteger(value) ? value : undefined;

function toNanoseconds(value: unknown): number | undefined {
  const [matched, hours, minutes, seconds = "0", fraction = ""] =
    (typeof value === "string" ? CLOCK_TIME.exec(value) : null) ?? [];
  return matched
    ? (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) * 1e9 +
        Number(fraction.padEnd(9, "0"))
    : undefined;
}

function toDecimal(
  value: unknown,
  { precision, scale }: { precision: number; scale: number },
): string | undefined {
  if (typeof value !== "string" && typeof value !== "number" && typeof value !== "bigint")
    return undefined;
  const [matched, whole = "", fraction = ""] =
    /^[+-]?(?=\.?\d)0*(\d*)(?:\.(\d*?)0*)?$/.exec(String(value)) ?? [];
  return matched && fraction.length <= scale && whole.length <= precision - scale
    ? matched
    : undefined;
}

function lists(source: Source, inner: Dtype, size?: number): NativeSeries {
  const rows = each(source, (value) =>
    isList(value) && value.length === (size ?? value.length) ? value : undefined,
  );
  // Grouping gives the lists that have elements. A first element that is then dropped keeps the others.
  const owners = rows.flatMap((list, row) =>
    Array.from({ length: (list?.length ?? 0) + 1 }, () => row),
  );
  const elements = source.part(
    rows.flatMap((list) => [null, ...Array.from(list ?? [])]),
    inner,
  );
  const grouped = new binding.JsDataFrame([
    renamed(elements, VALUES),
    JsSeries.newUint32Array("owner", Uint32Array.from(owners)),
  ])
    .lazy()
    .groupby([compile(column("owner"))], true)
    .agg([compile(column(VALUES))])
    .collectSync("in-memory");
  const rest = fn(
    { ListExpr: "Slice" },
    column(VALUES),
    scalar("Int64", 1),
    scalar("Int64", 2 ** 32 - 1),
  );
  const built = masked(
    rest,
    { kind: "List", inner },
    Uint8Array.from(rows, (list) => Number(list !== null)),
    at(grouped.getColumns(), 1),
  );
  return compute(cast(column(VALUES), source.dtype), renamed(built, VALUES));
}

function structs(source: Source, fields: readonly (readonly [string, Dtype])[]): NativeSeries {
  const known = new Set(fields.map(([name]) => name));
  const rows = each(source, (value) =>
    isRecord(value) && known.size > 0 && Object.keys(value).every((name) => known.has(name))
      ? value
      : undefined,
  );
  const parts = fields.map(([name, dtype], position) =>
    renamed(
      source.part(
        rows.map((row) => fieldOf(row, name)),
        dtype,
      ),
      String(position),
    ),
  );
  const code = fn(
    "AsStruct",
    ...fields.map(([name], position) => alias(column(String(position)), name)),
  );
  return masked(
    code,
    source.dtype,
    Uint8Array.from(rows, (row) => Number(row !== null)),
    ...parts,
  );
}

function build(source: Source): NativeSeries {
  const { values, dtype } = source;
  const numbers = (encode: (value: unknown) => number | undefined, code?: Code): NativeSeries =>
    packed(source, new Float64Array(values.length), encode, code);
  const ticks = (from: Dtype): Code => cast(cast(cast(column(VALUES), DTYPES.int), from), dtype);
  if (types.isTypedArray(values) && TYPED_ARRAYS[values[Symbol.toStringTag]] === dtype.kind)
    return fromTypedArray(values);
  if (is.integer(dtype)) return integers(source);
  if (is.float(dtype)) return numbers((value) => toFloat(value, dtype));
  if (is.text(dtype)) {
    // Half of a surrogate pair would become a replacement character.
    const series = texts(source, (value) =>
      typeof value === "string" && value.isWellFormed() ? value : undefined,
    );
    return dtype.kind === "String" ? series : compute(cast(column(VALUES), dtype), series);
  }
  switch (dtype.kind) {
    case "Bool":
      return packed(source, new Uint8Array(values.length), (value) =>
        typeof value === "boolean" ? Number(value) : undefined,
      );
    case "Datetime":
      return numbers(timeOf, ticks(DTYPES.instant));
    case "Date":
      return numbers(
        (value) => wholeOrNot((timeOf(value) ?? NaN) / MILLISECONDS_A_DAY),
        ticks(dtype),
      );
    case "Duration":
      return numbers(
        (value) =>
          typeof value === "number" ? wholeOrNot(value * PER_MILLISECOND[dtype.unit]) : undefined,
        ticks(dtype),
      );
    case "Time":
      return numbers(toNanoseconds, ticks(dtype));
    case "Decimal":
      return compute(
        cast(column(VALUES), dtype),
        texts(source, (value) => toDecimal(value, dtype)),
      );
    case "Binary":
      return compute(
        fn({ StringExpr: { HexDecode: true } }, column(VALUES)),
        texts(source, (value) =>
          types.isUint8Array(value) ? Buffer.from(value).toString("hex") : undefined,
        ),
      );
    case "List":
      return lists(source, dtype.inner);
    case "Array":
      return lists(source, dtype.inner, dtype.size);
    case "Struct":
      return structs(source, dtype.fields);
    default:
      return packed(
        source,
        new Uint8Array(values.length),
        () => undefined,
        fn("Repeat", nothing(dtype), "Len"),
      );
  }
}

/** A column of `dtype` with exactly these values. `what` names it in the error for a value that does not fit. */
export function seriesOf(what: string, values: ArrayLike<unknown>, dtype: Dtype): NativeSeries {
  const refuse = (row: number): never => {
    throw new TidyfloeError(
      "invalid-data",
      `${what} has ${show(values[row])} in row ${row}, which ${formatDtype(dtype)} cannot hold exactly. Correct the value, or give the column another dtype.`,
    );
  };
  return build({
    values,
    dtype,
    refuse,
    part: (inner, innerDtype) => seriesOf(`a part of ${what}`, inner, innerDtype),
  });
}
