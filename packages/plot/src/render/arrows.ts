import { at } from "@tidyfloe/core/extend";
import { NO_COLOR } from "../aesthetics/style.js";
import { byGroup } from "../layers/row.js";
import type { Shape, StyledRow } from "../layers/shape.js";
import { markOf, type Canvas, type Mark } from "./mark.js";
import { hundredths, strokeOf } from "./paint.js";

/** The first row of a line, with the way that it points there in degrees from the right, clockwise. A line with no length has none. */
function tipOf(line: readonly StyledRow[], { panel: { pixel } }: Canvas): StyledRow[] {
  const tip = at(line, 0);
  const before = line.find(({ x, y }) => x !== tip.x || y !== tip.y);
  if (!before) return [];
  const turn = Math.atan2((before.y - tip.y) / pixel.y, (tip.x - before.x) / pixel.x);
  return [{ ...tip, heading: hundredths(((turn * 180) / Math.PI + 360) % 360) }];
}

/** The heads of a shape's lines, as symbols that keep their size whatever the scales do. */
export function arrowHeads(
  { kind, rows, arrow }: Shape & { kind: "segment" | "path" },
  canvas: Canvas,
): Mark[] {
  if (!arrow) return [];
  const { angle = 30, length = 10, ends = "last", type = "open" } = arrow;
  const lines =
    kind === "path"
      ? byGroup(rows)
      : rows.map((row) => [row, { ...row, x: row.xend, y: row.yend }]);
  const tips = lines.flatMap((line) => [
    ...(ends === "last" ? [] : tipOf(line, canvas)),
    ...(ends === "first" ? [] : tipOf(line.toReversed(), canvas)),
  ]);
  const [back, side] = [Math.cos, Math.sin].map((part) =>
    hundredths(part((angle * Math.PI) / 180)),
  );
  const shape = `M${-Number(back)} ${-Number(side)} 0 0 ${-Number(back)} ${Number(side)}${type === "closed" ? "z" : ""}`;
  const heads = markOf("point", tips, { ...canvas, tooltipOf: undefined }, (row) => ({
    x: row.x,
    y: row.y,
    angle: row.heading,
    ...strokeOf({ ...row, linetype: "solid" }),
    fill: type === "closed" ? row.color : NO_COLOR,
    opacity: row.alpha,
  }));
  return [{ ...heads, properties: { shape, size: (2 * length) ** 2, strokeJoin: "round" } }];
}
