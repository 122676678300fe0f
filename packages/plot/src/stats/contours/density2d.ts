import { col, type Expr } from "@tidyfloe/col";
import { agg, groupBy, query, sort, type LazyFrame } from "@tidyfloe/core";
import { at, check } from "@tidyfloe/core/extend";
import type { AxisName } from "../../aesthetics/aesthetic.js";
import { assertDrawable } from "../../build/limits.js";
import type { StatDefinition, StatGroup, StatInput } from "../../layers/definition.js";
import { evenly, greatest, share } from "../../numbers.js";
import { along, checkAboveZero, perAxis, type PerAxis } from "../../plot/checks.js";
import {
  collected,
  groupsWith,
  numberColumns,
  perGroup,
  recordsByGroup,
  tally,
  x,
  y,
} from "../groups.js";
import { CONTOUR_PARAMS, type ContourParams } from "./levels.js";
import { traced, type Surface } from "./trace.js";

/** The parameters of a density in two dimensions. */
export interface Density2dParams extends ContourParams {
  /** The bandwidths, which are four standard deviations of the kernel. By default they are MASS's `bandwidth.nrd`. */
  readonly h: PerAxis;
  /** Multiplies the default bandwidths. */
  readonly adjust: PerAxis;
  /** How many points the grid has each way: 100 by default. */
  readonly n: number;
  /** With `false`, the result is the grid itself, for tiles. */
  readonly contour: boolean;
  /** What the contours are of: `"density"` by default. */
  readonly contourVar: "density" | "ndensity" | "count";
}

/** Up to this many rows a group is not pooled. A larger one is, in cells this many to a deviation, which moves a peak by about 1%. */
const [EXACT_ROWS, CELLS_PER_DEVIATION] = [5000, 3];
/** Beyond this many deviations the kernel is below 2e-8 of its peak. */
const REACH = 6;

type Deviations = (axis: AxisName, group: StatGroup) => number;

function deviations(data: LazyFrame, { h, adjust }: Partial<Density2dParams>): Deviations {
  if (h !== undefined) return (axis) => (along(axis, h) ?? 1) / 4;
  const rangeOf = (value: Expr): Expr => value.quantile(0.75).sub(value.quantile(0.25));
  const spreadsOf = recordsByGroup<"x" | "y" | "xRange" | "yRange">(
    query.lazy(data, agg({ x: x.std(), y: y.std(), xRange: rangeOf(x), yRange: rangeOf(y) })),
  );
  return (axis, group) => {
    const spreads = at(spreadsOf(group), 0);
    const spread =
      1.06 * Math.min(spreads[axis], spreads[`${axis}Range`] / 1.34) ||
      0.9 * (spreads[axis] || Math.abs(group.extent[axis][0]) || 1);
    return spread * group.count ** -0.2 * (along(axis, adjust) ?? 1);
  };
}

/** Writes a kernel's height at the evenly spaced places within its reach, and gives the first and the last of those. */
function spread(
  centre: number,
  deviation: number,
  places: readonly number[],
  heights: Float64Array,
): [number, number] {
  const first = at(places, 0);
  const step = at(places, 1) - first;
  const from = Math.max(0, Math.ceil((centre - REACH * deviation - first) / step));
  const to = Math.min(places.length - 1, (centre + REACH * deviation - first) / step);
  for (let index = from; index <= to; index++)
    heights[index] = Math.exp(-0.5 * ((first + index * step - centre) / deviation) ** 2);
  return [from, to];
}

function surfacesOf(input: StatInput<Density2dParams>): Surface[] {
  const { groups, params } = input;
  const size = Math.max(2, params.n ?? 100);
  assertDrawable(size * size);
  const data = collected(input.data);
  const deviationOf = deviations(data, params);
  const cellOf = (axis: AxisName): Expr =>
    col(axis)
      .sub(perGroup(groups, ({ extent }) => extent[axis][0]))
      .div(
        perGroup(
          groups,
          (group) =>
            deviationOf(axis, group) / (group.count > EXACT_ROWS ? CELLS_PER_DEVIATION : 1e4),
        ),
      )
      .floor();
  const cells = numberColumns<"x" | "y" | "mass">(
    query.lazy(
      data,
      groupBy("group", { column: cellOf("x"), row: cellOf("y") }),
      agg({ x: x.mean(), y: y.mean(), mass: tally(input) }),
      sort("group", "column", "row"),
    ),
  );
  const [across, up] = [new Float64Array(size), new Float64Array(size)];
  return groupsWith(input, "two rows", ({ count }) => count >= 2).map((group) => {
    const [wide, high] = [deviationOf("x", group), deviationOf("y", group)];
    const placesOn = ([low, top]: readonly [number, number], deviation: number): number[] =>
      evenly(low < top ? [low, top] : [low - 3 * deviation, top + 3 * deviation], size);
    const [xs, ys, heights] = [
      placesOn(group.scale.x, wide),
      placesOn(group.scale.y, high),
      new Float64Array(size * size),
    ];
    let whole = 0;
    for (let cell = cells.group.indexOf(group.group); cells.group[cell] === group.group; cell++) {
      const mass = at(cells.mass, cell);
      const [[left, right], [bottom, top]] = [
        spread(at(cells.x, cell), wide, xs, across),
        spread(at(cells.y, cell), high, ys, up),
      ];
      whole += mass;
      for (let row = bottom; row <= top; row++)
        for (let column = left; column <= right; column++)
          heights[row * size + column] =
            (heights[row * size + column] ?? 0) + mass * (up[row] ?? 0) * (across[column] ?? 0);
    }
    return {
      group: group.group,
      xs,
      ys,
      heights: heights.map((height) => share(height, whole * 2 * Math.PI * wide * high)),
    };
  });
}

function compute(input: StatInput<Density2dParams>, filled: boolean): object[] {
  const { contour = true, contourVar = "density" } = input.params;
  const surfaces = surfacesOf(input).map((surface) => ({
    ...surface,
    n: at(input.groups, surface.group).count,
    peak: greatest(surface.heights),
  }));
  if (!contour)
    return surfaces.flatMap(({ group, xs, ys, heights, n, peak }) =>
      Array.from(heights, (density, index) => ({
        group,
        x: xs[index % xs.length],
        y: ys[Math.floor(index / xs.length)],
        density,
        ndensity: share(density, peak),
        count: n * density,
        n,
      })),
    );
  const scaled = surfaces.map(({ n, peak, ...surface }) => {
    const factor = { density: 1, ndensity: share(1, peak), count: n }[contourVar];
    return { ...surface, heights: surface.heights.map((height) => factor * height) };
  });
  return traced(scaled, input.params, filled);
}

/** The contours of a Gaussian kernel density estimate, as MASS's `kde2d` gives it. */
export const density2d: StatDefinition<Density2dParams> = {
  name: "density2d",
  required: ["x", "y"],
  optional: ["weight"],
  continuous: ["x", "y"],
  params: {
    ...CONTOUR_PARAMS,
    h: perAxis(checkAboveZero),
    adjust: perAxis(checkAboveZero),
    n: check.positive,
    contour: check.boolean,
    contourVar: check.oneOf("density", "ndensity", "count"),
  },
  compute: (input) => compute(input, false),
};

/** The bands between them. */
export const density2dFilled: StatDefinition<Density2dParams> = {
  ...density2d,
  name: "density2dFilled",
  maps: { fill: "level" },
  ranks: { level: "levelLow" },
  compute: (input) => compute(input, true),
};
