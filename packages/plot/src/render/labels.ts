import { levelText, type Level } from "../aesthetics/level.js";
import type { Shape, StyledRow } from "../layers/shape.js";
import type { Extent } from "../numbers.js";
import { numberText } from "../scales/breaks/numbers.js";
import { fontSizeOf } from "./paint.js";
import { heightOf, widthOf, type Type } from "./type.js";

/** A shape of labels. */
export type TextShape = Shape & { readonly kind: "text" };

/** The room between a label and its box, in pixels. */
const BOX_PADDING = 3;
/** The same on its left and its right. */
export const BOX_INDENT = 1.5 * BOX_PADDING;

/** One label as it is set. Its extents are in pixels from its place, rightwards and upwards. */
export interface SetLabel {
  readonly row: StyledRow;
  readonly text: string;
  readonly type: Type;
  readonly across: Extent;
  readonly up: Extent;
}

/** The labels of a shape, before they are turned. */
export function setLabels(
  { rows, hjust = 0.5, vjust = 0.5, fontface, boxed }: TextShape,
  font: string,
): SetLabel[] {
  const padding = boxed ? 2 * BOX_PADDING : 0;
  return rows.map((row) => {
    const text =
      typeof row.label === "number" ? numberText(row.label) : levelText(row.label as Level);
    const type = { font, size: fontSizeOf(row), bold: fontface?.includes("bold") };
    const [width, height] = [
      widthOf(text, type) + (boxed ? 2 * BOX_INDENT : 0),
      heightOf(text, type) + padding,
    ];
    return {
      row,
      text,
      type,
      across: [-hjust * width, (1 - hjust) * width],
      up: [-vjust * height, (1 - vjust) * height],
    };
  });
}

/** The upright box around a label that is turned anticlockwise by `angle` degrees. */
export function turned(label: SetLabel, angle = 0): SetLabel {
  if (angle === 0) return label;
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const over = (project: (x: number, y: number) => number): Extent => {
    const corners = label.across.flatMap((x) => label.up.map((y) => project(x, y)));
    return [Math.min(...corners), Math.max(...corners)];
  };
  return {
    ...label,
    across: over((x, y) => x * cos - y * sin),
    up: over((x, y) => x * sin + y * cos),
  };
}

/** The labels that overlap no earlier one. `pixel` is how much of each axis a pixel covers. */
export function withoutOverlaps(
  labels: readonly SetLabel[],
  angle: number | undefined,
  pixel: { x: number; y: number },
): SetLabel[] {
  const taken: { across: Extent; up: Extent }[] = [];
  const moved = ([low, high]: Extent, by: number): Extent => [low + by, high + by];
  const meet = (a: Extent, b: Extent): boolean => a[0] < b[1] && b[0] < a[1];
  return labels.filter((label) => {
    const box = turned(label, angle);
    const [across, up] = [
      moved(box.across, label.row.x / pixel.x),
      moved(box.up, label.row.y / pixel.y),
    ];
    return (
      !taken.some((other) => meet(other.across, across) && meet(other.up, up)) &&
      taken.push({ across, up }) > 0
    );
  });
}

/** A range that is wide enough for labels with these places and reaches to stay inside `length` pixels. */
export function rangeForLabels(
  range: Extent,
  length: number,
  labels: readonly (readonly [place: number, reach: Extent])[],
): Extent {
  const share = (pixels: number): number => Math.min(0.4, (pixels + 2) / length);
  let [low, high] = range;
  // Each widening shrinks the rest a little, so it takes a few rounds to settle.
  for (let round = 0; round < 8; round++) {
    const span = high - low;
    for (const [place, [before, after]] of labels) {
      if (!Number.isFinite(place)) continue;
      low = Math.min(low, place - share(-before) * span);
      high = Math.max(high, place + share(after) * span);
    }
  }
  return [low, high];
}
