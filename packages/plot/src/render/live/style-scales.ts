import { at } from "@tidyfloe/core/extend";
import type { StyleAesthetic } from "../../aesthetics/aesthetic.js";
import { levelKey, levelText, type Level } from "../../aesthetics/level.js";
import type { TrainedStyle } from "../../build/styles.js";
import { evenly, extentOf, interpolate } from "../../numbers.js";
import type { Item } from "../paint.js";
import type { View } from "../view.js";
import { vegaScaleOf } from "./placement.js";

/** A property of a mark as a column of the data's own values, with the scale that gives the property. */
export interface ScaledField {
  readonly channel: string;
  readonly field: string;
  readonly read: (item: Item) => unknown;
  readonly definition: View;
}

/** The aesthetics that can be behind each property of a mark. */
const BEHIND: Partial<Record<string, readonly StyleAesthetic[]>> = {
  fill: ["fill", "color"],
  stroke: ["color"],
  size: ["size"],
  shape: ["shape"],
  opacity: ["alpha"],
  fillOpacity: ["alpha"],
  strokeWidth: ["linewidth"],
  strokeDash: ["linetype"],
};
const COLOR_STOPS = 21;

/** An item's value of a style, before the scale. */
export function valueIn(item: Item, { scale }: TrainedStyle): Level {
  return ((item.data as Item | undefined)?.[scale.aesthetic] ?? null) as Level;
}

const levelIn = (level: Level): string | null => (level === null ? null : levelText(level));

/** A function that gives an item's value as a spec holds it. What looks missing is null. */
function readerOf(style: TrainedStyle): (item: Item) => string | number | null {
  const { levels, stretch, scale } = style;
  if (levels)
    return (item) => levelIn(levels.values[levels.indexOf(valueIn(item, style)) ?? -1] ?? null);
  const [low, high] = stretch?.range ?? [0, 0];
  return (item) => {
    const value = Number(valueIn(item, style) ?? NaN);
    const place = scale.transform.forward(value);
    return place >= low - 1e-9 * (high - low) && place <= high + 1e-9 * (high - low) ? value : null;
  };
}

function colorScale({
  levels,
  stretch,
  edges,
  styleOf,
  scale: { transform },
}: TrainedStyle): View | undefined {
  if (levels) {
    const values = [...levels.values.filter((level) => level !== null), null];
    return { domain: values.map(levelIn), range: values.map(styleOf) };
  }
  if (!stretch || stretch.range[0] === stretch.range[1]) return undefined;
  const ascending = (places: readonly number[]): number[] =>
    places.map(transform.inverse).sort((a, b) => a - b);
  if (edges) {
    const ends = ascending([...stretch.range, ...edges]);
    // Vega's bins are closed on the left, and ours on the right.
    const domain = ends.slice(1, -1).map((edge) => edge + 1e-12 * (Math.abs(edge) || 1));
    return {
      type: "threshold",
      domain,
      range: ends.slice(1).map((end, index) => styleOf((end + at(ends, index)) / 2)),
    };
  }
  const domain = ascending(evenly(stretch.range, COLOR_STOPS));
  return { ...vegaScaleOf(transform), domain, range: domain.map(styleOf), interpolate: "lab" };
}

/** As few of some points as a line through them needs to pass all within a two-hundredth of their height. */
function corners(points: readonly (readonly [number, number])[]): View {
  const sorted = points.toSorted(([a], [b]) => a - b);
  const [low, high] = extentOf(sorted.map(([, height]) => height)) ?? [0, 0];
  const kept = [at(sorted, 0), at(sorted, sorted.length - 1)];
  for (;;) {
    const [domain, range] = [kept.map(([place]) => place), kept.map(([, height]) => height)];
    const errors = sorted.map(([place, height]) =>
      Math.abs(height - interpolate(domain, range, place)),
    );
    const worst = extentOf(errors)?.[1] ?? 0;
    if (worst <= Math.max(0.01, (high - low) / 200)) return { domain, range, zero: false };
    kept.push(at(sorted, errors.indexOf(worst)));
    kept.sort(([a], [b]) => a - b);
  }
}

/** The scale that gives each item its property from its value. A geom may have changed what the plot's own scale gave. */
function fittedScale(
  property: string,
  items: readonly Item[],
  style: TrainedStyle,
): View | undefined {
  const read = readerOf(style);
  const pairs = new Map(items.map((item) => [read(item), item[property]]));
  if (
    pairs.size < 2 ||
    items.some((item) => String(pairs.get(read(item))) !== String(item[property]))
  )
    return undefined;
  if (style.levels)
    return { type: "ordinal", domain: [...pairs.keys()], range: [...pairs.values()] };
  return pairs.has(null)
    ? undefined
    : corners([...pairs].map(([value, own]) => [Number(value), Number(own)]));
}

/** The style scales of one plot, as a spec states them. Each of colours is stated once, where it is first used. */
export class SpecScales {
  /** The colour of a missing number, by channel. */
  readonly missing: Record<string, View> = {};
  readonly #stated = new Set<TrainedStyle>();

  /** The field behind a property of some items, if one of `styles` accounts for it in all of them. */
  fieldOf(
    property: string,
    items: readonly Item[],
    styles: readonly TrainedStyle[],
  ): ScaledField | undefined {
    for (const aesthetic of BEHIND[property] ?? []) {
      const style = styles.find(({ scale }) => scale.aesthetic === aesthetic);
      if (!style) continue;
      const isColor = aesthetic === "color" || aesthetic === "fill";
      if (isColor && !paints(property, items, style)) continue;
      const scale = isColor ? colorScale(style) : fittedScale(property, items, style);
      if (!scale) continue;
      if (isColor && !style.levels) this.missing[aesthetic] = { value: style.styleOf(null) };
      const definition = {
        field: aesthetic,
        type: style.levels ? "nominal" : "quantitative",
        // Vega-Lite shares a scale only among views that agree on its type.
        ...(isColor && this.#stated.has(style)
          ? "type" in scale && { scale: { type: scale.type } }
          : { title: style.title, scale }),
        legend: null,
      };
      this.#stated.add(style);
      return {
        channel: isColor ? aesthetic : property,
        field: aesthetic,
        read: readerOf(style),
        definition,
      };
    }
    return undefined;
  }
}

function paints(property: string, items: readonly Item[], style: TrainedStyle): boolean {
  const distinct = new Map(
    items.map((item) => [`${String(item[property])} ${levelKey(valueIn(item, style))}`, item]),
  );
  return [...distinct.values()].every(
    (item) => item[property] === style.styleOf(valueIn(item, style)),
  );
}
