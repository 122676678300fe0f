import { types } from "node:util";
import { DTYPES, type Dtype, type SimpleKind } from "../dtype/dtype.js";
import { isArray } from "../errors/arguments.js";
import { TidyfloeError } from "../errors/error.js";
import { show } from "../errors/wording.js";

const MAX_NESTING = 32;
const MAX_INT64 = 2n ** 63n - 1n;

type ValueKind = "numbers" | "text" | "booleans" | "dates" | "bytes" | "lists" | "objects";

/** The dtype of each typed array, by its class's name. */
export const TYPED_ARRAYS: Readonly<Record<string, SimpleKind>> = {
  Int8Array: "Int8",
  Int16Array: "Int16",
  Int32Array: "Int32",
  BigInt64Array: "Int64",
  Uint8Array: "UInt8",
  Uint8ClampedArray: "UInt8",
  Uint16Array: "UInt16",
  Uint32Array: "UInt32",
  BigUint64Array: "UInt64",
  Float32Array: "Float32",
  Float64Array: "Float64",
};

/** Whether a value is an object whose own properties are its data. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** A record's own value for a key, so that `constructor` is a column like any other. */
export function fieldOf(record: unknown, name: string): unknown {
  return typeof record === "object" && record !== null && Object.hasOwn(record, name)
    ? Reflect.get(record, name)
    : null;
}

/** Whether a value is an array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return isArray(value) || types.isTypedArray(value);
}

function kindOf(value: unknown): ValueKind | undefined {
  if (typeof value === "number" || typeof value === "bigint") return "numbers";
  if (typeof value === "string") return "text";
  if (typeof value === "boolean") return "booleans";
  if (types.isDate(value)) return "dates";
  if (types.isUint8Array(value)) return "bytes";
  if (isList(value)) return "lists";
  return isRecord(value) ? "objects" : undefined;
}

function numberDtype(values: ArrayLike<unknown>): Dtype {
  let unsigned = false;
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (typeof value === "number" && !Number.isSafeInteger(value)) return DTYPES.float;
    if (typeof value === "bigint" && value > MAX_INT64) unsigned = true;
  }
  return unsigned ? { kind: "UInt64" } : DTYPES.int;
}

function commonKind(values: ArrayLike<unknown>, what: string): ValueKind | undefined {
  let kind: ValueKind | undefined;
  let first = 0;
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (value === null || value === undefined) continue;
    const found = kindOf(value);
    if (found === kind && found) continue;
    if (!found)
      throw new TidyfloeError(
        "invalid-data",
        `${what} holds ${show(value)} in row ${row}, which no dtype can. Convert it to plain data first.`,
      );
    if (kind) {
      throw new TidyfloeError(
        "invalid-data",
        `${what} mixes ${kind} (${show(values[first])} in row ${first}) with ${found} (${show(value)} in row ${row}). Make them one kind, with null for a missing value.`,
      );
    }
    [kind, first] = [found, row];
  }
  return kind;
}

/** The dtype of a column, from all of its values. `what` names the column in errors. */
export function inferDtype(
  values: ArrayLike<unknown>,
  what: string,
  outer: readonly unknown[] = [],
): Dtype {
  const kind = commonKind(values, what);
  if (kind === "numbers") return numberDtype(values);
  if (kind !== "lists" && kind !== "objects") {
    return kind
      ? { text: DTYPES.string, booleans: DTYPES.bool, dates: DTYPES.instant, bytes: DTYPES.binary }[
          kind
        ]
      : DTYPES.null;
  }
  const present = Array.from(values).filter((value) => value !== null && value !== undefined);
  if (outer.length === MAX_NESTING || outer.includes(present[0])) {
    throw new TidyfloeError(
      "invalid-data",
      `${what} holds itself, or nests more than ${MAX_NESTING} deep. Leave it out, or flatten it first.`,
    );
  }
  const path = [...outer, present[0]];
  if (kind === "lists")
    return {
      kind: "List",
      inner: inferDtype(
        present.filter(isList).flatMap((list) => Array.from(list)),
        what,
        path,
      ),
    };
  const names = [...new Set(present.filter(isRecord).flatMap((record) => Object.keys(record)))];
  const fieldDtype = (name: string): Dtype =>
    inferDtype(
      present.map((record) => fieldOf(record, name)),
      `field ${show(name)} of ${what}`,
      path,
    );
  return { kind: "Struct", fields: names.map((name) => [name, fieldDtype(name)]) };
}
