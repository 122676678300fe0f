import type { GeomDefinition } from "../layers/definition.js";
import { extended, has } from "../layers/row.js";
import { byPiece } from "./line.js";
import { INK, SOLID } from "./look.js";

/** The area within each group's rows. */
export const polygon: GeomDefinition = {
  name: "polygon",
  required: ["x", "y"],
  optional: ["subgroup"],
  style: { ...SOLID, fill: INK },
  key: "box",
  draw: (rows) => [{ kind: "polygon", rows: byPiece(rows) }],
};

/** The corners of a hexagon that stands on one, in halves of its width and quarters of its height. */
const CORNERS = [
  [0, 2],
  [1, 1],
  [1, -1],
  [0, -2],
  [-1, -1],
  [-1, 1],
] as const;

/** A hexagon around each row, of the `width` and `height` that its stat gives. */
export const hex: GeomDefinition = {
  ...polygon,
  name: "hex",
  optional: [],
  setup: (rows, _, { resolution }) =>
    rows.map((row) => {
      const across = Number(row.width ?? 2 * resolution("x")) / 2;
      const up = has(row, "height") ? row.height / Math.sqrt(3) : (2 * resolution("y")) / 3;
      return extended(row, {
        xmin: row.x - across,
        xmax: row.x + across,
        ymin: row.y - up,
        ymax: row.y + up,
      });
    }),
  draw: (rows) => [
    {
      kind: "polygon",
      rows: rows.flatMap((row, group) =>
        CORNERS.map(([across, up]) =>
          extended(row, {
            group,
            x: row.x + across * (row.xmax - row.x),
            y: row.y + (up * (row.ymax - row.y)) / 2,
          }),
        ),
      ),
    },
  ],
};
