import { inVerb, invalidArgument, show } from "@tidyfloe/core/extend";
import { flipName, type AxisName } from "../aesthetics/aesthetic.js";
import type { BuiltLayer } from "../build/build.js";
import type { PanelView } from "../layers/definition.js";
import { byGroup, extended, flipRow, type Row } from "../layers/row.js";
import type { Shape, StyledRow } from "../layers/shape.js";

const PLACES = {
  point: ["x", "y"],
  text: ["x", "y"],
  path: ["x", "y"],
  polygon: ["x", "y"],
  feature: [],
  segment: ["x", "y", "xend", "yend"],
  rect: ["xmin", "xmax", "ymin", "ymax"],
  band: ["x", "ymin", "ymax"],
} as const;

function placesOf(shape: Shape): readonly (typeof PLACES)[Shape["kind"]][number][] {
  if (!Object.hasOwn(PLACES, shape.kind))
    throw invalidArgument(
      `a shape's kind is one of ${Object.keys(PLACES).join(", ")}, not ${show(shape.kind)}.`,
    );
  return PLACES[shape.kind].map((name) =>
    flipName(name, shape.kind === "band" && shape.along === "y"),
  );
}

function flipShape(shape: Shape): Shape {
  const rows = shape.rows.map(flipRow);
  if (shape.kind === "text" && shape.repel) {
    const { nudgeX: nudgeY, nudgeY: nudgeX, direction = "both" } = shape.repel;
    return {
      ...shape,
      rows,
      repel: { ...shape.repel, nudgeX, nudgeY, direction: flipName(direction) },
    };
  }
  return shape.kind === "band"
    ? { ...shape, rows, along: flipName<AxisName>(shape.along ?? "x") }
    : { ...shape, rows };
}

/** The same shape with only finite places: an infinite one is the edge of the panel, and a missing one ends a line. */
function drawable(shape: Shape, panel: PanelView): Shape {
  const places = placesOf(shape);
  const absent = places.find((name) => shape.rows.some((row) => typeof row[name] !== "number"));
  if (absent) throw invalidArgument(`each row of a ${shape.kind} needs a number for ${absent}.`);
  const complete = (row: Row): boolean => places.every((name) => !Number.isNaN(row[name]));
  const bounded = (row: StyledRow): StyledRow =>
    places.reduce(
      (moved, name) =>
        Number.isFinite(row[name])
          ? moved
          : { ...moved, [name]: panel[name.startsWith("x") ? "x" : "y"][row[name] > 0 ? 1 : 0] },
      row,
    );
  if (shape.kind !== "path" && shape.kind !== "band")
    return { ...shape, rows: shape.rows.filter(complete).map(bounded) };
  let run = 0;
  const rows = byGroup(shape.rows).flatMap((group) => {
    run++;
    return group.flatMap((row) => {
      if (complete(row)) return [extended(bounded(row), { group: run })];
      run++;
      return [];
    });
  });
  return { ...shape, rows };
}

/**
 * What a layer's geom draws in one panel. The panel and the shapes are as they are seen: x is the
 * first axis. The geom gets them its own way round.
 */
export function shapesOf(
  { source }: BuiltLayer,
  rows: readonly StyledRow[],
  panel: PanelView,
  coordFlipped: boolean,
): Shape[] {
  if (rows.length === 0) return [];
  const flips = source.flipped !== coordFlipped;
  const own = flips
    ? { x: panel.y, y: panel.x, pixel: { x: panel.pixel.y, y: panel.pixel.x } }
    : panel;
  return inVerb(source.name, () =>
    source.layer.geom
      .draw(rows, source.layer.params, own)
      .map((shape) => drawable(shape, own))
      .filter((shape) => shape.rows.length > 0)
      .map((shape) => (flips ? flipShape(shape) : shape)),
  );
}
