import { NO_COLOR, PLAIN, type Style } from "../aesthetics/style.js";
import type { Type } from "../render/type.js";
import {
  ELEMENT_NAMES,
  lineageOf,
  type Element,
  type ElementName,
  type LineName,
  type Margin,
  type RectName,
  type TextName,
} from "./elements.js";
import { STACKS, type Font } from "./fonts.js";
import type { Edge, Theme } from "./settings.js";

/** A text element with all that it inherits. */
export interface TextLook extends Type {
  readonly color: string;
  readonly hjust?: number;
  readonly vjust?: number;
  readonly angle?: number;
  readonly margin: Margin;
}

/** What an element has of its own in every theme. `share` is its size over that of its parent. */
const OWN: Partial<Record<ElementName, Element & { readonly share?: number }>> = {
  text: { color: "#000000" },
  plotTitle: { share: 1.2, margin: [0, 0, 6, 0] },
  plotSubtitle: { margin: [0, 0, 6, 0] },
  plotCaption: { share: 0.85, hjust: 1, margin: [8, 0, 0, 0] },
  plotTag: { share: 1.2, margin: [0, 0, 2, 0] },
  axisTitleX: { margin: [5, 0, 0, 0] },
  axisTitleXTop: { margin: [0, 0, 5, 0] },
  axisTitleY: { angle: 90, margin: [0, 5, 0, 0] },
  axisTitleYRight: { angle: -90, margin: [0, 0, 0, 5] },
  axisText: { share: 0.85, margin: [3, 3, 3, 3] },
  legendTitle: { margin: [0, 8, 6, 0] },
  legendText: { share: 0.85, margin: [4, 0, 0, 6] },
  stripText: { share: 0.85, margin: [4, 4, 4, 4] },
  stripTextY: { angle: -90 },
  line: { color: "#000000", linewidth: 0.35 },
  panelGrid: { linewidth: 0.42 },
  panelGridMinor: { linewidth: 0.21 },
  rect: { color: NO_COLOR, fill: NO_COLOR, linewidth: 0.35 },
  legendKey: { color: NO_COLOR },
};

/** An element over all that it inherits from, or null if the nearest of them that the theme sets is left out. */
function inherited(theme: Theme, name: ElementName): (Element & { readonly size: number }) | null {
  const lineage = lineageOf(name);
  if (lineage.map((each) => theme[each]).findLast((each) => each !== undefined) === null)
    return null;
  return lineage.reduce<Element & { size: number }>(
    (parent, each) => ({
      ...parent,
      size: parent.size * (OWN[each]?.share ?? 1),
      ...OWN[each],
      ...theme[each],
    }),
    { size: theme.baseSize },
  );
}

/** How a text of a theme is set, unless it is left out. */
export function textLook(theme: Theme, name: TextName): TextLook | null {
  const element = inherited(theme, name);
  if (!element) return null;
  const {
    family,
    face = "plain",
    color = "#000000",
    hjust,
    vjust,
    angle,
    lineheight,
    margin = [0, 0, 0, 0],
  } = element;
  const size = Math.round(element.size * 2) / 2;
  return {
    font: family?.stack ?? STACKS.sans,
    size,
    bold: face.includes("bold"),
    italic: face.includes("italic"),
    lineHeight: lineheight && lineheight * size,
    color,
    hjust,
    vjust,
    angle,
    margin,
  };
}

/** How a line or a box of a theme is painted, unless it is left out. */
export function strokeLook(theme: Theme, name: LineName | RectName): Style | null {
  const element = inherited(theme, name);
  if (!element) return null;
  const { color = NO_COLOR, fill = NO_COLOR, linewidth = 0, linetype = "solid" } = element;
  return color === NO_COLOR && fill === NO_COLOR
    ? null
    : { ...PLAIN, color, fill, linewidth, linetype };
}

const SIDES = { top: "XTop", right: "YRight", bottom: "XBottom", left: "YLeft" } as const;

/** The name of an axis's element on one side of the panel. */
export function onEdge<Name extends string>(
  name: Name,
  edge: Edge,
): `${Name}${(typeof SIDES)[Edge]}` {
  return `${name}${SIDES[edge]}`;
}

/** The stack of the font that labels in the panels are set in. */
export function baseFont(theme: Theme): string {
  return theme.text?.family?.stack ?? STACKS.sans;
}

/** The fonts that a theme names, but for the bundled ones. */
export function ownFonts(theme: Theme): Font[] {
  return ELEMENT_NAMES.flatMap((name) => theme[name]?.family ?? []).filter(({ name }) => name);
}
