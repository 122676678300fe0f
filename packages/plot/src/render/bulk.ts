import { at } from "@tidyfloe/core/extend";
import { NO_COLOR } from "../aesthetics/style.js";
import type { PanelView } from "../layers/definition.js";
import type { Mark, Point } from "./mark.js";
import { hundredths, type Item } from "./paint.js";

/** From this many items on, Vega's dataflow takes longer than all the rest of a picture. */
const MANY = 2000;
const DOTS_PER_PATH = 20;
/** Dots within this part of a pixel of each other are in the same place. */
const SUBPIXELS = 4;
const OUTLINES: Partial<Record<string, string>> = { square: "M-1-1h2v2h-2z" };

/** Whether a picture had better get a mark as SVG. Vega makes a group of each polygon, so even a few are slow. */
export function isBulky({ type, series, properties }: Mark): boolean {
  return (
    type === "polygon" ||
    ((type === "point" || type === "rect") && !properties && at(series, 0).length >= MANY)
  );
}

/** A symbol's path around the origin. Those of our shapes hold nothing but lengths, in radii. */
function symbolPath(shape: string, size: number): string {
  const radius = hundredths(Math.sqrt(size) / 2);
  if (shape === "circle")
    return `M${radius} 0a${radius} ${radius} 0 1 1 ${-2 * radius} 0a${radius} ${radius} 0 1 1 ${2 * radius} 0`;
  return (OUTLINES[shape] ?? shape).replaceAll(
    /-?(\d*\.\d+|\d+)/g,
    (length) => ` ${hundredths(Number(length) * radius)}`,
  );
}

/** An item's paint as attributes. `opacity` would make the rasteriser draw each item on a layer of its own. */
function paintOf({
  fill,
  stroke,
  strokeWidth,
  strokeDash,
  opacity = 1,
  fillOpacity = opacity,
}: Item): string {
  const filled =
    fill === NO_COLOR
      ? ' fill="none"'
      : ` fill="${String(fill)}"${fillOpacity === 1 ? "" : ` fill-opacity="${String(fillOpacity)}"`}`;
  if (stroke === NO_COLOR) return filled;
  const dashes = (strokeDash as readonly number[] | undefined)?.join() ?? "1,0";
  return (
    `${filled} stroke="${String(stroke)}" stroke-width="${String(strokeWidth)}"` +
    (opacity === 1 ? "" : ` stroke-opacity="${String(opacity)}"`) +
    (dashes === "1,0" ? "" : ` stroke-dasharray="${dashes}"`)
  );
}

const isPlainDot = ({ shape, stroke, opacity, fill }: Item): boolean =>
  shape === "circle" &&
  stroke === NO_COLOR &&
  opacity === 1 &&
  String(fill).length === "#000000".length;

/**
 * Opaque dots for the rasteriser, whose time goes by the element. Those that follow each other in one
 * colour and size share a path, and one that would only cover another of them again is left out.
 */
function dotMarkup(items: readonly Item[], placeOf: (item: Item) => Point): string {
  const runs: { fill: unknown; size: unknown; places: Map<number, Point> }[] = [];
  for (const item of items) {
    const last = runs.at(-1);
    if (!last || last.fill !== item.fill || last.size !== item.size)
      runs.push({ fill: item.fill, size: item.size, places: new Map() });
    const place = placeOf(item);
    runs
      .at(-1)
      ?.places.set(
        Math.round(place[0] * SUBPIXELS) * 2 ** 26 + Math.round(place[1] * SUBPIXELS),
        place,
      );
  }
  return runs
    .flatMap(({ fill, size, places }) => {
      const outline = symbolPath("circle", Number(size)).replace("M", "m");
      const dots = Array.from(places.values(), ([x, y]) => `M${x} ${y}${outline}`);
      return Array.from(
        { length: Math.ceil(dots.length / DOTS_PER_PATH) },
        (_, index) =>
          `<path fill="${String(fill)}" d="${dots.slice(index * DOTS_PER_PATH, (index + 1) * DOTS_PER_PATH).join("")}"/>`,
      );
    })
    .join("");
}

/** A mark's items as SVG elements, in the pixels of its panel. For a `bitmap`, they need only look the same. */
export function bulkMarkup({ type, series }: Mark, panel: PanelView, bitmap: boolean): string {
  const across = (x: unknown): number => hundredths((Number(x) - panel.x[0]) / panel.pixel.x);
  const down = (y: unknown): number => hundredths((panel.y[1] - Number(y)) / panel.pixel.y);
  if (bitmap && at(series, 0).every(isPlainDot))
    return dotMarkup(at(series, 0), ({ x, y }) => [across(x), down(y)]);
  const symbols = new Map<string, string>();
  const geometryOf = (item: Item): string => {
    if (type === "rect")
      return `d="M${across(item.x)} ${down(item.y)}H${across(item.x2)}V${down(item.y2)}H${across(item.x)}z"`;
    if (type === "polygon") {
      const rings = (item.rings as readonly Point[][]).map(
        (ring) => `M${ring.map(([x, y]) => `${across(x)} ${down(y)}`).join(" ")}z`,
      );
      return `d="${rings.join("")}" stroke-linejoin="round"`;
    }
    const key = `${String(item.size)}${String(item.shape)}`;
    const path = symbols.get(key) ?? symbolPath(String(item.shape), Number(item.size));
    symbols.set(key, path);
    return `transform="translate(${across(item.x)},${down(item.y)})" d="${path}"`;
  };
  return at(series, 0)
    .map((item) => `<path ${geometryOf(item)}${paintOf(item)}/>`)
    .join("");
}
