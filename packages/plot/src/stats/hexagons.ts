import { col, ifElse, type Expr } from "@tidyfloe/col";
import { agg, groupBy, pl, query, sort, withColumns } from "@tidyfloe/core";
import { check } from "@tidyfloe/core/extend";
import type { AxisName } from "../aesthetics/aesthetic.js";
import type { StatDefinition, StatGroup } from "../layers/definition.js";
import { greatest, share, total } from "../numbers.js";
import { along, checkAboveZero, perAxis } from "../plot/checks.js";
import type { Bin2dParams } from "./bin2d.js";
import { perGroup, recordsByGroup, tally } from "./groups.js";

/**
 * Counts the rows in each hexagon, as R's hexbin does. The centres are two rectangular lattices, one
 * in the middle of the other's cells, and a row goes to the nearer of its two candidates.
 */
export const binHex: StatDefinition<Bin2dParams> = {
  name: "binHex",
  required: ["x", "y"],
  optional: ["weight"],
  maps: { fill: "count" },
  params: { bins: perAxis(check.positive), binwidth: perAxis(checkAboveZero) },
  compute(input) {
    const { data, groups, params } = input;
    const sizeOf = (axis: AxisName, { scale }: StatGroup): number =>
      along(axis, params.binwidth) ??
      ((scale[axis][1] - scale[axis][0]) / (along(axis, params.bins) ?? 30) || 1);
    const originOf = (axis: AxisName, group: StatGroup): number => {
      const size = sizeOf(axis, group);
      return Math.floor(group.extent[axis][0] / size) * size - Math.min(1e-6, size * 1e-4);
    };
    const stepOf = (axis: AxisName, group: StatGroup): number =>
      sizeOf(axis, group) * (axis === "y" ? Math.sqrt(3) : 1);
    const steps = (axis: AxisName): Expr =>
      col(axis)
        .sub(perGroup(groups, (group) => originOf(axis, group)))
        .div(perGroup(groups, (group) => stepOf(axis, group)));
    const [across, up, first] = [col("across"), col("up"), col("first")] as [Expr, Expr, Expr];
    const offCentre = (value: Expr): Expr => value.sub(value.floor()).sub(0.5).abs();
    // In half steps, the first lattice is at even numbers and the second at odd ones.
    const halves = (value: Expr): Expr =>
      ifElse(first, value.add(0.5).floor(), value.floor().add(0.5)).mul(2).cast(pl.Int64);
    const cellsOf = recordsByGroup<"column" | "row" | "count">(
      query.lazy(
        data,
        withColumns({ across: steps("x"), up: steps("y") }),
        withColumns({ first: offCentre(across).add(offCentre(up).mul(3)).gtEq(1) }),
        groupBy("group", { row: halves(up), column: halves(across) }),
        agg({ count: tally(input) }),
        sort("group", "row", "column"),
      ),
    );
    return groups.flatMap((group) => {
      const counts = cellsOf(group).map(({ count }) => count);
      const [sum, most] = [total(counts), greatest(counts)];
      return cellsOf(group).map(({ column, row, count }) => ({
        group: group.group,
        x: originOf("x", group) + (column / 2) * stepOf("x", group),
        y: originOf("y", group) + (row / 2) * stepOf("y", group),
        width: sizeOf("x", group),
        height: sizeOf("y", group),
        count,
        density: share(count, sum),
        ncount: share(count, most),
        ndensity: share(count, most),
      }));
    });
  },
};
