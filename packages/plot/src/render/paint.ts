import { DASHES, NO_COLOR, SYMBOLS, type Style, type SymbolName } from "../aesthetics/style.js";
import type { Type } from "./type.js";

/** Vega-Lite's properties for one mark, or for one vertex of a line. */
export type Item = Record<string, unknown>;

/** Pixels to one of ggplot2's size units, which is 1/25.4 of 72.27 points. */
export const PIXELS = 2.85;
/** Text is a little larger for its size, so that the default matches the labels of the axes. */
export const TEXT_PIXELS = 3;

/** A number to two decimals, which is finer than any screen. */
export const hundredths = (value: number): number => Math.round(value * 100) / 100;

/** The size of a label, in pixels. */
export function fontSizeOf({ size }: Style): number {
  return hundredths(size * TEXT_PIXELS);
}

/** A line's colour, width and dashes. */
export function strokeOf({ color, linewidth, linetype }: Style): Item {
  const strokeWidth = hundredths(linewidth * PIXELS);
  const dashes: readonly number[] =
    linetype === "solid"
      ? [1, 0]
      : DASHES[linetype].map((length) => hundredths(length * Math.max(1, strokeWidth)));
  return { stroke: color, strokeWidth, strokeDash: dashes };
}

/** How a line is painted. */
export function linePaint(style: Style): Item {
  return { ...strokeOf(style), opacity: hundredths(style.alpha) };
}

/** As in ggplot2, `alpha` leaves the outline of an area opaque. */
export function areaPaint(style: Style): Item {
  return { ...strokeOf(style), fill: style.fill, fillOpacity: hundredths(style.alpha) };
}

/** How a point is painted. Vega's `size` is the square of the diameter. */
export function pointPaint({
  color,
  fill,
  shape,
  size,
  alpha,
  stroke = 0.5,
}: Style & { readonly stroke?: number }): Item {
  const [name, variant] = shape.split(" ");
  const diameter = size * PIXELS + stroke * (variant ? 1 : 2.5);
  return {
    shape: SYMBOLS[name as SymbolName],
    size: hundredths(diameter * diameter),
    fill: variant === undefined ? color : variant === "filled" ? fill : NO_COLOR,
    stroke: variant === undefined ? NO_COLOR : color,
    strokeWidth: variant === undefined ? 0 : hundredths(2 * stroke),
    opacity: hundredths(alpha),
  };
}

/** The properties of a text mark that say how it is set. */
export function fontPaint({ font, bold, italic, lineHeight }: Omit<Type, "size">): Item {
  return {
    font,
    baseline: "middle",
    lineBreak: "\n",
    ...(bold && { fontWeight: "bold" }),
    ...(italic && { fontStyle: "italic" }),
    ...(lineHeight && { lineHeight }),
  };
}

/** Vega's angle, which is clockwise, for one that is anticlockwise. */
export function turnOf(angle: number): number {
  return ((-angle % 360) + 360) % 360;
}
