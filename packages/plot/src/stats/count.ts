import { col } from "@tidyfloe/col";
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

/** Counts the rows at each x. */
export const count: StatDefinition = {
  name: "count",
  required: ["x"],
  optional: ["weight"],
  implied: { x: "" },
  maps: { y: "count" },
  flips: true,
  compute: counting((input) =>
    fetchDrawable(
      query.lazy(
        input.data,
        groupBy("group", "x"),
        agg({ count: tally(input) }),
        sort("group", "x"),
        withColumns({ prop: col("count").div(col("count").abs().sum().over("group")) }),
      ),
    ),
  ),
};

/** Counts the rows at each pair of x and y. */
export const sum: StatDefinition = {
  name: "sum",
  required: ["x", "y"],
  optional: ["weight"],
  maps: { size: "n" },
  compute: counting((input) =>
    fetchDrawable(
      query.lazy(
        input.data,
        groupBy("group", "x", "y"),
        agg({ n: tally(input) }),
        sort("group", "x", "y"),
        withColumns({ prop: col("n").div(col("n").sum().over("group")) }),
      ),
    ),
  ),
};
