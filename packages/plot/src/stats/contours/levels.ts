import { check, invalidArgument } from "@tidyfloe/core/extend";
import { counted } from "../../build/limits.js";
import type { ParamChecks } from "../../layers/definition.js";
import type { Extent } from "../../numbers.js";
import { checkAboveZero } from "../../plot/checks.js";
import { numberLabels } from "../../scales/breaks/numbers.js";

/** The heights at which contours are drawn. By default there are about ten round ones. */
export interface ContourParams {
  /** About how many bands there are. */
  readonly bins: number;
  /** The distance between heights. */
  readonly binwidth: number;
  /** All the heights. */
  readonly breaks: readonly number[];
}

/** The checks of `ContourParams`. */
export const CONTOUR_PARAMS: ParamChecks<ContourParams> = {
  bins: check.positive,
  binwidth: checkAboveZero,
  breaks: check.arrayOf(check.number),
};

const MAX_LEVELS = 1000;

/** The multiples of a step that cover an extent. */
function covering([low, high]: Extent, step: number): number[] {
  const [first, last] = [Math.floor(low / step + 1e-10), Math.ceil(high / step - 1e-10)];
  if (last - first > MAX_LEVELS)
    throw invalidArgument(
      `that makes ${counted(last - first, "contour")}. Give a larger binwidth.`,
    );
  return Array.from({ length: last - first + 1 }, (_, index) =>
    Number(((first + index) * step).toPrecision(14)),
  );
}

/** The heights of the contours of values within an extent, as ggplot2 chooses them. */
export function contourLevels(
  extent: Extent,
  { bins, binwidth, breaks }: Partial<ContourParams>,
): number[] {
  const span = extent[1] - extent[0];
  if (breaks) return [...new Set(breaks)].sort((a, b) => a - b);
  if (span === 0) return [];
  if (bins !== undefined) {
    const accuracy = Number(span.toPrecision(1)) / 10;
    const [low, high] = [
      Math.floor(extent[0] / accuracy) * accuracy,
      Math.ceil(extent[1] / accuracy) * accuracy,
    ];
    if (bins === 1) return [low, high];
    const wide = covering([low, high], (high - low) / (bins - 1));
    return wide.length > bins ? wide : covering([low, high], (high - low) / bins);
  }
  // R's `pretty` goes from a step of 1 to 2, 5 and 10 at these sizes.
  const power = 10 ** Math.floor(Math.log10(span / 10));
  const size = span / 10 / power;
  return covering(
    extent,
    binwidth ?? power * (size > 7 ? 10 : size > 2.8 ? 5 : size > 1.4 ? 2 : 1),
  );
}

/** The name of each band between some heights, such as `(10, 20]`. */
export function bandNames(levels: readonly number[]): string[] {
  let digits = 3;
  const rounded = (): number[] =>
    levels.map((level) =>
      Number(level.toPrecision(Math.max(digits, Math.ceil(Math.log10(Math.abs(level) + 1))))),
    );
  while (digits < 17 && new Set(rounded()).size < levels.length) digits++;
  const texts = numberLabels(rounded());
  return texts.slice(1).map((text, index) => `(${texts[index] ?? ""}, ${text}]`);
}
