import { DTYPES, type Dtype } from "../../dtype/dtype.js";
import type { Refusal } from "../../functions/meanings/logic.js";
import type { Lowering, Lowerings } from "../../functions/meanings/primitives.js";
import type { Call } from "../../functions/terms/term.js";
import { at } from "../../graph/fold.js";
import { binary, cast, fn, integer, nothing, scalar, ternary, type Code } from "../binding/code.js";
import { signalFor } from "../binding/failure.js";

/** A table of some functions' lowerings. The whole table is checked to have them all. */
export type SomeLowerings = Partial<Lowerings<Code>>;

/** How Polars computes one function. */
export type Lower<Params = object> = Lowering<Code, Params>;

/** One of our words for a method, as Polars spells it. */
export const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** The dtype of a call's argument. */
export const dtypeAt = (call: Call, position = 0): Dtype => at(call.args, position).dtype;

/** Polars counts in UInt32, where a difference would wrap. */
export const asCount = (code: Code): Code => cast(code, DTYPES.int);

/** The most rows that Polars counts. It takes a larger length for 0. */
export const atMostAll = (length: number): Code => integer(Math.min(length, 2 ** 32 - 1));

/**
 * The same values, without the flag that says they are sorted. Polars takes short cuts on that flag
 * which forget NaN, or where the nulls are.
 */
export const unflagged = (code: Code): Code => fn({ SetSortedFlag: "Not" }, code);

/** `x`, unless `failing` is true in some row: then the query fails with this refusal. */
export function failWhen(failing: Code, refusal: Refusal, x: Code, dtype: Dtype): Code {
  const flag = cast(fn("FillNull", failing, scalar("Boolean", false)), { kind: "UInt32" });
  const alarm = cast(binary(flag, "Multiply", scalar("UInt32", signalFor(refusal))), {
    kind: "Int8",
  });
  const otherwise = nothing(dtype.kind === "Unknown" ? DTYPES.null : dtype);
  return ternary(binary(alarm, "Eq", scalar("Int8", 0)), x, otherwise);
}
