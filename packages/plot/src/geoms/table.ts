import { area, density, ribbon } from "./area.js";
import { boxplot, violin } from "./distribution.js";
import { dotplot } from "./dotplot.js";
import { geo } from "./geo.js";
import { crossbar, errorbar, linerange, pointrange } from "./interval.js";
import { contour, line, path, smooth, step } from "./line.js";
import { blank, jitter, point } from "./point.js";
import { hex, polygon } from "./polygon.js";
import { bar, raster, rect, tile } from "./rect.js";
import { ridgeline } from "./ridgeline.js";
import { abline, curve, hline, rug, segment, spoke, vline } from "./segment.js";
import { label, labelRepel, text, textRepel } from "./text.js";

/** The built-in geoms, by the names that a layer's `geom` option takes. */
export const GEOMS = {
  point,
  jitter,
  text,
  label,
  line,
  path,
  step,
  smooth,
  area,
  ribbon,
  density,
  bar,
  col: bar,
  tile,
  rect,
  boxplot,
  violin,
  segment,
  hline,
  vline,
  abline,
  rug,
  errorbar,
  linerange,
  pointrange,
  crossbar,
  polygon,
  geo,
  hex,
  raster,
  contour,
  contourFilled: polygon,
  density2d: contour,
  density2dFilled: polygon,
  quantile: contour,
  dotplot,
  curve,
  spoke,
  ridgeline,
  textRepel,
  labelRepel,
  blank,
};

/** The name of a built-in geom. */
export type GeomName = keyof typeof GEOMS;
