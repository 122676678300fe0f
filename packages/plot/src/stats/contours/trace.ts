import { at } from "@tidyfloe/core/extend";
import { assertDrawable } from "../../build/limits.js";
import { d3Contour } from "../../libraries.js";
import { extentOf, greatest, share } from "../../numbers.js";
import { bandNames, contourLevels, type ContourParams } from "./levels.js";

/** One group's heights over a grid, row by row. A missing one is NaN. */
export interface Surface {
  readonly group: number;
  readonly xs: readonly number[];
  readonly ys: readonly number[];
  readonly heights: Float64Array;
}

/** A vertex of a contour. One that is not `real` only closes a ring along the edge of the known heights. */
interface Vertex {
  readonly x: number;
  readonly y: number;
  readonly real: boolean;
}

/** The rings around all that is at least as high as `level`. Holes run the other way. */
function ringsAt({ xs, ys, heights }: Surface, level: number): Vertex[][] {
  const { coordinates } = d3Contour()
    .contours()
    .size([xs.length, ys.length])
    .contour(heights as unknown as number[], level);
  const isKnown = (column: number, row: number): boolean =>
    column in xs && row in ys && !Number.isNaN(heights[row * xs.length + column]);
  const placeOf = (places: readonly number[], index: number): number => {
    const before = at(places, Math.floor(index));
    return before + (index % 1) * (at(places, Math.ceil(index)) - before);
  };
  // d3 has each value in the middle of a cell, and runs a ring half a cell beyond the last that it knows.
  return coordinates.flat().map((ring) =>
    ring.map(([across = 0, up = 0]) => {
      const [column, row] = [across - 0.5, up - 0.5];
      const ends = [Math.floor, Math.ceil]
        .map((round) => [round(column), round(row)] as const)
        .filter((end) => isKnown(...end));
      const [x, y] = ends.length === 1 ? at(ends, 0) : [column, row];
      return { x: placeOf(xs, x), y: placeOf(ys, y), real: ends.length === 2 };
    }),
  );
}

/** The stretches of a closed ring between the vertices that are not real. */
function realStretches(ring: readonly Vertex[]): (readonly Vertex[])[] {
  const start = ring.findIndex(({ real }) => !real);
  if (start < 0) return [ring];
  const stretches: Vertex[][] = [];
  for (const vertex of [...ring.slice(start, -1), ...ring.slice(0, start)])
    if (vertex.real) stretches.at(-1)?.push(vertex);
    else stretches.push([]);
  return stretches.filter((stretch) => stretch.length > 1);
}

/** The contours of some surfaces as rows, or with `filled` the bands between them. All share their levels. */
export function traced(
  surfaces: readonly Surface[],
  params: Partial<ContourParams>,
  filled: boolean,
): object[] {
  const levels = contourLevels(
    extentOf(surfaces.flatMap(({ heights }) => extentOf(heights) ?? [])) ?? [0, 0],
    params,
  );
  const names = bandNames(levels);
  let vertices = 0;
  return surfaces.flatMap((surface): object[] => {
    const { group } = surface;
    // The top band holds its upper edge too.
    const rings = levels.map((level, index) =>
      ringsAt(
        surface,
        filled && index === levels.length - 1 ? level + 1e-12 * Math.abs(level) : level,
      ),
    );
    assertDrawable((vertices += rings.flat(2).length));
    if (!filled) {
      const lines = levels.flatMap((level, index) =>
        at(rings, index)
          .flatMap(realStretches)
          .map((line) => ({ level, line })),
      );
      const top = greatest(lines.map(({ level }) => level));
      return lines.flatMap(({ level, line }, index) =>
        line.map(({ x, y }) => ({
          group,
          x,
          y,
          level,
          nlevel: share(level, top),
          piece: index + 1,
        })),
      );
    }
    const [least = 0] = extentOf(surface.heights) ?? [];
    const bands = names
      .map((level, index) => ({
        level,
        index,
        levelLow: at(levels, index),
        levelHigh: at(levels, index + 1),
      }))
      .filter(({ index, levelHigh }) => at(rings, index).length > 0 && levelHigh > least);
    const top = greatest(bands.map(({ levelHigh }) => levelHigh));
    return bands.flatMap(({ index, ...band }, piece) => {
      const shared = {
        group,
        ...band,
        levelMid: (band.levelLow + band.levelHigh) / 2,
        nlevel: share(band.levelHigh, top),
        piece: piece + 1,
        wound: true,
      };
      return [
        ...at(rings, index),
        ...at(rings, index + 1).map((ring) => ring.toReversed()),
      ].flatMap((ring, subgroup) =>
        ring.map(({ x, y }) => ({ x, y, subgroup: subgroup + 1, ...shared })),
      );
    });
  });
}
