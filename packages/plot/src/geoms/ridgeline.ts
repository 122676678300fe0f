import { check } from "@tidyfloe/core/extend";
import type { GeomDefinition } from "../layers/definition.js";
import { byGroup, extended, has, partition } from "../layers/row.js";
import { greatest, share } from "../numbers.js";
import { checkAboveZero } from "../plot/checks.js";
import { alongX } from "./line.js";
import { STROKED } from "./look.js";

/** The parameters of ridges. */
export interface RidgeParams {
  /** Multiplies the heights. At 1 the highest density touches the next ridge, and by default that is 1.8. A mapped `height` is drawn as it is. */
  readonly scale: number;
  /** What is lower than this is left out: 0 by default. */
  readonly minHeight: number;
  /** The same, as a share of the greatest height. */
  readonly relMinHeight: number;
}

/** An area on each y, the lower ones in front. */
export const ridgeline: GeomDefinition<RidgeParams> = {
  name: "ridgeline",
  required: ["x", "y"],
  optional: ["height"],
  style: { ...STROKED, fill: "#b3b3b3" },
  key: "box",
  flips: true,
  params: { scale: checkAboveZero, minHeight: check.number, relMinHeight: check.fraction },
  setup: (rows, { scale, minHeight = 0, relMinHeight }, { resolution }) =>
    [...partition(rows, ({ panel }) => panel).values()].flatMap((panel) => {
      const highest = greatest(panel.map(({ height }) => height));
      const factor = has(panel[0], "density")
        ? share((scale ?? 1.8) * resolution("y"), highest)
        : (scale ?? 1);
      const least = relMinHeight === undefined ? minHeight : relMinHeight * highest;
      return alongX(panel).map((row) =>
        extended(row, {
          ymin: row.y,
          ymax: row.height >= least ? row.y + factor * row.height : NaN,
        }),
      );
    }),
  // A shape for each, so that a ridge hides the outline of the one behind it too.
  draw: (rows) =>
    [...partition(rows, ({ y }) => y)]
      .sort(([a], [b]) => b - a)
      .flatMap(([, same]) =>
        byGroup(same).map((ridge) => ({ kind: "band", outline: "upper", rows: ridge })),
      ),
};
