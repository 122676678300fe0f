import type { TopLevelSpec } from "vega-lite";
import type { Font } from "../themes/fonts.js";

/** A Vega-Lite specification. */
export type VegaLiteSpec = TopLevelSpec;

/** A piece of one. The tests hold what is built from these against Vega-Lite's JSON schema. */
export type View = Readonly<Record<string, unknown>>;

/** The size of something drawn, in pixels. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** What one whole figure is being drawn as. All plots of a grid share it. */
export class Target {
  /** The SVG of marks that are too many to be worth Vega's while, by the name of the empty view that stands for them. */
  readonly splices = new Map<string, string>();
  #names = 0;

  /** A picture has its styles worked out, and a bitmap is one that nobody reads as SVG. A spec has scales, and a page has tooltips too. */
  constructor(readonly kind: "picture" | "bitmap" | "spec" | "page") {}

  /** A name that no other view or parameter of the figure has. */
  name(stem: string): string {
    return `${stem.replaceAll("-", "_")}_${this.#names++}`;
  }
}

/** What a figure is asked to draw. A length that is left out is the figure's to choose. */
export interface Request extends Partial<Size> {
  readonly target: Target;
}

/** A figure as Vega-Lite, with the size that it will have. */
export interface Drawing extends Size {
  readonly view: View;
  readonly background: string;
  /** What a screen reader says of it. */
  readonly description: string;
  /** The fonts that it needs, besides the bundled ones. */
  readonly fonts: readonly Font[];
  /** The colour of a missing number on each scale of colours, as Vega-Lite's configuration has it. */
  readonly missing: View;
}

/** The channels whose scales hold for one view only. */
const PRIVATE = ["stroke", "opacity", "fillOpacity", "size", "shape", "strokeWidth", "strokeDash"];
const resolved = (channels: readonly string[], how: string): View =>
  Object.fromEntries(channels.map((channel) => [channel, how]));

/** Views in rows of `columns`. The panels of a plot share their colours, and the plots of a grid do not. */
export function arrange(
  views: readonly View[],
  columns: number,
  colors: "shared" | "independent",
  layout: View,
): View {
  const scale = { ...resolved(PRIVATE, "independent"), ...resolved(["color", "fill"], colors) };
  return { concat: views, columns, resolve: { scale }, align: "each", ...layout };
}

/** Views on top of each other, which share their scales of places and of colours. */
export function overlay(views: View[], size: Size): View & { readonly layer: View[] } {
  return {
    ...size,
    layer: views,
    resolve: { scale: resolved(PRIVATE, "independent"), axis: resolved(["x", "y"], "independent") },
  };
}

/** A view with no marks, which is there for the axes of its encoding. */
export function guideView(encoding: View): View {
  return { data: { values: [] }, mark: { type: "rule", aria: false }, encoding };
}

/** A value as an expression of Vega's. */
export function literal(value: unknown): string {
  return JSON.stringify(value).replaceAll(/[\u2028\u2029]/g, " ");
}

/** An expression for the element of `choices` that is where `datum.value` is in `values`. An array is many lines. */
export function lookUp(values: readonly number[], choices: readonly unknown[]): string {
  return `${literal(choices)}[indexof(${JSON.stringify(values)}, +datum.value)]`;
}

/** A drawing as a whole specification. */
export function topLevel({ view, background, description, missing }: Drawing): VegaLiteSpec {
  const spec = {
    $schema: "https://vega.github.io/schema/vega-lite/v6.json",
    description,
    background,
    padding: 0,
    ...(Object.keys(missing).length > 0 && { config: { scale: { invalid: missing } } }),
    ...view,
  };
  return spec as VegaLiteSpec;
}
