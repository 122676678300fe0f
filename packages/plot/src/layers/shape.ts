import type { AxisName } from "../aesthetics/aesthetic.js";
import type { Style } from "../aesthetics/style.js";
import type { FontFaceName } from "../themes/elements.js";
import type { Row } from "./row.js";

/** A row whose styles are final: colours, sizes and so on, in place of the data's values. */
export type StyledRow = Row & Style;

/** How labels are set. */
export interface Lettering {
  /** The part of the text's width that lies left of its place: 0.5 centres it. */
  readonly hjust?: number;
  /** The part of its height that lies below its place. */
  readonly vjust?: number;
  /** Degrees, anticlockwise. */
  readonly angle?: number;
  readonly fontface?: FontFaceName;
  /** Leaves out a label that would overlap an earlier one. */
  readonly checkOverlap?: boolean;
}

/** How labels keep clear of each other and of their points. Lengths are in lines of text. */
export interface Repulsion {
  /** The room around each label: 0.25 by default. */
  readonly boxPadding?: number;
  /** More room around each point. */
  readonly pointPadding?: number;
  /** A label that is nearer to its point has no line to it: 0.5 by default. */
  readonly minSegmentLength?: number;
  /** The colour of those lines. By default it is the label's. */
  readonly segmentColor?: string;
  /** The way that labels may move. */
  readonly direction?: "both" | "x" | "y";
  /** Leaves out a label that starts out on more than this many others. */
  readonly maxOverlaps?: number;
  /** Where each label would like to be, from its point, in the units of x. */
  readonly nudgeX?: number;
  /** The same along y. */
  readonly nudgeY?: number;
  /** Picks another arrangement. A plot looks the same every time it is drawn. */
  readonly seed?: number;
}

/** The heads of a line. */
export interface Arrow {
  /** Half the angle at the tip, in degrees: 30 by default. */
  readonly angle?: number;
  /** The length of its sides, in pixels: 10 by default. */
  readonly length?: number;
  readonly ends?: "last" | "first" | "both";
  readonly type?: "open" | "closed";
}

/**
 * What every geom is drawn with. Coords and flipping work on these, so a geom needs to know of neither.
 *
 * | Kind | Draws | Reads |
 * |---|---|---|
 * | point | a symbol a row | x, y |
 * | segment | a straight line a row | x, y, xend, yend |
 * | rect | a rectangle a row | xmin, xmax, ymin, ymax |
 * | text | a label a row | x, y, label |
 * | path | a line a group, through its rows in order | x, y |
 * | polygon | an area a group, within its rows. A `subgroup` inside another is a hole | x, y |
 * | feature | a piece of a map a row | geometry |
 * | band | an area a group | x, ymin, ymax; or, along y, the reverse |
 */
export type Shape = { readonly rows: readonly StyledRow[] } & (
  | { readonly kind: "point" | "polygon" | "feature" }
  | { readonly kind: "segment" | "path"; readonly arrow?: Arrow }
  | {
      readonly kind: "rect";
      /** Whether they tile the plane, so that their edges must not be smoothed. */
      readonly tiled?: boolean;
    }
  | {
      readonly kind: "band";
      readonly outline: "upper" | "both" | "full";
      readonly along?: AxisName;
    }
  | ({ readonly kind: "text"; readonly boxed?: boolean; readonly repel?: Repulsion } & Lettering)
);
