import { geomMaker } from "../layers/define.js";
import { paddedBin } from "../stats/bin.js";
import { STATS } from "../stats/table.js";
import { GEOMS } from "./table.js";

const { identity } = STATS;

/**
 * Layers named for what they draw. Constants and parameters go at the top level of the options, and
 * mappings under `aes`.
 *
 * @example
 * ggplot(cars, { x: "wt", y: "mpg" }, geom.point({ aes: { color: "hp" }, size: 3 }), geom.smooth({ method: "lm" }));
 */
export const geom = {
  /** A point at each x and y. */
  point: geomMaker("geom.point", GEOMS.point, identity),
  /** Points scattered a little, so that those in one place can be seen. */
  jitter: geomMaker("geom.jitter", GEOMS.jitter, identity),
  /** A point at each distinct x and y, sized by how many rows are there. */
  count: geomMaker("geom.count", GEOMS.point, STATS.sum),
  /** A line through each group, from left to right. A missing y leaves a gap. */
  line: geomMaker("geom.line", GEOMS.line, identity),
  /** A line through each group, in the order of the rows. */
  path: geomMaker("geom.path", GEOMS.path, identity),
  /** A line that moves in steps. */
  step: geomMaker("geom.step", GEOMS.step, identity),
  /** The area between y and zero, stacked. */
  area: geomMaker("geom.area", GEOMS.area, identity),
  /** The area between ymin and ymax. */
  ribbon: geomMaker("geom.ribbon", GEOMS.ribbon, identity),
  /** Bars as high as the number of rows at each x. With no x they are one stack. */
  bar: geomMaker("geom.bar", GEOMS.bar, STATS.count),
  /** Bars as high as y. */
  col: geomMaker("geom.col", GEOMS.col, identity),
  /** Bars as high as the number of rows in each bin of x. */
  histogram: geomMaker("geom.histogram", GEOMS.bar, STATS.bin),
  /** A histogram drawn as a line. */
  freqpoly: geomMaker("geom.freqpoly", GEOMS.line, paddedBin),
  /** A kernel density estimate. */
  density: geomMaker("geom.density", GEOMS.density, STATS.density),
  /** Tukey's box plot: the quartiles, whiskers and outliers of each group. */
  boxplot: geomMaker("geom.boxplot", GEOMS.boxplot, STATS.boxplot),
  /** The density of each group, mirrored. */
  violin: geomMaker("geom.violin", GEOMS.violin, STATS.ydensity),
  /** A fitted curve with its confidence band. */
  smooth: geomMaker("geom.smooth", GEOMS.smooth, STATS.smooth),
  /** The text of `label` at each x and y. */
  text: geomMaker("geom.text", GEOMS.text, identity),
  /** The same in a box. */
  label: geomMaker("geom.label", GEOMS.label, identity),
  /** A rectangle around each x and y. */
  tile: geomMaker("geom.tile", GEOMS.tile, identity),
  /** A rectangle from xmin and ymin to xmax and ymax. `Infinity` is the edge of the panel. */
  rect: geomMaker("geom.rect", GEOMS.rect, identity),
  /** Tiles coloured by how many rows fall in each: a scatter plot for any number of rows. */
  bin2d: geomMaker("geom.bin2d", GEOMS.tile, STATS.bin2d),
  /** A horizontal line at `yintercept`. */
  hline: geomMaker("geom.hline", GEOMS.hline, identity),
  /** A vertical line at `xintercept`. */
  vline: geomMaker("geom.vline", GEOMS.vline, identity),
  /** A line with a `slope` and an `intercept`. */
  abline: geomMaker("geom.abline", GEOMS.abline, identity),
  /** A straight line from x and y to xend and yend. */
  segment: geomMaker("geom.segment", GEOMS.segment, identity),
  /** A line from ymin to ymax, with a bar at each end. */
  errorbar: geomMaker("geom.errorbar", GEOMS.errorbar, identity),
  /** A line from ymin to ymax. */
  linerange: geomMaker("geom.linerange", GEOMS.linerange, identity),
  /** A line from ymin to ymax, with a point at y. */
  pointrange: geomMaker("geom.pointrange", GEOMS.pointrange, identity),
  /** A box from ymin to ymax, with a line at y. */
  crossbar: geomMaker("geom.crossbar", GEOMS.crossbar, identity),
  /** A tick on the edge of the panel for each x and each y. */
  rug: geomMaker("geom.rug", GEOMS.rug, identity),
  /** The quantiles of `sample` against those of a distribution. */
  qq: geomMaker("geom.qq", GEOMS.point, STATS.qq),
  /** The line that the points of `geom.qq` follow if the distribution fits. */
  qqLine: geomMaker("geom.qqLine", GEOMS.path, STATS.qqLine),
  /** The area within each group's rows. A `subgroup` inside another is a hole. */
  polygon: geomMaker("geom.polygon", GEOMS.polygon, identity),
  /** The features of GeoJSON. `mapId` ties a row to the feature whose property `key`, or whose `id`, equals it. */
  geo: geomMaker("geom.geo", GEOMS.geo, identity),
  /** Hexagons coloured by how many rows fall in each. */
  hex: geomMaker("geom.hex", GEOMS.hex, STATS.binHex),
  /** Tiles of one size on a grid, with no outline. */
  raster: geomMaker("geom.raster", GEOMS.raster, identity),
  /** The lines along which `z` is level, over a grid of x and y. */
  contour: geomMaker("geom.contour", GEOMS.contour, STATS.contour),
  /** The bands between those lines. */
  contourFilled: geomMaker("geom.contourFilled", GEOMS.contourFilled, STATS.contourFilled),
  /** The contours of a kernel density estimate of x and y. */
  density2d: geomMaker("geom.density2d", GEOMS.density2d, STATS.density2d),
  /** The bands between those contours. */
  density2dFilled: geomMaker("geom.density2dFilled", GEOMS.density2dFilled, STATS.density2dFilled),
  /** A dot for each row, piled up in bins. */
  dotplot: geomMaker("geom.dotplot", GEOMS.dotplot, STATS.bindot),
  /** An arc from x and y to xend and yend. */
  curve: geomMaker("geom.curve", GEOMS.curve, identity),
  /** A line from x and y, by its `angle` and its `radius`. */
  spoke: geomMaker("geom.spoke", GEOMS.spoke, identity),
  /** The lines of quantile regressions: the quartiles by default. */
  quantile: geomMaker("geom.quantile", GEOMS.quantile, STATS.quantile),
  /** A ridge on each y: the density of x, or `height` if that is mapped. */
  ridgeline: geomMaker("geom.ridgeline", GEOMS.ridgeline, STATS.densityRidges),
  /** Labels that keep clear of each other and of their points. */
  textRepel: geomMaker("geom.textRepel", GEOMS.textRepel, identity),
  /** The same in boxes. */
  labelRepel: geomMaker("geom.labelRepel", GEOMS.labelRepel, identity),
  /** Nothing, but the scales make room for its x and y. */
  blank: geomMaker("geom.blank", GEOMS.blank, identity),
};
