import { col, ifElse, lit, type Expr } from "@tidyfloe/col";
import { agg, query, sort, where, withColumns, type LazyFrame } from "@tidyfloe/core";
import { invalidArgument } from "@tidyfloe/core/extend";
import type { StatInput } from "../layers/definition.js";
import { recordsOf, weight, y } from "./groups.js";

/** A share of the weight that is this close to a quantile's is taken to be it. */
const FUZZ = 1e-12;

/** A stat's data with a column `weight`, which is 1 unless it is mapped. Rows that weigh nothing are left out. */
export function weighted({ data, has }: Pick<StatInput<unknown>, "data" | "has">): LazyFrame {
  if (!has("weight")) return withColumns(data, { weight: lit(1) });
  if (
    recordsOf<{ least: number }>(query.lazy(data, agg({ least: weight.min() }))).some(
      ({ least }) => least < 0,
    )
  )
    throw invalidArgument(
      "weight must not be negative. Filter those rows out, or map another column.",
    );
  return where(data, weight.gt(0));
}

/** The mean of some values by their weights. */
export function weightedMean(values: Expr): Expr {
  return values.mul(weight).sum().div(weight.sum());
}

/** Grouped data with `reached`: the share of its group's weight that lies at or below each row's y. */
export function withReached(grouped: LazyFrame): LazyFrame {
  return withColumns(sort(grouped, "y"), { reached: weight.cumSum().div(weight.sum()) });
}

/** The least y that has a share of the weight at or below it, or with `past`, more than that. It needs `withReached`. */
export function weightedQuantile(share: number, past = false): Expr {
  return ifElse(col("reached").gt(past ? share + FUZZ : share - FUZZ), y, null).min();
}
