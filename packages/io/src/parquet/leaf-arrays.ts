import type * as Arrow from "apache-arrow";
import type { SchemaElement } from "hyparquet";
import { demand } from "../files/problems.js";
import { arrow } from "../interop/apache-arrow.js";
import type { Leaf } from "./columns.js";
import { viewOf } from "./hyparquet.js";
import { nanosecondsOf } from "./int96.js";

/** The most digits that the engine's Decimal holds. */
export const MAX_DIGITS = 38;
const NANOSECONDS = { s: 1_000_000_000n, ms: 1_000_000n, us: 1000n, ns: 1n };
const ARROW_UNITS = {
  s: "SECOND",
  ms: "MILLISECOND",
  us: "MICROSECOND",
  ns: "NANOSECOND",
} as const;
const TEXTS = new Set(["STRING", "UTF8", "ENUM", "JSON"]);
const NO_BYTES = new Uint8Array(0);

type Unit = keyof typeof NANOSECONDS;

const arrowUnit = (unit: Unit): Arrow.TimeUnit => arrow().TimeUnit[ARROW_UNITS[unit]];

/** Which of an array's slots are not null, a byte each. */
export type Presence = Uint8Array;

/** What a leaf's annotations leave open. */
export interface LeafChoices {
  /** The engine's name for the zone of a timestamp. */
  readonly zone: string | undefined;
  /** The unit that holds every INT96 of the column. */
  readonly int96Unit: Unit;
}

/** What a leaf's values stand for: its logical type, or else the converted type that older writers give. */
export const meaningOf = ({
  logical_type: logical,
  converted_type: converted,
}: SchemaElement): string => logical?.type ?? converted ?? "";

/** A Decimal's digits in all, and after its point. */
export function digitsOf(element: SchemaElement): { precision: number; scale: number } {
  const { precision = 0, scale = 0 } =
    element.logical_type?.type === "DECIMAL" ? element.logical_type : element;
  return { precision, scale };
}

export function bitmapOf(flags: ArrayLike<number>): Uint8Array {
  const bits = new Uint8Array(Math.ceil(flags.length / 8));
  for (let at = 0; at < flags.length; at++)
    if (flags[at]) bits[at >> 3] = (bits[at >> 3] ?? 0) | (1 << (at & 7));
  return bits;
}

/** A big-endian integer of two's complement, or one that has been decoded. */
function integerOf(value: unknown): bigint {
  if (!(value instanceof Uint8Array)) return BigInt(value as number | bigint);
  return BigInt.asIntN(8 * value.length, BigInt(`0x0${Buffer.from(value).toString("hex")}`));
}

function decimalText(units: bigint, scale: number): string {
  const digits = String(units < 0n ? -units : units).padStart(scale + 1, "0");
  const point = digits.length - scale;
  return `${units < 0n ? "-" : ""}${digits.slice(0, point)}${scale > 0 ? "." : ""}${digits.slice(point)}`;
}

/** Makes the Arrow array of one leaf, from its values that are not null. */
class LeafArray {
  readonly #arrow = arrow();

  constructor(
    readonly values: ArrayLike<unknown>,
    readonly presence: Presence,
  ) {}

  /** Numbers of one width. `convert` makes each of them from what is stored. */
  numbers(type: Arrow.DataType, convert?: (value: never) => unknown): Arrow.Data {
    const { values, presence } = this;
    const data = new (type.ArrayType as new (length: number) => unknown[])(presence.length);
    for (let slot = 0, next = 0; slot < presence.length; slot++)
      if (presence[slot]) data[slot] = convert ? convert(values[next++] as never) : values[next++];
    return this.#data(type, { data });
  }

  booleans(): Arrow.Data {
    const flags = this.numbers(new this.#arrow.Uint8()).values as Uint8Array;
    return this.#data(new this.#arrow.Bool(), { data: bitmapOf(flags) });
  }

  bytes(type: Arrow.DataType, convert = (value: unknown) => value as Uint8Array): Arrow.Data {
    let next = 0;
    const pieces = Array.from(this.presence, (present) =>
      present ? convert(this.values[next++]) : NO_BYTES,
    );
    const valueOffsets = new BigInt64Array(pieces.length + 1);
    const data = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
    let end = 0;
    pieces.forEach((piece, slot) => {
      data.set(piece, end);
      valueOffsets[slot + 1] = BigInt((end += piece.length));
    });
    return this.#data(type, { data, valueOffsets });
  }

  /** Decimals, or their digits as text if there are more than the engine holds. */
  decimals({ precision, scale }: { precision: number; scale: number }): Arrow.Data {
    const { Decimal, LargeUtf8 } = this.#arrow;
    if (precision > MAX_DIGITS)
      return this.bytes(new LargeUtf8(), (value) =>
        Buffer.from(decimalText(integerOf(value), scale)),
      );
    const halves = new BigUint64Array(2 * this.presence.length);
    let next = 0;
    this.presence.forEach((present, slot) => {
      const units = present ? integerOf(this.values[next++]) : 0n;
      [halves[2 * slot], halves[2 * slot + 1]] = [units, units >> 64n];
    });
    return this.#data(new Decimal(scale, precision, 128), { data: new Uint32Array(halves.buffer) });
  }

  /** Months, days and milliseconds, none of which is a fixed number of another. */
  intervals(): Arrow.Data {
    const { Field, Int64, Struct } = this.#arrow;
    const fields = ["months", "days", "milliseconds"].map(
      (name) => new Field(name, new Int64(), true),
    );
    const children = fields.map(({ type }, position) =>
      this.numbers(type, (value: Uint8Array) =>
        BigInt(viewOf(value).getUint32(4 * position, true)),
      ),
    );
    return this.#data(new Struct(fields), { children });
  }

  #data(type: Arrow.DataType, buffers: object): Arrow.Data {
    const { presence } = this;
    return this.#arrow.makeData({
      type,
      length: presence.length,
      nullBitmap: bitmapOf(presence),
      ...buffers,
    });
  }
}

function unitOf({ logical_type: logical, converted_type: converted }: SchemaElement): Unit {
  const name = logical && "unit" in logical ? logical.unit : (converted ?? "");
  return name.endsWith("MILLIS") ? "ms" : name.endsWith("MICROS") ? "us" : "ns";
}

function integerType({
  type,
  logical_type: logical,
  converted_type: converted,
}: SchemaElement): Arrow.DataType {
  const [, unsigned, bits = type === "INT64" ? 64 : 32] =
    /^(U?)INT_(\d+)$/.exec(converted ?? "") ?? [];
  const { isSigned, bitWidth } =
    logical?.type === "INTEGER" ? logical : { isSigned: !unsigned, bitWidth: Number(bits) };
  demand([8, 16, 32, 64].includes(bitWidth), "a column has an impossible width");
  return new (arrow().Int)(isSigned, bitWidth as Arrow.Int["bitWidth"]);
}

/** A leaf's values in the Arrow type that stands for what they mean. */
export function leafArray(
  { element, hint }: Leaf,
  values: ArrayLike<unknown>,
  presence: Presence,
  { zone, int96Unit }: LeafChoices,
): Arrow.Data {
  const types = arrow();
  const array = new LeafArray(values, presence);
  const meaning = meaningOf(element);
  if (hint?.type === "Null")
    return types.makeData({ type: new types.Null(), length: presence.length });
  if (meaning === "DECIMAL") return array.decimals(digitsOf(element));
  if (meaning === "INTERVAL" || element.converted_type === "INTERVAL") return array.intervals();
  if (meaning === "DATE") return array.numbers(new types.DateDay());
  if (meaning === "FLOAT16")
    return array.numbers(new types.Float16(), (value: Uint8Array) =>
      viewOf(value).getUint16(0, true),
    );
  if (meaning.startsWith("TIMESTAMP")) {
    const isInstant =
      element.logical_type?.type === "TIMESTAMP" && element.logical_type.isAdjustedToUTC;
    return array.numbers(
      new types.Timestamp(arrowUnit(unitOf(element)), zone ?? (isInstant ? "UTC" : null)),
    );
  }
  if (meaning.startsWith("TIME")) {
    const factor = NANOSECONDS[unitOf(element)];
    return array.numbers(
      new types.TimeNanosecond(),
      (value: number | bigint) => BigInt(value) * factor,
    );
  }
  switch (element.type) {
    case "BOOLEAN":
      return array.booleans();
    case "FLOAT":
      return array.numbers(new types.Float32());
    case "DOUBLE":
      return array.numbers(new types.Float64());
    case "INT32":
    case "INT64":
      return array.numbers(
        hint?.type === "Duration"
          ? new types.Duration(arrowUnit(hint.unit ?? "ms"))
          : integerType(element),
      );
    case "INT96":
      // Spark's latest dates overflow on their way in, and an Int64 overflows them back.
      return array.numbers(
        new types.Timestamp(arrowUnit(int96Unit), zone),
        (value: Uint8Array) => nanosecondsOf(value) / NANOSECONDS[int96Unit],
      );
    default:
      return array.bytes(TEXTS.has(meaning) ? new types.LargeUtf8() : new types.LargeBinary());
  }
}
