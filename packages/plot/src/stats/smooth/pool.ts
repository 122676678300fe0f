import { col, ifElse, n, type Expr } from "@tidyfloe/col";
import { agg, groupBy, query, sort, withColumns, type LazyFrame } from "@tidyfloe/core";
import type { AxisName } from "../../aesthetics/aesthetic.js";
import type { StatGroup } from "../../layers/definition.js";
import { perGroup, recordsByGroup, weight, x, y, type Numbers } from "../groups.js";
import { weightedMean } from "../weights.js";

/** Up to this many rows, a group is fitted on its exact values. */
const EXACT_ROWS = 1000;
/** A larger one is cut into this many equal lengths of x, and as many equal shares of its rows. */
const CUTS = 250;

/** Rows that a smoother takes as one: their mean x and y, their number and weight, and their squared deviations from that y. */
export type Pool = Numbers<"x" | "y" | "count" | "weight" | "scatter">;

/** What tells pools apart along an axis: the value itself in a group of up to `exact` rows, and else one of about twice `cuts` stretches. */
export function poolKey(
  axis: AxisName,
  groups: readonly StatGroup[],
  exact: number,
  cuts: number,
): Expr {
  const value = col(axis);
  if (groups.every(({ count }) => count <= exact)) return value;
  const size = perGroup(groups, ({ count }) => count);
  const start = perGroup(groups, ({ extent }) => extent[axis][0]);
  const length = perGroup(groups, ({ extent }) => extent[axis][1] - extent[axis][0] || 1);
  // Lengths keep the sparse tails apart, and shares the crowded middle.
  const cut = value
    .sub(start)
    .div(length)
    .mul(cuts)
    .floor()
    .add(value.rank({ method: "min" }).over("group").mul(cuts).floorDiv(size));
  return ifElse(size.gt(exact), cut, value);
}

/** Each group's weighted rows as at most a thousand pools, in order of x. Rows with the same x always share one. */
export function pools(data: LazyFrame, groups: readonly StatGroup[]): (group: StatGroup) => Pool[] {
  return recordsByGroup(
    query.lazy(
      data,
      groupBy("group", { pool: poolKey("x", groups, EXACT_ROWS, CUTS) }),
      withColumns({ deviation: y.sub(weightedMean(y)) }),
      agg({
        // A mean of equal values can be off in its last digit, and ties must stay ties.
        x: ifElse(x.min().eq(x.max()), x.min(), weightedMean(x)),
        y: weightedMean(y),
        count: n(),
        weight: weight.sum(),
        scatter: col("deviation").pow(2).mul(weight).sum(),
      }),
      sort("group", "x"),
    ),
  );
}
