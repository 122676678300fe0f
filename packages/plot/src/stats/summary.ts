import { col, n, type Expr } from "@tidyfloe/col";
import {
  agg,
  groupBy,
  query,
  sort,
  withColumns,
  type Expression,
  type LazyFrame,
} from "@tidyfloe/core";
import { check, invalidArgument, is, planOf } from "@tidyfloe/core/extend";
import type { StatDefinition, StatInput } from "../layers/definition.js";
import { isBent, signOf } from "../scales/transform.js";
import { weight, x, y } from "./groups.js";
import { weighted, weightedMean, weightedQuantile, withReached } from "./weights.js";

const NAMES = ["mean", "median", "min", "max", "sum"] as const;

/** One value from many: an aggregation by name, or a function such as `(y) => y.quantile(0.9)`, which gets the weights too. */
export type Summary = (typeof NAMES)[number] | ((values: Expr, weights: Expr) => Expression);

/** The parameters of a summary. With none, it is the mean and a standard error each way. */
export interface SummaryParams {
  /** Gives y. */
  readonly fun: Summary;
  /** Gives ymin. */
  readonly funMin: Summary;
  /** Gives ymax. */
  readonly funMax: Summary;
}

/** The check of a `Summary`. */
export const checkSummary = (value: unknown, what: string): Summary =>
  typeof value === "function" ? (value as Summary) : check.oneOf(...NAMES)(value, what);

/** The checks of `SummaryParams`. */
export const SUMMARY_PARAMS = { fun: checkSummary, funMin: checkSummary, funMax: checkSummary };

const WEIGHTED: Partial<Record<string, () => Expr>> = {
  mean: () => weightedMean(y),
  median: () => weightedQuantile(0.5).add(weightedQuantile(0.5, true)).div(2),
  sum: () => y.mul(weight).sum(),
};

function summaries(
  { fun, funMin, funMax }: Partial<SummaryParams>,
  isWeighted: boolean,
): Record<string, Expression | null> {
  const apply = (summary?: Summary): Expr | Expression | null =>
    typeof summary === "string"
      ? ((isWeighted ? WEIGHTED[summary]?.() : undefined) ?? y[summary]())
      : (summary?.(y, weight) ?? null);
  if (fun ?? funMin ?? funMax)
    return { y: apply(fun ?? "mean"), ymin: apply(funMin), ymax: apply(funMax) };
  // With weights, it is the error that a weighted regression gives its intercept.
  const mean = isWeighted ? weightedMean(y) : y.mean();
  const error = isWeighted
    ? weightedMean(col("deviation").pow(2)).div(n().sub(1)).sqrt()
    : y.std().div(n().sqrt());
  return { y: mean, ymin: mean.sub(error), ymax: mean.add(error) };
}

/** The summaries of `values` for each group and each value of `keys`, as y, ymin and ymax. */
export function summarised(
  input: StatInput<SummaryParams>,
  values: Expr,
  keys: Readonly<Record<string, Expr>>,
): LazyFrame {
  const { params, has } = input;
  const names = ["group", ...Object.keys(keys)];
  const grouped = groupBy(withColumns(weighted(input), { ...keys, y: values }), names);
  const prepared = has("weight")
    ? withColumns(withReached(grouped), { deviation: y.sub(weightedMean(y)) })
    : grouped;
  const result = query.lazy(prepared, agg(summaries(params, has("weight"))), sort(names));
  if ([...planOf(result).columns.values()].some(is.list))
    throw invalidArgument(
      "fun, funMin and funMax must each give one value, as (y) => y.quantile(0.9) does.",
    );
  return result;
}

/** The summaries of y, which is on a scale. */
export function summarisedY(
  input: StatInput<SummaryParams>,
  keys: Readonly<Record<string, Expr>>,
): LazyFrame {
  const { params, axes, warn } = input;
  if (isBent(axes.y) && Object.values(params).includes("sum"))
    warn(`it sums values after the ${axes.y.name} scale has bent them. Summarise them first.`);
  // On a scale that is turned round, the greatest value would be the least.
  const sign = signOf(axes.y);
  return query.lazy(
    summarised(input, y.mul(sign), keys),
    withColumns(col("y", "ymin", "ymax").mul(sign)),
  );
}

/** Aggregates y at each x. */
export const summary: StatDefinition<SummaryParams> = {
  name: "summary",
  required: ["x", "y"],
  optional: ["weight"],
  continuous: ["y"],
  flips: true,
  params: SUMMARY_PARAMS,
  compute: (input) => summarisedY(input, { x }),
};
