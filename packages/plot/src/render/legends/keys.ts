import { at, inVerb, invalidArgument } from "@tidyfloe/core/extend";
import { NO_COLOR, type Style } from "../../aesthetics/style.js";
import type { BuiltLayer } from "../../build/build.js";
import { baseStyle, type TrainedStyle } from "../../build/styles.js";
import { has } from "../../layers/row.js";
import { greatest, total } from "../../numbers.js";
import { strokeLook, textLook } from "../../themes/looks.js";
import { boxes, cornersOf, roomFor, texts, type Box, type Decor } from "../decor.js";
import { PIXELS, type Item } from "../paint.js";
import { wrapped } from "../type.js";
import type { Size } from "../view.js";
import { GLYPHS } from "./glyphs.js";
import { keySizeOf, type Block, type Setting } from "./legend.js";

const MAX_KEYS = 60;
const KEYS_PER_COLUMN = 20;
const LONGEST_LABEL = 170;
const COLUMN_GAP = 10;

/** The glyph of one layer, with its style in each key. */
interface Glyph {
  readonly key: keyof typeof GLYPHS;
  readonly styles: readonly TrainedStyle[];
  readonly looks: readonly Style[];
}

function glyphOf(
  layer: BuiltLayer,
  all: readonly TrainedStyle[],
  order: readonly number[],
  { guide }: Setting,
): Glyph {
  const styles = all.filter(({ layers }) => layers.includes(layer));
  const { geom, params } = layer.source.layer;
  const key = geom.key === "smooth" && !has(layer.computed[0], "ymin") ? "line" : geom.key;
  // A faint point or line cannot be told from the next one.
  const base = {
    ...baseStyle(layer),
    stroke: params.stroke,
    ...((key === "point" || key === "line") && { alpha: 1 }),
  };
  const size = key === "point" ? Math.min(5, Math.max(2, base.size)) : base.size;
  const looks = order.map((index) => ({
    ...base,
    size,
    ...Object.fromEntries(
      styles.map(({ scale, keys, styleOf }) => [scale.aesthetic, styleOf(at(keys, index).value)]),
    ),
    ...guide.override,
  }));
  return { key, styles, looks };
}

/** How many rows and columns some entries are set in. */
function tableOf(
  sizes: readonly Size[],
  { guide: { nrow, ncol }, horizontal, room }: Setting,
): [rows: number, columns: number] {
  const count = sizes.length;
  if (nrow && ncol && nrow * ncol < count)
    inVerb("guides", () => {
      throw invalidArgument(
        `${count} keys do not fit in ${nrow} rows of ${ncol}. Give only ncol or nrow.`,
      );
    });
  if (nrow ?? ncol)
    return [
      Math.min(count, nrow ?? Math.ceil(count / (ncol ?? 1))),
      Math.min(count, ncol ?? Math.ceil(count / (nrow ?? 1))),
    ];
  const widths = sizes.map(({ width }) => width + COLUMN_GAP);
  if (horizontal) {
    const columns =
      total(widths) <= room.width ? count : Math.max(1, Math.floor(room.width / greatest(widths)));
    return [Math.ceil(count / columns), Math.min(count, columns)];
  }
  const fitting = Math.floor((room.height * count) / total(sizes.map(({ height }) => height)));
  const columns = Math.ceil(count / Math.max(5, Math.min(KEYS_PER_COLUMN, fitting)));
  return [Math.ceil(count / columns), columns];
}

/** The box of each entry. Columns are as wide as their widest entry, and rows as high as their highest. */
function cellsOf(sizes: readonly Size[], setting: Setting): Box[] {
  const { guide, horizontal, theme } = setting;
  const [nrow, ncol] = tableOf(sizes, setting);
  const byRow = guide.byrow ?? (horizontal && !guide.nrow && !guide.ncol);
  const places = sizes.map((size, index) => ({
    ...size,
    row: byRow ? Math.floor(index / ncol) : index % nrow,
    column: byRow ? index % ncol : Math.floor(index / nrow),
  }));
  const lengths = (count: number, place: "row" | "column", side: keyof Size): number[] =>
    Array.from({ length: count }, (_, index) =>
      greatest(places.filter((each) => each[place] === index).map((each) => each[side])),
    );
  const [widths, heights] = [lengths(ncol, "column", "width"), lengths(nrow, "row", "height")];
  return places.map(({ row, column }) => ({
    x: total(widths.slice(0, column)) + column * (theme.legendKeySpacing ?? COLUMN_GAP),
    y: total(heights.slice(0, row)) + row * (theme.legendKeySpacing ?? 0),
    width: at(widths, column),
    height: at(heights, row),
  }));
}

/** The keys of some scales that share a legend. Each key shows the glyphs of all `layers`, one over the other. */
export function keyBlock(
  styles: readonly TrainedStyle[],
  layers: readonly BuiltLayer[],
  setting: Setting,
): Block {
  const { theme, guide } = setting;
  const { keys } = at(styles, 0);
  const listed = guide.reverse ? [...keys.keys()].reverse() : [...keys.keys()];
  const order = listed.length > MAX_KEYS ? listed.slice(0, MAX_KEYS - 1) : listed;
  const text = textLook(theme, "legendText");
  const look = text && {
    ...text,
    margin: theme.legendText?.margin ?? ([0, 0, 0, text.margin[3]] as const),
  };
  const labels = order.map((index) =>
    look ? wrapped(at(keys, index).label.replaceAll("\n", " "), look, LONGEST_LABEL) : "",
  );
  if (order.length < listed.length) labels.push(`and ${listed.length - order.length} more`);

  const glyphs = layers.map((layer) => glyphOf(layer, styles, order, setting));
  const breadths = labels.map((_, index) =>
    Math.ceil(
      greatest(
        glyphs.map(({ key, looks }) =>
          key === "point" ? (looks[index]?.size ?? 0) * PIXELS + 5 : 0,
        ),
      ),
    ),
  );
  const usual = keySizeOf(theme);
  const keyWidth = greatest([usual.width, ...breadths]);
  const sizes = labels.map((label, index) => {
    const { width, height } = roomFor(label, look);
    return { width: keyWidth + width, height: greatest([usual.height, breadths[index], height]) };
  });
  const cells = cellsOf(sizes, setting);
  const squares = order.map((_, index) => ({ ...at(cells, index), width: keyWidth }));
  const dataAt = (index: number): Item =>
    Object.fromEntries(
      styles.map(({ scale, keys: own }) => [scale.aesthetic, at(own, at(order, index)).value]),
    );

  const marks: Decor[] = [
    ...boxes("legend-key", strokeLook(theme, "legendKey"), squares),
    ...glyphs.flatMap(({ key, styles: shown, looks }) =>
      GLYPHS[key].map(({ type, itemOf, properties }) => ({
        type,
        properties,
        role: "guide-legend-symbol",
        styles: shown,
        series: [
          squares.map((square, index) => ({
            ...itemOf(at(looks, index), square),
            data: dataAt(index),
          })),
        ],
      })),
    ),
    ...texts(
      "legend-label",
      look,
      cells.map((cell, index) => [
        at(labels, index),
        { ...cell, x: cell.x + keyWidth, width: cell.width - keyWidth },
      ]),
      0,
    ),
    {
      type: "rect",
      // Vega-Lite ignores clicks on any mark whose role has "legend" in it.
      role: "guide-picker",
      styles,
      picks: true,
      properties: { fill: NO_COLOR, cursor: "pointer" },
      series: [order.map((_, index) => ({ ...cornersOf(at(cells, index)), data: dataAt(index) }))],
    },
  ];
  return {
    marks,
    width: greatest(cells.map(({ x, width }) => x + width)),
    height: greatest(cells.map(({ y, height }) => y + height)),
  };
}
