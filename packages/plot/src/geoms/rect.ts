import { NO_COLOR } from "../aesthetics/style.js";
import type { GeomDefinition, LayerContext } from "../layers/definition.js";
import { extended, has, type Row } from "../layers/row.js";
import { checkAboveZero } from "../plot/checks.js";
import { stack } from "../positions/stack.js";
import { INK, SOLID } from "./look.js";

/** The parameter of a mark that has a width. */
export interface WidthParams {
  /** In the units of x. By default, most of the distance between neighbouring marks. */
  readonly width: number;
}

/** The check of `WidthParams`. */
export const WIDTH = { width: checkAboveZero };

/** A row with `xmin` and `xmax`. Its width is the one given, or its stat's, or `share` of the room there is. */
export function widened(
  row: Row,
  { width }: Partial<WidthParams>,
  layer: LayerContext,
  share: number,
): Row {
  if (width === undefined && has(row, "xmin") && has(row, "xmax")) return row;
  const half = (width ?? Number(row.width ?? share * layer.resolution("x"))) / 2;
  return extended(row, { xmin: row.x - half, xmax: row.x + half });
}

/** A rectangle by its edges. */
export const rect: GeomDefinition = {
  name: "rect",
  required: ["xmin", "xmax", "ymin", "ymax"],
  style: SOLID,
  key: "box",
  draw: (rows) => [{ kind: "rect", rows }],
};

/** A rectangle from zero to y, stacked. */
export const bar: GeomDefinition<WidthParams> = {
  ...rect,
  name: "bar",
  required: ["x", "y"],
  implied: { x: "" },
  flips: true,
  params: WIDTH,
  position: () => stack("stack"),
  setup: (rows, params, layer) =>
    rows.map((row) =>
      extended(widened(row, params, layer, 0.9), {
        ymin: Math.min(row.y, 0),
        ymax: Math.max(row.y, 0),
      }),
    ),
};

/** The parameters of tiles. By default they touch. */
export interface TileParams extends WidthParams {
  /** In the units of y. */
  readonly height: number;
}

/** A rectangle by its centre. */
export const tile: GeomDefinition<TileParams> = {
  ...rect,
  name: "tile",
  required: ["x", "y"],
  style: { ...SOLID, fill: INK, linewidth: 0.1 },
  params: { ...WIDTH, height: checkAboveZero },
  setup: (rows, params, layer) =>
    rows.map((row) => {
      const half = (params.height ?? (has(row, "height") ? row.height : layer.resolution("y"))) / 2;
      return extended(widened(row, params, layer, 1), { ymin: row.y - half, ymax: row.y + half });
    }),
  draw: (rows) => [{ kind: "rect", rows, tiled: true }],
};

/** Tiles of one size, with no outline. */
export const raster: GeomDefinition = {
  ...tile,
  name: "raster",
  style: { fill: INK, color: NO_COLOR, alpha: 1 },
  params: {},
};
