import { at, didYouMean, invalidArgument, isArray, show, showAll } from "@tidyfloe/core/extend";
import type { StyleAesthetic } from "../aesthetics/aesthetic.js";
import { entryFor, levelKey, levelText, type Level } from "../aesthetics/level.js";
import { LINETYPES, SYMBOL_NAMES, type StyleValue } from "../aesthetics/style.js";
import { chroma } from "../libraries.js";
import { evenly, type Extent } from "../numbers.js";
import { hcl, ramp } from "./color.js";
import type { Palette } from "./definition.js";

/** Eleven stops of each of matplotlib's perceptually uniform colour maps (CC0). */
export const VIRIDIS = {
  viridis:
    "#440154 #482575 #414487 #35608d #2a788e #21918d #22a884 #43bf71 #7ad151 #bcdf27 #fde725",
  magma: "#000004 #150e37 #3b0f70 #651a80 #8c2981 #b6377a #de4968 #f76f5c #fe9f6d #fece91 #fcfdbf",
  inferno:
    "#000004 #170c3b #420a68 #6b176e #932667 #bb3755 #dd513a #f3771a #fca50a #f6d645 #fcffa4",
  plasma: "#0d0887 #42039d #6a00a8 #900da4 #b12a90 #cb4779 #e16462 #f2834c #fca636 #fcce25 #f0f921",
};

const QUALITATIVE = /^(Set\d|Pastel\d|Accent|Dark2|Paired)$/;

/** Where a value lies in an extent, from 0 to 1. */
const shareOf = (value: number, [low, high]: Extent): number =>
  low < high ? (value - low) / (high - low) : 0.5;
const between = ([low, high]: Extent, share: number): number => low + share * (high - low);

/** Colours through stops, for numbers only. They are evenly spaced, unless `places` has their shares. */
export function gradient(stops: readonly string[], places?: readonly number[]): Palette {
  return {
    continuous(extent) {
      const colorAt = ramp(stops, places);
      return (value) => colorAt(shareOf(value, extent));
    },
  };
}

/** A gradient whose middle stop is at `midpoint`, and which is equally steep on both sides. */
export function diverging(stops: readonly string[], midpoint: number): Palette {
  return {
    continuous(extent, transform) {
      const middle = transform.forward(midpoint);
      if (Number.isNaN(middle))
        throw invalidArgument(
          `the midpoint ${midpoint} is not on a ${transform.name} scale. Give another.`,
        );
      const reach = Math.max(...extent.map((end) => Math.abs(end - middle)));
      const colorAt = ramp(stops);
      return (value) => colorAt(shareOf(value, [middle - reach, middle + reach]));
    },
  };
}

/** A gradient that levels can take too, evenly spaced over `span` of it. */
export function sampled(stops: readonly string[], span: Extent = [0, 1]): Palette {
  return { ...gradient(stops), discrete: (levels) => evenly(span, levels.length).map(ramp(stops)) };
}

/** The same values in the same order for any levels, as long as there are enough. */
export function listed(values: readonly StyleValue[], fix: string): Palette {
  return {
    discrete(levels) {
      if (levels.length > values.length)
        throw invalidArgument(
          `there are ${levels.length} levels, but only ${values.length} values for them. ${fix}`,
        );
      return values.slice(0, levels.length);
    },
  };
}

/** The user's own values, in order or by the level's text. */
export function manual(values: readonly StyleValue[] | ReadonlyMap<string, StyleValue>): Palette {
  if (isArray(values)) return listed(values, "Give one for each.");
  return {
    discrete(levels) {
      const missing = levels
        .filter((level) => entryFor(values, level) === undefined)
        .map(levelText);
      if (missing.length > 0)
        throw invalidArgument(
          `values has nothing for ${showAll(missing)}. Add that, or list the levels to show in limits.`,
        );
      return levels.flatMap((level) => entryFor(values, level) ?? []);
    },
  };
}

/** Values in the order of `breaks`. Those that are left go to the other levels. */
export function matched(values: readonly StyleValue[], breaks: readonly Level[]): Palette {
  return {
    discrete(levels) {
      const keys = [...breaks, ...levels].map((level) => levelKey(level) ?? "NA");
      const order = [...new Set(keys)].slice(0, values.length);
      const byLevel = new Map(order.map((text, index) => [text, at(values, index)]));
      return manual(byLevel).discrete?.(levels) ?? [];
    },
  };
}

/** One of Cynthia Brewer's palettes. */
export function brewer(name: string, reversed: boolean): Palette {
  const palettes = new Map<string, string[]>(Object.entries(chroma().brewer));
  const colors = palettes.get(name);
  if (!colors)
    throw invalidArgument(
      `there is no palette ${show(name)}.${didYouMean(name, palettes.keys())}\nPalettes: ${[...palettes.keys()].join(", ")}`,
    );
  const stops = reversed ? colors.toReversed() : colors;
  if (QUALITATIVE.test(name)) return listed(stops, "Choose a larger palette, or viridis.");
  // The palest colour is lost on a white or grey panel, and the darkest looks black.
  return sampled(stops, [0.125, 0.875]);
}

/** Numbers within a range. With `area`, their squares are what grows evenly. */
export function amounts(range: Extent, area = false): Palette {
  const amountAt = (share: number): number => between(range, area ? Math.sqrt(share) : share);
  return {
    continuous: (extent) => (value) => amountAt(shareOf(value, extent)),
    discrete: (levels) =>
      levels.length === 1 ? [at(range, 1)] : evenly([0, 1], levels.length).map(amountAt),
  };
}

const COLORS: Palette = {
  ...gradient(["#132b43", "#56b1f7"]),
  discrete: (levels) => levels.map((_, index) => hcl(15 + (360 * index) / levels.length, 100, 65)),
};

/** The default for levels that have an order of size, such as the bands between contours. */
export const ORDERED: Palette = sampled(VIRIDIS.viridis.split(" "));

/** ggplot2's defaults. */
export const DEFAULT_PALETTES: Readonly<Record<StyleAesthetic, Palette>> = {
  color: COLORS,
  fill: COLORS,
  alpha: amounts([0.1, 1]),
  size: amounts([1, 6], true),
  linewidth: amounts([0.5, 3]),
  shape: listed(SYMBOL_NAMES, "Map color instead, or use scale.shapeManual."),
  linetype: listed(LINETYPES, "Map color instead, or use scale.linetypeManual."),
};
