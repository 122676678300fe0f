import { DTYPES, INT128, is, type Dtype } from "../../dtype/dtype.js";
import { binary, cast, float, fn, isNull, ternary, text, type Code } from "../binding/code.js";

/** A float has about this many decimal digits, so rounding to more changes nothing. */
const PRECISE_BELOW = 1e15;
const MAX_DIGITS = 300;
const MAX_ZEROS = 38;

/**
 * A division of floats. By a single value the engine would multiply by its inverse, so that 49 / 49
 * fell short of 1. Here it gets a divisor for each row.
 */
export function divide(a: Code, op: string, b: Code): Code {
  return binary(a, op, ternary(isNull(a), b, b));
}

export const halfToEven = (x: Code, decimals: number): Code =>
  fn({ Round: { decimals, mode: "HalfToEven" } }, x);

/** As R does: the nearer of the two candidates, measured after both are floats again. So 0.15 gives 0.1. */
function toDecimals(x: Code, digits: number): Code {
  const unit = float(Number(`1e${Math.min(digits, MAX_DIGITS)}`));
  const scaled = binary(x, "Multiply", unit);
  const candidate = (whole: Code): Code => divide(whole, "TrueDivide", unit);
  const [down, up] = [candidate(fn("Floor", scaled)), candidate(fn("Ceil", scaled))];
  const lean = binary(binary(x, "Minus", down), "Minus", binary(up, "Minus", x));
  const even = halfToEven(
    binary(binary(fn("Floor", scaled), "Plus", fn("Ceil", scaled)), "Multiply", float(0.5)),
    0,
  );
  const whole = ternary(
    binary(lean, "Lt", float(0)),
    fn("Floor", scaled),
    ternary(binary(lean, "Gt", float(0)), fn("Ceil", scaled), even),
  );
  return ternary(binary(fn("Abs", scaled), "Lt", float(PRECISE_BELOW)), candidate(whole), x);
}

/** Rounds an integer to a multiple of a power of ten. A float would lose the digits past 2⁵³. */
function toMultiple(x: Code, zeros: number): Code {
  const constant = (value: bigint): Code => cast(text(String(value)), INT128);
  const unit = 10n ** BigInt(Math.min(zeros, MAX_ZEROS));
  const isOdd = binary(binary(x, "FloorDivide", constant(unit)), "Modulus", constant(2n));
  const raised = binary(binary(x, "Plus", constant(unit / 2n - 1n)), "Plus", isOdd);
  return binary(binary(raised, "FloorDivide", constant(unit)), "Multiply", constant(unit));
}

/** Rounds half to even, to decimals or with negative `digits` to tens, hundreds and so on. */
export function round(x: Code, digits: number, dtype: Dtype): Code {
  if (digits > 0 && dtype.kind === "Float64") return toDecimals(x, digits);
  if (digits >= 0) return is.integer(dtype) ? x : halfToEven(x, digits);
  if (is.integer(dtype)) return cast(toMultiple(cast(x, INT128), -digits), dtype);
  const unit = float(10 ** -digits);
  const units = halfToEven(divide(cast(x, DTYPES.float), "TrueDivide", unit), 0);
  return dtype.kind === "Unknown"
    ? binary(units, "Multiply", unit)
    : binary(cast(units, dtype), "Multiply", cast(unit, dtype));
}
