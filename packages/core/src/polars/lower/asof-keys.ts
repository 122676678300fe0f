import { DTYPES, INT128, is } from "../../dtype/dtype.js";
import { at } from "../../graph/fold.js";
import { termOf } from "../../plan/columns.js";
import type { Plan } from "../../plan/plan.js";
import {
  binary,
  cast,
  column,
  compile,
  float,
  fn,
  integer,
  nothing,
  ternary,
  type Code,
} from "../binding/code.js";
import type { NativeExpr } from "../binding/native.js";

/** A float times this is just over half the gap to its neighbour, so adding it gives that neighbour. */
const PAST_HALF_GAP = 2 ** -53 + 2 ** -105;

/** The next float in a direction. Past an infinity there is none. */
function nextFloat(x: Code, step: 1 | -1): Code {
  const gap = binary(
    binary(fn("Abs", x), "Multiply", float(PAST_HALF_GAP)),
    "Plus",
    float(Number.MIN_VALUE),
  );
  const next = ternary(
    binary(x, "Eq", float(-step * Infinity)),
    float(-step * Number.MAX_VALUE),
    binary(x, step > 0 ? "Plus" : "Minus", gap),
  );
  return ternary(binary(x, "Eq", float(step * Infinity)), nothing(DTYPES.float), next);
}

/** An as-of join's keys. The binding always lets equal keys match, so for a strict join the left key moves on by the least step. */
export function asofKeys({
  on,
  exact,
  strategy,
  inputs,
}: Plan & { kind: "asof" }): [NativeExpr, NativeExpr] {
  const [left, right] = [column(on[0]), column(on[1])];
  if (exact !== false) return [compile(left), compile(right)];
  const step = strategy === "forward" ? 1 : -1;
  if (is.float(termOf(at(inputs, 0), on[0]).dtype))
    return [compile(nextFloat(cast(left, DTYPES.float), step)), compile(cast(right, DTYPES.float))];
  const ticks = (key: Code): Code => cast(fn("ToPhysical", key), INT128);
  return [compile(binary(ticks(left), "Plus", cast(integer(step), INT128))), compile(ticks(right))];
}
