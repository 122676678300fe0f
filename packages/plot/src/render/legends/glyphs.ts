import { NO_COLOR, type Style } from "../../aesthetics/style.js";
import type { GeomDefinition } from "../../layers/definition.js";
import { cornersOf, inset, type Box } from "../decor.js";
import type { Mark } from "../mark.js";
import { areaPaint, fontSizeOf, linePaint, pointPaint, type Item } from "../paint.js";

/** One mark of a key. */
export interface Stroke {
  readonly type: Mark["type"];
  readonly itemOf: (style: Style, box: Box) => Item;
  readonly properties?: Item;
}

const middleOf = ({ x, y, width, height }: Box): { x: number; y: number } => ({
  x: x + width / 2,
  y: y + height / 2,
});

/** A line between two points of a key, given as shares of it. */
function rule(
  from: readonly [number, number],
  to: readonly [number, number],
  opaque = false,
): Stroke {
  return {
    type: "rule",
    itemOf: (style, { x, y, width, height }) => ({
      x: x + from[0] * width,
      y: y + from[1] * height,
      x2: x + to[0] * width,
      y2: y + to[1] * height,
      ...linePaint(opaque ? { ...style, alpha: 1 } : style),
    }),
  };
}

const point: Stroke = {
  type: "point",
  itemOf: (style, box) => ({ ...middleOf(box), ...pointPaint(style) }),
};
const square: Stroke = {
  type: "rect",
  itemOf: (style, box) => ({ ...cornersOf(inset(box, [1, 1, 1, 1])), ...areaPaint(style) }),
};
const letter: Stroke = {
  type: "text",
  properties: { align: "center", baseline: "middle" },
  itemOf: (style, box) => ({
    ...middleOf(box),
    text: "a",
    fill: style.color,
    size: fontSizeOf(style),
  }),
};

/** The marks of each kind of key, from the bottom up. */
export const GLYPHS: Readonly<Record<GeomDefinition["key"], readonly Stroke[]>> = {
  point: [point],
  line: [rule([0.1, 0.5], [0.9, 0.5])],
  box: [square],
  text: [letter],
  label: [
    { ...square, itemOf: (style, box) => square.itemOf({ ...style, linewidth: 0.25 }, box) },
    letter,
  ],
  upright: [rule([0.5, 0], [0.5, 1])],
  pointrange: [
    rule([0.5, 0.1], [0.5, 0.9]),
    { ...point, itemOf: (style, box) => point.itemOf({ ...style, size: 4 * style.size }, box) },
  ],
  smooth: [
    {
      ...square,
      itemOf: (style, box) => ({ ...cornersOf(box), ...areaPaint({ ...style, color: NO_COLOR }) }),
    },
    rule([0.1, 0.5], [0.9, 0.5], true),
  ],
  boxplot: [
    rule([0.5, 0.1], [0.5, 0.9], true),
    {
      ...square,
      itemOf: (style, box) =>
        square.itemOf(style, inset(box, [box.height / 5, 2, box.height / 5, 2])),
    },
    rule([0.15, 0.5], [0.85, 0.5], true),
  ],
};
