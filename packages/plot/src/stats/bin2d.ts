import { agg, groupBy, query, sort } from "@tidyfloe/core";
import { check } from "@tidyfloe/core/extend";
import type { AxisName } from "../aesthetics/aesthetic.js";
import type { StatDefinition, StatGroup, StatInput } from "../layers/definition.js";
import { share, total } from "../numbers.js";
import { along, checkAboveZero, perAxis, type PerAxis } from "../plot/checks.js";
import { binIndex, binsOver, type Bins } from "./bins.js";
import { counting } from "./counting.js";
import { fetchByGroup, tally, x, y } from "./groups.js";

/** The parameters of a histogram in two dimensions. */
export interface Bin2dParams {
  /** How many bins there are along each axis: 30 by default. */
  readonly bins: PerAxis;
  /** The size of a bin, in place of `bins`. */
  readonly binwidth: PerAxis;
}

function binsAlong(
  axis: AxisName,
  { axes, params }: StatInput<Bin2dParams>,
  { scale }: StatGroup,
): Bins {
  const [low, high] = scale[axis];
  if (axes[axis].discrete) return binsOver([low, high], 1, 0.5);
  const width = along(axis, params.binwidth) ?? (high - low) / (along(axis, params.bins) ?? 30);
  return width > 0 ? binsOver([low, high], width, 0) : binsOver([low, high], 1, low - 0.5);
}

/** Counts the rows in each cell of a grid that has an edge at zero. Empty cells are left out. */
export const bin2d: StatDefinition<Bin2dParams> = {
  name: "bin2d",
  required: ["x", "y"],
  optional: ["weight"],
  maps: { fill: "count" },
  params: { bins: perAxis(check.positive), binwidth: perAxis(checkAboveZero) },
  compute: counting(function* (input) {
    const { data, groups } = input;
    const keys = {
      column: binIndex(x, groups, (group) => binsAlong("x", input, group), "right"),
      row: binIndex(y, groups, (group) => binsAlong("y", input, group), "right"),
    };
    const cellsOf = yield* fetchByGroup<"column" | "row" | "count">(
      query.lazy(
        data,
        groupBy("group", keys),
        agg({ count: tally(input) }),
        sort("group", "row", "column"),
      ),
    );
    return groups.flatMap((group) => {
      const [across, up] = [binsAlong("x", input, group), binsAlong("y", input, group)];
      const sum = total(cellsOf(group).map(({ count }) => count));
      return cellsOf(group).map(({ column, row, count }) => ({
        group: group.group,
        x: across.origin + (column + 0.5) * across.width,
        y: up.origin + (row + 0.5) * up.width,
        width: across.width,
        height: up.width,
        count,
        density: share(count, sum),
      }));
    });
  }),
};
