import {
  check,
  invalidArgument,
  isArray,
  isPlainObject,
  type Unchecked,
} from "@tidyfloe/core/extend";
import type { AxisName, StyleAesthetic } from "../aesthetics/aesthetic.js";
import { checkLevel, entryFor, type Level } from "../aesthetics/level.js";
import type { StyleValue } from "../aesthetics/style.js";
import type { Extent } from "../numbers.js";
import { orNull, type ReadLimits } from "../plot/checks.js";
import type { Period } from "./breaks/times.js";
import { jointFormatOf } from "./format.js";
import type { Transform } from "./transform.js";

/** A text for each break: in their order, by value, or from a function of the value. */
export type Labeller =
  readonly string[] | Readonly<Record<string, string>> | ((value: Unchecked) => string);

/** What every scale may say of its axis or its legend. */
export interface GuideOptions {
  /** The title. Null removes it. */
  readonly name?: string | null;
  /** The values that get a label. */
  readonly breaks?: readonly Level[];
  readonly labels?: Labeller;
}

function checkLabeller(value: unknown, what: string): Labeller {
  if (isArray(value)) return check.arrayOf(check.string)(value, what);
  if (!isPlainObject(value))
    return check.function(value, `${what}, if not an array or an object,`) as Labeller;
  return Object.fromEntries(
    Object.entries(value).map(([key, text]) => [key, check.string(text, `each of ${what}`)]),
  );
}

/** The checks of `GuideOptions`. */
export const GUIDE = {
  name: orNull(check.string),
  breaks: check.arrayOf(checkLevel),
  labels: checkLabeller,
};

/** The texts for some breaks, where `plain` are those they would have by default. */
export function labelsOf(
  breaks: readonly Level[],
  { labels, source }: Pick<Scale, "labels" | "source">,
  plain: readonly string[],
): readonly string[] {
  if (!labels) return plain;
  const joint = jointFormatOf(labels)?.(breaks.filter((value) => value !== null));
  if (joint) return breaks.map((value) => (value === null ? "NA" : (joint.shift() ?? "")));
  if (typeof labels === "function")
    return breaks.map((value) =>
      value === null
        ? "NA"
        : check.string(labels(value), `each label that ${source} gets from its function`),
    );
  if (!isArray(labels)) {
    const byValue = new Map(Object.entries(labels));
    return breaks.map((value, index) => entryFor(byValue, value) ?? plain[index] ?? "");
  }
  const named =
    breaks.at(-1) === null && labels.length === breaks.length - 1 ? [...labels, "NA"] : labels;
  if (named.length !== breaks.length)
    throw invalidArgument(
      `${source} has ${labels.length} labels for ${breaks.length} breaks. Give breaks with them, or give an object or a function.`,
    );
  return named;
}

interface ScaleBase extends GuideOptions {
  /** The function that made it, for messages. */
  readonly source: string;
  readonly transform: Transform;
  readonly dateBreaks?: Period;
  readonly dateLabels?: string;
}

/** The room at one end of an axis: a share of the extent, and an amount. */
export type Expansion = readonly [share: number, amount: number];

/** A second axis, on the opposite side. */
export interface SecondaryAxis extends GuideOptions {
  /** From the first axis's values to its own. It must only rise, or only fall. Without it, the axis is a copy. */
  readonly transform?: (value: Unchecked) => number | Date;
}

/** What was said of an axis. */
export interface PositionScale extends ScaleBase {
  readonly aesthetic: AxisName;
  /** Without one, the data decide. */
  readonly type?: "continuous" | "discrete" | "time";
  readonly limits?: ReadLimits;
  readonly levels?: readonly Level[];
  readonly expand?: { readonly low?: Expansion; readonly high?: Expansion };
  /** Whether its axis is on the top or the right. */
  readonly opposite?: boolean;
  readonly secondary?: SecondaryAxis;
}

/** What a style scale hands out. It takes only the kinds of values that it has a function for. */
export interface Palette {
  /** A style for each level. A null level is not among them. */
  readonly discrete?: (levels: readonly Level[]) => readonly StyleValue[];
  readonly continuous?: (extent: Extent, transform: Transform) => (value: number) => StyleValue;
  /** Cuts a continuous scale into bins of one style each, at about this many breaks. */
  readonly steps?: number;
}

/** What was said of a style and its legend. */
export interface StyleScale extends ScaleBase, Palette {
  readonly aesthetic: StyleAesthetic;
  /** Its levels, or its two ends. */
  readonly limits?: readonly Level[];
  readonly naValue?: StyleValue;
  readonly guide?: "none";
}

/** A scale before it has seen any data. */
export type Scale = PositionScale | StyleScale;
/** A plot's scales, by aesthetic. */
export type Scales = Readonly<
  Partial<Record<AxisName, PositionScale> & Record<StyleAesthetic, StyleScale>>
>;
