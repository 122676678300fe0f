import {
  check,
  inVerb,
  invalidArgument,
  isPlainObject,
  readOptions,
  type Check,
} from "@tidyfloe/core/extend";
import type { AxisName } from "../aesthetics/aesthetic.js";
import { checkLevel, type Level } from "../aesthetics/level.js";
import {
  checkAboveZero,
  checkLimits,
  checkNonNegative,
  checkPair,
  checkPlace,
  type Limits,
} from "../plot/checks.js";
import { PlotPart } from "../plot/part.js";
import { checkDatePattern } from "./breaks/date-pattern.js";
import { checkPeriod } from "./breaks/times.js";
import {
  GUIDE,
  type Expansion,
  type GuideOptions,
  type PositionScale,
  type SecondaryAxis,
} from "./definition.js";
import { TRANSFORMS, limited, pseudoLog, type Transform } from "./transform.js";

interface AxisOptions extends GuideOptions {
  /** The room at both ends, or at each: a share of the extent, and an amount. By default `[0.05, 0]`, or `[0, 0.6]` for levels. */
  readonly expand?: Expansion | { readonly low?: Expansion; readonly high?: Expansion };
  /** The side of the panel that the axis is on. */
  readonly position?: "bottom" | "top" | "left" | "right";
}

/** The options of a continuous axis. */
export interface ContinuousOptions extends AxisOptions {
  /** Rows beyond these are left out, before any stat. To zoom, use `coord.cartesian`. */
  readonly limits?: Limits;
  /** A second axis, on the opposite side. */
  readonly secondary?: SecondaryAxis;
}

/** The options of an axis of dates. */
export interface DateOptions extends ContinuousOptions {
  /** The distance between breaks, such as `"1y"`, `"3mo"` or `"2w"`. */
  readonly dateBreaks?: string;
  /** A pattern of strftime's, such as `"%b %Y"`. */
  readonly dateLabels?: string;
}

/** The options of a pseudo-logarithmic axis. */
export interface PseudoLogOptions extends ContinuousOptions {
  /** How far from zero it is about straight: 1 by default. */
  readonly sigma?: number;
  /** The base of the logarithms that stats work on: e by default. */
  readonly base?: number;
}

/** The options of a discrete axis. */
export interface DiscreteOptions extends AxisOptions {
  /** The levels to show, in this order. */
  readonly limits?: readonly Level[];
}

const checkExpansion = checkPair(checkNonNegative);

function checkExpand(value: unknown, what: string): PositionScale["expand"] {
  if (isPlainObject(value))
    return readOptions(value, { low: checkExpansion, high: checkExpansion });
  const both = checkExpansion(value, what);
  return { low: both, high: both };
}

function axisChecks(
  aesthetic: AxisName,
): typeof GUIDE & { expand: typeof checkExpand; position: Check<string> } {
  const sides = aesthetic === "x" ? ["bottom", "top"] : ["left", "right"];
  return { ...GUIDE, expand: checkExpand, position: check.oneOf(...sides) };
}

const isOpposite = (position: string | undefined): boolean =>
  position === "top" || position === "right";

const CONTINUOUS = {
  limits: checkLimits,
  breaks: check.arrayOf(checkPlace),
  secondary: (value: unknown, what: string): SecondaryAxis =>
    readOptions(check.object(value, what), {
      ...GUIDE,
      breaks: check.arrayOf(checkPlace),
      transform: check.function as Check<SecondaryAxis["transform"]>,
    }),
};
const DATED = { dateBreaks: checkPeriod, dateLabels: checkDatePattern };
const PSEUDO_LOG = {
  sigma: checkAboveZero,
  base: check.that(
    "a number above 1",
    (value): value is number => typeof value === "number" && value > 1 && value < Infinity,
  ),
};

/** The scale of an axis that was given none. */
export function defaultPositionScale(aesthetic: AxisName): PositionScale {
  return { aesthetic, source: `the ${aesthetic} scale`, transform: TRANSFORMS.identity };
}

/** The function for a continuous axis, such as `scale.xLog10`. */
export function continuousAxis(
  aesthetic: AxisName,
  suffix: string,
  name: Transform["name"],
  type?: "time",
): (options?: ContinuousOptions) => PlotPart {
  const source = `scale.${aesthetic}${suffix}`;
  // Options that this kind of axis does not take are unknown, and so are never read.
  const own = {
    ...(type === "time" && DATED),
    ...(name === "pseudoLog" && PSEUDO_LOG),
  } as typeof DATED & typeof PSEUDO_LOG;
  return (options) =>
    inVerb(source, () => {
      const { position, sigma, base, ...read } = readOptions(options, {
        ...axisChecks(aesthetic),
        ...CONTINUOUS,
        ...own,
      });
      if (read.breaks && read.dateBreaks)
        throw invalidArgument("give breaks or dateBreaks, not both.");
      if (read.labels && read.dateLabels)
        throw invalidArgument("give labels or dateLabels, not both.");
      const transform = name === "pseudoLog" ? pseudoLog(sigma, base) : TRANSFORMS[name];
      limited([0, 1], read.limits, transform);
      return new PlotPart({
        scale: {
          ...read,
          aesthetic,
          source,
          transform,
          type: type ?? "continuous",
          opposite: isOpposite(position),
        },
      });
    });
}

/** The function for an axis of dates. */
export function dateAxis(aesthetic: AxisName): (options?: DateOptions) => PlotPart {
  return continuousAxis(aesthetic, "Date", "identity", "time");
}

/** The function for a pseudo-logarithmic axis. */
export function pseudoLogAxis(aesthetic: AxisName): (options?: PseudoLogOptions) => PlotPart {
  return continuousAxis(aesthetic, "PseudoLog", "pseudoLog");
}

/** The function for a discrete axis. */
export function discreteAxis(aesthetic: AxisName): (options?: DiscreteOptions) => PlotPart {
  const source = `scale.${aesthetic}Discrete`;
  return (options) =>
    inVerb(source, () => {
      const {
        limits: levels,
        position,
        ...read
      } = readOptions(options, {
        ...axisChecks(aesthetic),
        limits: check.arrayOf(checkLevel),
      });
      return new PlotPart({
        scale: {
          ...read,
          aesthetic,
          source,
          type: "discrete",
          levels,
          opposite: isOpposite(position),
          transform: TRANSFORMS.identity,
        },
      });
    });
}
