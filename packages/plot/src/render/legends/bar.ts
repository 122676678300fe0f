import { at } from "@tidyfloe/core/extend";
import type { TrainedStyle } from "../../build/styles.js";
import { evenly, extentOf, greatest, type Extent } from "../../numbers.js";
import { strokeLook, textLook } from "../../themes/looks.js";
import { boxes, cornersOf, roomFor, texts, type Box, type Decor } from "../decor.js";
import { linePaint } from "../paint.js";
import { keySizeOf, type Block, type Setting } from "./legend.js";

/** A smooth bar is this many slices, each too like the next to be told from it. */
const SLICES = 64;
/** A bar is this many keys long, as in ggplot2. */
const KEYS = 5;
const LONGEST = 400;

/** A colour bar. Bins all get the same length, with the labels on the edges between them. */
export function barBlock(
  style: TrainedStyle,
  range: Extent,
  { theme, guide, horizontal }: Setting,
): Block {
  const {
    keys,
    edges,
    styleOf,
    scale: { aesthetic, transform },
  } = style;
  const text = textLook(theme, "legendText");
  const look = text && {
    ...text,
    margin: horizontal
      ? ([text.margin[0], 0, 0, 0] as const)
      : ([0, 0, 0, text.margin[3]] as const),
  };
  const cuts = edges ? [range[0], ...edges, range[1]] : evenly(range, SLICES + 1);
  const shares = keys.map(({ value }, index) =>
    edges
      ? (index + 1) / (edges.length + 1)
      : (transform.forward(Number(value)) - range[0]) / (range[1] - range[0]),
  );
  const rooms = keys.map(({ label }) => roomFor(label, look));
  const [widest, highest] = [
    greatest(rooms.map(({ width }) => width)),
    greatest(rooms.map(({ height }) => height)),
  ];
  const breadth = horizontal ? widest + 6 : highest + 2;
  const closest =
    extentOf(shares.slice(1).map((share, index) => share - at(shares, index)))?.[0] ?? 1;
  const key = keySizeOf(theme);
  const [thickness, usual] = horizontal
    ? [key.height, KEYS * key.width]
    : [key.width, KEYS * key.height];
  const length = Math.ceil(Math.max(usual, Math.min(LONGEST, breadth / closest)));

  const forwards = horizontal !== (guide.reverse === true);
  const along = shares.map((share) => length * (forwards ? share : 1 - share));
  // The outer labels may stick out past the ends of the bar.
  const lead = Math.ceil(greatest([0, ...along.map((place) => breadth / 2 - place)]));
  const whole = lead + Math.ceil(greatest([length, ...along.map((place) => place + breadth / 2)]));
  const boxOf = (from: number, span: number, side: number, depth: number): Box =>
    horizontal
      ? { x: lead + from, width: span, y: side, height: depth }
      : { y: lead + from, height: span, x: side, width: depth };

  const step = length / (cuts.length - 1);
  const slices = cuts.slice(1).map((cut, index) => {
    const value = transform.inverse((cut + at(cuts, index)) / 2);
    const from = forwards ? index * step : length - (index + 1) * step;
    return {
      ...cornersOf(boxOf(from, step, 0, thickness)),
      fill: styleOf(value),
      data: { [aesthetic]: value },
    };
  });
  const tick = strokeLook(theme, "legendTicks");
  const ticks =
    tick && !edges
      ? along.flatMap((place) =>
          [0, 0.8].map((side) => ({
            ...cornersOf(boxOf(place, 0, side * thickness, 0.2 * thickness)),
            ...linePaint(tick),
          })),
        )
      : [];
  const depth = horizontal ? highest : widest;
  const labels = keys.map(
    ({ label }, index) =>
      [label, boxOf(at(along, index) - breadth / 2, breadth, thickness, depth)] as const,
  );
  const marks: Decor[] = [
    { type: "rect", role: "guide-legend-gradient", styles: [style], series: [slices] },
    { type: "rule", role: "guide-legend-tick", series: [ticks] },
    ...boxes("legend-frame", strokeLook(theme, "legendFrame"), [boxOf(0, length, 0, thickness)]),
    ...texts("legend-label", look, labels, horizontal ? 0.5 : 0),
  ];
  return horizontal
    ? { marks, width: whole, height: thickness + depth }
    : { marks, width: thickness + depth, height: whole };
}
