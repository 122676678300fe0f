import { check, isArray, invalidArgument, readOptions, show } from "@tidyfloe/core/extend";
import { respell } from "../aesthetics/aesthetic.js";
import { STYLE_CHECKS, type Linetype } from "../aesthetics/style.js";
import { checkAboveZero } from "../plot/checks.js";
import { readColor } from "../scales/color.js";
import { readFont, type Font } from "./fonts.js";

/** The room on the four sides of something, in pixels. */
export type Margin = readonly [top: number, right: number, bottom: number, left: number];
/** The weight and slant of a text. */
export type FontFaceName = "plain" | "bold" | "italic" | "bold.italic";

/** How a text looks: ggplot2's `element_text`. */
export interface TextElement {
  /** `"sans"`, `"serif"`, `"mono"`, the name of an installed font, or a `.ttf` or `.otf` file. */
  readonly family?: string | URL;
  readonly face?: FontFaceName;
  readonly color?: string;
  readonly colour?: string;
  /** In pixels. */
  readonly size?: number;
  /** From 0, the left or the start of an axis, to 1. */
  readonly hjust?: number;
  /** From 0, the bottom, to 1. */
  readonly vjust?: number;
  /** Degrees, anticlockwise. */
  readonly angle?: number;
  /** The distance between lines, as a multiple of `size`. */
  readonly lineheight?: number;
  /** One number for all sides, or four from the top, clockwise. */
  readonly margin?: number | Margin;
}

/** How a line looks: ggplot2's `element_line`. */
export interface LineElement {
  readonly color?: string | null;
  readonly colour?: string | null;
  readonly linewidth?: number;
  readonly linetype?: Linetype;
}

/** How a box looks: ggplot2's `element_rect`. */
export interface RectElement extends LineElement {
  readonly fill?: string | null;
}

/** Any element, once it is read. */
export interface Element extends Omit<
  TextElement & RectElement,
  "family" | "margin" | "colour" | "color" | "fill"
> {
  readonly family?: Font;
  readonly margin?: Margin;
  readonly color?: string;
  readonly fill?: string;
}

/** Reads one number for all sides, or four. */
export function checkMargin(value: unknown, what: string): Margin {
  const sides = check.arrayOf(check.number)(
    isArray(value) ? value : [value, value, value, value],
    what,
  );
  const [top = 0, right = 0, bottom = 0, left = 0] = sides;
  if (sides.length === 4) return [top, right, bottom, left];
  throw invalidArgument(
    `${what} must be a number or [top, right, bottom, left], not ${show(value)}.`,
  );
}

/** The check of `FontFaceName`. */
export const checkFace = check.oneOf<FontFaceName>("plain", "bold", "italic", "bold.italic");

const LINE = {
  color: readColor,
  linewidth: STYLE_CHECKS.linewidth,
  linetype: STYLE_CHECKS.linetype,
};
const CHECKS = {
  line: LINE,
  rect: { ...LINE, fill: readColor },
  text: {
    family: readFont,
    face: checkFace,
    color: readColor,
    size: checkAboveZero,
    hjust: check.number,
    vjust: check.number,
    angle: check.number,
    lineheight: checkAboveZero,
    margin: checkMargin,
  },
};

const AXES = { X: "", Y: "", XTop: "X", XBottom: "X", YLeft: "Y", YRight: "Y" } as const;

/** The elements for each axis and each side, under the one that they inherit from. */
function perAxis<Name extends string>(name: Name): Record<`${Name}${keyof typeof AXES}`, string> {
  const entries = Object.entries(AXES).map(([own, parent]) => [name + own, name + parent]);
  return Object.fromEntries(entries) as Record<`${Name}${keyof typeof AXES}`, string>;
}

// Each element, with the one that it inherits from.
const TEXTS = {
  text: undefined,
  title: "text",
  plotTitle: "title",
  plotSubtitle: "title",
  plotCaption: "title",
  plotTag: "title",
  axisTitle: "title",
  ...perAxis("axisTitle"),
  axisText: "text",
  ...perAxis("axisText"),
  legendTitle: "title",
  legendText: "text",
  stripText: "text",
  stripTextX: "stripText",
  stripTextXTop: "stripTextX",
  stripTextY: "stripText",
  stripTextYRight: "stripTextY",
};
const LINES = {
  line: undefined,
  axisLine: "line",
  ...perAxis("axisLine"),
  axisTicks: "line",
  ...perAxis("axisTicks"),
  panelGrid: "line",
  panelGridMajor: "panelGrid",
  panelGridMajorX: "panelGridMajor",
  panelGridMajorY: "panelGridMajor",
  panelGridMinor: "panelGrid",
  panelGridMinorX: "panelGridMinor",
  panelGridMinorY: "panelGridMinor",
  legendTicks: "line",
};
const RECTS = {
  rect: undefined,
  plotBackground: "rect",
  panelBackground: "rect",
  panelBorder: "rect",
  legendBackground: "rect",
  legendBoxBackground: "rect",
  legendFrame: "rect",
  legendKey: "panelBackground",
  stripBackground: "rect",
  stripBackgroundX: "stripBackground",
  stripBackgroundY: "stripBackground",
};

/** The elements that are texts. */
export type TextName = keyof typeof TEXTS;
/** The elements that are lines. */
export type LineName = keyof typeof LINES;
/** The elements that are boxes. */
export type RectName = keyof typeof RECTS;
/** Any element of a theme. */
export type ElementName = TextName | LineName | RectName;

const PARENTS: Readonly<Record<ElementName, string | undefined>> = { ...TEXTS, ...LINES, ...RECTS };
/** All elements, each after the one that it inherits from. */
export const ELEMENT_NAMES = Object.keys(PARENTS) as ElementName[];

/** An element and those that it inherits from, the most general first. */
export function lineageOf(name: ElementName): ElementName[] {
  const parent = PARENTS[name] as ElementName | undefined;
  return parent ? [...lineageOf(parent), name] : [name];
}

/** Reads an element: its properties, a colour alone, or null to leave it out. */
export function readElement(name: ElementName, value: unknown): Element | null {
  if (value === null) return null;
  const kind = name in TEXTS ? "text" : name in LINES ? "line" : "rect";
  const isFilled = kind === "rect" && name !== "panelBorder" && name !== "legendFrame";
  if (typeof value === "string") return { [isFilled ? "fill" : "color"]: readColor(value, name) };
  return readOptions(
    respell(check.object(value, `${name}, if not a colour or null,`)),
    CHECKS[kind],
  );
}
