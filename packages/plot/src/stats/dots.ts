import { agg, groupBy, query, sort } from "@tidyfloe/core";
import { check, invalidArgument } from "@tidyfloe/core/extend";
import type { StatDefinition } from "../layers/definition.js";
import { partition } from "../layers/row.js";
import { total } from "../numbers.js";
import { checkAboveZero } from "../plot/checks.js";
import { recordsByGroup, tally } from "./groups.js";
import { fittedBins } from "./summary-bins.js";

/** The parameters of a dot plot's bins. */
export interface DotBinParams {
  /** The width of a bin, and of a dot: a thirtieth of the scale by default. */
  readonly binwidth: number;
  /** The axis that is binned. By default it is the continuous one. */
  readonly binaxis: "x" | "y";
  /** Bins that start at the values (`"dotdensity"`, the default), or a histogram's. */
  readonly method: "dotdensity" | "histodot";
  /** With `"all"`, the groups of a panel share their bins. */
  readonly binpositions: "bygroup" | "all";
}

/** Wilkinson's bins: each starts at the first value that the one before does not hold. Gives each value's pile. */
function centresOf(values: readonly number[], width: number): Map<number, number> {
  const bins: number[][] = [];
  for (const value of values.toSorted((a, b) => a - b)) {
    if (value >= (bins.at(-1)?.[0] ?? -Infinity) + width) bins.push([]);
    bins.at(-1)?.push(value);
  }
  return new Map(
    bins.flatMap((bin) =>
      bin.map((value) => [value, ((bin[0] ?? value) + (bin.at(-1) ?? value)) / 2]),
    ),
  );
}

/** Counts the rows in each pile of a dot plot. */
export const bindot: StatDefinition<DotBinParams> = {
  name: "bindot",
  required: ["x"],
  optional: ["y", "weight"],
  continuous: ["x"],
  flips: true,
  across: true,
  params: {
    binwidth: checkAboveZero,
    binaxis: check.oneOf("x", "y"),
    method: check.oneOf("dotdensity", "histodot"),
    binpositions: check.oneOf("bygroup", "all"),
  },
  orientation: ({ binaxis }) => binaxis,
  compute(input) {
    const { data, groups, params, has } = input;
    const valuesOf = recordsByGroup<"x" | "count">(
      query.lazy(data, groupBy("group", "x"), agg({ count: tally(input) }), sort("group", "x")),
    );
    return groups.flatMap((group) => {
      const { scale, extent, panel } = group;
      const bins =
        params.method === "histodot" ? fittedBins(scale.x, 30, params.binwidth) : undefined;
      const binwidth = bins?.width ?? params.binwidth ?? ((scale.x[1] - scale.x[0]) / 30 || 0.1);
      const sharing =
        params.binpositions === "all" ? groups.filter((each) => each.panel === panel) : [group];
      const centres = centresOf(
        sharing.flatMap(valuesOf).map(({ x }) => x),
        binwidth,
      );
      const piles = partition(valuesOf(group), ({ x }) =>
        bins
          ? bins.origin +
            (Math.max(1, Math.ceil((x - bins.origin) / binwidth - 1e-8)) - 0.5) * binwidth
          : centres.get(x),
      );
      return Array.from(piles, ([x, pile]) => {
        const count = total(pile.map((each) => each.count));
        if (!Number.isInteger(count) || count < 0)
          throw invalidArgument(
            "weight is a number of dots, and so must be whole and not negative.",
          );
        return {
          group: group.group,
          x,
          ...(has("y") && { y: (extent.y[0] + extent.y[1]) / 2 }),
          binwidth,
          count,
        };
      });
    });
  },
};
