import type { AxisName } from "../aesthetics/aesthetic.js";
import type { Axis } from "../build/axis.js";
import { greatest } from "../numbers.js";
import { STACKS } from "../themes/fonts.js";
import { onEdge, strokeLook, textLook, type TextLook } from "../themes/looks.js";
import type { Edge, Theme } from "../themes/settings.js";
import { fitTicks, type FittedTicks } from "./ticks.js";
import { widthOf } from "./type.js";

/** An axis on one edge of a panel. */
export interface Side extends FittedTicks {
  readonly axis: Axis;
  readonly edge: Edge;
  readonly text: TextLook | null;
  readonly tickLength: number;
  /** The room between its ticks and its labels. */
  readonly padding: number;
  /** How far its ticks and labels reach from the panel. */
  readonly reach: number;
}

/** The edges in the order of a margin's. */
export const EDGES = ["top", "right", "bottom", "left"] as const;

/** Whether an edge runs from left to right. */
export function isLevel(edge: Edge): boolean {
  return edge === "top" || edge === "bottom";
}

/** The edge of an axis, and then that of its second axis if it has one. */
export function edgesOf({ scale }: Axis, direction: AxisName): Edge[] {
  const edges: Edge[] = direction === "x" ? ["bottom", "top"] : ["left", "right"];
  return (scale.opposite ? edges.reverse() : edges).slice(0, scale.secondary ? 2 : 1);
}

/** An axis that is `length` pixels long, and its second axis if it has one. */
export function sidesOf(axis: Axis, direction: AxisName, length: number, theme: Theme): Side[] {
  const horizontal = direction === "x";
  return edgesOf(axis, direction).map((edge, index) => {
    const text = textLook(theme, onEdge("axisText", edge));
    const turn = text?.angle ?? (horizontal ? theme.axisTextAngle : null);
    const fitted = fitTicks({
      axis,
      length,
      horizontal,
      type: text ?? { font: STACKS.sans, size: 0.85 * theme.baseSize },
      // 270 degrees is the same turn as −90.
      angle: turn === null ? undefined : (((turn % 360) + 540) % 360) - 180,
      secondary: index > 0,
    });
    const tickLength = strokeLook(theme, onEdge("axisTicks", edge))
      ? (theme[horizontal ? "axisTicksLengthX" : "axisTicksLengthY"] ?? theme.axisTicksLength)
      : 0;
    const padding = text?.margin[(EDGES.indexOf(edge) + 2) % 4] ?? 0;
    const reach = tickLength + (text && fitted.depth > 0 ? padding + fitted.depth : 0);
    return { ...fitted, axis, edge, text, tickLength, padding, reach };
  });
}

/** The part of a horizontal axis's label that is at its tick. A turned one hangs from the end that is nearer. */
export function alignOf({ angle, edge, text }: Side): "left" | "center" | "right" {
  if (angle !== 0) return angle > 0 === (edge === "bottom") ? "right" : "left";
  const hjust = text?.hjust ?? 0.5;
  return hjust < 0.25 ? "left" : hjust > 0.75 ? "right" : "center";
}

/** How far the labels of a horizontal axis stick out past its left and its right end. */
export function overhangOf(side: Side, length: number): { left: number; right: number } {
  const {
    ticks,
    text,
    angle,
    axis: {
      range: [low, high],
    },
  } = side;
  const before = { left: 0, center: 0.5, right: 1 }[alignOf(side)];
  const spans = ticks.map(({ value, label }) => {
    const width = text ? widthOf(label, text) * Math.abs(Math.cos((angle * Math.PI) / 180)) : 0;
    const from = ((value - low) / (high - low)) * length - before * width;
    return [from, from + width] as const;
  });
  return {
    left: greatest(spans.map(([from]) => -from)),
    right: greatest(spans.map(([, to]) => to - length)),
  };
}
