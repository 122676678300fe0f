import type { Extent } from "../../numbers.js";

/** Steps in order of how pleasant they are to count in. */
const STEPS = [1, 5, 2, 2.5, 4, 3];
const WEIGHTS = { simplicity: 0.25, coverage: 0.2, density: 0.5 };
/** What it costs to leave only two breaks within the extent. */
const SPARSE = 0.5;

/** Removes what floating point adds to a round number. */
const tidy = (value: number): number => Number(value.toPrecision(15));

function score(
  [low, high]: Extent,
  wanted: number,
  first: number,
  last: number,
  count: number,
  rank: number,
): number {
  const simplicity = 1 - rank / (STEPS.length - 1) + Number(first <= 0 && last >= 0);
  const coverage =
    1 - (0.5 * ((high - last) ** 2 + (low - first) ** 2)) / (0.1 * (high - low)) ** 2;
  const ratio =
    (count - 1) / (last - first) / ((wanted - 1) / (Math.max(last, high) - Math.min(first, low)));
  return (
    WEIGHTS.simplicity * simplicity +
    WEIGHTS.coverage * coverage +
    WEIGHTS.density * (2 - Math.max(ratio, 1 / ratio))
  );
}

/**
 * About `wanted` round numbers within an extent, scored as by Talbot, Lin and Hanrahan (2010), as
 * ggplot2's are. With `whole`, there are no fractions if whole numbers will do.
 */
export function roundBreaks(extent: Extent, wanted: number, whole = false): number[] {
  const [low, high] = extent;
  const magnitude = Math.floor(Math.log10((high - low) / wanted));
  const integral = whole && Math.floor(high) - Math.ceil(low) >= (high - low > 1 ? 1 : 0);
  let best = { score: -Infinity, step: high - low };
  for (const power of [magnitude - 1, magnitude, magnitude + 1]) {
    for (const [rank, digits] of STEPS.entries()) {
      const step = tidy(digits * 10 ** power);
      if (integral && !Number.isInteger(step)) continue;
      const [inFirst, inLast] = [Math.ceil(low / step), Math.floor(high / step)];
      if (inLast <= inFirst) continue;
      for (const first of [inFirst - 1, inFirst]) {
        for (const last of [inLast, inLast + 1]) {
          const sparse = wanted > 3 && inLast - inFirst < 2;
          const found =
            score(extent, wanted, first * step, last * step, last - first + 1, rank) -
            (sparse ? SPARSE : 0);
          if (found > best.score) best = { score: found, step };
        }
      }
    }
  }
  const step = integral && best.score === -Infinity ? 1 : best.step;
  const first = Math.ceil(low / step);
  return Array.from(
    { length: Math.floor(high / step) - first + 1 },
    (_, index) => tidy((first + index) * step) + 0,
  );
}

/** Powers of ten within an extent of positive numbers, with multiples between them if there are too few. */
export function logBreaks(extent: Extent, wanted: number): number[] {
  const [low, high] = extent;
  const [first, last] = [Math.floor(Math.log10(low)), Math.ceil(Math.log10(high))];
  const stride = Math.max(1, Math.floor((last - first) / wanted + 0.4));
  const powers = Array.from({ length: last - first + 1 }, (_, index) => first + index).filter(
    (power) => power % stride === 0,
  );
  for (const multiples of stride > 1 ? [[1]] : [[1], [1, 3], [1, 2, 5]]) {
    const breaks = powers
      .flatMap((power) => multiples.map((digit) => Number(`${digit}e${power}`)))
      .filter((value) => value >= low && value <= high);
    if (breaks.length >= Math.min(3, wanted - 1) || stride > 1) return breaks;
  }
  return roundBreaks(extent, wanted);
}

/** Powers of two within an extent of positive numbers. */
export function binaryBreaks(extent: Extent, wanted: number): number[] {
  const [first, last] = [Math.ceil(Math.log2(extent[0])), Math.floor(Math.log2(extent[1]))];
  if (last - first < 1) return roundBreaks(extent, wanted);
  const stride = Math.ceil((last - first + 1) / (wanted + 1));
  return Array.from({ length: last - first + 1 }, (_, index) => first + index)
    .filter((power) => power % stride === 0)
    .map((power) => 2 ** power);
}

/** Zero, and powers of ten on each side of it that are no nearer than `least`. */
export function signedLogBreaks(extent: Extent, wanted: number, least: number): number[] {
  const [low, high] = extent;
  const first = Math.ceil(Math.log10(least));
  const decades = (end: number): number =>
    end >= 10 ** first ? Math.floor(Math.log10(end)) - first + 1 : 0;
  if (low > least) return logBreaks(extent, wanted);
  const count = decades(high) + decades(-low);
  if (count < 2) return roundBreaks(extent, wanted);
  const stride = Math.ceil(count / (wanted + 1));
  const powers = (end: number): number[] =>
    Array.from({ length: Math.floor(decades(end) / stride) }, (_, index) =>
      Number(`1e${first + (index + 1) * stride - 1}`),
    );
  return [
    ...powers(-low)
      .map((power) => -power)
      .reverse(),
    0,
    ...powers(high),
  ];
}

/** How many decimals a number has. */
export function decimalsOf(value: number): number {
  const [digits = "", exponent] = tidy(value).toExponential().split("e");
  return Math.max(0, (digits.split(".")[1]?.length ?? 0) - Number(exponent));
}

/** From this size on, a number's digits are grouped. */
export const GROUPED_FROM = 1e4;

/**
 * Labels for numbers on one scale. Digits are grouped if one reaches 10,000, or with `grouping`
 * unless they could be years. Unless `ragged`, all have the same number of decimals.
 */
export function numberLabels(
  values: readonly number[],
  ragged = false,
  grouping = false,
): string[] {
  const sizes = values.map(Math.abs).filter((size) => size > 0);
  const largest = Math.max(0, ...sizes);
  const scientific = largest >= 1e12 || (ragged ? Math.min(...sizes) : largest) < 1e-5;
  const groups =
    largest >= GROUPED_FROM ||
    (grouping && !values.every((value) => value >= 1000 && value <= 2200));
  const shared = Math.max(0, ...values.map(decimalsOf));
  return values.map((value) => {
    if (scientific) return value === 0 ? "0" : tidy(value).toExponential().replace("e+", "e");
    const [whole = "", fraction] = value
      .toFixed(Math.min(20, ragged ? decimalsOf(value) : shared))
      .split(".");
    const grouped = groups ? whole.replace(/\B(?=(\d{3})+$)/g, ",") : whole;
    return fraction === undefined ? grouped : `${grouped}.${fraction}`;
  });
}

/** One number for a label or a tooltip, to six digits unless it is whole. */
export function numberText(value: number): string {
  return String(
    Number.isInteger(value) || Math.abs(value) >= 1e6
      ? Math.round(value)
      : Number(value.toPrecision(6)),
  );
}
