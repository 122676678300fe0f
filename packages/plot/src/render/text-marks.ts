import { at } from "@tidyfloe/core/extend";
import type { Repulsion } from "../layers/shape.js";
import { clamp } from "../numbers.js";
import { BOX_INDENT, setLabels, withoutOverlaps, type SetLabel, type TextShape } from "./labels.js";
import { markOf, type Canvas, type Mark } from "./mark.js";
import { fontPaint, turnOf, type Item } from "./paint.js";
import { LINE, repelled } from "./repel.js";
import { heightOf, lineHeightOf, widthOf } from "./type.js";

const tenths = (pixels: number): number => Math.round(pixels * 10) / 10 + 0;

function labelMark(
  type: Mark["type"],
  labels: readonly SetLabel[],
  canvas: Canvas,
  itemOf: (label: SetLabel) => Item,
): Mark {
  const rows = labels.map(({ row }) => row);
  return markOf(type, rows, canvas, ({ x, y }, index) => ({ x, y, ...itemOf(at(labels, index)) }));
}

/** A label for each line of one, since Vega can only centre lines or set them flush. */
function justifiedLines(label: SetLabel, hjust: number, indent: number): SetLabel[] {
  const { text, type, across, up } = label;
  const top = (up[0] + up[1] + heightOf(text, type)) / 2;
  return text.split("\n").map((line, index) => {
    const slack = widthOf(text, type) - widthOf(line, type);
    return {
      ...label,
      text: line,
      across: [across[0] + indent + hjust * slack, across[1] - indent - (1 - hjust) * slack],
      up: [top - (index + 1) * lineHeightOf(type), top - index * lineHeightOf(type)],
    };
  });
}

function letters(labels: readonly SetLabel[], shape: TextShape, canvas: Canvas): Mark {
  const { hjust = 0.5, angle = 0, fontface = "plain", boxed } = shape;
  const indent = boxed ? BOX_INDENT : 0;
  // The viewer's font may be narrower, so the edge that is meant to line up is the one that is anchored.
  const align = hjust <= 0 ? "left" : hjust >= 1 ? "right" : "center";
  const lines =
    align === "center" && hjust !== 0.5
      ? labels.flatMap((label) => justifiedLines(label, hjust, indent))
      : labels;
  const mark = labelMark("text", lines, canvas, ({ row, text, type, across: [from, to], up }) => ({
    text,
    fill: row.color,
    opacity: boxed ? 1 : row.alpha,
    size: type.size,
    dx: tenths({ left: from + indent, center: (from + to) / 2, right: to - indent }[align]),
    dy: tenths(-(up[0] + up[1]) / 2 - (heightOf(text || " ", type) - lineHeightOf(type)) / 2),
  }));
  const font = fontPaint({
    font: canvas.font,
    bold: fontface.includes("bold"),
    italic: fontface.includes("italic"),
  });
  return { ...mark, properties: { ...font, align, angle: turnOf(angle) } };
}

function boxes(labels: readonly SetLabel[], canvas: Canvas): Mark {
  const mark = labelMark("rect", labels, canvas, ({ row, across, up }) => ({
    x2: row.x,
    y2: row.y,
    xOffset: tenths(across[0]),
    x2Offset: tenths(across[1]),
    yOffset: tenths(-up[0]),
    y2Offset: tenths(-up[1]),
    fill: row.fill,
    fillOpacity: row.alpha,
    stroke: row.color,
  }));
  return { ...mark, properties: { cornerRadius: 3, strokeWidth: 0.7 } };
}

/** Lines from points to the nearest edge of their labels, where those have moved far. */
function leaders(
  labels: readonly SetLabel[],
  { minSegmentLength = 0.5, segmentColor }: Repulsion,
  canvas: Canvas,
): Mark {
  const far = labels.filter(
    ({ across, up }) => Math.hypot(clamp(0, across), clamp(0, up)) > minSegmentLength * LINE,
  );
  const inner = ([low, high]: SetLabel["across"]): number =>
    clamp(0, high < 0 || low > 0 ? [low, high] : [low + (high - low) / 4, high - (high - low) / 4]);
  const mark = labelMark(
    "rule",
    far,
    { ...canvas, tooltipOf: undefined },
    ({ row, across, up }) => ({
      x2: row.x,
      y2: row.y,
      x2Offset: tenths(inner(across)),
      y2Offset: tenths(-inner(up)),
      stroke: segmentColor ?? row.color,
      opacity: row.alpha,
    }),
  );
  return { ...mark, properties: { strokeWidth: 0.7 } };
}

/** The marks for a shape of labels. All that is measured in pixels is an offset from a place, and so survives zooming. */
export function textMarks(shape: TextShape, canvas: Canvas): Mark[] {
  const { angle, boxed, checkOverlap, repel } = shape;
  const { panel, font, spills } = canvas;
  const inside = ({ row }: SetLabel): boolean =>
    (["x", "y"] as const).every(
      (axis) => row[axis] >= panel[axis][0] && row[axis] <= panel[axis][1],
    );
  const shown = setLabels(shape, font).filter(
    (label) => (spills === true && !repel) || inside(label),
  );
  const apart = checkOverlap ? withoutOverlaps(shown, angle, panel.pixel) : shown;
  const labels = repel ? repelled(apart, repel, canvas) : apart;
  return [
    ...(repel ? [leaders(labels, repel, canvas)] : []),
    ...(boxed ? [boxes(labels, canvas)] : []),
    letters(labels, shape, canvas),
  ];
}
