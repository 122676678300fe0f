import { check, isArray, readOptions, type Check } from "@tidyfloe/core/extend";
import { checkAboveZero, checkNonNegative, checkPair, orNull } from "../plot/checks.js";
import {
  ELEMENT_NAMES,
  checkMargin,
  lineageOf,
  readElement,
  type Element,
  type ElementName,
  type LineElement,
  type LineName,
  type Margin,
  type RectElement,
  type RectName,
  type TextElement,
  type TextName,
} from "./elements.js";
import { readFont } from "./fonts.js";

/** A side of a panel. */
export type Edge = "top" | "right" | "bottom" | "left";
/** A place in a box, from `[0, 0]` at its bottom left to `[1, 1]`. */
export type Anchor = readonly [x: number, y: number];

/** All of a theme that is not a text, a line or a box. Lengths are in pixels. */
export interface Settings {
  /** The size of axis titles. Other text is in proportion. */
  readonly baseSize: number;
  /** Where the title and the subtitle stand, unless they have an `hjust`. */
  readonly titleAlign: "left" | "center" | "right";
  /** How far the labels of the horizontal axis turn, from 0 to 90 degrees. With null they turn when they must. */
  readonly axisTextAngle: number | null;
  readonly axisTicksLength: number;
  readonly axisTicksLengthX?: number;
  readonly axisTicksLengthY?: number;
  /** A panel's height over its width. */
  readonly aspectRatio: number | null;
  /** The gap between panels. */
  readonly panelSpacing: number;
  readonly panelSpacingX?: number;
  readonly panelSpacingY?: number;
  /** Draws the grid over the marks. */
  readonly panelOntop: boolean;
  /** A side, or a place inside the panels. */
  readonly legendPosition: Edge | "none" | "inside" | Anchor;
  /** The place for `legendPosition: "inside"`. */
  readonly legendPositionInside: Anchor;
  /** The point of the legends that is put at their place, or the end of a side that they keep to. */
  readonly legendJustification: Edge | "center" | Anchor;
  /** How the keys of a legend run. */
  readonly legendDirection?: "horizontal" | "vertical";
  /** How several legends follow each other. */
  readonly legendBox?: "horizontal" | "vertical";
  readonly legendTitlePosition?: "top" | "left";
  readonly legendKeySize?: number;
  readonly legendKeyWidth?: number;
  readonly legendKeyHeight?: number;
  /** The gap between keys. */
  readonly legendKeySpacing?: number;
  /** The gap between legends. */
  readonly legendSpacing: number;
  /** The gap between the legends and the rest. */
  readonly legendBoxSpacing: number;
  readonly legendMargin: Margin;
  readonly legendBoxMargin: Margin;
  readonly plotMargin: Margin;
  /** What the title and the subtitle line up with. */
  readonly plotTitlePosition: "panel" | "plot";
  readonly plotCaptionPosition: "panel" | "plot";
  /** Whether strips lie between the panel and an axis on their side, or beyond it. */
  readonly stripPlacement: "inside" | "outside";
}

/** All of a plot's look that is not data. An element that is null is left out. */
export type Theme = Settings & Readonly<Partial<Record<ElementName, Element | null>>>;

type Margins = "legendMargin" | "legendBoxMargin" | "plotMargin";

/** Changes to a theme. An element takes its properties, a colour alone, or null to be left out. */
export interface ThemePart
  extends
    Partial<Omit<Settings, Margins>>,
    Readonly<Partial<Record<Margins, number | Margin>>>,
    Readonly<Partial<Record<TextName, TextElement | string | null>>>,
    Readonly<Partial<Record<LineName, LineElement | string | null>>>,
    Readonly<Partial<Record<RectName, RectElement | string | null>>> {
  /** The `family` of all text. */
  readonly fontFamily?: string | URL;
  /** Short for `plotBackground`. */
  readonly background?: RectElement | string | null;
  /** Short for `panelGridMajor`. */
  readonly gridMajor?: LineElement | string | null;
  /** Short for `panelGridMinor`. */
  readonly gridMinor?: LineElement | string | null;
}

const EDGES = ["top", "right", "bottom", "left"] as const;
const checkAnchor = checkPair(check.number);
const checkDirection = check.oneOf("horizontal", "vertical");
const anchorOr =
  <const Name>(...names: Name[]): Check<Name | Anchor> =>
  (value, what) =>
    isArray(value)
      ? checkAnchor(value, what)
      : check.oneOf(...names)(value, `${what}, if not [x, y],`);

const SETTINGS: { readonly [Name in keyof Settings]-?: Check<Settings[Name]> } = {
  baseSize: checkAboveZero,
  titleAlign: check.oneOf("left", "center", "right"),
  axisTextAngle: orNull(
    check.that(
      "from 0 to 90",
      (value): value is number => typeof value === "number" && value >= 0 && value <= 90,
    ),
  ),
  axisTicksLength: checkNonNegative,
  axisTicksLengthX: checkNonNegative,
  axisTicksLengthY: checkNonNegative,
  aspectRatio: orNull(checkAboveZero),
  panelSpacing: checkNonNegative,
  panelSpacingX: checkNonNegative,
  panelSpacingY: checkNonNegative,
  panelOntop: check.boolean,
  legendPosition: anchorOr(...EDGES, "none", "inside"),
  legendPositionInside: checkAnchor,
  legendJustification: anchorOr(...EDGES, "center"),
  legendDirection: checkDirection,
  legendBox: checkDirection,
  legendTitlePosition: check.oneOf("top", "left"),
  legendKeySize: checkAboveZero,
  legendKeyWidth: checkAboveZero,
  legendKeyHeight: checkAboveZero,
  legendKeySpacing: checkNonNegative,
  legendSpacing: checkNonNegative,
  legendBoxSpacing: checkNonNegative,
  legendMargin: checkMargin,
  legendBoxMargin: checkMargin,
  plotMargin: checkMargin,
  plotTitlePosition: check.oneOf("panel", "plot"),
  plotCaptionPosition: check.oneOf("panel", "plot"),
  stripPlacement: check.oneOf("inside", "outside"),
};

const SHORT = {
  background: "plotBackground",
  gridMajor: "panelGridMajor",
  gridMinor: "panelGridMinor",
} as const;
/** The texts that `text` colours when it is given a colour alone. */
const HEADINGS = [
  "plotTitle",
  "plotSubtitle",
  "plotCaption",
  "plotTag",
  "legendTitle",
  "legendText",
] as const;

const CHECKS = {
  ...SETTINGS,
  fontFamily: readFont,
  ...Object.fromEntries(
    [...ELEMENT_NAMES.map((name) => [name, name] as const), ...Object.entries(SHORT)].map(
      ([key, name]) => [key, (value: unknown) => readElement(name, value)],
    ),
  ),
};

/** Reads what a user gave `theme`, as changes to make in turn. */
export function readThemePart(given: unknown): Partial<Theme>[] {
  const { fontFamily, ...read } = readOptions(given, CHECKS);
  const own: Partial<Theme> = Object.fromEntries(
    Object.entries(read).map(([key, value]) => [
      key in SHORT ? SHORT[key as keyof typeof SHORT] : key,
      value,
    ]),
  );
  const font = fontFamily ? [{ text: { family: fontFamily } }] : [];
  if (typeof (given as ThemePart | undefined)?.text !== "string") return [...font, own];
  const { text, ...others } = own;
  return [...font, Object.fromEntries(HEADINGS.map((name) => [name, text])), others];
}

/** A theme with changes. Properties are merged, and an element that is left out takes its heirs with it. */
export function changed(theme: Theme, changes: Partial<Theme>): Theme {
  const elements = ELEMENT_NAMES.map((name) => {
    const lineage = name === "legendKey" ? [name] : lineageOf(name);
    const before = lineage.some((each) => changes[each] === null) ? undefined : theme[name];
    const change = changes[name];
    return [name, change === undefined ? before : change && { ...before, ...change }] as const;
  });
  return { ...theme, ...changes, ...Object.fromEntries(elements) };
}
