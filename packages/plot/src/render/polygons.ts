import { at } from "@tidyfloe/core/extend";
import { NO_COLOR, type Style } from "../aesthetics/style.js";
import { byGroup, partition } from "../layers/row.js";
import type { StyledRow } from "../layers/shape.js";
import { signedArea } from "../numbers.js";
import { tied, type Canvas, type Mark, type Point } from "./mark.js";
import { areaPaint, type Item } from "./paint.js";

/** An area with the row that styles it. Its holes run the other way round from its edges. */
export interface Outline {
  readonly row: StyledRow;
  readonly rings: readonly (readonly Point[])[];
}

/** Smoothing leaves a pale seam between areas that touch. In a picture, a hairline of their own colour closes it. */
export function sealOf(
  { color, fill, alpha }: Style,
  { dataOf }: Canvas,
  empty = false,
): Item | undefined {
  if (dataOf || color !== NO_COLOR || alpha < 1) return undefined;
  return { stroke: empty ? NO_COLOR : fill, strokeWidth: 0.6 };
}

/** Whether a ray from a point crosses a ring an odd number of times. */
function surrounds(ring: readonly Point[], [x, y]: Point): boolean {
  return ring.reduce((inside, [fromX, fromY], index) => {
    const [toX, toY] = at(ring, (index + 1) % ring.length);
    const crosses =
      fromY > y !== toY > y && x < fromX + ((toX - fromX) * (y - fromY)) / (toY - fromY);
    return inside !== crosses;
  }, false);
}

/** Rings turned so that one inside another is a hole in it, whichever way they were given. */
function nested(rings: readonly Point[][]): readonly Point[][] {
  return rings.map((ring) => {
    // A hole may touch its edge, so it is judged by most of a few vertices.
    const samples = [0, 1, 2].map((third) => at(ring, Math.floor((third * ring.length) / 3)));
    const depth = rings.filter(
      (other) => other !== ring && samples.filter((point) => surrounds(other, point)).length > 1,
    ).length;
    return signedArea(ring) > 0 === (depth % 2 === 0) ? ring : ring.toReversed();
  });
}

/** An outline for each group, with a ring for each subgroup. Rows that say they are `wound` need no turning. */
export function outlinesOf(rows: readonly StyledRow[]): Outline[] {
  return byGroup(rows).map((group) => {
    const row = at(group, 0);
    const rings = Array.from(
      partition(group, ({ subgroup }) => String(subgroup)).values(),
      (ring) => ring.map(({ x, y }): Point => [x, y]),
    );
    return { row, rings: rings.length === 1 || row.wound ? rings : nested(rings) };
  });
}

/** The mark for some outlines. */
export function polygonMark(outlines: readonly Outline[], canvas: Canvas): Mark {
  const items = outlines
    .filter(({ rings }) => rings.length > 0)
    .map(({ row, rings }) =>
      tied(Object.assign({ rings }, areaPaint(row), sealOf(row, canvas)), row, canvas),
    );
  return { type: "polygon", series: [items] };
}
