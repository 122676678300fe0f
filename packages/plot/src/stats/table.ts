import { bin } from "./bin.js";
import { bin2d } from "./bin2d.js";
import { boxplot } from "./boxplot.js";
import { contour, contourFilled } from "./contours/contour.js";
import { density2d, density2dFilled } from "./contours/density2d.js";
import { count, identity, sum } from "./count.js";
import { density, densityRidges, ydensity } from "./density.js";
import { bindot } from "./dots.js";
import { ecdf } from "./ecdf.js";
import { ellipse } from "./ellipse.js";
import { curve } from "./function.js";
import { binHex } from "./hexagons.js";
import { qq, qqLine } from "./qq.js";
import { quantile } from "./smooth/quantile.js";
import { smooth } from "./smooth/smooth.js";
import { summary2d, summaryBin } from "./summary-bins.js";
import { summary } from "./summary.js";

/** The built-in stats, by the names that a layer's `stat` option takes. */
export const STATS = {
  identity,
  count,
  sum,
  bin,
  bin2d,
  density,
  ydensity,
  boxplot,
  smooth,
  summary,
  ecdf,
  qq,
  qqLine,
  function: curve,
  ellipse,
  summaryBin,
  summary2d,
  binHex,
  contour,
  contourFilled,
  density2d,
  density2dFilled,
  bindot,
  quantile,
  densityRidges,
};

/** The name of a built-in stat. */
export type StatName = keyof typeof STATS;
