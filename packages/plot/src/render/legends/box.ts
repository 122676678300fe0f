import { at } from "@tidyfloe/core/extend";
import type { TrainedStyle } from "../../build/styles.js";
import { partition } from "../../layers/row.js";
import { greatest, total } from "../../numbers.js";
import type { Guide } from "../../scales/guides.js";
import type { Margin, RectName } from "../../themes/elements.js";
import { strokeLook, textLook } from "../../themes/looks.js";
import type { Theme } from "../../themes/settings.js";
import { boxes, moved, outset, roomFor, texts } from "../decor.js";
import type { Scene } from "../scene.js";
import { wrapped } from "../type.js";
import type { Size } from "../view.js";
import { barBlock } from "./bar.js";
import { keyBlock } from "./keys.js";
import { keySizeOf, type Block } from "./legend.js";

const LONGEST_TITLE = 170;

/** Blocks one after the other: in a row, or in a column with their left edges in line. */
function lined(blocks: readonly Block[], inRow: boolean, gap: number, centred = false): Block {
  const lengths = blocks.map((block) => (inRow ? block.width : block.height) + gap);
  const breadth = greatest(blocks.map((block) => (inRow ? block.height : block.width)));
  const marks = blocks.flatMap((block, index) => {
    const start = total(lengths.slice(0, index));
    const aside = centred ? (breadth - (inRow ? block.height : block.width)) / 2 : 0;
    return inRow ? moved(block.marks, start, aside) : moved(block.marks, aside, start);
  });
  const length = total(lengths) - gap;
  return inRow
    ? { marks, width: length, height: breadth }
    : { marks, width: breadth, height: length };
}

function framed(block: Block, margin: Margin, theme: Theme, name: RectName): Block {
  const size = outset(block, margin);
  const background = boxes("legend-background", strokeLook(theme, name), [{ x: 0, y: 0, ...size }]);
  return { ...size, marks: [...background, ...moved(block.marks, margin[3], margin[0])] };
}

/** The extent of a scale that is shown as a colour bar. */
function barOf(
  { scale: { aesthetic }, stretch }: TrainedStyle,
  guide: Guide,
): readonly [number, number] | undefined {
  const asksForKeys = (guide.nrow ?? guide.ncol ?? guide.override) !== undefined;
  const isPaint = aesthetic === "color" || aesthetic === "fill";
  return isPaint && !asksForKeys && stretch && stretch.range[0] < stretch.range[1]
    ? stretch.range
    : undefined;
}

function legendOf(styles: readonly TrainedStyle[], guide: Guide, scene: Scene, room: Size): Block {
  const { theme } = scene.build.plot;
  const { legendPosition, legendDirection, legendTitlePosition } = theme;
  const horizontal = legendDirection
    ? legendDirection === "horizontal"
    : legendPosition === "top" || legendPosition === "bottom";
  const beside = legendTitlePosition ? legendTitlePosition === "left" : horizontal;
  const text = textLook(theme, "legendTitle");
  const look = text && {
    ...text,
    margin: beside ? ([0, text.margin[1], 0, 0] as const) : ([0, 0, text.margin[2], 0] as const),
  };
  const style = at(styles, 0);
  const title = look ? wrapped(style.title, look, LONGEST_TITLE) : "";
  const needed = roomFor(title, look);
  const left = beside
    ? { ...room, width: room.width - needed.width }
    : { ...room, height: room.height - needed.height };
  const setting = { theme, guide, horizontal, room: left };
  const layers = scene.layers.filter(
    (layer) =>
      layer.source.layer.showLegend !== false && styles.some((each) => each.layers.includes(layer)),
  );
  const range = barOf(style, guide);
  const body = range ? barBlock(style, range, setting) : keyBlock(styles, layers, setting);
  const size = beside
    ? { ...needed, height: Math.max(needed.height, range ? keySizeOf(theme).height : body.height) }
    : { ...needed, width: Math.max(needed.width, body.width) };
  const heading = {
    ...size,
    marks: texts("legend-title", look, [[title, { x: 0, y: 0, ...size }]], 0),
  };
  return framed(lined([heading, body], beside, 0), theme.legendMargin, theme, "legendBackground");
}

/** All legends together. Styles with the same title and labels share one, across layers. */
export function legendBox(scene: Scene, room: Size): Block | undefined {
  const { theme, guides } = scene.build.plot;
  const shown = scene.styles.flatMap((style) => {
    const guide = guides[style.scale.aesthetic] ?? {};
    const hidden =
      style.scale.guide === "none" ||
      style.layers.every(({ source }) => source.layer.showLegend === false);
    const empty = style.keys.length === 0 && !(style.edges && style.stretch);
    return guide === "none" || hidden || empty ? [] : [{ style, guide }];
  });
  if (shown.length === 0 || theme.legendPosition === "none") return undefined;
  const shared = partition(shown, ({ style, guide }) =>
    JSON.stringify([
      style.title,
      style.keys.map(({ label }) => label),
      barOf(style, guide) && style.keys.map(({ value }) => style.styleOf(value)),
    ]),
  );
  const legends = Array.from(shared.values(), (same) => ({
    styles: same.map(({ style }) => style),
    guide: same.reduce<Guide>(
      (merged, { guide }) => ({
        ...merged,
        ...guide,
        override: (merged.override ?? guide.override) && { ...merged.override, ...guide.override },
      }),
      {},
    ),
  }))
    .sort((a, b) => (a.guide.order ?? 99) - (b.guide.order ?? 99))
    .map(({ styles, guide }) => legendOf(styles, guide, scene, room));
  const { legendPosition, legendBox: direction, legendSpacing } = theme;
  const level = legendPosition === "top" || legendPosition === "bottom";
  const fitInRow = total(legends.map(({ width }) => width + legendSpacing)) <= room.width;
  const fitInColumn = total(legends.map(({ height }) => height)) <= room.height;
  const inRow = direction ? direction === "horizontal" : level ? fitInRow : !fitInColumn;
  return framed(
    lined(legends, inRow, legendSpacing, level && !inRow),
    theme.legendBoxMargin,
    theme,
    "legendBoxBackground",
  );
}
