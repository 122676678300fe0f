import { NO_COLOR } from "../aesthetics/style.js";
import type { GeomDefinition } from "../layers/definition.js";
import type { StyledRow } from "../layers/shape.js";
import { STROKED } from "./look.js";
import { WIDTH, widened, type WidthParams } from "./rect.js";

/** A segment at a row's x, between two heights. */
export function upright(row: StyledRow, y: number, yend: number): StyledRow {
  return { ...row, xend: row.x, y, yend };
}

/** A segment across a row's width, at one height. */
export function level(row: StyledRow, y: number): StyledRow {
  return { ...row, x: row.xmin, xend: row.xmax, y, yend: y };
}

/** The heavy line across a box. */
export function middleLine(row: StyledRow, y: number): StyledRow {
  return { ...level(row, y), linewidth: 2 * row.linewidth, alpha: 1 };
}

/** A line from ymin to ymax. */
export const linerange: GeomDefinition = {
  name: "linerange",
  required: ["x", "ymin", "ymax"],
  style: STROKED,
  key: "line",
  flips: true,
  draw: (rows) => [{ kind: "segment", rows: rows.map((row) => upright(row, row.ymin, row.ymax)) }],
};

/** A linerange with a point. As in ggplot2, the point is several times its `size`. */
export const pointrange: GeomDefinition = {
  ...linerange,
  name: "pointrange",
  required: ["x", "y", "ymin", "ymax"],
  style: { ...STROKED, fill: NO_COLOR, size: 0.5, shape: "circle" },
  key: "pointrange",
  draw: (rows, params, panel) => [
    ...linerange.draw(rows, params, panel),
    { kind: "point", rows: rows.map((row) => ({ ...row, size: 5 * row.size })) },
  ],
};

/** A linerange with a bar at each end. */
export const errorbar: GeomDefinition<WidthParams> = {
  ...linerange,
  name: "errorbar",
  params: WIDTH,
  setup: (rows, params, layer) => rows.map((row) => widened(row, params, layer, 0.9)),
  draw: (rows) => [
    {
      kind: "segment",
      rows: rows.flatMap((row) => [
        upright(row, row.ymin, row.ymax),
        level(row, row.ymin),
        level(row, row.ymax),
      ]),
    },
  ],
};

/** A box with a line at y. */
export const crossbar: GeomDefinition<WidthParams> = {
  ...errorbar,
  name: "crossbar",
  required: ["x", "y", "ymin", "ymax"],
  style: { ...STROKED, fill: NO_COLOR },
  key: "box",
  draw: (rows) => [
    { kind: "rect", rows },
    { kind: "segment", rows: rows.map((row) => middleLine(row, row.y)) },
  ],
};
