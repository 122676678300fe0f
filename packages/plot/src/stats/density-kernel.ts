import { col } from "@tidyfloe/col";
import { agg, groupBy, query, sort } from "@tidyfloe/core";
import { at, check } from "@tidyfloe/core/extend";
import type { AxisName } from "../aesthetics/aesthetic.js";
import type { ParamChecks, StatGroup, StatInput } from "../layers/definition.js";
import { evenly, extentOf, share, total, type Extent } from "../numbers.js";
import { checkAboveZero } from "../plot/checks.js";
import { collected, groupsWith, perGroup, recordsByGroup, tally, type Numbers } from "./groups.js";

/** The parameters of a kernel density estimate. */
export interface KernelParams {
  /** The standard deviation of the Gaussian kernel. By default it is R's `bw.nrd0`. */
  readonly bw: number;
  /** Multiplies the bandwidth. */
  readonly adjust: number;
  /** At how many points the density is given: 512 by default. */
  readonly n: number;
  /** Whether each group's curve ends where its values do. */
  readonly trim: boolean;
}

/** The checks of `KernelParams`. */
export const KERNEL_PARAMS: ParamChecks<KernelParams> = {
  bw: checkAboveZero,
  adjust: checkAboveZero,
  n: check.positive,
  trim: check.boolean,
};

/** Values are pooled in cells this many to a bandwidth, which moves the curve by about a part in 3,000. */
const CELLS_PER_BANDWIDTH = 16;
/** Beyond this many bandwidths the kernel is below 1e-14 of its peak. */
const REACH = 8;

/** One point of a density curve. It also has its place, as x or as y. */
export type DensityPoint = Numbers<"density" | "scaled" | "count" | "n">;

/** The bandwidth of each group along an axis. */
export function bandwidths(
  { data, params }: StatInput<KernelParams>,
  axis: AxisName,
): (group: StatGroup) => number {
  const { bw, adjust = 1 } = params;
  if (bw !== undefined) return () => bw * adjust;
  const value = col(axis);
  const spreadOf = recordsByGroup<"sd" | "iqr">(
    query.lazy(data, agg({ sd: value.std(), iqr: value.quantile(0.75).sub(value.quantile(0.25)) })),
  );
  return (group) => {
    const { sd, iqr } = at(spreadOf(group), 0);
    const [low, high] = group.extent[axis];
    const spread = low === high ? Math.abs(low) || 1 : Math.min(sd, iqr / 1.34) || sd;
    return 0.9 * spread * group.count ** -0.2 * adjust;
  };
}

/** Adds up a kernel for each cell, over the evenly spaced places within its reach. */
function convolve(
  cells: readonly Numbers<"centre" | "mass">[],
  bandwidth: number,
  places: readonly number[],
): number[] {
  const [first = 0, second = first + 1] = places;
  const step = second - first || 1;
  const heights = new Float64Array(places.length);
  for (const { centre, mass } of cells) {
    const from = Math.max(0, Math.ceil((centre - REACH * bandwidth - first) / step));
    const to = Math.min(places.length - 1, (centre + REACH * bandwidth - first) / step);
    for (let index = from; index <= to; index++) {
      const distance = (first + index * step - centre) / bandwidth;
      heights[index] = (heights[index] ?? 0) + mass * Math.exp(-0.5 * distance * distance);
    }
  }
  const area = total(cells.map(({ mass }) => mass)) * bandwidth * Math.sqrt(2 * Math.PI);
  return Array.from(heights, (height) => share(height, area));
}

/** The density of each group along an axis, over the extent that `spanOf` gives it. */
export function densities(
  input: StatInput<KernelParams>,
  axis: AxisName,
  spanOf: (group: StatGroup, bandwidth: number) => Extent,
): [StatGroup, DensityPoint[]][] {
  const value = col(axis);
  const groups = groupsWith(input, "two values", ({ count }) => count >= 2);
  const data = collected(input.data);
  const bandwidthOf = bandwidths({ ...input, data }, axis);
  const cell = value
    .div(perGroup(input.groups, (group) => bandwidthOf(group) / CELLS_PER_BANDWIDTH))
    .floor();
  const cellsOf = recordsByGroup<"centre" | "mass">(
    query.lazy(
      data,
      groupBy("group", { cell }),
      agg({ centre: value.mean(), mass: tally(input) }),
      sort("group", "cell"),
    ),
  );
  return groups.map((group) => {
    const bandwidth = bandwidthOf(group);
    const [low, high] = spanOf(group, bandwidth);
    const places = evenly(
      low < high ? [low, high] : [low - 3 * bandwidth, high + 3 * bandwidth],
      input.params.n ?? 512,
    );
    const heights = convolve(cellsOf(group), bandwidth, places);
    const peak = extentOf(heights)?.[1] ?? 0;
    const points = heights.map((density, index) => ({
      group: group.group,
      [axis]: places[index] ?? low,
      density,
      scaled: share(density, peak),
      count: density * group.count,
      n: group.count,
    }));
    return [group, points];
  });
}
