import { check, invalidArgument } from "@tidyfloe/core/extend";
import type { GeomDefinition, PanelView } from "../layers/definition.js";
import { extended, has } from "../layers/row.js";
import type { StyledRow } from "../layers/shape.js";
import { evenly } from "../numbers.js";
import { signOf } from "../scales/transform.js";
import { ARROW, headsOf, type ArrowParams } from "./arrow.js";
import { STROKED } from "./look.js";

/** A straight line for each row. */
export const segment: GeomDefinition<ArrowParams> = {
  name: "segment",
  required: ["x", "y", "xend", "yend"],
  style: STROKED,
  key: "line",
  params: ARROW,
  draw: (rows, params) => [{ kind: "segment", rows, arrow: headsOf(params) }],
};

/** A segment by its direction, in radians anticlockwise from the right, and its length. */
export const spoke: GeomDefinition<ArrowParams> = {
  ...segment,
  name: "spoke",
  required: ["x", "y", "angle", "radius"],
  setup: (rows, _, { axes }) =>
    rows.map((row) =>
      extended(row, {
        xend: row.x + signOf(axes.x) * row.radius * Math.cos(row.angle),
        yend: row.y + signOf(axes.y) * row.radius * Math.sin(row.angle),
      }),
    ),
};

/** The parameters of curves. */
export interface CurveParams extends ArrowParams {
  /** 0 is straight, and 1 a half circle that bulges to the right of its way. Negative ones bulge left. It is 0.5 by default. */
  readonly curvature: number;
}

const CURVE_POINTS = 33;

/** An arc of a circle as it is seen, whatever the units of the axes. */
function arcOf(
  row: StyledRow,
  group: number,
  curvature: number,
  { pixel }: PanelView,
): StyledRow[] {
  const [across, up] = [(row.xend - row.x) / pixel.x, (row.yend - row.y) / pixel.y];
  const half = 2 * Math.atan(curvature);
  return evenly([-1, 1], CURVE_POINTS).map((share) => {
    const along = (1 + (half === 0 ? share : Math.sin(share * half) / Math.sin(half))) / 2;
    const aside = half === 0 ? 0 : (Math.cos(share * half) - Math.cos(half)) / Math.sin(half) / 2;
    return extended(row, {
      group,
      x: row.x + (along * across + aside * up) * pixel.x,
      y: row.y + (along * up - aside * across) * pixel.y,
    });
  });
}

/** A bent line for each row. */
export const curve: GeomDefinition<CurveParams> = {
  ...segment,
  name: "curve",
  params: { ...ARROW, curvature: check.number },
  draw: (rows, { curvature = 0.5, arrow }, panel) => [
    {
      kind: "path",
      arrow: headsOf({ arrow }),
      rows: rows.flatMap((row, index) => arcOf(row, index, curvature, panel)),
    },
  ],
};

/** A line across the whole panel. */
export const hline: GeomDefinition = {
  ...segment,
  name: "hline",
  params: {},
  required: ["yintercept"],
  inherits: [],
  draw: (rows, _, { x: [x, xend] }) => [
    {
      kind: "segment",
      rows: rows.map((row) => ({ ...row, x, xend, y: row.yintercept, yend: row.yintercept })),
    },
  ],
};

/** A line up the whole panel. */
export const vline: GeomDefinition = {
  ...hline,
  name: "vline",
  key: "upright",
  required: ["xintercept"],
  draw: (rows, _, { y: [y, yend] }) => [
    {
      kind: "segment",
      rows: rows.map((row) => ({ ...row, y, yend, x: row.xintercept, xend: row.xintercept })),
    },
  ],
};

/** The part of a line that is inside the panel, if any is. */
function across(row: StyledRow, panel: PanelView): StyledRow[] {
  const { slope, intercept } = row;
  const crossings = panel.y.map((y) => (y - intercept) / slope);
  const x = Math.max(panel.x[0], Math.min(...crossings));
  const xend = Math.min(panel.x[1], Math.max(...crossings));
  return x < xend
    ? [{ ...row, x, xend, y: intercept + slope * x, yend: intercept + slope * xend }]
    : [];
}

/** A sloping line across the whole panel. */
export const abline: GeomDefinition = {
  ...hline,
  name: "abline",
  required: ["slope", "intercept"],
  implied: { slope: 1, intercept: 0 },
  setup: (rows, _, { axes: { x, y } }) =>
    rows.map((row) => ({
      ...row,
      slope: row.slope * signOf(x) * signOf(y),
      intercept: row.intercept * signOf(y),
    })),
  draw: (rows, _, panel) => [{ kind: "segment", rows: rows.flatMap((row) => across(row, panel)) }],
};

/** The parameters of a rug. */
export interface RugParams {
  /** The sides that have ticks, as letters for top, right, bottom and left: `"bl"` by default. */
  readonly sides: string;
  /** The length of a tick, as a share of the panel: 0.03 by default. */
  readonly length: number;
}

/** Ticks inside the panel's edges. */
export const rug: GeomDefinition<RugParams> = {
  name: "rug",
  style: STROKED,
  key: "line",
  required: [],
  optional: ["x", "y"],
  params: {
    sides: check.that(
      'some of the letters "trbl"',
      (value): value is string => typeof value === "string" && /^[trbl]+$/.test(value),
    ),
    length: check.fraction,
  },
  setup(rows) {
    if (rows.some((row) => !has(row, "x") && !has(row, "y")))
      throw invalidArgument("it needs the aesthetic x or y. Map one in aes.");
    return rows;
  },
  draw(rows, { sides = "bl", length = 0.03 }, { x: [left, right], y: [bottom, top] }) {
    const [across, up] = [length * (right - left), length * (top - bottom)];
    const ticks = (side: string, axis: string, tick: (row: StyledRow) => StyledRow): StyledRow[] =>
      sides.includes(side) && has(rows[0], axis) ? rows.map(tick) : [];
    const all = [
      ticks("b", "x", (row) => ({ ...row, xend: row.x, y: bottom, yend: bottom + up })),
      ticks("t", "x", (row) => ({ ...row, xend: row.x, y: top, yend: top - up })),
      ticks("l", "y", (row) => ({ ...row, yend: row.y, x: left, xend: left + across })),
      ticks("r", "y", (row) => ({ ...row, yend: row.y, x: right, xend: right - across })),
    ];
    return [{ kind: "segment", rows: all.flat() }];
  },
};
