import { check, invalidArgument, show } from "@tidyfloe/core/extend";
import type { Extent } from "../../numbers.js";
import { roundBreaks } from "./numbers.js";
import { calendarClockAt, clockAt, firstInstantAt, instantsAt, offsetAt } from "./zones.js";

const SECOND = 1000;
const MINUTE = 60 * SECOND;
const HOUR = 60 * MINUTE;
/** A day in milliseconds. */
export const DAY = 24 * HOUR;
const WEEK = 7 * DAY;
const MONTH = 30.44 * DAY;
const FIRST_MONDAY = 4 * DAY;
const MONTH_NAMES = [
  "Jan",
  "Feb",
  "Mar",
  "Apr",
  "May",
  "Jun",
  "Jul",
  "Aug",
  "Sep",
  "Oct",
  "Nov",
  "Dec",
];

const times = (unit: number, counts: readonly number[]): number[] =>
  counts.map((count) => count * unit);
const FIXED_STEPS = [
  ...times(SECOND, [1, 2, 5, 10, 15, 30]),
  ...times(MINUTE, [1, 2, 5, 10, 15, 30]),
  ...times(HOUR, [1, 2, 3, 6, 12]),
  ...times(DAY, [1, 2, 7, 14]),
];

function multiples([low, high]: Extent, step: number, origin = 0): number[] {
  const first = Math.ceil((low - origin) / step);
  return Array.from(
    { length: Math.floor((high - origin) / step) - first + 1 },
    (_, index) => origin + (first + index) * step,
  );
}

/** The start of a month, counted from that of the year 0. */
const startOf = (month: number): number => new Date(0).setUTCFullYear(0, month);
const monthOf = (time: number): number =>
  12 * new Date(time).getUTCFullYear() + new Date(time).getUTCMonth();

/** What a zone's clock may show within an extent, which need not be at its ends if the clocks change. */
function clockExtent([low, high]: Extent, zone: string | undefined): Extent {
  const offsets = [offsetAt(low, zone), offsetAt(high, zone)];
  return [low + Math.min(...offsets), high + Math.max(...offsets)];
}

/** The instants within an extent at which a zone's clock shows a multiple of `step`. Weeks start on Monday. */
function fixedBreaks(extent: Extent, step: number, zone: string | undefined): number[] {
  const clocks = multiples(clockExtent(extent, zone), step, step % WEEK === 0 ? FIRST_MONDAY : 0);
  const instants = clocks.flatMap((clock) => {
    if (clock % DAY === 0 && step > HOUR) return [firstInstantAt(clock, zone)];
    // Longer steps would crowd if both runs of a repeated hour had a break.
    return instantsAt(clock, zone).slice(0, step > HOUR ? 1 : 2);
  });
  return within(extent, instants);
}

function within([low, high]: Extent, instants: readonly number[]): number[] {
  return [...new Set(instants)].filter((time) => time >= low && time <= high).sort((a, b) => a - b);
}

/** The starts of the months that `pick` chooses among those of an extent. */
function monthBreaks(
  extent: Extent,
  zone: string | undefined,
  pick: (months: Extent) => number[],
): number[] {
  const [low, high] = clockExtent(extent, zone);
  const months = pick([monthOf(low), monthOf(high)]);
  return within(
    extent,
    months.map((month) => firstInstantAt(startOf(month), zone)),
  );
}

/** About `wanted` instants within an extent that are round on a zone's clock. With `whole`, none is within a day. */
export function timeBreaks(extent: Extent, wanted: number, whole = false, zone?: string): number[] {
  const [low, high] = extent;
  const least = Math.max((high - low) / (wanted + 1), whole ? DAY : 0);
  if (least < SECOND / 2) return roundBreaks(extent, wanted, true);
  const fixed = FIXED_STEPS.find((step) => step >= least);
  if (fixed) return fixedBreaks(extent, fixed, zone);
  const stride = [1, 2, 3, 6, 12].find((count) => count * MONTH >= least);
  return monthBreaks(extent, zone, (months) =>
    stride
      ? multiples(months, stride)
      : roundBreaks([months[0] / 12, months[1] / 12], wanted, true).map((year) => 12 * year),
  );
}

/** A length of time: a number of months, or else of milliseconds on the clock. */
export type Period = { readonly months: number } | { readonly length: number };

const UNITS = new Map<string, Period>(
  (
    [
      ["s sec second", { length: SECOND }],
      ["m min minute", { length: MINUTE }],
      ["h hour", { length: HOUR }],
      ["d day", { length: DAY }],
      ["w week", { length: WEEK }],
      ["mo month", { months: 1 }],
      ["q quarter", { months: 3 }],
      ["y year", { months: 12 }],
    ] as const
  ).flatMap(([names, period]) => names.split(" ").map((name) => [name, period] as const)),
);
const MAX_BREAKS = 1000;

/** Reads a period such as `"3mo"`, or ggplot2's `"3 months"`. */
export function checkPeriod(value: unknown, what: string): Period {
  const [, digits = "", name = ""] = /^(\d*) ?([a-z]+)$/.exec(check.string(value, what)) ?? [];
  const [count, unit] = [Number(digits || 1), UNITS.get(name.replace(/(?<=...)s$/, ""))];
  if (!unit || count === 0)
    throw invalidArgument(
      `${what} must be a count and one of s, m, h, d, w, mo, q and y, as in "3mo", not ${show(value)}.`,
    );
  return "months" in unit ? { months: count * unit.months } : { length: count * unit.length };
}

/** The instants within an extent at which a period starts on a zone's clock. */
export function periodBreaks(extent: Extent, period: Period, zone?: string): number[] {
  const count = Math.round(
    (extent[1] - extent[0]) / ("months" in period ? period.months * MONTH : period.length),
  );
  if (count > MAX_BREAKS)
    throw invalidArgument(
      `dateBreaks makes ${count} breaks, and ${MAX_BREAKS} is the most. Give a longer period: "1m" is a minute, and "1mo" a month.`,
    );
  return "months" in period
    ? monthBreaks(extent, zone, (months) => multiples(months, period.months))
    : fixedBreaks(extent, period.length, zone);
}

/** Labels that are no finer than the instants need. The day or the year is on a second line, where it changes. */
export function timeLabels(instants: readonly number[], zone?: string): string[] {
  const days = instants.map((time) => calendarClockAt(time, zone));
  const clocks = days.every((time) => time % DAY === 0)
    ? days
    : instants.map((time) => clockAt(time, zone));
  const dates = clocks.map((time) => new Date(time));
  const allOn = (unit: number): boolean => clocks.every((time) => time % unit === 0);
  const year = (date: Date): string => String(date.getUTCFullYear());
  const month = (date: Date): string => MONTH_NAMES[date.getUTCMonth()] ?? "";
  const day = (date: Date): string => `${month(date)} ${date.getUTCDate()}`;
  const twoLines = (fine: typeof year, coarse: typeof year): string[] =>
    dates.map((date, index) => {
      const before = dates[index - 1];
      return before && coarse(before) === coarse(date)
        ? fine(date)
        : `${fine(date)}\n${coarse(date)}`;
    });

  if (allOn(DAY)) {
    if (dates.some((date) => date.getUTCDate() !== 1)) return twoLines(day, year);
    return dates.every((date) => date.getUTCMonth() === 0)
      ? dates.map(year)
      : twoLines(month, year);
  }
  const digits = allOn(MINUTE) ? 5 : allOn(SECOND) ? 8 : 12;
  const clock = (date: Date): string => date.toISOString().slice(-13).slice(0, digits);
  // A Time column lies on the first day of 1970, which is no news.
  return !zone && instants.every((time) => time >= 0 && time <= DAY)
    ? dates.map(clock)
    : twoLines(clock, day);
}
