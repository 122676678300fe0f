import { agg, query, select, sort } from "@tidyfloe/core";
import { check, invalidArgument } from "@tidyfloe/core/extend";
import type { StatDefinition, StatGroup, StatInput } from "../layers/definition.js";
import { extentOf, interpolate, share, total } from "../numbers.js";
import { checkAboveZero } from "../plot/checks.js";
import { placeOf } from "./boxplot.js";
import { recordsByGroup, y, type Numbers } from "./groups.js";
import {
  KERNEL_PARAMS,
  bandwidths,
  densities,
  type DensityPoint,
  type KernelParams,
} from "./density-kernel.js";
import { weighted, weightedQuantile, withReached } from "./weights.js";

/** The density of x, all along its scale unless it is trimmed. */
export const density: StatDefinition<KernelParams> = {
  name: "density",
  required: ["x"],
  optional: ["weight"],
  continuous: ["x"],
  maps: { y: "density" },
  flips: true,
  params: KERNEL_PARAMS,
  compute: (input) =>
    densities(input, "x", (group) => (input.params.trim ? group.extent.x : group.scale.x)).flatMap(
      ([, points]) => points,
    ),
};

/** The parameters of violins. */
export interface ViolinParams extends KernelParams {
  /** What the violins of a panel have in common: their `"area"` (the default), their `"width"`, or their area for each row (`"count"`). */
  readonly scale: "area" | "count" | "width";
  /** The quantiles of each group that get a line across it, such as `[0.25, 0.5, 0.75]`. */
  readonly quantiles: readonly number[];
}

/** A function that adds to a group's curve a point at each of its quantiles. */
function quantileMarker(
  input: StatInput<ViolinParams>,
): (group: StatGroup, points: DensityPoint[]) => DensityPoint[] {
  const { quantiles = [] } = input.params;
  if (quantiles.length === 0) return (_, points) => points;
  const isWeighted = input.has("weight");
  const wanted = quantiles.map((each, index) =>
    (isWeighted ? weightedQuantile(each) : y.quantile(each)).alias(`at ${index}`),
  );
  const placesOf = recordsByGroup<string>(
    query.lazy(isWeighted ? withReached(weighted(input)) : input.data, agg(wanted)),
  );
  return (group, points) => {
    const columnOf = (name: string): number[] =>
      points.map((point: Numbers<string>) => point[name] ?? NaN);
    const added = quantiles.map((quantile, index) => {
      const place = placesOf(group)[0]?.[`at ${index}`] ?? NaN;
      const [density = 0, scaled = 0, count = 0] = ["density", "scaled", "count"].map((name) =>
        interpolate(columnOf("y"), columnOf(name), place),
      );
      return { group: group.group, n: group.count, y: place, density, scaled, count, quantile };
    });
    return [...points, ...added].sort(
      (a: Numbers<string>, b: Numbers<string>) => Number(a.y) - Number(b.y),
    );
  };
}

/** The density of y at each x, with the width that a violin has there. */
export const ydensity: StatDefinition<ViolinParams> = {
  name: "ydensity",
  required: ["y"],
  optional: ["x", "weight"],
  implied: { x: "" },
  continuous: ["y"],
  flips: true,
  params: {
    ...KERNEL_PARAMS,
    scale: check.oneOf("area", "count", "width"),
    quantiles: check.arrayOf(check.fraction),
  },
  compute(input) {
    const { trim = true, scale = "area" } = input.params;
    const measure = ({ area: "density", count: "count", width: "scaled" } as const)[scale];
    const curves = densities(
      input,
      "y",
      (
        {
          extent: {
            y: [low, high],
          },
        },
        bandwidth,
      ) => (trim ? [low, high] : [low - 3 * bandwidth, high + 3 * bandwidth]),
    );
    const widest = new Map<number, number>();
    for (const [{ panel }, points] of curves)
      widest.set(
        panel,
        extentOf([widest.get(panel), ...points.map((point) => point[measure])])?.[1] ?? 0,
      );
    const place = placeOf(input);
    const marked = quantileMarker(input);
    return curves.flatMap(([group, points]) =>
      marked(group, points).map((point) =>
        Object.assign(place(group), point, {
          violinwidth: share(point[measure], widest.get(group.panel) ?? 0),
        }),
      ),
    );
  },
};

/** The parameters of the densities of ridges. */
export interface RidgeDensityParams {
  /** The standard deviation of the kernel. By default it is the mean of the groups' own. */
  readonly bandwidth: number;
  /** At how many points each density is given: 512 by default. */
  readonly n: number;
}

/** The density of x on each y. Rows that have a `height` are left as they are. */
export const densityRidges: StatDefinition<RidgeDensityParams> = {
  name: "densityRidges",
  required: ["x", "y"],
  optional: ["height", "weight"],
  continuous: ["x"],
  flips: true,
  across: true,
  params: { bandwidth: checkAboveZero, n: check.positive },
  compute(input) {
    const {
      data,
      groups,
      params: { bandwidth, n },
    } = input;
    if (input.has("height"))
      return query.lazy(data, select("x", "y", "height"), sort("group", "x"));
    if (groups.some(({ extent }) => extent.y[0] < extent.y[1]))
      throw invalidArgument(
        "each ridge needs one y. Wrap that column in factor(), or map group to it too.",
      );
    const ownOf = bandwidths({ ...input, params: { bw: bandwidth } }, "x");
    const own = groups.filter(({ count }) => count > 1).map(ownOf);
    const bw = share(total(own), own.length) || 1;
    return densities({ ...input, params: { bw, n } }, "x", ({ scale }) => [
      scale.x[0] - 3 * bw,
      scale.x[1] + 3 * bw,
    ]).flatMap(([{ extent }, points]) =>
      points.map((point) => ({
        ...point,
        y: extent.y[0],
        height: point.density,
        ndensity: point.scaled,
      })),
    );
  },
};
