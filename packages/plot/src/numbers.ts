/** The least and the greatest of some numbers. */
export type Extent = readonly [low: number, high: number];

/** The extent of the finite numbers, if there are any. */
export function extentOf(values: Iterable<unknown>): Extent | undefined {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (typeof value !== "number" || !Number.isFinite(value)) continue;
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return low <= high ? [low, high] : undefined;
}

/** `count` evenly spaced numbers, with both ends among them. */
export function evenly([low, high]: Extent, count: number): number[] {
  return Array.from({ length: count }, (_, index) =>
    index > 0 && index === count - 1 ? high : low + ((high - low) * index) / Math.max(1, count - 1),
  );
}

/** The least distance between two of the numbers, if any two differ. */
export function resolutionOf(values: readonly number[]): number | undefined {
  const sorted = Float64Array.from(new Set(values)).filter(Number.isFinite).sort();
  // Steps this small are rounding errors, not distances.
  const noise = ((sorted.at(-1) ?? 0) - (sorted[0] ?? 0)) * 1e-10;
  const steps = sorted.subarray(1).map((value, index) => value - (sorted[index] ?? 0));
  return extentOf(steps.filter((step) => step > noise))?.[0];
}

/** The sum of some numbers. */
export function total(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}

/** A share that is 0, and not NaN, when there is nothing to share. */
export function share(part: number, whole: number): number {
  return whole === 0 ? 0 : part / whole;
}

/** The height at `place` of the straight pieces through some points, whose places ascend. It is level beyond them. */
export function interpolate(
  places: readonly number[],
  heights: readonly number[],
  place: number,
): number {
  const next = places.findIndex((each) => each >= place);
  if (next <= 0) return heights.at(next) ?? NaN;
  const [from = 0, to = 0] = places.slice(next - 1, next + 1);
  const [low = 0, high = 0] = heights.slice(next - 1, next + 1);
  return low + ((high - low) * (place - from)) / (to - from);
}

/** The greatest of some numbers, or 0 if there are none. */
export function greatest(values: Iterable<unknown>): number {
  return extentOf(values)?.[1] ?? 0;
}

/** A number, or the nearer end of an extent that it is beyond. */
export function clamp(value: number, [low, high]: Extent): number {
  return Math.max(low, Math.min(high, value));
}

/** The area within a ring of points: positive if it runs anticlockwise, with y upwards. */
export function signedArea(ring: readonly (readonly number[])[]): number {
  const [originX = 0, originY = 0] = ring[0] ?? [];
  return total(
    ring.map(([x = 0, y = 0], index) => {
      const [nextX = 0, nextY = 0] = ring[(index + 1) % ring.length] ?? [];
      return ((x - originX) * (nextY - originY) - (nextX - originX) * (y - originY)) / 2;
    }),
  );
}
