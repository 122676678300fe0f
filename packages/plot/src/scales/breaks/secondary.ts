import { invalidArgument, inVerb } from "@tidyfloe/core/extend";
import { evenly, extentOf } from "../../numbers.js";
import type { SecondaryAxis } from "../definition.js";
import { TRANSFORMS } from "../transform.js";
import { continuousTicks, type Stretch, type Tick } from "./ticks.js";

const SAMPLES = 101;

/** The ticks of a second axis: round in its own units, and placed where the first axis has them. */
export function secondaryTicks(
  first: Stretch,
  { transform, breaks, labels }: SecondaryAxis,
  wanted: number,
): Tick[] {
  const { scale, range, time, zone, grouping } = first;
  const own = { aesthetic: scale.aesthetic, source: scale.source, breaks, labels };
  if (!transform)
    return continuousTicks(
      {
        ...first,
        scale: {
          ...scale,
          breaks: breaks ?? scale.breaks,
          labels: labels ?? (breaks ? undefined : scale.labels),
        },
      },
      wanted,
    );
  return inVerb(scale.source, () => {
    const valueAt = (place: number): number => {
      const value = scale.transform.inverse(place);
      return Number(transform(time ? new Date(value) : value));
    };
    const values = evenly(range, SAMPLES).map(valueAt);
    const signs = new Set(
      values.slice(1).map((value, index) => Math.sign(value - (values[index] ?? 0))),
    );
    const extent = extentOf(values);
    if (!extent || !values.every(Number.isFinite) || signs.has(1) === signs.has(-1))
      throw invalidArgument(
        "the transform of its secondary axis must give numbers that only rise, or only fall, along the axis.",
      );
    const placeOf = (value: number): number => {
      let [low, high] = range;
      for (let round = 0; round < 50; round++) {
        const middle = (low + high) / 2;
        if (valueAt(middle) < value === signs.has(1)) low = middle;
        else high = middle;
      }
      return low;
    };
    const like =
      scale.transform.name.startsWith("log") && extent[0] > 0
        ? scale.transform
        : TRANSFORMS.identity;
    const stretch = {
      scale: { ...own, transform: like },
      range: [like.forward(extent[0]), like.forward(extent[1])] as const,
      time: time && transform(new Date(range[0])) instanceof Date,
      whole: false,
      zone,
      grouping,
    };
    return continuousTicks(stretch, wanted)
      .map(({ value, label }) => ({ value: placeOf(like.inverse(value)), label }))
      .sort((a, b) => a.value - b.value);
  });
}
