import type { PanelView } from "../layers/definition.js";
import type { StyledRow } from "../layers/shape.js";
import type { Item } from "./paint.js";

/** A place on a panel. */
export type Point = readonly [x: number, y: number];

/**
 * One Vega-Lite mark with its items. Lines and areas have a series of items for each one that they
 * draw. A polygon's item has its `rings` of points. An item's `data` are its values before any scale.
 */
export interface Mark {
  readonly type: "point" | "rule" | "rect" | "text" | "arc" | "line" | "area" | "polygon";
  readonly properties?: Item;
  readonly series: readonly (readonly Item[])[];
  /** The places along which an area has its outline, if that does not go all round. */
  readonly edges?: readonly { readonly x: string; readonly y: string }[];
  /** What its view is named for: a part of a guide, such as `"guide-legend-label"`, or `"tiles"`. */
  readonly role?: string;
}

/** What marks are drawn on. */
export interface Canvas {
  readonly panel: PanelView;
  readonly font: string;
  /** Whether labels beyond the panel are drawn too. */
  readonly spills?: boolean;
  readonly warn?: (message: string) => void;
  /** Present if the marks have tooltips. */
  readonly tooltipOf?: (row: StyledRow) => string;
  /** Present if the marks go into a spec with scales, and not into a picture. */
  readonly dataOf?: (row: StyledRow) => object;
}

/** An item with what ties it to its row. The item is changed. */
export function tied(item: Item, row: StyledRow, { tooltipOf, dataOf }: Canvas): Item {
  if (tooltipOf) item.tooltip = tooltipOf(row);
  if (dataOf) item.data = dataOf(row);
  return item;
}

/** A mark with an item for each row. */
export function markOf(
  type: Mark["type"],
  rows: readonly StyledRow[],
  canvas: Canvas,
  itemOf: (row: StyledRow, index: number) => Item,
): Mark {
  return { type, series: [rows.map((row, index) => tied(itemOf(row, index), row, canvas))] };
}
