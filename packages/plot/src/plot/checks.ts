import { check, invalidArgument, isArray, show, type Check } from "@tidyfloe/core/extend";

/** A finite number above 0. */
export const checkAboveZero = check.that(
  "a number above 0",
  (value): value is number => typeof value === "number" && value > 0 && value < Infinity,
);

/** A finite number from 0 up. */
export const checkNonNegative = check.that(
  "a number from 0 up",
  (value): value is number => typeof value === "number" && value >= 0 && value < Infinity,
);

/** A place on a continuous scale. A Date is its milliseconds. */
export function checkPlace(value: unknown, what: string): number {
  if (typeof value === "string")
    throw invalidArgument(
      `${what} must be a number or a Date, not ${show(value)}. For a date, write new Date(${show(value)}).`,
    );
  return check.number(value instanceof Date ? value.getTime() : value, what);
}

/** An array of two values. */
export function checkPair<T>(element: Check<T>): Check<readonly [T, T]> {
  return (value, what) => {
    if (!isArray(value) || value.length !== 2)
      throw invalidArgument(`${what} must be an array of two values, not ${show(value)}.`);
    return [element(value[0], `each of ${what}`), element(value[1], `each of ${what}`)];
  };
}

/** Null, or what `inner` accepts. */
export function orNull<T>(inner: Check<T>): Check<T | null> {
  return (value, what) => (value === null ? null : inner(value, what));
}

/** The ends of a continuous scale. The data decide an end that is null. */
export type Limits = readonly [low: number | Date | null, high: number | Date | null];
/** Limits with their Dates as milliseconds. */
export type ReadLimits = readonly [low: number | null, high: number | null];

/** Two ends, of which the first is the lower. */
export function checkLimits(value: unknown, what: string): ReadLimits {
  const [low, high] = checkPair(orNull(checkPlace))(value, what);
  if (low !== null && high !== null && low >= high)
    throw invalidArgument(
      `${what} must go from low to high, not ${show(value)}. To turn an axis round, use scale.xReverse() or scale.yReverse().`,
    );
  return [low, high];
}

/** A number from 0 up, or Infinity for no limit. */
export const checkCeiling = check.that(
  "a number from 0 up",
  (value): value is number => typeof value === "number" && value >= 0,
);

/** A share that is neither none nor all. */
export const checkProbability = check.that(
  "a number between 0 and 1",
  (value): value is number => typeof value === "number" && value > 0 && value < 1,
);

/** One value for both axes, or one for x and one for y. */
export type PerAxis = number | readonly [x: number, y: number];

/** The check of a `PerAxis`. */
export function perAxis(each: Check<number>): Check<PerAxis> {
  return (value, what) => (isArray(value) ? checkPair(each)(value, what) : each(value, what));
}

/** One axis's part of a `PerAxis`. */
export function along(axis: "x" | "y", value: PerAxis | undefined): number | undefined {
  return typeof value === "object" ? value[axis === "x" ? 0 : 1] : value;
}
