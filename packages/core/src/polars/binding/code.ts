import { randomUUID } from "node:crypto";
import type { Dtype } from "../../dtype/dtype.js";
import { dtypeToJson } from "./dtypes.js";
import { binding, type NativeExpr } from "./native.js";

/**
 * An expression in Polars' own JSON form, which reaches all of the engine where the binding's methods
 * reach a part. A native expression may stand anywhere in it.
 */
export type Code = object | string;

export const column = (name: string): Code => ({ Column: name });
export const scalar = (type: string, value: unknown): Code => ({
  Literal: { Scalar: { [type]: value } },
});
export const text = (value: string): Code => scalar("String", value);
export const integer = (value: number): Code => scalar("Int64", value);
export const nothing = (dtype: Dtype): Code => scalar("Null", dtypeToJson(dtype));
// The JSON reader gets the last bit of about one float in six wrong, and has no NaN.
export const float = (value: number): Code =>
  Number.isSafeInteger(value) && !Object.is(value, -0)
    ? scalar("Float64", value)
    : binding.lit(value);

export const alias = (code: Code, name: string): Code => ({ Alias: [code, name] });
export const fn = (name: Code, ...input: readonly Code[]): Code => ({
  Function: { input, function: name },
});
export const agg = (name: string, content: Code): Code => ({ Agg: { [name]: content } });
export const binary = (left: Code, op: string, right: Code): Code => ({
  BinaryExpr: { left, op, right },
});
export const ternary = (predicate: Code, truthy: Code, falsy: Code): Code => ({
  Ternary: { predicate, truthy, falsy },
});
export const isNull = (code: Code): Code => fn({ Boolean: "IsNull" }, code);
export const field = (code: Code, name: string): Code =>
  fn({ StructExpr: { FieldByName: name } }, code);

export function cast(expr: Code, dtype: Dtype, strict = true): Code {
  return {
    Cast: {
      expr,
      dtype: { Literal: dtypeToJson(dtype) },
      options: strict ? "Strict" : "NonStrict",
    },
  };
}

/** The elements of lists, one after another. An empty or a null list gives none. */
export function elements(input: Code): Code {
  return { Explode: { input, options: { empty_as_null: false, keep_nulls: false } } };
}

/** The values at some positions, from 0. */
export function gather(expr: Code, idx: Code): Code {
  return { Gather: { expr, idx, returns_scalar: false, null_on_oob: false } };
}

const HOLE = randomUUID();
const HOLE_DIGITS = 8;
// In bincode, a column is a tag and a length, a byte each, and then its name.
const HOLE_PREFIX = 2;

const REMEMBERED = 4096;
const LONGEST_REMEMBERED = 2048;
/** Native expressions never change, so a query that runs again reuses them. */
const parsed = new Map<string, NativeExpr>();

const parseAfresh = (json: string): NativeExpr =>
  binding.JsExpr.deserialize(Buffer.from(json), "json");

function parseOrRecall(json: string): NativeExpr {
  const known = parsed.get(json);
  if (known) return known;
  const expr = parseAfresh(json);
  if (parsed.size >= REMEMBERED) parsed.clear();
  if (json.length <= LONGEST_REMEMBERED) parsed.set(json, expr);
  return expr;
}

/** The native expressions that a piece of JSON stands for, each by a column with a name of its own. */
export class Holes {
  readonly #fillings: Buffer[] = [];

  /** Code as JSON. */
  write(code: Code): string {
    return JSON.stringify(code, (_, value: unknown) => {
      if (!(value instanceof binding.JsExpr)) return value;
      const position = this.#fillings.push(value.serialize("bincode")) - 1;
      return column(HOLE + String(position).padStart(HOLE_DIGITS, "0"));
    });
  }

  /** Parses what was written. Bincode nests by concatenation, so the holes are filled in that form. */
  read(json: string, parse = parseOrRecall): NativeExpr {
    if (this.#fillings.length === 0) return parse(json);
    const bytes = parse(json).serialize("bincode");
    const pieces: Buffer[] = [];
    let done = 0;
    for (let found = bytes.indexOf(HOLE); found >= 0; found = bytes.indexOf(HOLE, done)) {
      const end = found + HOLE.length + HOLE_DIGITS;
      const position = Number(bytes.toString("latin1", end - HOLE_DIGITS, end));
      pieces.push(
        bytes.subarray(done, found - HOLE_PREFIX),
        ...this.#fillings.slice(position, position + 1),
      );
      done = end;
    }
    return binding.JsExpr.deserialize(Buffer.concat([...pieces, bytes.subarray(done)]), "bincode");
  }
}

export function compile(code: Code): NativeExpr {
  if (code instanceof binding.JsExpr) return code;
  const holes = new Holes();
  return holes.read(holes.write(code));
}

/** Compiles code that must not be remembered, as it would keep a column's categories alive. */
export function compileOnce(code: Code): NativeExpr {
  const holes = new Holes();
  return holes.read(holes.write(code), parseAfresh);
}

/** Some columns, as they are. */
export const columnsNamed = (names: Iterable<string>): NativeExpr[] =>
  Array.from(names, (name) => compile(column(name)));
