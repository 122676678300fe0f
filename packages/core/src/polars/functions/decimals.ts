import { MAX_PRECISION } from "../../dtype/common.js";
import { INT128, type Dtype } from "../../dtype/dtype.js";
import type { Refusal } from "../../functions/meanings/logic.js";
import type { Call } from "../../functions/terms/term.js";
import { at } from "../../graph/fold.js";
import { binary, cast, float, fn, isNull, text, type Code } from "../binding/code.js";
import { failWhen } from "./spelling.js";

/** The engine counts rows in 32 bits, so a sum of these needs at most this many more digits. */
const DIGITS_OF_A_COUNT = 10;
/** Between 10³⁸, the least value with too many digits, and 2¹²⁷, where a sum wraps. */
const NEAR_WRAPPING = 1.5e38;

const TOO_LARGE: Refusal = {
  code: "invalid-data",
  message: `the result needs more than ${MAX_PRECISION} digits, which is all that a Decimal has. Convert with cast(pl.Float64) first, or to a Decimal with fewer digits after the point.`,
};

const digitsIn = (dtype: Dtype): number => {
  if (dtype.kind === "Decimal") return dtype.precision - dtype.scale;
  return "inner" in dtype ? digitsIn(dtype.inner) : Infinity;
};

/** Whether a call gives Decimals that its first argument may make too large. One that we widened has room. */
export function mayOutgrow(call: Call): boolean {
  if (call.dtype.kind !== "Decimal") return false;
  const arg = at(call.args, 0);
  const source = arg.kind === "cast" ? at(arg.args, 0) : arg;
  return digitsIn(source.dtype) + DIGITS_OF_A_COUNT > digitsIn(call.dtype);
}

/**
 * A Decimal result, checked. Polars lets a sum pass its precision and then wrap, and makes a running sum
 * null. `estimate` is the same sum in floats, which shows a wrap.
 */
export function withinPrecision(result: Code, dtype: Dtype, estimate?: Code): Code {
  const scale = dtype.kind === "Decimal" ? dtype.scale : 0;
  const limit = cast(text(String(10n ** BigInt(MAX_PRECISION))), INT128);
  const tooLong = binary(fn("Abs", fn("ToPhysical", result)), "GtEq", limit);
  const failing = estimate
    ? binary(tooLong, "Or", binary(fn("Abs", estimate), "Gt", float(NEAR_WRAPPING / 10 ** scale)))
    : tooLong;
  return failWhen(failing, TOO_LARGE, result, dtype);
}

/** A Decimal result, checked where Polars makes one that is too large null. */
export function withoutLostValues(result: Code, input: Code, dtype: Dtype): Code {
  const lost = binary(isNull(result), "And", fn({ Boolean: "IsNotNull" }, input));
  return failWhen(lost, TOO_LARGE, result, dtype);
}
