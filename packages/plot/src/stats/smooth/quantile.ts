import { agg, groupBy, query, sort } from "@tidyfloe/core";
import { at, check } from "@tidyfloe/core/extend";
import type { StatDefinition } from "../../layers/definition.js";
import { evenly, total } from "../../numbers.js";
import { checkProbability } from "../../plot/checks.js";
import { signOf } from "../../scales/transform.js";
import { groupsWith, recordsByGroup, weight, x, y, type Numbers } from "../groups.js";
import { weighted, weightedMean } from "../weights.js";
import { poolKey } from "./pool.js";

/** The parameter of quantile regressions. */
export interface QuantileParams {
  /** The quantiles that get a line: the quartiles by default. */
  readonly quantiles: readonly number[];
}

type Point = Numbers<"x" | "y" | "weight">;
interface Line {
  readonly through: Point;
  readonly slope: number;
  readonly loss: number;
}

/** Up to this many rows a group is fitted exactly. A larger one is pooled on a grid of about twice this many cuts each way. */
const [EXACT_ROWS, CUTS] = [20_000, 100];
const MAX_PIVOTS = 24;

const missOf = (point: Point, { through, slope }: Omit<Line, "loss">): number =>
  point.y - through.y - slope * (point.x - through.x);

/** The best line through one point. Its slope is a weighted quantile of the slopes to all the others. */
function bestThrough(through: Point, points: readonly Point[], share: number): Line {
  const others = points
    .filter((point) => Math.abs(point.x - through.x) > 1e-13 * Math.abs(through.x))
    .map((point) => ({
      slope: (point.y - through.y) / (point.x - through.x),
      pull: point.weight * (point.x - through.x),
    }))
    .sort((a, b) => a.slope - b.slope);
  let left = total(others.map(({ pull }) => (pull > 0 ? share * pull : (share - 1) * pull)));
  const { slope = 0 } =
    others.find(({ pull }) => (left -= Math.abs(pull)) <= 0) ?? others.at(-1) ?? {};
  const losses = points.map((point) => {
    const miss = missOf(point, { through, slope });
    return point.weight * miss * (miss > 0 ? share : share - 1);
  });
  return { through, slope, loss: total(losses) };
}

/** Wesolowsky's descent: the best line passes two points, so it turns about each point that it meets until none helps. */
function quantileLine(points: readonly Point[], share: number, height: number): Line {
  let line = bestThrough(at(points, Math.floor(points.length / 2)), points, share);
  for (;;) {
    const last = line;
    const met = points.filter(
      (point) => point !== last.through && Math.abs(missOf(point, last)) <= 1e-9 * height,
    );
    for (const rank of evenly([0, met.length - 1], Math.min(met.length, MAX_PIVOTS))) {
      const turned = bestThrough(at(met, Math.round(rank)), points, share);
      if (turned.loss < line.loss * (1 - 1e-12)) line = turned;
    }
    if (line === last) return line;
  }
}

/** The straight lines that have a share of each group's y below them. */
export const quantile: StatDefinition<QuantileParams> = {
  name: "quantile",
  required: ["x", "y"],
  optional: ["weight"],
  continuous: ["x", "y"],
  params: { quantiles: check.arrayOf(checkProbability) },
  compute(input) {
    const {
      groups,
      axes,
      params: { quantiles = [0.25, 0.5, 0.75] },
    } = input;
    const keys = {
      column: poolKey("x", groups, EXACT_ROWS, CUTS),
      row: poolKey("y", groups, EXACT_ROWS, CUTS),
    };
    const pointsOf = recordsByGroup<"x" | "y" | "weight">(
      query.lazy(
        weighted(input),
        groupBy("group", keys),
        agg({ x: weightedMean(x), y: weightedMean(y), weight: weight.sum() }),
        sort("group", "column", "row"),
      ),
    );
    return groupsWith(
      input,
      "two different x values",
      (group) => group.extent.x[0] < group.extent.x[1] && pointsOf(group).length > 1,
    ).flatMap((group) =>
      quantiles.flatMap((share, index) => {
        const { extent } = group;
        const { through, slope } = quantileLine(
          pointsOf(group),
          signOf(axes.y) > 0 ? share : 1 - share,
          extent.y[1] - extent.y[0],
        );
        return evenly(extent.x, 100).map((place) => ({
          group: group.group,
          x: place,
          y: through.y + slope * (place - through.x),
          quantile: share,
          piece: index + 1,
        }));
      }),
    );
  },
};
