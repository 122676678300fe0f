import { takingOptions } from "../plot/arguments.js";
import { continuousAxis, dateAxis, discreteAxis, pseudoLogAxis } from "./position.js";
import {
  amountScale,
  areaScale,
  brewerScale,
  gradient2Scale,
  gradientNScale,
  gradientScale,
  identityScale,
  manualScale,
  stepsScale,
  viridisScale,
} from "./style.js";

/**
 * How values become places, colours, sizes and shapes, and how axes and legends show that.
 *
 * @example
 * ggplot(cars, { x: "hp", y: "mpg", color: "wt" }, geom.point(), scale.xLog10(), scale.colorViridis());
 */
export const scale = takingOptions("scale", {
  /** Numbers along x. */
  xContinuous: continuousAxis("x", "Continuous", "identity"),
  /** Numbers along y. */
  yContinuous: continuousAxis("y", "Continuous", "identity"),
  /** Levels along x. Numbers become levels too. */
  xDiscrete: discreteAxis("x"),
  /** Levels along y. Numbers become levels too. */
  yDiscrete: discreteAxis("y"),
  /** A logarithmic x. Stats work on the logarithms. */
  xLog10: continuousAxis("x", "Log10", "log10"),
  /** A logarithmic y. Stats work on the logarithms. */
  yLog10: continuousAxis("y", "Log10", "log10"),
  /** A logarithmic x, with breaks at powers of two. */
  xLog2: continuousAxis("x", "Log2", "log2"),
  /** A logarithmic y, with breaks at powers of two. */
  yLog2: continuousAxis("y", "Log2", "log2"),
  /** An x that is logarithmic far from zero, and takes zero and negative values too. */
  xPseudoLog: pseudoLogAxis("x"),
  /** A y that is logarithmic far from zero, and takes zero and negative values too. */
  yPseudoLog: pseudoLogAxis("y"),
  /** The square root of x. Stats work on the roots. */
  xSqrt: continuousAxis("x", "Sqrt", "sqrt"),
  /** The square root of y. Stats work on the roots. */
  ySqrt: continuousAxis("y", "Sqrt", "sqrt"),
  /** x from right to left. */
  xReverse: continuousAxis("x", "Reverse", "reverse"),
  /** y from top to bottom. */
  yReverse: continuousAxis("y", "Reverse", "reverse"),
  /** Dates and times along x, in their column's time zone. */
  xDate: dateAxis("x"),
  /** Dates and times along y, in their column's time zone. */
  yDate: dateAxis("y"),
  /** A colour of your own for each level. */
  colorManual: manualScale("color"),
  /** A fill of your own for each level. */
  fillManual: manualScale("fill"),
  /** Colours from a ColorBrewer palette. */
  colorBrewer: brewerScale("color"),
  /** Fills from a ColorBrewer palette. */
  fillBrewer: brewerScale("fill"),
  /** Colours that stay distinct in grey and for the colour-blind, for numbers or levels. */
  colorViridis: viridisScale("color"),
  /** Fills that stay distinct in grey and for the colour-blind, for numbers or levels. */
  fillViridis: viridisScale("fill"),
  /** Colours from `low` to `high`. */
  colorGradient: gradientScale("color"),
  /** Fills from `low` to `high`. */
  fillGradient: gradientScale("fill"),
  /** Colours that diverge from a midpoint. */
  colorGradient2: gradient2Scale("color"),
  /** Fills that diverge from a midpoint. */
  fillGradient2: gradient2Scale("fill"),
  /** Colours through any number of stops. */
  colorGradientN: gradientNScale("color"),
  /** Fills through any number of stops. */
  fillGradientN: gradientNScale("fill"),
  /** One colour for each bin of numbers. */
  colorSteps: stepsScale("color"),
  /** One fill for each bin of numbers. */
  fillSteps: stepsScale("fill"),
  /** The column holds the colours themselves. There is no legend unless `guide` is `"legend"`. */
  colorIdentity: identityScale("color"),
  /** The column holds the fills themselves. There is no legend unless `guide` is `"legend"`. */
  fillIdentity: identityScale("fill"),
  /** Sizes whose area is in proportion to the value, so that zero has none. */
  sizeArea: areaScale(),
  /** The size of points and text, by area. */
  size: amountScale("size"),
  /** Opacity. */
  alpha: amountScale("alpha"),
  /** The width of lines. */
  linewidth: amountScale("linewidth"),
  /** A shape of your own for each level. */
  shapeManual: manualScale("shape"),
  /** A line type of your own for each level. */
  linetypeManual: manualScale("linetype"),
});
