import { DTYPES } from "../../dtype/dtype.js";
import type { Decay, Rolling } from "../../functions/meanings/windows.js";
import { at } from "../../graph/fold.js";
import {
  agg,
  binary,
  cast,
  float,
  fn,
  integer,
  isNull,
  nothing,
  ternary,
  type Code,
} from "../binding/code.js";
import { mayOutgrow, withoutLostValues } from "./decimals.js";
import { lowerRangeWindow } from "./lower-range-window.js";
import { descendingKey } from "./sort-keys.js";
import {
  asCount,
  capitalised,
  dtypeAt,
  unflagged,
  type Lower,
  type SomeLowerings,
} from "./spelling.js";

/** The options of a stable sort. */
export const sortOptions = <T>(descending: T, nullsLast: T): object => ({
  descending,
  nulls_last: nullsLast,
  multithreaded: true,
  maintain_order: true,
  limit: null,
});

const running =
  (name: string): Lower<{ reverse: boolean }> =>
  ([x], { reverse }, { dtype }) =>
    // Polars gives the backward running sum of Decimals in the wrong order.
    reverse && dtype.kind === "Decimal"
      ? fn("Reverse", fn({ [name]: { reverse: false } }, fn("Reverse", x)))
      : fn({ [name]: { reverse } }, x);

function roll(
  name: string,
  x: Code,
  { size, minPeriods, center }: Rolling,
  extra: unknown = null,
): Code {
  const options = {
    window_size: size,
    min_periods: minPeriods,
    center,
    weights: null,
    fn_params: extra,
  };
  return fn({ RollingExpr: { function: name, options } }, x);
}

const rolling =
  (name: string, extra?: unknown): Lower<Rolling> =>
  ([x], params) =>
    roll(name, x, params, extra);

function rollSkew(x: Code, params: Rolling): Code {
  // Polars panics on no rows, so a null, which no window counts, follows the values.
  const padded = fn("ExtendConstant", x, nothing(DTYPES.float), integer(1));
  const input = roll("Skew", padded, params, { Skew: { bias: true } });
  const length = agg("Count", { input: x, include_nulls: true });
  // Of a window of equal values, it gives the rounding errors of those before.
  const isFlat = binary(roll("Min", x, params), "Eq", roll("Max", x, params));
  return ternary(isFlat, float(NaN), { Slice: { input, offset: integer(0), length } });
}

const decaying =
  (name: string): Lower<Decay> =>
  ([x], { alpha, adjust, bias, minPeriods, ignoreNulls }) => {
    const options = { alpha, adjust, bias, min_periods: minPeriods, ignore_nulls: ignoreNulls };
    const result = fn({ [name]: { options } }, x);
    // Polars steps from the old mean to the new value, and a large mean swallows a small value.
    if (alpha < 1 || (name !== "EwmMean" && !bias)) return result;
    return ternary(isNull(result), result, name === "EwmMean" ? x : binary(x, "Minus", x));
  };

const filling =
  (direction: string): Lower =>
  ([x]) =>
    fn({ FillNullWithStrategy: { [direction]: null } }, x);
const ranking = (x: Code, method: string, descending: boolean): Code =>
  fn({ Rank: { options: { method: capitalised(method), descending }, seed: null } }, x);
const test =
  (name: string): Lower =>
  ([x]) =>
    fn({ Boolean: name }, x);

export const lowerWindows = {
  over: ([body, ...keys]) => ({
    Over: { function: body, partition_by: keys, order_by: null, mapping: "GroupsToRows" },
  }),
  rowNumber: () =>
    fn(
      { Range: { IntRange: { step: 1, dtype: { Literal: "Int64" } } } },
      integer(1),
      binary(asCount("Len"), "Plus", integer(1)),
    ),
  cumSum: (args, params, call) => {
    const sums = running("CumSum")(args, params, call);
    return mayOutgrow(call) ? withoutLostValues(sums, args[0], call.dtype) : sums;
  },
  cumProd: running("CumProd"),
  cumMin: running("CumMin"),
  cumMax: running("CumMax"),
  cumCount: ([x], { reverse }) => asCount(fn({ CumCount: { reverse } }, x)),
  shift: ([x, ...fill], { n }) =>
    fn(fill.length > 0 ? "ShiftAndFill" : "Shift", x, integer(n), ...fill),
  diff: ([x], { n }) => fn({ Diff: "Ignore" }, x, integer(n)),
  pctChange: ([x], { n }) => {
    const before = fn("Shift", x, integer(n));
    return binary(binary(x, "Minus", before), "TrueDivide", before);
  },
  rank: ([x], { method, descending }, { dtype }) => cast(ranking(x, method, descending), dtype),
  ordinalRank: ([x], { descending }) => asCount(ranking(x, "ordinal", descending)),
  // In a plan, `exact-windows.ts` replaces the sums and moments of floats. These serve plain Polars calls.
  rollingSum: rolling("Sum"),
  rollingMean: rolling("Mean"),
  rollingStd: rolling("Std", { Var: { ddof: 1 } }),
  rollingVar: rolling("Var", { Var: { ddof: 1 } }),
  rollingSkew: ([x], params) => rollSkew(cast(x, DTYPES.float), params),
  rollingMin: rolling("Min"),
  rollingMax: rolling("Max"),
  rollingQuantile: ([x], params) =>
    roll("Quantile", x, params, { Quantile: { prob: params.q, method: "Linear" } }),
  rollingByRange: lowerRangeWindow,
  ewmMean: decaying("EwmMean"),
  ewmStd: decaying("EwmStd"),
  ewmVar: decaying("EwmVar"),
  forwardFill: filling("Forward"),
  backwardFill: filling("Backward"),
  interpolate: ([x], { method }) => fn({ Interpolate: capitalised(method) }, x),
  isDuplicated: test("IsDuplicated"),
  isUnique: test("IsUnique"),
  isFirstDistinct: test("IsFirstDistinct"),
  peakMin: ([x]) => fn("PeakMin", x),
  peakMax: ([x]) => fn("PeakMax", x),
  // Polars merges this with a sort, and forgets that the nulls change ends (pola-rs/polars#27917, #28558).
  reverse: ([x]) => unflagged(fn("Reverse", unflagged(x))),
  shuffle: ([x], { seed }) => fn({ Random: { method: "Shuffle", seed } }, x),
  sort: ([expr], { descending, nullsLast }) => ({
    Sort: { expr, options: sortOptions(descending, nullsLast) },
  }),
  argSort: ([x], { descending, nullsLast }) =>
    asCount(fn({ ArgSort: { descending, nulls_last: nullsLast } }, x)),
  sortBy: ([expr, ...keys], { descending = [] }, call) => {
    const isOneDown = descending.length === 1 && at(descending, 0);
    const by = isOneDown ? [descendingKey(at(keys, 0), dtypeAt(call, 1), true)] : keys;
    return {
      SortBy: {
        expr,
        by,
        sort_options: sortOptions(
          descending,
          by.map(() => true),
        ),
      },
    };
  },
} satisfies SomeLowerings;
