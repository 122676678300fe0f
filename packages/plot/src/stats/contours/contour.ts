import { col, n } from "@tidyfloe/col";
import { agg, groupBy, query } from "@tidyfloe/core";
import { invalidArgument } from "@tidyfloe/core/extend";
import type { StatDefinition, StatInput } from "../../layers/definition.js";
import { groupsWith, recordsByGroup } from "../groups.js";
import { CONTOUR_PARAMS, type ContourParams } from "./levels.js";
import { traced, type Surface } from "./trace.js";

/** Rows that fill less than this share of their grid are scattered, and have no contours. */
const LEAST_FILLED = 0.1;

function surfacesOf(input: StatInput<ContourParams>): Surface[] {
  const cellsOf = recordsByGroup<"x" | "y" | "z" | "rows">(
    query.lazy(input.data, groupBy("group", "x", "y"), agg({ z: col("z").mean(), rows: n() })),
  );
  const wide = groupsWith(
    input,
    "two values of both x and y",
    ({ extent: { x, y } }) => x[0] < x[1] && y[0] < y[1],
  );
  return wide.map((group) => {
    const cells = cellsOf(group);
    const [xs, ys] = (["x", "y"] as const).map((axis) =>
      [...new Set(cells.map((cell) => cell[axis]))].sort((a, b) => a - b),
    ) as [number[], number[]];
    if (cells.length < LEAST_FILLED * xs.length * ys.length)
      throw invalidArgument(
        "x and y must lie on a grid. For scattered rows, use geom.density2d() or stat.summary2d().",
      );
    if (cells.some(({ rows }) => rows > 1))
      input.warn("some places have many rows, and get the mean of their z.");
    const [columns, rows] = [xs, ys].map(
      (places) => new Map(places.map((place, index) => [place, index])),
    );
    const heights = new Float64Array(xs.length * ys.length).fill(NaN);
    for (const { x, y, z } of cells)
      heights[(rows?.get(y) ?? 0) * xs.length + (columns?.get(x) ?? 0)] = z;
    return { group: group.group, xs, ys, heights };
  });
}

/** The lines along which z is level. */
export const contour: StatDefinition<ContourParams> = {
  name: "contour",
  required: ["x", "y", "z"],
  inherits: ["x", "y", "z", "color", "linetype", "linewidth", "alpha", "group"],
  continuous: ["x", "y"],
  params: CONTOUR_PARAMS,
  compute: (input) => traced(surfacesOf(input), input.params, false),
};

/** The bands between them. */
export const contourFilled: StatDefinition<ContourParams> = {
  ...contour,
  name: "contourFilled",
  maps: { fill: "level" },
  ranks: { level: "levelLow" },
  compute: (input) => traced(surfacesOf(input), input.params, true),
};
