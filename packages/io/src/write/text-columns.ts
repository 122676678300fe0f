import { pl, TidyfloeError } from "@tidyfloe/core";
import {
  DTYPES,
  at,
  callTerm,
  convert,
  extend,
  formatDtype,
  is,
  literalTerm,
  outputsOf,
  show,
  type Dtype,
  type Plan,
  type PolarsExpr,
  type Term,
} from "@tidyfloe/core/extend";
import { SECOND_DECIMALS, replaced } from "../values/parsers.js";

/** Starts the text that fails a cast on purpose, which is how a stream stops at a value. */
const NONFINITE_MARK = "nonfinite ";

/** A cell that starts with one of these is run by a spreadsheet. */
export const FORMULA_START = "^[=+@\\t\\r-]";

const string = (value: string | null): Term => literalTerm(value, DTYPES.string);

/** Whether a dtype, or any inside it, passes a test. */
function holds(dtype: Dtype, test: (dtype: Dtype) => boolean): boolean {
  if ("inner" in dtype) return holds(dtype.inner, test);
  return dtype.kind === "Struct"
    ? dtype.fields.some(([, field]) => holds(field, test))
    : test(dtype);
}

const holdsBinary = (dtype: Dtype): boolean => holds(dtype, ({ kind }) => kind === "Binary");

function unwritable(name: string, dtype: Dtype, format: string, fix: string): Error {
  return new TidyfloeError(
    "wrong-dtype",
    `column ${show(name)} is ${formatDtype(dtype)}, which ${format} cannot hold. ${fix}`,
  );
}

/** A Duration as `PT1.5S`, which means the same whatever unit it is read in. Only text keeps every digit. */
function isoSeconds(duration: Term, decimals: number): Term {
  const ticks = callTerm("cast", [convert(duration, DTYPES.int)], {
    dtype: DTYPES.string,
    strict: true,
  });
  const padded = replaced(ticks, "^(-?)", `\${1}${"0".repeat(decimals)}`);
  const seconds = replaced(padded, `^(-?)0*([0-9]+)([0-9]{${decimals}})$`, "${1}PT${2}.${3}S");
  return replaced(seconds, "\\.0+S$|(\\.[0-9]*?)0+S$", "${1}S");
}

/** Times in the forms that `read` takes back. An instant goes out in UTC, as old offsets have seconds that ISO 8601 lacks. */
export function temporalText(term: Term, joiner = "T"): Term {
  const { dtype } = term;
  const formatted = (value: Term, format: string): Term =>
    callTerm("dt.strftime", [value], { format });
  switch (dtype.kind) {
    case "Date":
      return formatted(term, "%F");
    case "Time":
      return formatted(term, "%T%.f");
    case "Duration":
      return isoSeconds(term, SECOND_DECIMALS[dtype.unit]);
    case "Datetime":
      return dtype.zone === null
        ? formatted(term, `%F${joiner}%T%.f`)
        : formatted(convert(term, { ...dtype, zone: "UTC" }), `%F${joiner}%T%.fZ`);
    default:
      return term;
  }
}

function disarmed(term: Term): Term {
  if (!is.text(term.dtype)) return term;
  return callTerm("str.replace", [term, string("'$0")], {
    pattern: FORMULA_START,
    literal: false,
    all: false,
  });
}

/** A plan with every column ready for delimited text. For `excel`, no text can pass for a formula. */
export function forDelimited(plan: Plan, excel: boolean): Plan {
  const outputs = outputsOf(plan).map(({ name, term }) => {
    if (is.nested(term.dtype))
      throw unwritable(
        name,
        term.dtype,
        "CSV",
        `Flatten it with ${is.list(term.dtype) ? "explode" : "unnest"}, or write Parquet or JSON Lines.`,
      );
    if (holdsBinary(term.dtype))
      throw unwritable(name, term.dtype, "CSV", "Drop it, or write Parquet.");
    return { name, term: excel ? temporalText(disarmed(term), " ") : temporalText(term) };
  });
  return extend(plan, outputs);
}

/** Whether any of a list's items is, or holds, NaN or an infinity. */
function anyNonfinite(items: PolarsExpr, dtype: Dtype): PolarsExpr {
  if ("inner" in dtype) return anyNonfinite(items.explode(), dtype.inner);
  if (dtype.kind !== "Struct") return items.isFinite().not().cast(pl.Int64).sum().gt(0);
  return dtype.fields
    .flatMap(([, field], position) =>
      holds(field, is.float) ? [anyNonfinite(items.struct.nth(position), field)] : [],
    )
    .reduce((first, second) => first.or(second));
}

/** The test for a value that is, or holds, NaN or an infinity. */
function isNonfinite(term: Term): Term {
  const { dtype } = term;
  if ("inner" in dtype) {
    const list = convert(term, { kind: "List", inner: dtype.inner });
    const found = callTerm("list.eval", [list], { each: anyNonfinite(pl.element(), dtype.inner) });
    return callTerm("list.get", [found, literalTerm(0, DTYPES.int)]);
  }
  if (dtype.kind !== "Struct") return callTerm("not", [callTerm("isFinite", [term])]);
  const tests = dtype.fields.flatMap(([, field], index) =>
    holds(field, is.float) ? [isNonfinite(callTerm("struct.nth", [term], { index }))] : [],
  );
  return callTerm("anyHorizontal", tests);
}

/** The same values, but for failing on a float that the engine would write as null. */
function finiteOnly(term: Term, position: number): Term {
  const nonfinite = isNonfinite(term);
  const mark = callTerm("ifElse", [
    string(NONFINITE_MARK + String(position)),
    string(null),
    nonfinite,
  ]);
  const passed = callTerm("isNull", [
    callTerm("cast", [mark], { dtype: DTYPES.int, strict: true }),
  ]);
  return callTerm("ifElse", [term, literalTerm(null, term.dtype), passed]);
}

/** A plan with every column ready for JSON. */
export function forJson(plan: Plan): Plan {
  const outputs = outputsOf(plan).map(({ name, term }, position) => {
    if (holdsBinary(term.dtype))
      throw unwritable(name, term.dtype, "JSON", "Drop it, or write Parquet.");
    return {
      name,
      term: holds(term.dtype, is.float) ? finiteOnly(term, position) : temporalText(term),
    };
  });
  return extend(plan, outputs);
}

/** What a plan from `forJson` threw, in our words if it met a float that JSON cannot hold. */
export function explainNonfinite(plan: Plan, error: unknown): unknown {
  const position =
    error instanceof Error
      ? new RegExp(`"${NONFINITE_MARK}(\\d+)"`).exec(error.message)?.[1]
      : undefined;
  if (position === undefined) return error;
  const [name, dtype] = at([...plan.columns], Number(position));
  const column = `col(${JSON.stringify(name)})`;
  const fix = is.float(dtype)
    ? `Make them null with ifElse(${column}.isFinite(), ${column}, null), or write CSV or Parquet.`
    : "Make them null before they are nested, or write Parquet.";
  return new TidyfloeError(
    "invalid-data",
    `column ${show(name)} has NaN or an infinity, which JSON cannot hold. ${fix}`,
  );
}
