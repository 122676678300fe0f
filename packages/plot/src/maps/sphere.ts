import { at } from "@tidyfloe/core/extend";
import { d3Geo } from "../libraries.js";
import { signedArea, type Extent } from "../numbers.js";

/** A longitude and a latitude, in degrees. */
export type Place = readonly [longitude: number, latitude: number];

/** d3 joins places by great circles, and RFC 7946 by straight lines. Over this many degrees they hardly differ. */
const STEP = 1;
/** The widest gap that an edge is taken to jump at the antimeridian. */
const WIDEST_JUMP = 90;

/** Whether an edge takes the short way over the antimeridian, and not the long way back across the map. */
function jumps([fromX, fromY]: Place, [toX, toY]: Place): boolean {
  return Math.abs(toX - fromX) >= 360 - WIDEST_JUMP && !(Math.abs(fromY) === 90 && fromY === toY);
}

/** A line with places added, so that it stays straight in longitude and latitude. With `flat`, no edge jumps. */
export function densified(line: readonly Place[], flat = false): Place[] {
  const added = line.slice(1).flatMap((to, index) => {
    const from = at(line, index);
    const turn = !flat && jumps(from, to) ? 360 * Math.sign(from[0] - to[0]) : 0;
    const [across, up] = [to[0] + turn - from[0], to[1] - from[1]];
    const steps = Math.ceil(Math.max(Math.abs(across), Math.abs(up)) / STEP);
    if (steps <= 1) return [to];
    return Array.from({ length: steps }, (_, step): Place =>
      step === steps - 1
        ? to
        : [from[0] + (across * (step + 1)) / steps, from[1] + (up * (step + 1)) / steps],
    );
  });
  return [...line.slice(0, 1), ...added];
}

/**
 * A closed ring as d3 wants it: clockwise, or anticlockwise if it is a hole. That is the opposite of
 * RFC 7946, and real files come both ways, so how it was given is not trusted.
 */
export function wound(given: readonly Place[], isHole: boolean): Place[] {
  const [first, last] = [at(given, 0), at(given, given.length - 1)];
  const closed = first[0] === last[0] && first[1] === last[1] ? given : [...given, first];
  const isBand = closed.every(([longitude]) => Math.abs(longitude) === 180);
  const crosses =
    !isBand && closed.some((place, index) => index > 0 && jumps(at(closed, index - 1), place));
  const ring = densified(closed, isBand);
  const clockwise = crosses
    ? d3Geo().geoArea({ type: "Polygon", coordinates: [ring.map((place) => [...place])] }) <
      2 * Math.PI
    : signedArea(closed) < 0;
  return clockwise === isHole ? ring.reverse() : ring;
}

/** The narrowest stretch of longitudes that holds them all. It runs past 180 only if that makes it far narrower. */
export function longitudeSpan(longitudes: readonly number[]): Extent {
  const sorted = Float64Array.from(longitudes, (each) =>
    Math.abs(each) > 180 ? ((((each + 180) % 360) + 360) % 360) - 180 : each,
  ).sort();
  let span: Extent = [sorted[0] ?? -180, sorted.at(-1) ?? 180];
  let widest = 360 - (span[1] - span[0]) + 45;
  for (let index = 1; index < sorted.length; index++) {
    const [before, after] = [at(sorted, index - 1), at(sorted, index)];
    if (after - before > Math.max(widest, 120))
      [widest, span] = [after - before, [after, before + 360]];
  }
  return span;
}
