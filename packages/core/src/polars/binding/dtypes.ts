import type { DataType } from "nodejs-polars";
import {
  formatDtype,
  sameDtype,
  type Dtype,
  type SimpleKind,
  type TimeUnit,
} from "../../dtype/dtype.js";
import { factorOf, levelsOf } from "../../dtype/factor.js";
import { invalidArgument } from "../../errors/error.js";
import { show } from "../../errors/wording.js";
import { levelsFromJson, levelsToJson, type LevelsJson } from "./enum-levels.js";
import { polars } from "./native.js";
import { canonicalZone } from "./zones.js";

/** A Polars dtype. One with parameters may be left uncalled, as in `pl.Datetime`. */
export type DtypeLike = DataType | ((...parameters: never[]) => DataType);

const UNIT_NAMES = { ms: "Milliseconds", us: "Microseconds", ns: "Nanoseconds" } as const;
const UNITS: Record<string, TimeUnit> = {
  Milliseconds: "ms",
  Microseconds: "us",
  Nanoseconds: "ns",
};
const GLOBAL_CATEGORIES = { name: "", namespace: "", physical: "U32" };
const FACTORIES = new Set(["Datetime", "Duration", "Decimal", "List", "FixedSizeList", "Struct"]);

/** A dtype in the engine's JSON. */
export type DtypeJson =
  | string
  | { Datetime: [string, { inner: string } | null] }
  | { Duration: string }
  | { Decimal: [number, number] }
  | { List: DtypeJson }
  | { Array: [DtypeJson, number] }
  | { Struct: { name: string; dtype: DtypeJson }[] }
  | { Categorical: unknown }
  | { Enum: LevelsJson };

export function dtypeToJson(dtype: Dtype): DtypeJson {
  switch (dtype.kind) {
    case "Bool":
      return "Boolean";
    case "Datetime":
      return {
        Datetime: [UNIT_NAMES[dtype.unit], dtype.zone === null ? null : { inner: dtype.zone }],
      };
    case "Duration":
      return { Duration: UNIT_NAMES[dtype.unit] };
    case "Decimal":
      return { Decimal: [dtype.precision, dtype.scale] };
    case "Categorical":
      return { Categorical: dtype.categories };
    case "Enum":
      return { Enum: levelsToJson(levelsOf(dtype)) };
    case "List":
      return { List: dtypeToJson(dtype.inner) };
    case "Array":
      return { Array: [dtypeToJson(dtype.inner), dtype.size] };
    case "Struct":
      return { Struct: dtype.fields.map(([name, field]) => ({ name, dtype: dtypeToJson(field) })) };
    default:
      return dtype.kind;
  }
}

export function dtypeFromJson(json: DtypeJson): Dtype {
  if (typeof json === "string") return { kind: json === "Boolean" ? "Bool" : (json as SimpleKind) };
  if ("Datetime" in json)
    return {
      kind: "Datetime",
      unit: UNITS[json.Datetime[0]] ?? "ms",
      zone: json.Datetime[1]?.inner ?? null,
    };
  if ("Duration" in json) return { kind: "Duration", unit: UNITS[json.Duration] ?? "ms" };
  if ("Decimal" in json)
    return { kind: "Decimal", precision: json.Decimal[0], scale: json.Decimal[1] };
  if ("List" in json) return { kind: "List", inner: dtypeFromJson(json.List) };
  if ("Array" in json)
    return { kind: "Array", inner: dtypeFromJson(json.Array[0]), size: json.Array[1] };
  if ("Struct" in json)
    return {
      kind: "Struct",
      fields: json.Struct.map(({ name, dtype }) => [name, dtypeFromJson(dtype)]),
    };
  if ("Enum" in json) return factorOf(levelsFromJson(json.Enum));
  return "Categorical" in json
    ? { kind: "Categorical", categories: json.Categorical }
    : { kind: "Unknown" };
}

/** The fields of the binding's dtype classes, most of which it declares private. */
interface DataTypeFields {
  variant: string;
  timeUnit?: TimeUnit;
  timeZone?: string | null;
  precision?: number | null;
  scale?: number | null;
  __inner?: unknown;
  listSize?: number;
  fields?: { name: string; dtype: unknown }[];
  /** Ours, on a dtype that the binding has no class for. */
  exact?: Dtype;
}

/** Whether a value is a Polars dtype, of this copy of the library or another. */
export function isPolarsDtype(value: unknown): value is DtypeLike {
  if (typeof value === "function") return FACTORIES.has(value.name);
  return (
    typeof value === "object" &&
    value !== null &&
    "identity" in value &&
    value.identity === "DataType"
  );
}

/** Reads a Polars dtype. `what` is the argument's name in the error if it is none. */
export function readDtype(value: unknown, what = "the dtype"): Dtype {
  if (!isPolarsDtype(value))
    throw invalidArgument(`${what} must be a Polars dtype such as pl.Int64, not ${show(value)}.`);
  const given = (typeof value === "function" ? { variant: value.name } : value) as DataTypeFields;
  const { variant, timeUnit: unit = "ms", exact } = given;
  if (exact) return exact;
  switch (variant) {
    case "Utf8":
      return { kind: "String" };
    case "Categorical":
      return { kind: variant, categories: GLOBAL_CATEGORIES };
    case "Datetime":
      // A frame's own schema has "" for no zone.
      return { kind: variant, unit, zone: given.timeZone ? canonicalZone(given.timeZone) : null };
    case "Duration":
      return { kind: variant, unit };
    case "Decimal":
      return { kind: variant, precision: given.precision ?? 38, scale: given.scale ?? 0 };
    case "List":
      return { kind: variant, inner: readDtype(given.__inner, "the argument of pl.List") };
    case "FixedSizeList":
      return {
        kind: "Array",
        inner: readDtype(given.__inner, "the argument of pl.FixedSizeList"),
        size: given.listSize ?? 0,
      };
    case "Struct":
      return {
        kind: variant,
        fields: (given.fields ?? []).map(({ name, dtype }) => [
          name,
          readDtype(dtype, `field ${show(name)}`),
        ]),
      };
    case "Object":
      throw invalidArgument("the engine cannot hold pl.Object. Use pl.Struct or pl.List.");
    default:
      return { kind: variant as SimpleKind };
  }
}

/** What a Polars dtype selects. An uncalled one matches any parameters, and a Datetime with no zone any zone. */
export function dtypeTest(value: DtypeLike): { label: string; test: (dtype: Dtype) => boolean } {
  if (typeof value === "function") {
    const kind = value.name === "FixedSizeList" ? "Array" : value.name;
    return { label: value.name, test: (dtype) => dtype.kind === kind };
  }
  const wanted = readDtype(value);
  const test = (dtype: Dtype): boolean => {
    if (wanted.kind === "Categorical") return dtype.kind === wanted.kind;
    if (wanted.kind !== "Datetime" || wanted.zone !== null) return sameDtype(dtype, wanted);
    return dtype.kind === "Datetime" && dtype.unit === wanted.unit;
  };
  return { label: formatDtype(wanted), test };
}

/** A dtype as Polars' own class, for users' callbacks. */
export function toPolarsDtype(dtype: Dtype): DataType {
  const types = polars.DataType;
  switch (dtype.kind) {
    case "Datetime":
      return types.Datetime(dtype.unit, dtype.zone);
    case "Duration":
      return types.Duration(dtype.unit);
    case "Decimal":
      return types.Decimal(dtype.precision, dtype.scale);
    case "List":
      return types.List(toPolarsDtype(dtype.inner));
    case "Array":
      return types.FixedSizeList(toPolarsDtype(dtype.inner), dtype.size);
    case "Struct":
      return types.Struct(
        dtype.fields.map(([name, field]) => new polars.pl.Field(name, toPolarsDtype(field))),
      );
    default: {
      const known = Reflect.get(types, dtype.kind) as DataType | undefined;
      return known ?? Object.assign(types.Null as DataType, { variant: dtype.kind, exact: dtype });
    }
  }
}
