import { GEOMS } from "../geoms/table.js";
import { statMaker } from "../layers/define.js";
import { STATS } from "./table.js";

/**
 * Layers named for what they compute. Each takes a `geom` option to be drawn another way.
 *
 * @example
 * ggplot(cars, { x: "factor(cyl)", y: "mpg" }, stat.summary({ fun: "median", geom: "col" }));
 */
export const stat = {
  /** The rows as they are, as points. */
  identity: statMaker("stat.identity", STATS.identity, GEOMS.point),
  /** The rows at each x, as bars. Computes `count` and `prop`. */
  count: statMaker("stat.count", STATS.count, GEOMS.bar),
  /** A histogram. Computes `count`, `density`, `ncount` and `ndensity`. */
  bin: statMaker("stat.bin", STATS.bin, GEOMS.bar),
  /** A histogram of x and y, as tiles. Computes `count` and `density`. */
  bin2d: statMaker("stat.bin2d", STATS.bin2d, GEOMS.tile),
  /** A kernel density estimate, as stacked areas. Computes `density`, `scaled`, `count` and `n`. */
  density: statMaker("stat.density", STATS.density, GEOMS.area),
  /** Tukey's box plot. Computes `ymin`, `lower`, `middle`, `upper`, `ymax`, `outliers` and `n`. */
  boxplot: statMaker("stat.boxplot", STATS.boxplot, GEOMS.boxplot),
  /** A fitted curve with its confidence band. Computes `y`, `ymin`, `ymax` and `se`. */
  smooth: statMaker("stat.smooth", STATS.smooth, GEOMS.smooth),
  /** A summary of y at each x, as a point with a range. Computes `y`, `ymin` and `ymax`. */
  summary: statMaker("stat.summary", STATS.summary, GEOMS.pointrange),
  /** The share of the values up to each x, as steps. Computes `ecdf`. */
  ecdf: statMaker("stat.ecdf", STATS.ecdf, GEOMS.step),
  /** The quantiles of `sample` against a distribution's. Computes `sample` and `theoretical`. */
  qq: statMaker("stat.qq", STATS.qq, GEOMS.point),
  /** The curve of a JavaScript function. */
  function: statMaker("stat.function", STATS.function, GEOMS.line),
  /** An ellipse that holds a share of each group. */
  ellipse: statMaker("stat.ellipse", STATS.ellipse, GEOMS.path),
  /** A summary of y in each bin of x. Computes `y`, `ymin` and `ymax`. */
  summaryBin: statMaker("stat.summaryBin", STATS.summaryBin, GEOMS.pointrange),
  /** A summary of `z` in each cell of a grid, as tiles. Computes `value`. */
  summary2d: statMaker("stat.summary2d", STATS.summary2d, GEOMS.tile),
  /** A histogram of x and y in hexagons. Computes `count`, `density`, `ncount` and `ndensity`. */
  binHex: statMaker("stat.binHex", STATS.binHex, GEOMS.hex),
  /** The contours of `z`. Computes `level`, `nlevel` and `piece`. */
  contour: statMaker("stat.contour", STATS.contour, GEOMS.contour),
  /** The bands between contours. Computes `level`, `levelLow`, `levelMid`, `levelHigh` and `nlevel`. */
  contourFilled: statMaker("stat.contourFilled", STATS.contourFilled, GEOMS.polygon),
  /** The contours of a 2-D density. With `contour: false`, it computes `density`, `ndensity` and `count` on a grid. */
  density2d: statMaker("stat.density2d", STATS.density2d, GEOMS.contour),
  /** The bands between the contours of a 2-D density. */
  density2dFilled: statMaker("stat.density2dFilled", STATS.density2dFilled, GEOMS.polygon),
  /** The piles of a dot plot. Computes `count` and `binwidth`. */
  bindot: statMaker("stat.bindot", STATS.bindot, GEOMS.dotplot),
  /** Quantile regressions. Computes `quantile`. */
  quantile: statMaker("stat.quantile", STATS.quantile, GEOMS.contour),
  /** The density of x on each y, with one bandwidth for all. Computes `height` and `density`. */
  densityRidges: statMaker("stat.densityRidges", STATS.densityRidges, GEOMS.ridgeline),
  /** The density of y at each x, as violins. Computes `density` and `violinwidth`. */
  ydensity: statMaker("stat.ydensity", STATS.ydensity, GEOMS.violin),
};
