import { check } from "@tidyfloe/core/extend";
import { assertDrawable } from "../build/limits.js";
import type { GeomDefinition } from "../layers/definition.js";
import { extended, has, partition } from "../layers/row.js";
import { greatest, total } from "../numbers.js";
import { checkAboveZero, checkNonNegative } from "../plot/checks.js";
import { PIXELS } from "../render/paint.js";

/** The parameters of a dot plot's drawing. */
export interface DotParams {
  /** Which way dots pile up: `"up"` by default. */
  readonly stackdir: "up" | "down" | "center" | "centerwhole";
  /** The distance between dots, as a share of their size: 1 by default. */
  readonly stackratio: number;
  /** The size of a dot, as a share of the width of a bin: 1 by default. */
  readonly dotsize: number;
  /** Piles the groups on each other, and does not overlay them. */
  readonly stackgroups: boolean;
  /** The width of their outline: 0.5 by default. */
  readonly stroke: number;
}

/** The place of the dot at `index` in a pile of `count`, in dots from the base. */
const PILES = {
  up: (index: number) => index + 0.5,
  down: (index: number) => -index - 0.5,
  center: (index: number, count: number) => index - (count - 1) / 2,
  centerwhole: (index: number, count: number) => index - Math.floor((count - 1) / 2),
};

/** A dot for each row that a bin counts. Dots overlap where a pile would otherwise outgrow its room. */
export const dotplot: GeomDefinition<DotParams> = {
  name: "dotplot",
  required: ["x"],
  optional: ["y"],
  style: { color: "#000000", fill: "#000000", alpha: 1, shape: "circle filled" },
  key: "point",
  flips: true,
  params: {
    stackdir: check.oneOf("up", "down", "center", "centerwhole"),
    stackratio: checkAboveZero,
    dotsize: checkAboveZero,
    stackgroups: check.boolean,
    stroke: checkNonNegative,
  },
  setup(rows, { stackdir = "up", stackgroups }, { axes }) {
    assertDrawable(total(rows.map(({ count }) => Number(count))));
    const piles = partition(rows, ({ panel, group, x, y }) =>
      [panel, stackgroups ? 0 : group, x, y].join(),
    );
    const below = { up: 0, down: 1, center: 0.5, centerwhole: 0.5 }[stackdir];
    const room = axes.y.discrete ? 0.9 : 1;
    return [...piles.values()].flatMap((pile) =>
      pile
        .flatMap((row) => Array.from({ length: Number(row.count) }, () => row))
        .map((row, index, { length }) => {
          const [half, y] = [Number(row.binwidth) / 2, has(row, "y") ? row.y : 0];
          return extended(row, {
            y,
            xmin: row.x - half,
            xmax: row.x + half,
            ymin: y - below * room,
            ymax: y + (1 - below) * room,
            countidx: index + 1,
            stackpos: PILES[stackdir](index, length),
          });
        }),
    );
  },
  draw(rows, { stackratio = 1, dotsize = 1, stroke = 0.5 }, { pixel }) {
    const diameter = (dotsize * greatest(rows.map(({ binwidth }) => binwidth))) / pixel.x;
    const crowding = greatest(
      rows.map(
        ({ stackpos, y, ymin, ymax }) =>
          Number(stackpos) / (Number(stackpos) > 0 ? ymax - y : ymin - y),
      ),
    );
    const step = Math.min(stackratio * diameter * pixel.y, 1 / crowding);
    const size = Math.max(0, diameter - 3 * stroke) / PIXELS;
    return [
      {
        kind: "point",
        rows: rows.map((row) =>
          extended(row, { size, stroke, y: row.y + Number(row.stackpos) * step }),
        ),
      },
    ];
  },
};
