import { check, didYouMean, invalidArgument, show, type Check } from "@tidyfloe/core/extend";
import { checkNonNegative } from "../plot/checks.js";
import { readColor } from "../scales/color.js";

/** The point shapes, as the symbols of Vega. The first six are handed out in ggplot2's order. */
export const SYMBOLS = {
  circle: "circle",
  triangle: "M0-1.45 1.26.73-1.26.73z",
  square: "square",
  plus: "M-1.2-.25h.95v-.95h.5v.95h.95v.5h-.95v.95h-.5v-.95h-.95z",
  diamond: "M0-1.25 1.25 0 0 1.25-1.25 0z",
  cross: "M-1-.65-.65-1 0-.35.65-1 1-.65.35 0 1 .65.65 1 0 .35-.65 1-1 .65-.35 0z",
  "triangle-down": "M0 1.45 1.26-.73-1.26-.73z",
  star: "M0-1.4.35-.48 1.33-.43.57.19.82 1.13 0 .6-.82 1.13-.57.19-1.33-.43-.35-.48z",
} as const;

/** The line types, as the lengths of dashes and gaps in line widths. */
export const DASHES = {
  solid: [],
  dashed: [4, 4],
  dotted: [1, 3],
  dotdash: [1, 3, 4, 3],
  longdash: [7, 3],
  twodash: [2, 2, 6, 2],
} as const;

/** A point's shape, without its variant. */
export type SymbolName = keyof typeof SYMBOLS;
/** A solid shape takes `color`. An open one is its outline, and a filled one has `fill` inside that. */
export type PointShape = SymbolName | `${SymbolName} ${"open" | "filled"}`;
/** A pattern of dashes, by name. */
export type Linetype = keyof typeof DASHES;

/** How one mark looks. `size` and `linewidth` are in ggplot2's units, roughly millimetres. */
export interface Style {
  readonly color: string;
  readonly fill: string;
  readonly alpha: number;
  readonly size: number;
  readonly linewidth: number;
  readonly shape: PointShape;
  readonly linetype: Linetype;
}

/** A value of any one style. */
export type StyleValue = Style[keyof Style];

/** The colour of what is not painted. */
export const NO_COLOR = "transparent";

/** The style of a mark whose geom says nothing else. */
export const PLAIN: Style = {
  color: "#000000",
  fill: NO_COLOR,
  alpha: 1,
  size: 1.5,
  linewidth: 0.5,
  shape: "circle",
  linetype: "solid",
};

/** The shapes, in the order in which levels get them. */
export const SYMBOL_NAMES = Object.keys(SYMBOLS) as SymbolName[];
/** The line types, in the order in which levels get them. */
export const LINETYPES = Object.keys(DASHES) as Linetype[];
const SHAPES = SYMBOL_NAMES.flatMap((name) => [name, `${name} open`, `${name} filled`] as const);

function checkShape(value: unknown, what: string): PointShape {
  const shape = SHAPES.find((each) => each === value);
  if (shape) return shape;
  throw invalidArgument(
    `${what} must be one of ${SYMBOL_NAMES.join(", ")}, alone or followed by " open" or " filled", not ${show(value)}.${didYouMean(String(value), SHAPES)}`,
  );
}

/** The check of each style's values. */
export const STYLE_CHECKS: { readonly [Name in keyof Style]: Check<Style[Name]> } = {
  color: readColor,
  fill: readColor,
  alpha: check.fraction,
  size: checkNonNegative,
  linewidth: checkNonNegative,
  shape: checkShape,
  linetype: check.oneOf(...LINETYPES),
};
