import { at } from "@tidyfloe/core/extend";
import type { AxisName } from "../aesthetics/aesthetic.js";
import type { Style } from "../aesthetics/style.js";
import { minorBreaks } from "../scales/breaks/ticks.js";
import { onEdge, strokeLook } from "../themes/looks.js";
import type { Theme } from "../themes/settings.js";
import { placeField, type Placement } from "./live/placement.js";
import { zoomedLabel } from "./live/zoom-labels.js";
import { strokeOf } from "./paint.js";
import { alignOf, isLevel, type Side } from "./sides.js";
import { linesOf, lineHeightOf } from "./type.js";
import { guideView, literal, lookUp, type View } from "./view.js";

/** One direction of one panel. */
export interface Direction {
  readonly name: AxisName;
  readonly placement: Placement;
  /** Its axis, and its second one. Inner panels that share an axis have its grid, and not its labels. */
  readonly sides: readonly (Side & { readonly labelled: boolean; readonly offset: number })[];
  readonly grid: boolean;
  /** The parameter that holds how far it is zoomed, if it can be. */
  readonly zoom?: string;
}

const BARE = {
  labels: false,
  ticks: false,
  domain: false,
  grid: false,
  title: null,
  aria: false,
  translate: 0,
  tickRound: false,
};

/** The properties that draw one of an axis's lines. */
function stroked(part: "grid" | "domain" | "tick", look: Style | null): View {
  if (!look) return {};
  const { stroke, strokeWidth, strokeDash } = strokeOf(look);
  return {
    [part === "tick" ? "ticks" : part]: true,
    [`${part}Color`]: stroke,
    [`${part}Width`]: strokeWidth,
    ...(look.linetype !== "solid" && { [`${part}Dash`]: strokeDash }),
  };
}

/** Where the labels of a vertical axis stand. `hjust` may set them flush with their far edge. */
function uprightLabels({ edge, angle, depth, padding, text }: Side): View {
  const near = edge === "left" ? 1 : 0;
  if (Math.abs(angle) === 90)
    return {
      labelAlign: "center",
      labelBaseline: angle > 0 === (edge === "left") ? "bottom" : "top",
    };
  const hjust = Math.round(2 * Math.min(1, Math.max(0, text?.hjust ?? near))) / 2;
  return {
    labelAlign: at(["left", "center", "right"], 2 * hjust),
    labelBaseline: "middle",
    labelPadding: padding + Math.abs(hjust - near) * depth,
  };
}

function labelsOf(
  side: Side,
  values: readonly number[],
  whenZoomed: (fixed: string, moving?: string) => string,
  moving?: string,
): View {
  const { ticks, angle, edge, text, padding } = side;
  if (!text) return {};
  const extra = ticks.map(({ label }) => (label.split("\n").length - 1) * lineHeightOf(text));
  const lined = extra.some((height) => height > 0);
  return {
    labels: true,
    labelExpr: whenZoomed(
      lookUp(
        values,
        ticks.map(({ label }) => linesOf(label)),
      ),
      moving,
    ),
    labelColor: text.color,
    labelFont: text.font,
    labelFontSize: text.size,
    ...(text.bold && { labelFontWeight: "bold" }),
    ...(text.italic && { labelFontStyle: "italic" }),
    ...(text.lineHeight && { labelLineHeight: text.lineHeight }),
    labelPadding: padding + (edge === "top" ? Math.max(0, ...extra) : 0),
    labelLimit: 0,
    labelOverlap: false,
    labelFlush: false,
    labelAngle: 0 - angle,
    ...(isLevel(edge)
      ? {
          labelAlign: alignOf(side),
          labelBaseline: Math.abs(angle) > 60 ? "middle" : edge === "top" ? "bottom" : "top",
        }
      : uprightLabels(side)),
    // Vega centres the first line of many on its tick.
    ...(!isLevel(edge) &&
      lined && {
        labelOffset: {
          expr: whenZoomed(
            lookUp(
              values,
              extra.map((height) => -height / 2),
            ),
            moving && "0",
          ),
        },
      }),
  };
}

/** A function that gives an expression with one value until the direction is zoomed, and another after. */
function switchOf({ zoom, name }: Direction): (fixed: string, moving?: string) => string {
  return (fixed, moving) =>
    zoom && moving ? `isValid(${zoom}.${name}) ? (${moving}) : ${fixed}` : fixed;
}

function mainAxis(direction: Direction, theme: Theme, index: number): View | undefined {
  const { name, placement, sides, zoom, grid } = direction;
  const side = sides[index];
  if (!side) return undefined;
  const { ticks, labelled, edge, offset, tickLength } = side;
  const values = ticks.map(({ value }) => placement.toSpec(value));
  const moving = zoom && zoomedLabel(side, placement, index > 0, `${zoom}.${name}`);
  const whenZoomed = switchOf(direction);
  return {
    ...BARE,
    orient: edge,
    ...(moving
      ? {
          values: { expr: whenZoomed(literal(values), "null") },
          tickCount: Math.max(3, Math.min(6, values.length)),
        }
      : { values }),
    ...(grid &&
      index === 0 &&
      stroked("grid", strokeLook(theme, name === "x" ? "panelGridMajorX" : "panelGridMajorY"))),
    ...(theme.panelOntop && { zindex: 1 }),
    ...(labelled && {
      offset,
      domainCap: "square",
      tickSize: tickLength,
      ...stroked("domain", strokeLook(theme, onEdge("axisLine", edge))),
      ...stroked("tick", strokeLook(theme, onEdge("axisTicks", edge))),
      ...labelsOf(side, values, whenZoomed, moving),
    }),
  };
}

function minorAxis(direction: Direction, theme: Theme): View | undefined {
  const { name, placement, sides, grid, zoom } = direction;
  const { axis, ticks, edge } = at(sides, 0);
  const look = strokeLook(theme, name === "x" ? "panelGridMinorX" : "panelGridMinorY");
  if (!look || !grid || axis.levels) return undefined;
  const values = minorBreaks(ticks, axis.range).map(placement.toSpec);
  return {
    ...BARE,
    orient: edge,
    values: zoom ? { expr: switchOf(direction)(literal(values), "[]") } : values,
    ...stroked("grid", look),
    ...(theme.panelOntop && { zindex: 1 }),
  };
}

/** The views that hold a panel's scales, grid and axes. A view has one axis a channel, so there are up to three. */
export function axisViews(directions: readonly Direction[], theme: Theme): View[] {
  const viewOf = (guideOf: (direction: Direction) => View | undefined, isMain = false): View[] => {
    const guides = directions.map(guideOf);
    const channels = directions.map(({ name, placement }, index) => {
      const domain = placement.range.map(placement.toSpec).sort((a, b) => a - b);
      const scale = isMain && { scale: { ...placement.scale, domain, nice: false } };
      return [
        name,
        { ...placeField(name, placement), ...scale, axis: guides[index] ?? null },
      ] as const;
    });
    return guides.some(Boolean) ? [guideView(Object.fromEntries(channels))] : [];
  };
  const params = directions.flatMap(({ name, zoom }) =>
    zoom ? [{ name: zoom, select: { type: "interval", encodings: [name] }, bind: "scales" }] : [],
  );
  return [
    ...viewOf((direction) => minorAxis(direction, theme)),
    ...viewOf((direction) => mainAxis(direction, theme, 0), true).map((view) =>
      params.length > 0 ? { ...view, params } : view,
    ),
    ...viewOf((direction) => mainAxis(direction, theme, 1)),
  ];
}
