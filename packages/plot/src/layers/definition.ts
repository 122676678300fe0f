import type { Frame, LazyFrame } from "@tidyfloe/core";
import type { Check } from "@tidyfloe/core/extend";
import type { Aesthetic, AxisName } from "../aesthetics/aesthetic.js";
import type { Style } from "../aesthetics/style.js";
import type { Extent } from "../numbers.js";
import type { Position } from "../positions/position.js";
import type { Row } from "./row.js";
import type { Shape, StyledRow } from "./shape.js";

/** A function for each parameter, which checks the value that a user gave and returns it. */
export type ParamChecks<Params> = { readonly [Name in keyof Params]-?: Check<Params[Name]> };

/** What geoms and stats both declare. */
interface Definition<Params> {
  /** What messages call it. */
  readonly name: string;
  /** The aesthetics that it cannot do without. */
  readonly required: readonly Aesthetic[];
  /** Others that it reads. */
  readonly optional?: readonly Aesthetic[];
  /** Constants for aesthetics that are not mapped. */
  readonly implied?: Readonly<Partial<Record<Aesthetic, string | number>>>;
  /** The only aesthetics that it takes from the plot. By default it takes all. */
  readonly inherits?: readonly Aesthetic[];
  /** Whether it can run along y too. It is written for x, and gets x and y exchanged when needed. */
  readonly flips?: boolean;
  /** Its own options, each with a function that checks a value and returns it. */
  readonly params?: ParamChecks<Params>;
}

/** One group of a layer, in one panel. */
export interface StatGroup {
  /** Its value in the `group` column. */
  readonly group: number;
  readonly panel: number;
  /** How many rows it has. */
  readonly count: number;
  /** The extent of its own values. */
  readonly extent: Readonly<Record<AxisName, Extent>>;
  /** The extent of the scales in its panel, over all layers. */
  readonly scale: Readonly<Record<AxisName, Extent>>;
}

/** What a stat may know of a position scale. */
export interface StatAxis {
  readonly discrete: boolean;
  /** The name of its transform. */
  readonly name: "identity" | "log10" | "log2" | "pseudoLog" | "sqrt" | "reverse";
  /** From the data's units to the scale's, in which the stat works. */
  readonly forward: (value: number) => number;
  readonly inverse: (value: number) => number;
}

/** What a stat computes from. */
export interface StatInput<Params> {
  /** The complete rows, in no promised order, grouped by `group`. Each aesthetic is a Float64 column. */
  readonly data: LazyFrame;
  readonly groups: readonly StatGroup[];
  readonly axes: Readonly<Record<AxisName, StatAxis>>;
  readonly params: Partial<Params>;
  /** Whether an aesthetic is a column of `data`. */
  readonly has: (aesthetic: Aesthetic) => boolean;
  /** Adds to the plot's warning. */
  readonly warn: (message: string) => void;
}

/** A statistic: it turns the rows of a layer into those that are drawn. */
export interface StatDefinition<Params = object> extends Definition<Params> {
  /** The aesthetics that must not be discrete. */
  readonly continuous?: readonly Aesthetic[];
  /** Aesthetics that default to a column of the result, such as `{ y: "count" }`. */
  readonly maps?: Readonly<Partial<Record<Aesthetic, string>>>;
  /** Whether levels lie across the axis that it runs along, as those of ridges do, and not on it. */
  readonly across?: boolean;
  /** The axis that it runs along, if its parameters say. */
  orientation?(params: Partial<Params>): AxisName | undefined;
  /** Columns of levels in the result, each with the column of numbers that puts them in order. */
  readonly ranks?: Readonly<Record<string, string>>;
  /** Gives a frame or records, with a `group` column. Whatever is constant in a group is added to them. */
  compute(input: StatInput<Params>): Frame | readonly object[];
}

/** What a geom or a position knows of the whole layer. */
export interface LayerContext {
  /** The distance between neighbouring places along each axis. */
  readonly resolution: (axis: AxisName) => number;
  /** How many panels the plot has. */
  readonly panels: number;
  /** Whether the rows are about to be stacked. */
  readonly stacked: boolean;
  readonly axes: Readonly<Record<AxisName, StatAxis>>;
  /** Adds to the plot's warning. */
  readonly warn: (message: string) => void;
}

/** The panel that a geom draws in. */
export interface PanelView extends Readonly<Record<AxisName, Extent>> {
  /** How much of each axis one pixel covers. */
  readonly pixel: Readonly<Record<AxisName, number>>;
}

/** A geometry: it turns the rows of a layer into shapes. */
export interface GeomDefinition<Params = object> extends Definition<Params> {
  /** The styles that it takes, with their defaults. */
  readonly style: Partial<Style>;
  /** How a legend shows it. */
  readonly key:
    "point" | "line" | "box" | "text" | "label" | "upright" | "pointrange" | "smooth" | "boxplot";
  /** Whether a row with a missing value leaves a gap in it, and so must be kept. */
  readonly gaps?: boolean;
  /** Whether it runs along y when it is stacked or dodged there, though it has no direction of its own. */
  readonly follows?: boolean;
  /** Its default position, if that is not the identity. */
  position?(params: Partial<Params>): Position;
  /** Adds the columns that say how much room a row takes, before positions adjust it and scales measure it. */
  setup?(rows: readonly Row[], params: Partial<Params>, layer: LayerContext): readonly Row[];
  /** The shapes for the rows of one panel. */
  draw(rows: readonly StyledRow[], params: Partial<Params>, panel: PanelView): readonly Shape[];
}
