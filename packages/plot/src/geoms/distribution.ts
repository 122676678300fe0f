import { check, invalidArgument, isArray } from "@tidyfloe/core/extend";
import type { GeomDefinition, PanelView } from "../layers/definition.js";
import { has } from "../layers/row.js";
import type { StyledRow } from "../layers/shape.js";
import { greatest } from "../numbers.js";
import { dodge, dodge2 } from "../positions/dodge.js";
import { level, middleLine, upright } from "./interval.js";
import { OUTLINED } from "./look.js";
import { WIDTH, widened, type WidthParams } from "./rect.js";

/** The parameters of a box plot's drawing. */
export interface BoxParams extends WidthParams {
  /** With `false`, the values beyond the whiskers are not drawn, and the scale makes no room for them. */
  readonly outliers: boolean;
  /** Pinches each box over about the 95% confidence interval of its median. */
  readonly notch: boolean;
  /** The width at the pinch, as a share of the box's: 0.5 by default. */
  readonly notchwidth: number;
  /** Makes the widths follow the square roots of the groups' sizes. */
  readonly varwidth: boolean;
}

/** A point for each outlier. Those on the same pixel are drawn once, since nobody could tell. */
function outliersOf(row: StyledRow, { pixel }: PanelView): StyledRow[] {
  const values = isArray(row.outliers) ? row.outliers.map(Number) : [];
  const distinct = new Map(values.map((y) => [Math.round(y / pixel.y), y]));
  return Array.from(distinct.values(), (y) => ({ ...row, y }));
}

function notched(row: StyledRow, group: number, inset: number): StyledRow[] {
  const { xmin, xmax, lower, middle, upper } = row;
  const heights = [lower, Number(row.notchlower), middle, Number(row.notchupper), upper];
  const side = (edge: number, inwards: number): StyledRow[] =>
    heights.map((y, index) => ({ ...row, group, y, x: index === 2 ? edge + inwards : edge }));
  return [...side(xmin, inset), ...side(xmax, -inset).reverse()];
}

/** A box with its whiskers and outliers. */
export const boxplot: GeomDefinition<BoxParams> = {
  name: "boxplot",
  required: ["x", "ymin", "lower", "middle", "upper", "ymax"],
  style: { ...OUTLINED, size: 1.5, shape: "circle" },
  key: "boxplot",
  flips: true,
  params: {
    ...WIDTH,
    outliers: check.boolean,
    notch: check.boolean,
    notchwidth: check.fraction,
    varwidth: check.boolean,
  },
  position: ({ varwidth }) => (varwidth ? dodge2() : dodge({ padding: 0.1 })),
  setup(rows, params, layer) {
    if (params.notch && rows.some((row) => !has(row, "notchlower")))
      throw invalidArgument(
        "a notch needs the values behind each box. Let the stat boxplot compute them.",
      );
    if (
      params.notch &&
      rows.some((row) => Number(row.notchlower) < row.lower || Number(row.notchupper) > row.upper)
    )
      layer.warn(
        "a notch reaches beyond its box, as the group is too small to place its median. Consider { notch: false }.",
      );
    const widest = greatest(rows.map((row) => row.relvarwidth));
    return rows.map((row) => {
      const box = widened(row, params, layer, 0.75);
      const half = (((box.xmax - box.xmin) / 2) * Number(row.relvarwidth)) / widest;
      return {
        ...box,
        ...(params.varwidth && widest > 0 && { xmin: row.x - half, xmax: row.x + half }),
        ...(params.outliers === false && { outliers: [] }),
      };
    });
  },
  draw(rows, { notch, notchwidth = 0.5 }, panel) {
    const insetOf = ({ xmin, xmax }: StyledRow): number =>
      notch ? ((1 - notchwidth) * (xmax - xmin)) / 2 : 0;
    return [
      { kind: "point", rows: rows.flatMap((row) => outliersOf(row, panel)) },
      notch
        ? { kind: "polygon", rows: rows.flatMap((row, index) => notched(row, index, insetOf(row))) }
        : { kind: "rect", rows: rows.map((row) => ({ ...row, ymin: row.lower, ymax: row.upper })) },
      {
        kind: "segment",
        rows: rows.flatMap((row) => {
          const opaque = { ...row, alpha: 1 };
          return [
            upright(opaque, row.ymin, row.lower),
            upright(opaque, row.upper, row.ymax),
            middleLine(
              { ...row, xmin: row.xmin + insetOf(row), xmax: row.xmax - insetOf(row) },
              row.middle,
            ),
          ];
        }),
      },
    ];
  },
};

/** An area that is mirrored around x. */
export const violin: GeomDefinition<WidthParams> = {
  name: "violin",
  required: ["x", "y"],
  style: OUTLINED,
  key: "box",
  flips: true,
  params: WIDTH,
  position: () => dodge(),
  setup: (rows, params, layer) => rows.map((row) => widened(row, params, layer, 0.9)),
  draw(rows) {
    const mirrored = rows.map((row) => {
      const half = (Number(row.violinwidth ?? 1) * (row.xmax - row.xmin)) / 2;
      return { ...row, xmin: row.x - half, xmax: row.x + half };
    });
    return [
      { kind: "band", outline: "full", along: "y", rows: mirrored },
      {
        kind: "segment",
        rows: mirrored
          .filter((row) => has(row, "quantile"))
          .map((row) => level({ ...row, alpha: 1 }, row.y)),
      },
    ];
  },
};
