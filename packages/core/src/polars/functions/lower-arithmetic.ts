import { DTYPES, is } from "../../dtype/dtype.js";
import type { Call } from "../../functions/terms/term.js";
import { at } from "../../graph/fold.js";
import { binary, cast, float, fn, ternary, type Code } from "../binding/code.js";
import { mayOutgrow, withinPrecision } from "./decimals.js";
import { divide, halfToEven, round } from "./rounding.js";
import { dtypeAt, type Lower, type SomeLowerings } from "./spelling.js";

const operator =
  (op: string): Lower =>
  ([a, b]) =>
    binary(a, op, b);
const named =
  (name: Code): Lower =>
  (args) =>
    fn(name, ...args);
const trigonometry = (name: string): Lower => named({ Trigonometry: name });
/** Rounding away from zero may add a digit to a Decimal. */
const checked = (rounded: Code, call: Call): Code =>
  mayOutgrow(call) ? withinPrecision(rounded, call.dtype) : rounded;
const rounding =
  (name: string): Lower =>
  ([x], _, call) =>
    is.integer(call.dtype) ? x : checked(fn(name, x), call);
const division =
  (op: string): Lower =>
  ([a, b], _, call) =>
    is.float(dtypeAt(call)) || dtypeAt(call).kind === "Unknown"
      ? divide(a, op, b)
      : binary(a, op, b);

/** Polars divides two natural logarithms, so that log10 of 1000 falls just short of 3. */
function snapToPower(logarithm: Code, x: Code, base: number): Code {
  const whole = halfToEven(logarithm, 0);
  return ternary(binary(fn({ Pow: "Generic" }, float(base), whole), "Eq", x), whole, logarithm);
}

const clip: Lower<{ low: boolean; high: boolean }> = ([x, ...bounds], { low, high }, call) => {
  if (at(call.args, 0).shape === call.shape && !is.text(call.dtype))
    return fn({ Clip: { has_min: low, has_max: high } }, x, ...bounds);
  // Polars' own takes no text, and does not repeat a single value to the length of its bounds.
  return bounds.reduceRight(
    (rest, bound, position) =>
      ternary(binary(x, low && position === 0 ? "Lt" : "Gt", bound), bound, rest),
    x,
  );
};

export const lowerArithmetic = {
  add: operator("Plus"),
  sub: operator("Minus"),
  mul: operator("Multiply"),
  div: division("TrueDivide"),
  floorDiv: division("FloorDivide"),
  mod: division("Modulus"),
  pow: ([a, b], _, call) =>
    fn({ Pow: "Generic" }, dtypeAt(call).kind === "Unknown" ? cast(a, DTYPES.float) : a, b),
  neg: named("Negate"),
  abs: named("Abs"),
  sign: named("Sign"),
  sqrt: named({ Pow: "Sqrt" }),
  exp: named("Exp"),
  log: ([x], { base }, { dtype }) => {
    const logarithm = fn("Log", x, float(base));
    if (dtype.kind === "Float32" || dtype.kind === "Float16") return cast(logarithm, dtype);
    return base === Math.E || dtype.kind !== "Float64"
      ? logarithm
      : snapToPower(logarithm, x, base);
  },
  log1p: named("Log1p"),
  sin: trigonometry("Sin"),
  cos: trigonometry("Cos"),
  tan: trigonometry("Tan"),
  cot: trigonometry("Cot"),
  sinh: trigonometry("Sinh"),
  cosh: trigonometry("Cosh"),
  tanh: trigonometry("Tanh"),
  arcsin: trigonometry("ArcSin"),
  arccos: trigonometry("ArcCos"),
  arctan: trigonometry("ArcTan"),
  arcsinh: trigonometry("ArcSinh"),
  arccosh: trigonometry("ArcCosh"),
  arctanh: trigonometry("ArcTanh"),
  floor: rounding("Floor"),
  ceil: rounding("Ceil"),
  round: ([x], { digits }, call) => checked(round(x, digits, call.dtype), call),
  clip,
  sumHorizontal: named({ SumHorizontal: { ignore_nulls: true } }),
  meanHorizontal: named({ MeanHorizontal: { ignore_nulls: true } }),
  minHorizontal: named("MinHorizontal"),
  maxHorizontal: named("MaxHorizontal"),
} satisfies SomeLowerings;
