import { col, type Expr } from "@tidyfloe/col";
import { agg, groupBy, query, sort, withColumns } from "@tidyfloe/core";
import type { StatDefinition } from "../layers/definition.js";
import { counting } from "./counting.js";
import { fetchDrawable, tally } from "./groups.js";

/** The rows as they are. A layer knows it by this identity, and keeps their order and their gaps. */
export const identity: StatDefinition = {
  name: "identity",
  required: [],
  compute: ({ data }) => data,
};

/** Counts the rows at each place, in the column `total`. `prop` is each count over its group's sum of `part`. */
const countingAt = (
  place: readonly string[],
  total: string,
  part: Expr,
): StatDefinition["compute"] =>
  counting((input) =>
    fetchDrawable(
      query.lazy(
        input.data,
        groupBy("group", place),
        agg({ [total]: tally(input) }),
        sort("group", place),
        withColumns({ prop: col(total).div(part.sum().over("group")) }),
      ),
    ),
  );

/** Counts the rows at each x. */
export const count: StatDefinition = {
  name: "count",
  required: ["x"],
  optional: ["weight"],
  implied: { x: "" },
  maps: { y: "count" },
  flips: true,
  compute: countingAt(["x"], "count", col("count").abs()),
};

/** Counts the rows at each pair of x and y. */
export const sum: StatDefinition = {
  name: "sum",
  required: ["x", "y"],
  optional: ["weight"],
  maps: { size: "n" },
  compute: countingAt(["x", "y"], "n", col("n")),
};
