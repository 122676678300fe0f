import { DTYPES, is } from "../../dtype/dtype.js";
import type { Call } from "../../functions/terms/term.js";
import { agg, binary, cast, float, fn, scalar, type Code } from "../binding/code.js";
import { mayOutgrow, withinPrecision } from "./decimals.js";
import {
  asCount,
  capitalised,
  dtypeAt,
  unflagged,
  type Lower,
  type SomeLowerings,
} from "./spelling.js";

const extremeOf = (name: string, x: Code, call: Call): Code =>
  agg(name, { input: is.float(dtypeAt(call)) ? unflagged(x) : x, propagate_nans: false });
const extreme =
  (name: string): Lower =>
  ([x], _, call) =>
    extremeOf(name, x, call);
/** Polars' own gives the last of equal values in a sorted column, and 0 for a group of nulls. */
const position =
  (name: string): Lower =>
  ([x], _, call) =>
    asCount(agg("First", fn("ArgWhere", binary(x, "Eq", extremeOf(name, x, call)))));
const quantifier =
  (name: string): Lower =>
  ([x]) =>
    fn(
      { Boolean: { [name]: { ignore_nulls: true } } },
      fn("FillNull", x, scalar("Boolean", name === "All")),
    );
const association =
  (method: Code): Lower =>
  ([a, b]) =>
    fn({ Correlation: { method } }, a, b);

export const lowerAggregations = {
  n: () => asCount("Len"),
  count: ([x]) => asCount(agg("Count", { input: x, include_nulls: false })),
  nUnique: ([x]) => asCount(agg("NUnique", x)),
  nullCount: ([x]) => asCount(fn("NullCount", x)),
  sum: ([x], _, call) =>
    mayOutgrow(call)
      ? withinPrecision(agg("Sum", x), call.dtype, agg("Sum", cast(x, DTYPES.float)))
      : agg("Sum", x),
  product: ([x]) => fn("Product", x),
  mean: ([x]) => agg("Mean", x),
  median: ([x]) => agg("Median", x),
  quantile: ([x], { q, method }) =>
    agg("Quantile", { expr: x, quantile: float(q), method: capitalised(method) }),
  min: extreme("Min"),
  max: extreme("Max"),
  argMin: position("Min"),
  argMax: position("Max"),
  std: ([x]) => agg("Std", [x, 1]),
  var: ([x]) => agg("Var", [x, 1]),
  skew: ([x], { bias }) => fn({ Skew: bias }, x),
  kurtosis: ([x], { fisher, bias }) => fn({ Kurtosis: [fisher, bias] }, x),
  corr: association("Pearson"),
  cov: association({ Covariance: 1 }),
  any: quantifier("Any"),
  all: quantifier("All"),
  first: ([x]) => agg("First", x),
  last: ([x]) => agg("Last", x),
  implode: ([x]) => agg("Implode", x),
  "str.concat": ([x], { sep }) =>
    fn({ StringExpr: { ConcatVertical: { delimiter: sep, ignore_nulls: true } } }, x),
} satisfies SomeLowerings;
