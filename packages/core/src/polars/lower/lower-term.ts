import { DTYPES, MILLISECONDS_A_DAY, is, type Dtype } from "../../dtype/dtype.js";
import { isArray } from "../../errors/arguments.js";
import { invalidArgument } from "../../errors/error.js";
import { lowerCall } from "../../functions/meanings/primitives.js";
import { isOver, type Output, type Term } from "../../functions/terms/term.js";
import { at } from "../../graph/fold.js";
import {
  agg,
  alias,
  cast,
  column,
  compile,
  field,
  float,
  fn,
  integer,
  nothing,
  scalar,
  text,
  type Code,
} from "../binding/code.js";
import { binding, type NativeExpr } from "../binding/native.js";
import { lowerForeign } from "../foreign/foreign.js";
import { castCode } from "../functions/casts.js";
import { LOWERINGS, NEEDS_PLAIN_COLUMNS } from "../functions/lowering-table.js";
import { seriesOf } from "../values/series-in.js";

/** The engine reads JSON to a depth of 128, and one of our functions can take some twenty levels. */
const TERMS_PER_PIECE = 5;

function lowerLiteral(value: unknown, dtype: Dtype): Code {
  if (value === null) return nothing(dtype);
  if (typeof value === "boolean" && dtype.kind === "Bool") return scalar("Boolean", value);
  if (typeof value === "string" && dtype.kind === "String") return text(value);
  if (typeof value === "string" && dtype.kind === "Enum") return cast(text(value), dtype);
  if (typeof value === "number" && is.float(dtype))
    return dtype.kind === "Float64" ? float(value) : cast(float(value), dtype);
  if (Number.isSafeInteger(value) && is.integer(dtype)) return scalar(dtype.kind, value);
  if (typeof value === "bigint" && is.integer(dtype)) return cast(text(String(value)), dtype);
  if (value instanceof Date && dtype.kind === "Date")
    return scalar("Date", value.getTime() / MILLISECONDS_A_DAY);
  if (value instanceof Date && dtype.kind === "Datetime")
    return cast(cast(integer(value.getTime()), DTYPES.instant), dtype);
  if (isArray(value) && dtype.kind === "List")
    return binding.lit(seriesOf("the list", value, dtype.inner));
  return agg("First", binding.litSeries(seriesOf("literal", [value], dtype)));
}

/** Whether the arguments of an aggregation have another length than the group, or than each other. */
function isUneven({ args }: Term): boolean {
  return args.some(({ shape }) => shape === "resized" || shape !== at(args, 0).shape);
}

/** Aggregates the arguments as the fields of one list, in which they are plain columns of one length. */
function throughList(args: readonly Code[], aggregate: (columns: Code[]) => Code): Code {
  const rows = fn("AsStruct", ...args.map((arg, position) => alias(arg, String(position))));
  const columns = args.map((_, position) => field("Element", String(position)));
  return {
    Eval: { expr: agg("Implode", rows), evaluation: aggregate(columns), variant: "ListAgg" },
  };
}

function lower(term: Term, level: number): Code {
  if (term.kind === "column") return column(term.name);
  if (term.kind === "literal") return lowerLiteral(term.value, term.dtype);
  if (level === TERMS_PER_PIECE) return compileTerm(term);
  const args = term.args.map((arg) => lower(arg, level + 1));
  const [first] = args;
  // An expression that cannot be serialised can only be wrapped by native methods.
  if (isOver(term) && first instanceof binding.JsExpr)
    return first.over(args.slice(1).map(compile));
  switch (term.kind) {
    case "cast":
      // Dates come from columns, and a guard at each further cast would double the expression.
      return at(term.args, 0).kind === "column"
        ? castCode(at(args, 0), at(term.args, 0).dtype, term.dtype, true)
        : cast(at(args, 0), term.dtype);
    case "call": {
      const call = (codes: readonly Code[]): Code => lowerCall(LOWERINGS, term, codes) ?? "";
      return NEEDS_PLAIN_COLUMNS.has(term.name) && isUneven(term)
        ? throughList(args, call)
        : call(args);
    }
    case "foreign":
      return lowerForeign(term.foreign, args);
    case "kernel":
      throw invalidArgument(
        `${term.kernel.name} runs outside the engine, so it works only in Tidyfloe's verbs.`,
      );
  }
}

/** A step that is used again brings the same terms and outputs. */
const compiled = new WeakMap<Term | Output, NativeExpr>();

function remembered(key: Term | Output, make: () => NativeExpr): NativeExpr {
  const expr = compiled.get(key) ?? make();
  compiled.set(key, expr);
  return expr;
}

export function compileTerm(term: Term): NativeExpr {
  return remembered(term, () => compile(lower(term, 0)));
}

export function compileOutput(output: Output): NativeExpr {
  const { name, term } = output;
  return remembered(output, () => {
    if (term.kind === "column" && term.name === name) return compile(column(name));
    const code = lower(term, 0);
    return code instanceof binding.JsExpr ? code.alias(name) : compile(alias(code, name));
  });
}
