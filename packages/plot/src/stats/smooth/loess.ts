// Loess as R fits it by default: exactly at a few knots, and by cubics between them.
// See Cleveland and Grosse, "Computational methods for local regression" (1991).

import { at } from "@tidyfloe/core/extend";
import { clamp, evenly, interpolate, total } from "../../numbers.js";
import { crossProducts, dot, inverseOf, powersOf, type Fit } from "./fit.js";
import type { Pool } from "./pool.js";

/** A stretch between knots holds at most this share of a neighbourhood's rows. */
const CELL = 0.2;
/** The paper's constants for the two traces that give the degrees of freedom, for lines and for quadratics. */
const TRACES = [
  [
    [0.297162, 0.380266, 0.5886043],
    [0.2848308, 0.2254512, 0.2914126],
  ],
  [
    [0.1611761, 0.3091323, 0.4401023],
    [0.207567, 0.2822574, 0.2369957],
  ],
] as const;
/** The correction that R applies to both, measured from its fits at even steps of smoothness. */
const CORRECTION = [
  1.018, 1.019, 1.076, 1.107, 1.112, 1.096, 1.073, 1.049, 1.028, 1.008, 0.988, 0.972, 0.962, 0.957,
  0.953, 0.946, 0.941, 0.938, 0.938, 0.938, 0.939, 0.94, 0.942, 0.946, 0.95, 0.956, 0.961, 0.968,
  0.975, 0.984, 0.995, 1.008, 1.02, 1.031, 1.039, 1.041, 1.038, 1.032, 1.023, 1.01, 0.994,
];

/** A local fit: how much the mean of each pool adds to its value and to its slope. */
interface Knot {
  readonly place: number;
  readonly value: readonly number[];
  readonly slope: readonly number[];
}

/** The places that halve the rows of some pools again and again, until each part has at most `most`. Ties stay together. */
function splits(pools: readonly Pool[], most: number, end: number): number[] {
  const rows = total(pools.map(({ count }) => count));
  if (rows <= most) return [];
  if (pools.length === 1) return at(pools, 0).x === end ? [] : [at(pools, 0).x];
  let [reached, best, nearest] = [0, 0, Infinity];
  for (const [index, { count }] of pools.slice(0, -1).entries()) {
    const distance = Math.abs((reached += count) - Math.floor((rows + 1) / 2));
    if (distance <= nearest) [best, nearest] = [index, distance];
  }
  const { x } = at(pools, best);
  return [
    ...splits(pools.slice(0, best + 1), most, x),
    x,
    ...splits(pools.slice(best + 1), most, end),
  ];
}

/** The distance from a place within which the nearest `rows` rows lie. It grows until `least` pools are inside it. */
function radiusAround(place: number, pools: readonly Pool[], rows: number, least: number): number {
  const near = pools
    .map(({ x, count }) => ({ distance: Math.abs(x - place), count }))
    .sort((a, b) => a.distance - b.distance);
  const inner = at(near, Math.min(least, near.length) - 1).distance * (1 + 1e-9);
  let reached = 0;
  const edge = near.find(({ distance, count }) => (reached += count) >= rows && distance > inner);
  return edge?.distance ?? 2 * at(near, near.length - 1).distance;
}

function knotAt(place: number, pools: readonly Pool[], span: number, degree: number): Knot {
  const rows = total(pools.map(({ count }) => count));
  const radius =
    radiusAround(place, pools, Math.min(rows, Math.floor(rows * span + 1e-5)), degree + 1) *
    Math.sqrt(Math.max(1, span));
  // Offsets of about 1 keep the equations well conditioned.
  const unit = Math.min(
    radius,
    Math.max(place - at(pools, 0).x, at(pools, pools.length - 1).x - place),
  );
  const design = pools.map(({ x }) =>
    powersOf((x - place) / unit, Math.min(degree, pools.length - 1)),
  );
  const weights = pools.map(
    ({ x, weight }) => weight * Math.max(0, 1 - (Math.abs(x - place) / radius) ** 3) ** 3,
  );
  const [constant = [], linear = []] = inverseOf(crossProducts(design, weights));
  const influences = (row: readonly number[]): number[] =>
    design.map((terms, index) => at(weights, index) * dot(row, terms));
  return {
    place,
    value: influences(constant),
    slope: influences(linear).map((each) => each / unit),
  };
}

/** The influence of each pool at a place between two knots, by the cubic that has their values and slopes. */
function blended(from: Knot, to: Knot, place: number): number[] {
  const length = to.place - from.place;
  const [done, left] = [(place - from.place) / length, (to.place - place) / length];
  return from.value.map(
    (value, index) =>
      left * left * (value * (1 + 2 * done) + at(from.slope, index) * done * length) +
      done * done * (at(to.value, index) * (1 + 2 * left) - at(to.slope, index) * left * length),
  );
}

/** Local regression of degree 1 or 2, with tricube weights. */
export function loess(pools: readonly Pool[], span: number, degree: number): Fit {
  const rows = total(pools.map(({ count }) => count));
  const [low, high] = [at(pools, 0).x, at(pools, pools.length - 1).x];
  const margin = 0.005 * (high - low);
  const places = [
    low - margin,
    ...splits(pools, Math.floor(rows * span * CELL), high + margin),
    high + margin,
  ];
  const knots = places.map((place) => knotAt(place, pools, span, degree));
  const influenceAt = (place: number): readonly number[] => {
    const next = places.findIndex((each) => each >= place);
    return next > 0
      ? blended(at(knots, next - 1), at(knots, next), place)
      : knotAt(place, pools, span, degree).value;
  };

  const means = pools.map(({ y }) => y);
  let [squares, trace] = [0, 0];
  for (const [index, { x, y, weight, scatter }] of pools.entries()) {
    const influence = influenceAt(x);
    squares += scatter + weight * (y - dot(influence, means)) ** 2;
    trace += at(influence, index);
  }
  const floor = Math.sqrt((degree + 1) / rows);
  const smoothness =
    floor < 1 ? clamp((Math.sqrt((degree + 1) / trace) - floor) / (1 - floor), [0, 1]) : 1;
  const correction = interpolate(evenly([0, 1], CORRECTION.length), CORRECTION, smoothness);
  const [first = 0, second = 0] = at(TRACES, degree - 1).map(
    ([size, rise, fall]) =>
      rows - trace * Math.exp(size * smoothness ** rise * (1 - smoothness) ** fall * correction),
  );
  return {
    degrees: first > 1e-6 && second > 1e-6 ? (first * first) / second : 0,
    predict(place) {
      const influence = influenceAt(place);
      const variance = total(
        influence.map((each, index) => (each * each) / at(pools, index).weight),
      );
      return { y: dot(influence, means), se: Math.sqrt((variance * squares) / first) };
    },
  };
}
