import type { Expr } from "@tidyfloe/col";
import { agg, query, where } from "@tidyfloe/core";
import type { StatDefinition, StatGroup, StatInput } from "../layers/definition.js";
import { extentOf } from "../numbers.js";
import { checkNonNegative } from "../plot/checks.js";
import { collected, perGroup, recordsByGroup, recordsOf, tally, y } from "./groups.js";
import { weighted, weightedQuantile, withReached } from "./weights.js";

/** The parameters of box plots. */
export interface BoxplotParams {
  /** How far the whiskers may reach, in heights of the box: 1.5 by default. */
  readonly coef: number;
}

/** Where along x each group's summary stands. One that spans a stretch of x is nearly as wide. */
export function placeOf({
  groups,
  axes,
  has,
  warn,
}: StatInput<unknown>): (group: StatGroup) => { x: number; width?: number } {
  if (!has("group") && !axes.x.discrete && groups.some(({ extent }) => extent.x[0] < extent.x[1]))
    warn(
      "its position is continuous, so rows at different places make one group. Wrap that column in factor(), or map group.",
    );
  return ({
    extent: {
      x: [low, high],
    },
  }) => (low < high ? { x: (low + high) / 2, width: 0.9 * (high - low) } : { x: low });
}

/** Finds the quartiles first, and then what lies within and beyond the fences that they set. */
export const boxplot: StatDefinition<BoxplotParams> = {
  name: "boxplot",
  required: ["y"],
  optional: ["x", "weight"],
  implied: { x: "" },
  continuous: ["y"],
  flips: true,
  params: { coef: checkNonNegative },
  compute(input) {
    const { groups, params } = input;
    const isWeighted = input.has("weight");
    const data = collected(isWeighted ? weighted(input) : input.data);
    const quartile = (share: number): Expr =>
      isWeighted ? weightedQuantile(share) : y.quantile(share);
    const boxesOf = recordsByGroup<"lower" | "middle" | "upper" | "n">(
      query.lazy(
        isWeighted ? withReached(data) : data,
        agg({
          lower: quartile(0.25),
          middle: quartile(0.5),
          upper: quartile(0.75),
          n: tally(input),
        }),
      ),
    );
    const fence = (end: "lower" | "upper", outwards: number): Expr =>
      perGroup(groups, (group) => {
        const [box] = boxesOf(group);
        return box ? box[end] + outwards * (params.coef ?? 1.5) * (box.upper - box.lower) : 0;
      });
    const within = y.between(fence("lower", -1), fence("upper", 1));
    const whiskersOf = recordsByGroup<"least" | "greatest">(
      query.lazy(data, where(within), agg({ least: y.min(), greatest: y.max() })),
    );
    const beyond = recordsOf<{ group: number; outliers: number[] }>(
      query.lazy(data, where(within.not()), agg({ outliers: y.sort() })),
    );
    const outliers = new Map(beyond.map((each) => [each.group, each.outliers]));
    const place = placeOf(input);
    return groups.flatMap((group) =>
      boxesOf(group).map((box) => {
        const [whiskers] = whiskersOf(group);
        const [ymin = box.lower, ymax = box.upper] =
          extentOf([whiskers?.least, whiskers?.greatest, box.lower, box.upper]) ?? [];
        const notch = (1.58 * (box.upper - box.lower)) / Math.sqrt(box.n);
        return {
          ...place(group),
          ymin,
          ...box,
          ymax,
          notchlower: box.middle - notch,
          notchupper: box.middle + notch,
          relvarwidth: Math.sqrt(box.n),
          outliers: outliers.get(group.group) ?? [],
        };
      }),
    );
  },
};
