import {
  check,
  inVerb,
  invalidArgument,
  isArray,
  readOptions,
  type Check,
  type OptionsOf,
} from "@tidyfloe/core/extend";
import type { StyleAesthetic } from "../aesthetics/aesthetic.js";
import { checkLevel, type Level } from "../aesthetics/level.js";
import { STYLE_CHECKS, type Style, type StyleValue } from "../aesthetics/style.js";
import { share, type Extent } from "../numbers.js";
import { checkAboveZero, checkPair } from "../plot/checks.js";
import { PlotPart } from "../plot/part.js";
import { readColor } from "./color.js";
import { GUIDE, type GuideOptions, type Palette } from "./definition.js";
import {
  DEFAULT_PALETTES,
  VIRIDIS,
  amounts,
  brewer,
  diverging,
  gradient,
  manual,
  matched,
  sampled,
} from "./palettes.js";
import { TRANSFORMS, type Transform } from "./transform.js";

/** What every scale with a legend takes. */
export interface LegendOptions<Value> extends GuideOptions {
  /** The levels in their order, or the two ends of a continuous scale. Other values look as missing ones do. */
  readonly limits?: readonly Level[];
  /** How a missing value looks. */
  readonly naValue?: Value;
  /** Bends continuous values. */
  readonly transform?: Transform["name"];
  /** With `"none"`, there is no legend. */
  readonly guide?: "none";
}

/** The options of a scale with values of your own. */
export interface ManualOptions<Value> extends LegendOptions<Value> {
  /** One for each level, in their order or by their names. */
  readonly values: readonly Value[] | Readonly<Record<string, Value>>;
}

/** The options of a ColorBrewer scale. */
export interface BrewerOptions extends LegendOptions<string> {
  /** A ColorBrewer name such as `"Set2"` or `"RdBu"`: `"Blues"` by default. */
  readonly palette?: string;
  /** With −1, the colours run the other way. */
  readonly direction?: 1 | -1;
}

/** The options of a viridis scale. `option` picks the colour map. */
export interface ViridisOptions extends Omit<BrewerOptions, "palette"> {
  readonly option?: keyof typeof VIRIDIS;
}

/** The options of a gradient between two colours. */
export interface GradientOptions extends LegendOptions<string> {
  readonly low?: string;
  readonly high?: string;
}

/** The options of a gradient through three colours. */
export interface Gradient2Options extends GradientOptions {
  readonly mid?: string;
  /** The value that gets `mid`: 0 by default. */
  readonly midpoint?: number;
}

/** The options of a scale of sizes, widths or opacities. */
export interface AmountOptions extends LegendOptions<number> {
  /** What the least and the greatest value get. */
  readonly range?: Extent;
}

/** The options of a gradient through any number of colours. */
export interface GradientNOptions extends LegendOptions<string> {
  readonly colors?: readonly string[];
  readonly colours?: readonly string[];
  /** Where each colour lies, from 0 to 1. By default they are evenly spaced. */
  readonly values?: readonly number[];
}

/** The options of a binned gradient. `breaks` are the edges between its bins. */
export interface StepsOptions extends GradientOptions {
  /** The stops of the gradient, in place of `low` and `high`. */
  readonly colors?: readonly string[];
  /** About how many breaks there are: 5 by default. */
  readonly nBreaks?: number;
}

/** The options of a scale whose column holds the colours. */
export interface IdentityOptions extends Omit<LegendOptions<string>, "guide" | "transform"> {
  readonly guide?: "none" | "legend";
}

type Paint = "color" | "fill";
const DIRECTION = check.oneOf(1, -1);

/** The function for a scale that takes the options in `checks`, besides those of every legend. */
function styleScale<Checks extends Record<string, Check<unknown>>>(
  aesthetic: StyleAesthetic,
  suffix: string,
  checks: Checks,
  paletteOf: (options: OptionsOf<Checks>) => Palette,
): (options: unknown) => PlotPart {
  const source = `scale.${aesthetic}${suffix}`;
  const legend = {
    ...GUIDE,
    limits: check.arrayOf(checkLevel),
    naValue: STYLE_CHECKS[aesthetic] as Check<StyleValue>,
    transform: check.oneOf(...(Object.keys(TRANSFORMS) as Transform["name"][])),
    guide: check.oneOf("none"),
  };
  return (options) =>
    inVerb(source, () => {
      const read = readOptions(options, { ...checks, ...legend });
      const { transform = "identity", ...guide } = read as OptionsOf<typeof legend>;
      return new PlotPart({
        scale: {
          ...guide,
          ...paletteOf(read),
          aesthetic,
          source,
          transform: TRANSFORMS[transform],
        },
      });
    });
}

/** Makes `scale.colorManual` and its kin. */
export function manualScale<Name extends Paint | "shape" | "linetype">(
  aesthetic: Name,
): (options: ManualOptions<Style[Name]>) => PlotPart {
  const checkValue: Check<StyleValue> = STYLE_CHECKS[aesthetic];
  const checkValues = (values: unknown, what: string): StyleValue[] | Map<string, StyleValue> =>
    isArray(values)
      ? check.arrayOf(checkValue)(values, what)
      : new Map(
          Object.entries(check.object(values, what)).map(([level, value]) => [
            level,
            checkValue(value, `each of ${what}`),
          ]),
        );
  return styleScale(
    aesthetic,
    "Manual",
    { values: checkValues, breaks: GUIDE.breaks },
    ({ values, breaks }) => {
      if (!values)
        throw invalidArgument(
          "it needs values: an array, or an object with an entry for each level.",
        );
      return isArray(values) && breaks ? matched(values, breaks) : manual(values);
    },
  );
}

/** Makes `scale.colorBrewer` and `scale.fillBrewer`. */
export function brewerScale(aesthetic: Paint): (options?: BrewerOptions) => PlotPart {
  return styleScale(
    aesthetic,
    "Brewer",
    { palette: check.string, direction: DIRECTION },
    ({ palette = "Blues", direction }) => brewer(palette, direction === -1),
  );
}

/** Makes `scale.colorViridis` and `scale.fillViridis`. */
export function viridisScale(aesthetic: Paint): (options?: ViridisOptions) => PlotPart {
  const checks = {
    option: check.oneOf(...(Object.keys(VIRIDIS) as (keyof typeof VIRIDIS)[])),
    direction: DIRECTION,
  };
  return styleScale(aesthetic, "Viridis", checks, ({ option = "viridis", direction }) => {
    const stops = VIRIDIS[option].split(" ");
    return sampled(direction === -1 ? stops.reverse() : stops);
  });
}

/** Makes `scale.colorGradient` and `scale.fillGradient`. */
export function gradientScale(aesthetic: Paint): (options?: GradientOptions) => PlotPart {
  return styleScale(
    aesthetic,
    "Gradient",
    { low: readColor, high: readColor },
    ({ low = "#132b43", high = "#56b1f7" }) => gradient([low, high]),
  );
}

/** Makes `scale.colorGradient2` and `scale.fillGradient2`. */
export function gradient2Scale(aesthetic: Paint): (options?: Gradient2Options) => PlotPart {
  const checks = { low: readColor, mid: readColor, high: readColor, midpoint: check.number };
  return styleScale(
    aesthetic,
    "Gradient2",
    checks,
    ({ low = "#832424", mid = "#ffffff", high = "#3a3a98", midpoint = 0 }) =>
      diverging([low, mid, high], midpoint),
  );
}

/** Makes `scale.size`, `scale.alpha` and `scale.linewidth`. */
export function amountScale(
  aesthetic: "size" | "alpha" | "linewidth",
): (options?: AmountOptions) => PlotPart {
  return styleScale(aesthetic, "", { range: checkPair(STYLE_CHECKS[aesthetic]) }, ({ range }) =>
    range ? amounts(range, aesthetic === "size") : DEFAULT_PALETTES[aesthetic],
  );
}

function checkStops(value: unknown, what: string): string[] {
  const colors = check.arrayOf(readColor)(value, what);
  if (colors.length < 2) throw invalidArgument(`${what} must hold at least two colours.`);
  return colors;
}

/** Makes `scale.colorGradientN` and `scale.fillGradientN`. */
export function gradientNScale(aesthetic: Paint): (options: GradientNOptions) => PlotPart {
  const checks = { colors: checkStops, colours: checkStops, values: check.arrayOf(check.fraction) };
  return styleScale(aesthetic, "GradientN", checks, ({ colours, colors = colours, values }) => {
    if (!colors)
      throw invalidArgument('it needs colors, as in { colors: ["navy", "white", "firebrick"] }.');
    if (
      values &&
      (values.length !== colors.length ||
        values.some((value, index) => value <= (values[index - 1] ?? -1)))
    )
      throw invalidArgument("values must ascend from 0 to 1, with one for each colour.");
    return gradient(colors, values);
  });
}

/** Makes `scale.colorSteps` and `scale.fillSteps`. */
export function stepsScale(aesthetic: Paint): (options?: StepsOptions) => PlotPart {
  const checks = { low: readColor, high: readColor, colors: checkStops, nBreaks: check.positive };
  return styleScale(aesthetic, "Steps", checks, ({ low, high, colors, nBreaks = 5 }) => {
    if (colors && (low ?? high)) throw invalidArgument("give colors, or low and high, not both.");
    return {
      ...gradient(colors ?? [low ?? "#132b43", high ?? "#56b1f7"]),
      steps: Math.max(2, nBreaks),
    };
  });
}

/** Makes `scale.colorIdentity` and `scale.fillIdentity`. */
export function identityScale(aesthetic: Paint): (options?: IdentityOptions) => PlotPart {
  const make = styleScale(aesthetic, "Identity", {}, () => ({
    discrete: (levels) => levels.map((level) => readColor(level, "each value")),
  }));
  return (options = {}) => {
    const { guide = "none", ...others } = inVerb(`scale.${aesthetic}Identity`, () =>
      check.object(options, "the options"),
    );
    return make(guide === "legend" ? others : { ...others, guide });
  };
}

/** Makes `scale.sizeArea`. */
export function areaScale(): (
  options?: LegendOptions<number> & { readonly maxSize?: number },
) => PlotPart {
  return styleScale("size", "Area", { maxSize: checkAboveZero }, ({ maxSize = 6 }) => ({
    continuous([low, high]) {
      const largest = Math.max(Math.abs(low), Math.abs(high));
      return (value) => maxSize * Math.sqrt(share(Math.abs(value), largest));
    },
  }));
}
