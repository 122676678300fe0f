import { MAX_PRECISION, finer } from "../../dtype/common.js";
import { DTYPES, is, type Dtype } from "../../dtype/dtype.js";
import { invalidArgument, type TidyfloeError } from "../../errors/error.js";
import { at } from "../../graph/fold.js";
import { fixForDtypes, mismatch } from "../terms/advice.js";
import { COMPARABLE, FLOATS, MAGNITUDES, NUMBERS } from "../terms/families.js";
import { GIVES_SAME, elementwise, gives } from "../terms/meaning.js";
import { convert, type Term } from "../terms/term.js";
import { adaptLiteral, unify } from "../terms/unify.js";

/** Leaves twenty of a Decimal's digits before the point. */
const MAX_PRODUCT_SCALE = 18;

const isDuration = ({ kind }: Dtype): boolean => kind === "Duration";

function notNumbers(name: string, args: readonly Term[]): TidyfloeError {
  const dtypes = args.map(({ dtype }) => dtype);
  let fix = fixForDtypes(dtypes, "Convert to numbers with cast first.");
  if (dtypes.some(is.dated) && (name === "add" || name === "sub"))
    fix = 'To move a date, use dt.offsetBy, as in dt.offsetBy("1d").';
  else if (args.some((arg) => arg.kind === "literal" && typeof arg.value === "string"))
    fix = "A string is a value here: write col.name for a column, or use concatStr to join text.";
  return mismatch(name, args, fix);
}

/** Numbers in one dtype that is wide enough. Only an operation that cannot overflow stays unsigned. */
function numbers(args: readonly Term[], name: string): Term[] {
  const widened = args.map((arg) => {
    const dtype = arg.dtype.kind === "Unknown" ? arg.dtype : NUMBERS.adapt(arg.dtype);
    if (!dtype) throw notNumbers(name, args);
    return convert(
      arg,
      dtype.kind === "UInt64" && name !== "mod" && name !== "floorDiv" ? DTYPES.int : dtype,
    );
  });
  return unify(widened, "combine");
}

function floats(args: readonly Term[], name: string): Term[] {
  return numbers(args, name).map((arg) => (is.float(arg.dtype) ? arg : convert(arg, DTYPES.float)));
}

function wholeDivision(args: readonly Term[], name: string): Term[] {
  const unified = numbers(args, name);
  if (at(unified, 0).dtype.kind !== "Decimal") return unified;
  throw mismatch(name, args, "Convert the Decimal with cast(pl.Float64) first.");
}

/** A time and a duration, or two durations, in one unit. The time keeps its own; durations take the finer. */
function inOneUnit(args: readonly Term[]): readonly Term[] {
  const time = args.find(({ dtype }) => is.dated(dtype))?.dtype;
  if (!time) return unify(args, "combine");
  if (time.kind !== "Datetime") return args;
  return args.map((arg) =>
    arg.dtype.kind === "Duration"
      ? convert(arg, { kind: "Duration", unit: finer(arg.dtype.unit, time.unit) })
      : arg,
  );
}

/** The operands of add, sub, mul and div, which also work on some pairs that are not numbers. */
function operands(args: readonly Term[], name: string): readonly Term[] {
  const left = at(args, 0);
  const right = adaptLiteral(at(args, 1), left.dtype);
  const are = (a: (dtype: Dtype) => boolean, b = a): boolean => a(left.dtype) && b(right.dtype);
  if (args.some((arg) => arg.dtype.kind === "Unknown")) return args;
  if (name === "add" && are(is.text)) return args.map((arg) => convert(arg, DTYPES.string));
  if (name === "sub" && are(is.dated)) return unify(args, "combine");
  if (name === "sub" && are(({ kind }) => kind === "Time")) return args;
  if (name === "add" || name === "sub") {
    const moves =
      are(is.dated, isDuration) || are(isDuration) || (name === "add" && are(isDuration, is.dated));
    return moves ? inOneUnit(args) : numbers(args, name);
  }
  if (are(isDuration, is.numeric))
    return right.dtype.kind === "Decimal" ? [left, convert(right, DTYPES.float)] : args;
  if (name === "div") return are(isDuration) ? inOneUnit(args) : floats(args, name);
  if (left.dtype.kind !== "Decimal" || right.dtype.kind !== "Decimal") return numbers(args, name);
  // A product has the scale of its factors, so they first get the digits that it needs.
  const scales = [left.dtype.scale, right.dtype.scale];
  const scale = Math.max(Math.min(MAX_PRODUCT_SCALE, at(scales, 0) + at(scales, 1)), ...scales);
  return args.map((arg) => convert(arg, { kind: "Decimal", precision: MAX_PRECISION, scale }));
}

/** The dtype of one value less another of the same dtype. */
export function differenceOf(dtype: Dtype): Dtype {
  if (dtype.kind === "Datetime") return { kind: "Duration", unit: dtype.unit };
  if (dtype.kind === "Date") return { kind: "Duration", unit: "us" };
  return dtype.kind === "Time" ? { kind: "Duration", unit: "ns" } : dtype;
}

function some(args: readonly Term[], name: string): readonly Term[] {
  if (args.length > 0) return args;
  throw invalidArgument(`${name} needs at least one column, but its arguments pick none.`);
}

const real = elementwise({ accepts: FLOATS, ...GIVES_SAME });
const whole = elementwise({ accepts: NUMBERS, ...GIVES_SAME });
const ACROSS = { spreadsFrom: 0, acceptsAll: true, ...GIVES_SAME };
const extreme = elementwise({
  ...ACROSS,
  accepts: COMPARABLE,
  coerce: (args, name) => unify(some(args, name), "compare"),
});

export const arithmetic = {
  add: elementwise({ coerce: operands, ...gives(([a, b]) => (is.dated(b) ? b : a)) }),
  sub: elementwise({
    coerce: operands,
    ...gives(([a, b]) => (isDuration(b) ? a : differenceOf(a))),
  }),
  mul: elementwise({ coerce: operands, ...gives(([a]) => a) }),
  div: elementwise({ coerce: operands, ...gives(([a, b]) => (isDuration(b) ? DTYPES.float : a)) }),
  floorDiv: elementwise({ coerce: wholeDivision, ...gives(([a]) => a) }),
  mod: elementwise({ coerce: wholeDivision, ...gives(([a]) => a) }),
  pow: elementwise({ coerce: floats, ...gives(([a]) => a) }),
  neg: elementwise({
    accepts: MAGNITUDES,
    coerce: (args) => args.map((x) => (x.dtype.kind === "UInt64" ? convert(x, DTYPES.int) : x)),
    ...GIVES_SAME,
  }),
  abs: elementwise({ accepts: MAGNITUDES, ...GIVES_SAME }),
  sign: whole,
  sqrt: real,
  exp: real,
  log: elementwise<{ base: number }>(real),
  log1p: real,
  sin: real,
  cos: real,
  tan: real,
  cot: real,
  sinh: real,
  cosh: real,
  tanh: real,
  arcsin: real,
  arccos: real,
  arctan: real,
  arcsinh: real,
  arccosh: real,
  arctanh: real,
  floor: whole,
  ceil: whole,
  /** Half to even. Negative `digits` round to tens, hundreds and so on. */
  round: elementwise<{ digits: number }>(whole),
  /** The value, and then those of its two bounds that the parameters say it has. A null bound is none. */
  clip: elementwise<{ low: boolean; high: boolean }>({
    accepts: COMPARABLE,
    coerce: (args) => unify(args, "compare"),
    ...GIVES_SAME,
  }),
  sumHorizontal: elementwise({
    ...ACROSS,
    accepts: NUMBERS,
    coerce: (args, name) => numbers(some(args, name), name),
  }),
  meanHorizontal: elementwise({
    ...ACROSS,
    accepts: FLOATS,
    coerce: (args, name) => floats(some(args, name), name),
  }),
  minHorizontal: extreme,
  maxHorizontal: extreme,
};
