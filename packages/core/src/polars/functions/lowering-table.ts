import type { Lowerings, PrimitiveName } from "../../functions/meanings/primitives.js";
import type { Call } from "../../functions/terms/term.js";
import type { Code } from "../binding/code.js";
import { hasClockChanges } from "./clocks.js";
import { mayOutgrow } from "./decimals.js";
import { lowerAggregations } from "./lower-aggregations.js";
import { lowerArithmetic } from "./lower-arithmetic.js";
import { lowerLogic } from "./lower-logic.js";
import { lowerNested } from "./lower-nested.js";
import { lowerResizers } from "./lower-resizers.js";
import { lowerStrings } from "./lower-strings.js";
import { lowerTemporal } from "./lower-temporal.js";
import { lowerWindows } from "./lower-windows.js";

/** How Polars computes each primitive. */
export const LOWERINGS: Lowerings<Code> = {
  ...lowerArithmetic,
  ...lowerLogic,
  ...lowerAggregations,
  ...lowerWindows,
  ...lowerResizers,
  ...lowerStrings,
  ...lowerTemporal,
  ...lowerNested,
};

/** Within groups, Polars gets these aggregations right only if their arguments have a value for each row. */
export const NEEDS_PLAIN_COLUMNS: ReadonlySet<string> = new Set<PrimitiveName>([
  "count",
  "nullCount",
  "product",
  "skew",
  "kurtosis",
  "corr",
  "cov",
  "str.concat",
]);

const COPIES: Readonly<Record<string, number>> = {
  argMin: 2,
  argMax: 2,
  div: 2,
  floorDiv: 2,
  mod: 2,
  log: 4,
  round: 32,
  clip: 3,
  nullIf: 2,
  cast: 6,
  "str.strptime": 16,
  concatStr: 2,
  pctChange: 3,
} satisfies Partial<Record<PrimitiveName, number>>;

/** About how many times a call's lowering repeats an argument. Polars computes each copy. */
export function copiesIn(call: Call): number {
  if (call.name.startsWith("dt.")) return call.fallible && hasClockChanges(call.dtype) ? 32 : 2;
  return (COPIES[call.name] ?? 1) * (mayOutgrow(call) ? 3 : 1);
}
