import { at, invalidArgument } from "@tidyfloe/core/extend";
import { NO_COLOR, type Style } from "../aesthetics/style.js";
import { byGroup, extended } from "../layers/row.js";
import type { Shape, StyledRow } from "../layers/shape.js";
import { arrowHeads } from "./arrows.js";
import { markOf, tied, type Canvas, type Mark } from "./mark.js";
import { areaPaint, linePaint, pointPaint, type Item } from "./paint.js";
import { outlinesOf, polygonMark, sealOf } from "./polygons.js";
import { textMarks } from "./text-marks.js";

const LOOKS = ["color", "fill", "alpha", "linewidth", "linetype"] as const;

function isUniform(rows: readonly Style[]): boolean {
  const first = at(rows, 0);
  return rows.every((row) => LOOKS.every((name) => row[name] === first[name]));
}

/** Vega has one tooltip for a whole line, so each vertex gets a point that only the pointer finds. */
function hoverMarks(
  rows: readonly StyledRow[],
  canvas: Canvas,
  placeOf: (row: StyledRow) => Item,
): Mark[] {
  return canvas.tooltipOf
    ? [
        markOf("point", rows, canvas, (row) => ({
          ...placeOf(row),
          size: 144,
          fill: NO_COLOR,
          stroke: NO_COLOR,
        })),
      ]
    : [];
}

function rectMark({ rows, tiled }: Shape & { kind: "rect" }, canvas: Canvas): Mark {
  const mark = markOf("rect", rows, canvas, (row) => {
    const { xmin, xmax, ymin, ymax } = row;
    const seal = sealOf(row, canvas, xmin === xmax || ymin === ymax);
    return Object.assign({ x: xmin, x2: xmax, y: ymin, y2: ymax }, areaPaint(row), seal);
  });
  return tiled && rows.every(({ color }) => color === NO_COLOR) ? { ...mark, role: "tiles" } : mark;
}

function segmentMark(rows: readonly StyledRow[], canvas: Canvas): Mark {
  return markOf("rule", rows, canvas, (row) => ({
    x: row.x,
    y: row.y,
    x2: row.xend,
    y2: row.yend,
    ...linePaint(row),
  }));
}

function pathMarks(rows: readonly StyledRow[], canvas: Canvas): Mark[] {
  const groups = byGroup(rows);
  const placeOf = ({ x, y }: StyledRow): Item => ({ x, y });
  const hover = hoverMarks(rows, canvas, placeOf);
  if (groups.every(isUniform)) {
    const series = groups.map((group) => {
      const paint = tied(linePaint(at(group, 0)), at(group, 0), {
        ...canvas,
        tooltipOf: undefined,
      });
      return group.map((row) => extended(placeOf(row), paint));
    });
    return [{ type: "line", series }, ...hover];
  }
  // A line that changes its look on the way is drawn piece by piece.
  const pieces = groups.flatMap((group) =>
    group.slice(1).map((to, index) => ({ ...at(group, index), xend: to.x, yend: to.y })),
  );
  return [
    {
      ...segmentMark(pieces, { ...canvas, tooltipOf: undefined }),
      properties: { strokeCap: "round" },
    },
    ...hover,
  ];
}

/** The groups of a band, each with the one look that an area can have. */
export function bandsOf(rows: readonly StyledRow[], canvas: Canvas): [StyledRow[], Item][] {
  return byGroup(rows).map((group) => {
    if (!isUniform(group))
      throw invalidArgument(
        "the look of an area cannot vary along it. Map its fill and colour to a discrete column, or wrap that in factor().",
      );
    return [
      group,
      tied(areaPaint(at(group, 0)), at(group, 0), { ...canvas, tooltipOf: undefined }),
    ];
  });
}

function bandMarks(
  { rows, along = "x", outline }: Shape & { kind: "band" },
  canvas: Canvas,
): Mark[] {
  const placeOf = (row: StyledRow): Item =>
    along === "x" ? { x: row.x, y: row.ymax } : { x: row.xmax, y: row.y };
  const baseOf = (row: StyledRow): Item => (along === "x" ? { y2: row.ymin } : { x2: row.xmin });
  const series = bandsOf(rows, canvas).map(([group, paint]) =>
    group.map((row) => Object.assign(placeOf(row), baseOf(row), paint)),
  );
  const [upper, lower] = [
    { x: "x", y: "y" },
    along === "x" ? { x: "x", y: "y2" } : { x: "x2", y: "y" },
  ];
  const edges = { full: undefined, upper: [upper], both: [upper, lower] }[outline];
  return [
    {
      type: "area",
      series,
      edges: rows.every(({ color }) => color === NO_COLOR) ? undefined : edges,
    },
    ...hoverMarks(rows, canvas, placeOf),
  ];
}

/** The marks for a shape on a flat panel. */
export function marksOf(shape: Shape, canvas: Canvas): Mark[] {
  const { rows } = shape;
  switch (shape.kind) {
    case "point":
      return [
        markOf("point", rows, canvas, (row) =>
          Object.assign({ x: row.x, y: row.y }, pointPaint(row)),
        ),
      ];
    case "rect":
      return [rectMark(shape, canvas)];
    case "segment":
      return [segmentMark(rows, canvas), ...arrowHeads(shape, canvas)];
    case "path":
      return [...pathMarks(rows, canvas), ...arrowHeads(shape, canvas)];
    case "polygon":
      return [polygonMark(outlinesOf(rows), canvas)];
    case "feature":
      throw invalidArgument("a feature can only be drawn on a map. Use coord.geo().");
    case "band":
      return bandMarks(shape, canvas);
    case "text":
      return textMarks(shape, canvas);
  }
}
