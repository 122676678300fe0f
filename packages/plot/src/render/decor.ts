import { NO_COLOR, type Style } from "../aesthetics/style.js";
import type { TrainedStyle } from "../build/styles.js";
import type { Margin } from "../themes/elements.js";
import type { TextLook } from "../themes/looks.js";
import type { Mark } from "./mark.js";
import { areaPaint, fontPaint, turnOf, type Item } from "./paint.js";
import { heightOf, lineHeightOf, widthOf } from "./type.js";
import type { Size } from "./view.js";

/** A rectangle in pixels, by its top left corner. */
export interface Box extends Size {
  readonly x: number;
  readonly y: number;
}

/** A mark of a title, a strip or a legend. Its places are pixels, rightwards and downwards. */
export interface Decor extends Mark {
  /** The scales that it explains. */
  readonly styles?: readonly TrainedStyle[];
  /** Whether a click on one of its items picks that item's series. */
  readonly picks?: boolean;
}

/** A box without a margin. */
export function inset({ x, y, width, height }: Box, [top, right, bottom, left]: Margin): Box {
  return { x: x + left, y: y + top, width: width - left - right, height: height - top - bottom };
}

/** A size with a margin. */
export function outset({ width, height }: Size, [top, right, bottom, left]: Margin): Size {
  return { width: width + left + right, height: height + top + bottom };
}

/** The room that a text takes, turned and with its margin. An empty one takes none. */
export function roomFor(text: string, look: TextLook | null): Size {
  if (!look || text === "") return { width: 0, height: 0 };
  const turn = ((look.angle ?? 0) * Math.PI) / 180;
  const [cos, sin] = [Math.abs(Math.cos(turn)), Math.abs(Math.sin(turn))];
  const [width, height] = [widthOf(text, look), heightOf(text, look)];
  const whole = (length: number): number => Math.ceil(length - 1e-6);
  return outset(
    { width: whole(width * cos + height * sin), height: whole(width * sin + height * cos) },
    look.margin,
  );
}

/** Texts, each set in its box. `hjust` and `vjust` run along and across the text, unless it is slanted. */
export function texts(
  role: string,
  look: TextLook | null,
  entries: readonly (readonly [text: string, box: Box])[],
  usualHjust = 0.5,
): Decor[] {
  if (!look) return [];
  const { angle = 0, hjust = usualHjust, vjust = 0.5 } = look;
  const [square, upright] = [angle % 90 === 0, angle % 180 !== 0];
  // The viewer's font may be narrower, so the edge that is meant to line up is the one that is anchored.
  const anchor = square && (hjust === 0 || hjust === 1) ? hjust : 0.5;
  const items = entries
    .filter(([text]) => text !== "")
    .map(([text, outer]) => {
      const { x, y, width, height } = inset(outer, look.margin);
      const [along, across] = upright ? [height, width] : [width, height];
      const [length, depth] = [widthOf(text, look), heightOf(text, look)];
      return {
        x: x + width / 2,
        y: y + height / 2,
        text,
        dx: Math.round(square ? (hjust - 0.5) * (along - length) + (anchor - 0.5) * length : 0) + 0,
        dy:
          Math.round(
            (square ? (0.5 - vjust) * (across - depth) : 0) - (depth - lineHeightOf(look)) / 2,
          ) + 0,
      };
    });
  const align = ["left", "center", "right"][2 * anchor];
  const properties = {
    ...fontPaint(look),
    fontSize: look.size,
    fill: look.color,
    align,
    angle: turnOf(angle),
  };
  return [{ type: "text", role: `guide-${role}`, series: [items], properties }];
}

/** The places of a rectangle's item. */
export function cornersOf({ x, y, width, height }: Box): Item {
  return { x, x2: x + width, y, y2: y + height };
}

/** Boxes that all look the same. */
export function boxes(role: string, look: Style | null, all: readonly Box[]): Decor[] {
  if (!look) return [];
  const { fill, ...outline } = areaPaint(look);
  const items = all.map((box) => ({ ...cornersOf(box), ...outline }));
  // A transparent fill would still catch the pointer.
  return [
    {
      type: "rect",
      role: `guide-${role}`,
      series: [items],
      properties: { fill: fill === NO_COLOR ? null : fill },
    },
  ];
}

/** The same marks, further right and down. */
export function moved(marks: readonly Decor[], across: number, down: number): Decor[] {
  const shifts = Object.entries({ x: across, x2: across, y: down, y2: down });
  const move = (item: Item): Item => ({
    ...item,
    ...Object.fromEntries(
      shifts.filter(([name]) => name in item).map(([name, by]) => [name, Number(item[name]) + by]),
    ),
  });
  return marks.map((mark) => ({ ...mark, series: mark.series.map((items) => items.map(move)) }));
}
