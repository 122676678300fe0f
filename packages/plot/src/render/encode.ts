import { at } from "@tidyfloe/core/extend";
import { NO_COLOR } from "../aesthetics/style.js";
import type { TrainedStyle } from "../build/styles.js";
import { fading, pickedFields, type Picker } from "./live/picking.js";
import { placeField, type Placement } from "./live/placement.js";
import type { SpecScales } from "./live/style-scales.js";
import type { Mark, Point } from "./mark.js";
import type { Item } from "./paint.js";
import { simplified } from "./simplify.js";
import type { Target, View } from "./view.js";

/** What marks are placed on, and styled by. */
export interface Plane {
  readonly target: Target;
  /** Without these, places are pixels from the top left. */
  readonly x?: Placement;
  readonly y?: Placement;
  readonly clip?: boolean;
  /** The share of an axis to which places must be right, if they need not be exact. */
  readonly precision?: number;
  /** Present unless this is for a picture. */
  readonly live?: {
    readonly scales: SpecScales;
    readonly pickers: readonly Picker[];
    /** The scales that apply to these marks. */
    readonly styles: readonly TrainedStyle[];
  };
}

/** The columns of a view's data, each with how it is read from an item. */
type Fields = ReadonlyMap<string, (item: Item) => unknown>;

const AXIS_OF: Partial<Record<string, "x" | "y">> = { x: "x", x2: "x", y: "y", y2: "y" };
const SECONDARY = ["x2", "y2", "theta2", "radius2"];
const ALWAYS_DATA = [
  "x",
  "x2",
  "y",
  "y2",
  "theta",
  "theta2",
  "radius",
  "radius2",
  "text",
  "tooltip",
];
/** Properties that Vega-Lite has no channel for. */
const UNENCODED = ["dx", "dy", "xOffset", "yOffset", "x2Offset", "y2Offset"];
const STROKE = ["stroke", "strokeWidth", "strokeDash"];
const CURVE = { order: false, strokeJoin: "round" };
const DEFAULTS: Partial<Record<Mark["type"], Item>> = {
  point: { filled: true, opacity: 1 },
  line: CURVE,
  area: CURVE,
  // A null ends a ring, so that all of a polygon's are one path and its holes stay open.
  polygon: {
    ...CURVE,
    type: "line",
    interpolate: "linear-closed",
    invalid: "break-paths-show-domains",
  },
};

const same = (a: unknown, b: unknown): boolean =>
  a === b || (Array.isArray(a) && String(a) === String(b));
const variesIn = (items: readonly Item[], name: string): boolean =>
  items.some((item) => !same(item[name], at(items, 0)[name]));
const isCurve = (type: Mark["type"]): boolean =>
  type === "line" || type === "area" || type === "polygon";

/** The error that places along an axis may have. */
function slackOf(placement: Placement | undefined, { precision = 0 }: Plane): number {
  return placement ? precision * (placement.range[1] - placement.range[0]) : 0;
}

function placer(axis: "x" | "y", plane: Plane): (place: unknown) => number {
  const [placement, slack] = [plane[axis], slackOf(plane[axis], plane)];
  if (!placement) return (place) => Math.round(100 * Number(place)) / 100;
  if (slack === 0) return (place) => placement.toSpec(Number(place));
  const digits = Math.min(100, Math.max(0, -Math.floor(Math.log10(slack))));
  return (place) => placement.toSpec(Number(Number(place).toFixed(digits)));
}

function recordOf(item: Item, fields: Fields): Item {
  const record: Item = {};
  for (const [name, read] of fields) record[name] = read(item);
  return record;
}

/** A polygon is one record, with an array for x and one for y. */
function polygonData({ series }: Mark, fields: Fields, plane: Plane): View {
  const [across, up] = [placer("x", plane), placer("y", plane)];
  const values = at(series, 0).map((item, index) => {
    const points = (item.rings as readonly Point[][])
      .flatMap((ring) => [undefined, ...ring])
      .slice(1);
    return {
      series: index,
      ...recordOf(item, fields),
      x: points.map((point) => (point ? across(point[0]) : null)),
      y: points.map((point) => (point ? up(point[1]) : null)),
    };
  });
  return { data: { values }, transform: [{ flatten: ["x", "y"] }] };
}

/** A line or an area is one record, with an array for each place. */
function curveData({ series }: Mark, fields: Fields, plane: Plane): View {
  const places = [...fields].flatMap(([name, read]) => {
    const axis = AXIS_OF[name];
    return axis ? [{ name, read, slack: slackOf(plane[axis], plane) }] : [];
  });
  const coordinatesOf = (item: Item): number[] =>
    places.map(({ name, slack }) => Number(item[name]) / slack);
  const values = series.map((all, index) => {
    const items = plane.precision ? simplified(all, coordinatesOf) : all;
    return {
      series: index,
      ...recordOf(at(items, 0), fields),
      ...Object.fromEntries(places.map(({ name, read }) => [name, items.map(read)])),
    };
  });
  return { data: { values }, transform: [{ flatten: places.map(({ name }) => name) }] };
}

function dataOf(mark: Mark, fields: Fields, plane: Plane): View {
  if (mark.type === "polygon") return polygonData(mark, fields, plane);
  if (isCurve(mark.type)) return curveData(mark, fields, plane);
  return { data: { values: mark.series.flat().map((item) => recordOf(item, fields)) } };
}

/** A channel for values that need no scale, or for places. */
function channelOf(name: string, field: string, sample: unknown, plane: Plane): View {
  if (SECONDARY.includes(name)) return { field };
  const axis = AXIS_OF[name];
  if (axis) return placeField(field, plane[axis]);
  if (name === "text" || name === "tooltip") return { field, type: "nominal" };
  return { field, type: typeof sample === "number" ? "quantitative" : "nominal", scale: null };
}

/** Whether a constant would only say what Vega does anyway. */
function goesWithoutSaying(name: string, value: unknown): boolean {
  return (
    (name === "strokeDash" && same(value, [1, 0])) ||
    (UNENCODED.includes(name) && value === 0) ||
    (name === "fillOpacity" && value === 1)
  );
}

/** A mark as a view. What all its items share is a property of the mark, and the rest is data. */
export function encode(mark: Mark, plane: Plane): View[] {
  const items = mark.series.flat();
  const [first] = items;
  if (!first) return [];
  const { live, target } = plane;
  // Vega-Lite gives a line a stroke unless it is told otherwise.
  const unstroked =
    first.stroke === NO_COLOR &&
    !variesIn(items, "stroke") &&
    !["rule", "line", "polygon"].includes(mark.type);
  const names = Object.keys(mark.type === "polygon" ? { x: 0, y: 0, ...first } : first).filter(
    (name) => name !== "data" && name !== "rings" && !(unstroked && STROKE.includes(name)),
  );
  const picked = live ? pickedFields(live.pickers, live.styles) : [];
  const fields = new Map(picked);

  /** `reads` gives the property of the items that is behind each property of the view. */
  const viewOf = (
    type: Mark["type"],
    reads: readonly (readonly [name: string, own: string])[],
  ): View => {
    const properties: Item = {
      type,
      ...DEFAULTS[type],
      ...mark.properties,
      aria: false,
      // Vega-Lite clips all marks of a view that zooms, unless it is told not to.
      clip: plane.clip === true,
    };
    const encoding: Record<string, View> = isCurve(type)
      ? { detail: { field: "series", type: "nominal" } }
      : {};
    for (const [name, own] of reads) {
      const styles = live?.styles.filter(({ scale }) => !(scale.aesthetic in encoding)) ?? [];
      const scaled = live?.scales.fieldOf(own, items, styles);
      if (scaled) {
        fields.set(scaled.field, scaled.read);
        encoding[scaled.channel] = scaled.definition;
        if (scaled.channel === "color") properties.filled = name === "fill";
      } else if (ALWAYS_DATA.includes(own) || variesIn(items, own)) {
        const axis = AXIS_OF[own];
        const place = axis && placer(axis, plane);
        // A field of the data's own values may have the property's name.
        const field = own === "fill" || own === "size" || own === "shape" ? `drawn_${own}` : own;
        fields.set(field, place ? (item) => place(item[own]) : (item) => item[own]);
        if (UNENCODED.includes(name)) properties[name] = { expr: `datum.${field}` };
        else encoding[name] = channelOf(name, field, first[own], plane);
      } else if (!goesWithoutSaying(name, first[own])) properties[name] = first[own];
    }
    if (picked.length > 0)
      encoding.opacity = fading(
        picked.map(([name]) => name),
        encoding.opacity ?? { value: properties.opacity ?? 1 },
      );
    return { ...(mark.role && { name: target.name(mark.role) }), mark: properties, encoding };
  };
  const only = (keep: (name: string) => boolean): [string, string][] =>
    names.filter(keep).map((name) => [name, name]);

  const view = mark.edges
    ? {
        layer: [
          viewOf(
            "area",
            only((name) => !STROKE.includes(name)),
          ),
          ...mark.edges.map((edge) =>
            viewOf("line", [...Object.entries(edge), ...only((name) => STROKE.includes(name))]),
          ),
        ],
      }
    : viewOf(
        mark.type,
        only(() => true),
      );
  return [{ ...dataOf(mark, fields, plane), ...view }];
}
