import { col } from "@tidyfloe/col";
import { check } from "@tidyfloe/core/extend";
import type { AxisName } from "../aesthetics/aesthetic.js";
import type { StatDefinition, StatGroup } from "../layers/definition.js";
import type { Extent } from "../numbers.js";
import { along, checkAboveZero, checkPlace, perAxis } from "../plot/checks.js";
import { signOf } from "../scales/transform.js";
import { givenEdges, type BinParams } from "./bin.js";
import type { Bin2dParams } from "./bin2d.js";
import { binIndex, binsOver, edgeIndex, type Bins } from "./bins.js";
import { recordsByGroup, x, y } from "./groups.js";
import {
  SUMMARY_PARAMS,
  checkSummary,
  summarised,
  summarisedY,
  type SummaryParams,
} from "./summary.js";

/** Bins as ggplot2 4 lays them: by default, the ends of the extent are in the middle of the outer ones. */
export function fittedBins(extent: Extent, bins = 30, binwidth?: number, boundary?: number): Bins {
  const [low, high] = extent;
  if (binwidth !== undefined) return binsOver(extent, binwidth, boundary ?? binwidth / 2);
  if (low === high || bins === 1)
    return binsOver(extent, high - low || 0.1, low === high ? low - 0.05 : low);
  const width = (high - low) / (bins - 1);
  const edge = boundary ?? low - width / 2;
  return binsOver(
    extent,
    extent.some((end) => (end - edge) % width === 0) ? (high - low) / bins : width,
    edge,
  );
}

/** The parameters of `stat.summaryBin`. */
export interface SummaryBinParams
  extends SummaryParams, Pick<BinParams, "bins" | "binwidth" | "boundary" | "breaks" | "closed"> {}

/** Aggregates y in each bin of x. Empty bins are left out. */
export const summaryBin: StatDefinition<SummaryBinParams> = {
  name: "summaryBin",
  required: ["x", "y"],
  optional: ["weight"],
  continuous: ["x", "y"],
  flips: true,
  params: {
    ...SUMMARY_PARAMS,
    bins: check.positive,
    binwidth: checkAboveZero,
    boundary: checkPlace,
    breaks: check.arrayOf(checkPlace),
    closed: check.oneOf("right", "left"),
  },
  compute(input) {
    const {
      groups,
      axes,
      params: { bins, binwidth, boundary, closed = "right" },
    } = input;
    const given = givenEdges(input);
    const binsOf = ({ scale }: StatGroup): Bins =>
      fittedBins(
        scale.x,
        bins,
        binwidth,
        boundary === undefined ? undefined : signOf(axes.x) * Number(boundary),
      );
    const bin = given ? edgeIndex(x, given, closed) : binIndex(x, groups, binsOf, closed);
    const summariesOf = recordsByGroup<"bin">(summarisedY(input, { bin }));
    return groups.flatMap((group) => {
      const { origin, width } = binsOf(group);
      return summariesOf(group).flatMap((record) => {
        const [from, to] = [record.bin, record.bin + 1].map((edge) =>
          given ? given[edge] : origin + edge * width,
        );
        if (from !== undefined && to !== undefined)
          return [{ ...record, bin: record.bin + 1, x: (from + to) / 2, width: to - from }];
        input.warn("left out the values that lie beyond breaks.");
        return [];
      });
    });
  },
};

/** Aggregates z in each cell of a grid that has an edge at zero. Empty cells are left out. */
export const summary2d: StatDefinition<Bin2dParams & Pick<SummaryParams, "fun">> = {
  name: "summary2d",
  required: ["x", "y", "z"],
  optional: ["weight"],
  maps: { fill: "value" },
  params: { fun: checkSummary, bins: perAxis(check.positive), binwidth: perAxis(checkAboveZero) },
  compute(input) {
    const {
      groups,
      axes,
      params: { fun = "mean", bins, binwidth },
    } = input;
    const binsOf = (axis: AxisName, { scale }: StatGroup): Bins =>
      axes[axis].discrete
        ? binsOver(scale[axis], 1, 0.5)
        : fittedBins(scale[axis], along(axis, bins), along(axis, binwidth), 0);
    const keys = {
      row: binIndex(y, groups, (group) => binsOf("y", group), "right"),
      column: binIndex(x, groups, (group) => binsOf("x", group), "right"),
    };
    const cellsOf = recordsByGroup<"row" | "column" | "y">(
      summarised({ ...input, params: { fun } }, col("z"), keys),
    );
    return groups.flatMap((group) => {
      const [across, up] = [binsOf("x", group), binsOf("y", group)];
      return cellsOf(group).map(({ row, column, y: value }) => ({
        group: group.group,
        x: across.origin + (column + 0.5) * across.width,
        y: up.origin + (row + 0.5) * up.width,
        width: across.width,
        height: up.width,
        value,
      }));
    });
  },
};
