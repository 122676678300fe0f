import { at } from "@tidyfloe/core/extend";
import type { AxisName } from "../aesthetics/aesthetic.js";
import { clamp, type Extent } from "../numbers.js";
import type { Point } from "../render/mark.js";
import { numberText, roundBreaks } from "../scales/breaks/numbers.js";
import type { Tick } from "../scales/breaks/ticks.js";
import { labelsOf, type PositionScale } from "../scales/definition.js";
import type { Projector } from "./projector.js";
import { densified } from "./sphere.js";

/** The meridians or the parallels of a map, and the ticks where they leave its panel. */
export interface Graticule {
  readonly lines: readonly Point[][];
  readonly ticks: readonly Tick[];
}

type Both<T> = Readonly<Record<AxisName, T>>;

function degreesText(degrees: number, axis: AxisName): string {
  const turned = Number((degrees - 360 * Math.round(degrees / 360)).toFixed(8));
  const side = turned % 180 === 0 ? "" : at({ x: "EW", y: "NS" }[axis], Number(turned < 0));
  return `${numberText(Math.abs(turned))}°${side}`;
}

/** Round degrees all over `reach`, as far apart as suits `shown`. */
function breaksOver([low, high]: Extent, reach: Extent): number[] {
  const [first = 0, second = 1] = roundBreaks([low, Math.max(high, low + 1e-4)], 5);
  const step = high - low > 240 ? 60 : high - low > 120 ? 30 : second - first;
  const from = Math.ceil(reach[0] / step);
  return Array.from({ length: Math.floor(reach[1] / step) - from + 1 }, (_, index) =>
    Number(((from + index) * step).toPrecision(12)),
  );
}

/** Where along the bottom or the left of the panel a line leaves it. One that ends short of there counts if it is straight. */
function exitOf(
  pieces: readonly Point[][],
  axis: AxisName,
  plane: Both<Extent>,
): number | undefined {
  const [along, across, edge] =
    axis === "x" ? ([0, 1, plane.y[0]] as const) : ([1, 0, plane.x[0]] as const);
  const [low, high] = plane[axis];
  const exits = pieces.flatMap((piece) => {
    const start = at(piece, 0)[along];
    if (piece.every((point) => Math.abs(point[along] - start) < 1e-6 * (high - low)))
      return [start];
    return piece.slice(1).flatMap((to, index) => {
      const from = at(piece, index);
      const share = (edge - from[across]) / (to[across] - from[across]);
      return share >= 0 && share <= 1 ? [from[along] + share * (to[along] - from[along])] : [];
    });
  });
  return exits.find((place) => place >= low && place <= high);
}

/** The lines of one axis. `globe` is the region that is drawn, and the lines go well beyond it. */
export function graticuleOf(
  scale: PositionScale,
  projector: Projector,
  globe: Both<Extent>,
  meridian: number,
  plane: Both<Extent>,
): Graticule {
  const axis = scale.aesthetic;
  const room = Math.max(globe.x[1] - globe.x[0], globe.y[1] - globe.y[0], 1e-3);
  const widened = ([low, high]: Extent, within: Extent): Extent => [
    clamp(low - room, within),
    clamp(high + room, within),
  ];
  const reach = {
    x: widened(globe.x, [meridian - 180, meridian + 180]),
    y: widened(globe.y, [-90, 90]),
  };
  const breaks = scale.breaks?.map(Number) ?? breaksOver(globe[axis], reach[axis]);
  const labels = labelsOf(
    breaks,
    scale,
    breaks.map((degrees) => degreesText(degrees, axis)),
  );
  const lines = breaks.map((degrees) =>
    projector.line(
      densified(
        axis === "x" ? reach.y.map((y) => [degrees, y]) : reach.x.map((x) => [x, degrees]),
        true,
      ),
    ),
  );
  const ticks = lines.flatMap((pieces, index) => {
    const value = exitOf(pieces, axis, plane);
    return value === undefined ? [] : [{ value, label: at(labels, index) }];
  });
  return { lines: lines.flat(), ticks: ticks.sort((a, b) => a.value - b.value) };
}
