import { agg, groupBy, query } from "@tidyfloe/core";
import { check, invalidArgument, type Work } from "@tidyfloe/core/extend";
import type { StatDefinition, StatGroup, StatInput } from "../layers/definition.js";
import { extentOf, share, total } from "../numbers.js";
import { checkAboveZero, checkPlace } from "../plot/checks.js";
import { signOf } from "../scales/transform.js";
import { binIndex, binsOver, edgeIndex, type Bins, type Closed } from "./bins.js";
import { counting } from "./counting.js";
import { fetchByGroup, tally, x } from "./groups.js";

/** The parameters of a histogram. */
export interface BinParams {
  /** How many bins there are: 30 by default. */
  readonly bins: number;
  /** The width of a bin, in place of `bins`. For dates it is in milliseconds. */
  readonly binwidth: number;
  /** A place where two bins meet. */
  readonly boundary: number | Date;
  /** A place in the middle of a bin. */
  readonly center: number | Date;
  /** All the edges, in place of the options above. */
  readonly breaks: readonly (number | Date)[];
  /** The edge that belongs to a bin: `"right"` by default. */
  readonly closed: Closed;
  /** Adds an empty bin at each end. */
  readonly pad: boolean;
}

function evenBins(
  { scale }: StatGroup,
  { params: { bins = 30, binwidth, boundary, center }, axes }: StatInput<BinParams>,
): Bins {
  const [low, high] = scale.x;
  const width = binwidth ?? (low === high ? 0.1 : (high - low) / Math.max(1, bins - 1));
  if (binwidth === undefined && bins === 1 && low < high) return binsOver(scale.x, width, low);
  return binsOver(
    scale.x,
    width,
    signOf(axes.x) *
      Number(boundary ?? (center === undefined ? width / 2 : Number(center) - width / 2)),
  );
}

/** The edges that `breaks` gives, on the scale and in order. */
export function givenEdges({
  params,
  axes,
}: StatInput<Pick<BinParams, "breaks">>): number[] | undefined {
  if (!params.breaks) return undefined;
  const edges = [...new Set(params.breaks.map((edge) => axes.x.forward(Number(edge))))].sort(
    (a, b) => a - b,
  );
  if (edges.length < 2 || !edges.every(Number.isFinite))
    throw invalidArgument("breaks must hold at least two different edges that the scale can show.");
  return edges;
}

function padded(edges: readonly number[]): number[] {
  const [first = 0, second = 0] = edges;
  const [penultimate = 0, last = 0] = edges.slice(-2);
  return [2 * first - second, ...edges, 2 * last - penultimate];
}

function describeBins(
  group: number,
  edges: readonly number[],
  countOf: (index: number) => number,
): object[] {
  const bins = edges
    .slice(1)
    .map((xmax, index) => ({ xmin: edges[index] ?? xmax, xmax, count: countOf(index) }));
  const sum = total(bins.map(({ count }) => Math.abs(count)));
  const densityOf = ({ xmin, xmax, count }: (typeof bins)[number]): number =>
    share(count, sum * (xmax - xmin));
  const fullest = extentOf(bins.map(({ count }) => Math.abs(count)))?.[1] ?? 0;
  const densest = extentOf(bins.map((each) => Math.abs(densityOf(each))))?.[1] ?? 0;
  return bins.map((each) => ({
    group,
    x: (each.xmin + each.xmax) / 2,
    ...each,
    width: each.xmax - each.xmin,
    density: densityOf(each),
    ncount: share(each.count, fullest),
    ndensity: share(densityOf(each), densest),
  }));
}

function* countBins(input: StatInput<BinParams>): Work<object[]> {
  const { data, groups, params } = input;
  const { closed = "right", pad = false } = params;
  if (params.boundary !== undefined && params.center !== undefined)
    throw invalidArgument("give boundary or center, not both.");
  const given = givenEdges(input);
  const index = given
    ? edgeIndex(x, given, closed)
    : binIndex(x, groups, (group) => evenBins(group, input), closed);
  const binsOf = yield* fetchByGroup<"index" | "count">(
    query.lazy(data, groupBy("group", { index }), agg({ count: tally(input) })),
  );
  const edgesOf = ({ origin, width, count }: Bins): number[] =>
    Array.from({ length: count + 1 }, (_, edge) => origin + edge * width);
  if (
    given &&
    groups.some((group) =>
      binsOf(group).some((each) => each.index < 0 || each.index >= given.length - 1),
    )
  )
    input.warn("left out the values that lie beyond breaks.");
  return groups.flatMap((group) => {
    const edges = given ?? edgesOf(evenBins(group, input));
    const counts = new Map(binsOf(group).map((each) => [each.index, each.count]));
    const countOf = (position: number): number =>
      position >= 0 && position < edges.length - 1 ? (counts.get(position) ?? 0) : 0;
    return pad
      ? describeBins(group.group, padded(edges), (position) => countOf(position - 1))
      : describeBins(group.group, edges, countOf);
  });
}

/** Counts the rows in each bin of x. Bins cover the whole scale, so that groups and panels line up. */
export const bin: StatDefinition<BinParams> = {
  name: "bin",
  required: ["x"],
  optional: ["weight"],
  continuous: ["x"],
  maps: { y: "count" },
  flips: true,
  params: {
    bins: check.positive,
    binwidth: checkAboveZero,
    boundary: checkPlace,
    center: checkPlace,
    breaks: check.arrayOf(checkPlace),
    closed: check.oneOf("right", "left"),
    pad: check.boolean,
  },
  compute: counting(countBins),
};

/** Bins for a line, which comes down to zero at both ends. */
export const paddedBin: StatDefinition<BinParams> = {
  ...bin,
  compute: counting((input) => countBins({ ...input, params: { pad: true, ...input.params } })),
};
