import { at } from "@tidyfloe/core/extend";
import { levelText, type Levels } from "../../aesthetics/level.js";
import type { Extent } from "../../numbers.js";
import { labelsOf, type Scale } from "../definition.js";
import { dateText } from "./date-pattern.js";
import { GROUPED_FROM, numberLabels, roundBreaks } from "./numbers.js";
import { periodBreaks, timeBreaks, timeLabels } from "./times.js";
import { inZone } from "./zones.js";

/** A labelled place on a scale, in the scale's own units. */
export interface Tick {
  readonly value: number;
  readonly label: string;
}

/** A stretch of a continuous scale. */
export interface Stretch {
  readonly scale: Scale;
  readonly range: Extent;
  readonly time: boolean;
  /** The time zone whose clock it shows, unless that is UTC. */
  readonly zone?: string;
  /** Whether its values are all whole numbers, or whole days. */
  readonly whole: boolean;
  /** Whether digits are grouped elsewhere in the plot, and so here too. */
  readonly grouping?: boolean;
}

function defaultBreaks({ scale, range, time, zone, whole }: Stretch, wanted: number): number[] {
  const { transform } = scale;
  const [a, b] = [transform.inverse(range[0]), transform.inverse(range[1])];
  const extent: Extent = a < b ? [a, b] : [b, a];
  if (a === b) return [a];
  if (time)
    return scale.dateBreaks
      ? periodBreaks(extent, scale.dateBreaks, zone)
      : timeBreaks(extent, wanted, whole, zone);
  return transform.breaks?.(extent, wanted) ?? roundBreaks(extent, wanted, whole);
}

function plainLabels(
  breaks: readonly number[],
  { scale, time, zone, grouping }: Stretch,
): string[] {
  const { dateLabels, transform } = scale;
  if (!time) return numberLabels(breaks, transform.breaks !== undefined, grouping);
  return dateLabels
    ? breaks.map((each) => dateText(each, dateLabels, zone))
    : timeLabels(breaks, zone);
}

/** The scale's own breaks, or else about `wanted` round ones. */
export function continuousTicks(stretch: Stretch, wanted: number): Tick[] {
  const { scale, range, time, zone } = stretch;
  const breaks = scale.breaks?.map(Number) ?? defaultBreaks(stretch, wanted);
  const plain = plainLabels(breaks, stretch);
  const labels = labelsOf(
    time ? breaks.map((value) => inZone(new Date(value), zone)) : breaks,
    scale,
    plain,
  );
  const slack = (range[1] - range[0]) * 1e-9;
  return breaks
    .map((value, index) => ({ value: scale.transform.forward(value), label: at(labels, index) }))
    .filter(({ value }) => value >= range[0] - slack && value <= range[1] + slack)
    .sort((a, b) => a.value - b.value);
}

/** Whether a scale's own labels have grouped digits. */
export function groupsDigits(stretch: Stretch): boolean {
  const { scale, time } = stretch;
  return (
    !time &&
    !scale.labels &&
    continuousTicks(stretch, 5).some(
      ({ value }) => Math.abs(scale.transform.inverse(value)) >= GROUPED_FROM * (1 - 1e-9),
    )
  );
}

/** A tick for each level that is among the scale's breaks. Levels count from 1. */
export function discreteTicks(scale: Scale, levels: Levels): Tick[] {
  // The level itself knows its time zone, which a break that equals it does not.
  const breaks =
    scale.breaks?.map((each) =>
      each instanceof Date ? (levels.values[levels.indexOf(each) ?? -1] ?? each) : each,
    ) ?? levels.values;
  const labels = labelsOf(breaks, scale, breaks.map(levelText));
  return breaks.flatMap((level, index) => {
    const position = levels.indexOf(level);
    return position === undefined ? [] : [{ value: position + 1, label: at(labels, index) }];
  });
}

/** The places halfway between ticks, and half a step beyond the outer ones. */
export function minorBreaks(ticks: readonly Tick[], [low, high]: Extent): number[] {
  const values = ticks.map(({ value }) => value);
  const middles = values.slice(1).map((value, index) => (value + at(values, index)) / 2);
  if (middles.length === 0) return [];
  const outer = [
    2 * at(values, 0) - at(middles, 0),
    2 * at(values, middles.length) - at(middles, middles.length - 1),
  ];
  return [...middles, ...outer].filter((value) => value > low && value < high);
}
