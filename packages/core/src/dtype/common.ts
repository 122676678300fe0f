import {
  DTYPES,
  PER_MILLISECOND,
  bitsOf,
  is,
  sameDtype,
  type Dtype,
  type TimeUnit,
} from "./dtype.js";
import { factorOf, levelsOf } from "./factor.js";

/** The most digits that a Decimal has. */
export const MAX_PRECISION = 38;

export const finer = (a: TimeUnit, b: TimeUnit): TimeUnit =>
  PER_MILLISECOND[a] >= PER_MILLISECOND[b] ? a : b;

function commonNumber(a: Dtype, b: Dtype): Dtype {
  if (a.kind === "Bool") return b;
  if (b.kind === "Bool") return a;
  if (is.float(a) || is.float(b)) return DTYPES.float;
  if (a.kind === "Decimal" || b.kind === "Decimal") {
    const scale = Math.max(...[a, b].map((dtype) => ("scale" in dtype ? dtype.scale : 0)));
    return { kind: "Decimal", precision: MAX_PRECISION, scale };
  }
  if (is.signed(a) !== is.signed(b)) return DTYPES.int;
  return bitsOf(a) > bitsOf(b) ? a : b;
}

function commonDated(a: Dtype, b: Dtype): Dtype {
  if (a.kind === "Datetime" && b.kind === "Datetime") {
    return { kind: "Datetime", unit: finer(a.unit, b.unit), zone: a.zone ?? b.zone };
  }
  return a.kind === "Datetime" ? a : b;
}

function commonStruct(
  a: Dtype & { kind: "Struct" },
  b: Dtype & { kind: "Struct" },
): Dtype | undefined {
  const fields: [string, Dtype][] = [];
  for (const [position, [name, dtype]] of a.fields.entries()) {
    const other = b.fields[position];
    const common = other?.[0] === name ? commonDtype(dtype, other[1]) : undefined;
    if (!common) return undefined;
    fields.push([name, common]);
  }
  return fields.length === b.fields.length ? { kind: "Struct", fields } : undefined;
}

/** The dtype that holds the values of both, if there is one. Unlike in Polars, text and numbers have none. */
export function commonDtype(a: Dtype, b: Dtype): Dtype | undefined {
  if (sameDtype(a, b) || b.kind === "Null") return a;
  if (a.kind === "Null") return b;
  if (a.kind === "Unknown" || b.kind === "Unknown") return DTYPES.unknown;
  if ([a, b].every((dtype) => is.numeric(dtype) || dtype.kind === "Bool"))
    return commonNumber(a, b);
  if (a.kind === "Enum" && b.kind === "Enum")
    return factorOf([...new Set([...levelsOf(a), ...levelsOf(b)])]);
  if (is.text(a) && is.text(b)) return DTYPES.string;
  if (is.dated(a) && is.dated(b)) return commonDated(a, b);
  if (a.kind === "Duration" && b.kind === "Duration")
    return { kind: "Duration", unit: finer(a.unit, b.unit) };
  if (a.kind === "Struct" && b.kind === "Struct") return commonStruct(a, b);
  const inner = "inner" in a && "inner" in b ? commonDtype(a.inner, b.inner) : undefined;
  return inner && { kind: "List", inner };
}
