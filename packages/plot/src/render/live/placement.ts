import type { Axis } from "../../build/axis.js";
import type { Extent } from "../../numbers.js";
import { offsetAt } from "../../scales/breaks/zones.js";
import type { Transform } from "../../scales/transform.js";
import type { View } from "../view.js";

/** How the places along one side of a panel go into a spec. */
export interface Placement {
  /** Its ends, in the units of the marks. */
  readonly range: Extent;
  readonly time: boolean;
  /** From those units to the spec's. */
  readonly toSpec: (place: number) => number;
  /** Vega-Lite's scale, without its domain. */
  readonly scale: View;
  /** What is added to instants, so that Vega's ticks in UTC are round in their zone. */
  readonly shift: number;
}

/** The scale of Vega's that bends as a transform does. */
export function vegaScaleOf({ name, sigma }: Transform): View {
  if (name === "log10" || name === "log2") return { type: "log", base: name === "log2" ? 2 : 10 };
  if (name === "pseudoLog") return { type: "symlog", constant: sigma };
  return name === "sqrt" ? { type: "sqrt", zero: false } : { zero: false };
}

/** Places as they are, on a straight scale. */
export function straight({ range, time }: Pick<Axis, "range" | "time">): Placement {
  return {
    range,
    time,
    toSpec: (place) => place,
    scale: time ? { type: "utc" } : { zero: false },
    shift: 0,
  };
}

/** Places in the data's own units, on a scale that bends them as the plot's does. */
export function inDataUnits(
  { range, time, zone, scale: { transform } }: Axis,
  zooms: boolean,
): Placement {
  const shift =
    zooms && time
      ? offsetAt((transform.inverse(range[0]) + transform.inverse(range[1])) / 2, zone)
      : 0;
  const bent = transform.name !== "identity" && transform.name !== "reverse";
  // The room below zero on a scale of roots is that of negative values on Vega's.
  const inverse =
    transform.name === "sqrt"
      ? (place: number): number => place * Math.abs(place)
      : transform.inverse;
  return {
    range,
    time,
    shift,
    toSpec: (place) => (bent ? Number(inverse(place).toPrecision(13)) : inverse(place) + shift),
    scale: {
      ...(time ? { type: "utc" } : vegaScaleOf(transform)),
      ...(transform.name === "reverse" && { reverse: true }),
    },
  };
}

/** How a channel reads places. Views that share the scale need say no more. Without a placement they are pixels. */
export function placeField(field: string, placement: Placement | undefined): View {
  if (!placement) return { field, type: "quantitative", axis: null, scale: null };
  const { time } = placement;
  return {
    field,
    type: time ? "temporal" : "quantitative",
    axis: null,
    ...(time && { scale: { type: "utc" } }),
  };
}
