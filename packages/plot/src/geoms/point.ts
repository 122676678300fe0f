import { NO_COLOR } from "../aesthetics/style.js";
import type { GeomDefinition } from "../layers/definition.js";
import { extended } from "../layers/row.js";
import { checkNonNegative } from "../plot/checks.js";
import { JITTER } from "../positions/index.js";
import { jitter as scatter, type JitterOptions } from "../positions/shift.js";

/** The parameter of points. */
export interface PointParams {
  /** The width of their outline: 0.5 by default. */
  readonly stroke: number;
}

/** A symbol for each row. */
export const point: GeomDefinition<PointParams> = {
  name: "point",
  required: ["x", "y"],
  style: { color: "#000000", fill: NO_COLOR, alpha: 1, size: 1.5, shape: "circle" },
  key: "point",
  follows: true,
  params: { stroke: checkNonNegative },
  draw: (rows, { stroke }) => [
    {
      kind: "point",
      rows: stroke === undefined ? rows : rows.map((row) => extended(row, { stroke })),
    },
  ],
};

/** Points whose options are those of their position. */
export const jitter: GeomDefinition<Required<JitterOptions> & PointParams> = {
  ...point,
  name: "jitter",
  params: { ...JITTER, stroke: checkNonNegative },
  position: scatter,
};

/** Draws nothing. The scales still make room for its rows. */
export const blank: GeomDefinition = {
  name: "blank",
  required: [],
  optional: ["x", "y"],
  style: {},
  key: "point",
  draw: () => [],
};
