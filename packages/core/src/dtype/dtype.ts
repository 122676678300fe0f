/** The resolution of a Datetime or a Duration. */
export type TimeUnit = "ms" | "us" | "ns";

/** The dtypes that have no parameters. `Unknown` is that of a column in an expression with no frame. */
export type SimpleKind =
  | `${"Int" | "UInt"}${8 | 16 | 32 | 64 | 128}`
  | `Float${16 | 32 | 64}`
  | "Bool"
  | "String"
  | "Binary"
  | "Date"
  | "Time"
  | "Null"
  | "Unknown";

/** A column's type as plain data. `pl.DataType` cannot describe every column, and hides its parameters. */
export type Dtype =
  | { readonly kind: SimpleKind }
  | { readonly kind: "Datetime"; readonly unit: TimeUnit; readonly zone: string | null }
  | { readonly kind: "Duration"; readonly unit: TimeUnit }
  | { readonly kind: "Decimal"; readonly precision: number; readonly scale: number }
  | { readonly kind: "Categorical" | "Enum"; readonly categories: unknown }
  | { readonly kind: "List"; readonly inner: Dtype }
  | { readonly kind: "Array"; readonly inner: Dtype; readonly size: number }
  | {
      readonly kind: "Struct";
      readonly fields: readonly (readonly [name: string, dtype: Dtype])[];
    };

/** A frame's column names and dtypes, in order. */
export type ColumnTypes = ReadonlyMap<string, Dtype>;

/** The dtypes that JavaScript's values have, and two that stand for the lack of one. */
export const DTYPES = {
  bool: { kind: "Bool" },
  int: { kind: "Int64" },
  float: { kind: "Float64" },
  string: { kind: "String" },
  binary: { kind: "Binary" },
  date: { kind: "Date" },
  instant: { kind: "Datetime", unit: "ms", zone: "UTC" },
  null: { kind: "Null" },
  unknown: { kind: "Unknown" },
} as const satisfies Record<string, Dtype>;

/** Holds every 64-bit integer, signed or not. */
export const INT128: Dtype = { kind: "Int128" };

/** How many of each unit make a millisecond. */
export const PER_MILLISECOND = { ms: 1, us: 1e3, ns: 1e6 } as const;
export const MILLISECONDS_A_DAY = 86_400_000;

const isSigned = ({ kind }: Dtype): boolean => kind.startsWith("Int");
const isUnsigned = ({ kind }: Dtype): boolean => kind.startsWith("UInt");
const isInteger = (dtype: Dtype): boolean => isSigned(dtype) || isUnsigned(dtype);
const isFloat = ({ kind }: Dtype): boolean => kind.startsWith("Float");
const isCategorical = ({ kind }: Dtype): boolean => kind === "Categorical" || kind === "Enum";
const isDated = ({ kind }: Dtype): boolean => kind === "Date" || kind === "Datetime";
const isList = ({ kind }: Dtype): boolean => kind === "List" || kind === "Array";

/** Tests for the families of dtypes. */
export const is = {
  signed: isSigned,
  unsigned: isUnsigned,
  integer: isInteger,
  float: isFloat,
  numeric: (dtype: Dtype): boolean =>
    isInteger(dtype) || isFloat(dtype) || dtype.kind === "Decimal",
  categorical: isCategorical,
  /** String, Categorical or a factor. */
  text: (dtype: Dtype): boolean => dtype.kind === "String" || isCategorical(dtype),
  /** Date or Datetime. */
  dated: isDated,
  /** Those, Time or Duration. */
  temporal: (dtype: Dtype): boolean =>
    isDated(dtype) || dtype.kind === "Time" || dtype.kind === "Duration",
  list: isList,
  nested: (dtype: Dtype): boolean => isList(dtype) || dtype.kind === "Struct",
};

/** The width of an integer or float dtype. */
export function bitsOf({ kind }: Dtype): number {
  return Number(/\d+$/.exec(kind)?.[0]);
}

/** The least and the greatest value of an integer dtype. */
export function rangeOf(dtype: Dtype): readonly [bigint, bigint] {
  const size = 1n << BigInt(bitsOf(dtype));
  return isSigned(dtype) ? [-size / 2n, size / 2n - 1n] : [0n, size - 1n];
}

/** A dtype as messages show it, such as `Datetime(ms, UTC)`. */
export function formatDtype(dtype: Dtype): string {
  switch (dtype.kind) {
    case "Datetime":
      return `Datetime(${dtype.unit}${dtype.zone === null ? "" : `, ${dtype.zone}`})`;
    case "Duration":
      return `Duration(${dtype.unit})`;
    case "Decimal":
      return `Decimal(${dtype.precision}, ${dtype.scale})`;
    case "List":
      return `List(${formatDtype(dtype.inner)})`;
    case "Array":
      return `Array(${formatDtype(dtype.inner)}, ${dtype.size})`;
    case "Struct":
      return `Struct(${dtype.fields.map(([name, field]) => `${name}: ${formatDtype(field)}`).join(", ")})`;
    default:
      return dtype.kind;
  }
}

/** Whether two dtypes are the same in every parameter. */
export function sameDtype(a: Dtype, b: Dtype): boolean {
  if (a === b) return true;
  if (a.kind !== b.kind) return false;
  if ("categories" in a && "categories" in b)
    return JSON.stringify(a.categories) === JSON.stringify(b.categories);
  return formatDtype(a) === formatDtype(b);
}
