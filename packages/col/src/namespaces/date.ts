import { check, readOptions, type ExprNode } from "@tidyfloe/core/extend";
import { canonicalZone, parsePeriod } from "@tidyfloe/core/internal";
import type { Expr } from "../expr.js";
import type { Apply, Built } from "../methods/builder.js";
import { checked, operand } from "../operands.js";
import type { NullOf, Operand, ReadsOf, ValueOf } from "../types.js";

/** What becomes of a time that a zone's clock skipped: an error, null, or the time that is later by the gap. */
export type NonExistent = "raise" | "null" | "later";

export const checkNonExistent = check.oneOf("raise", "null", "later");

function span(value: unknown): ExprNode {
  const expected = 'a span such as "1d", "2w", "1mo", "1q", "1y" or "1h30m"';
  return checked(
    value,
    "the period",
    check.that(
      expected,
      (text): text is string => typeof text === "string" && parsePeriod(text) !== undefined,
    ),
  );
}

/** The options of `dt.truncate`, `dt.round` and `dt.ceil`. */
export interface WeekOptions {
  /** The first day of a period in weeks. Monday by default. */
  readonly weekStart?: "monday" | "sunday";
}

const brevity = (options: unknown): { short: boolean } => ({
  short: false,
  ...readOptions(options, { short: check.boolean }),
});

const zoneOf = (value: unknown): string => canonicalZone(check.string(value, "the time zone"));

/** Functions of dates, times and durations. A Datetime's parts are those in its own time zone. */
export class DateMethods<T, Reads extends string, Name extends string> {
  readonly #apply: Apply;

  constructor(apply: Apply) {
    this.#apply = apply;
  }

  /** The year. */
  year(): Expr<number | NullOf<T>, Reads, Name> {
    return this.#apply("dt.year");
  }

  /** The year that the ISO week belongs to, which near New Year may be the one before or after. */
  isoYear(): Expr<number | NullOf<T>, Reads, Name> {
    return this.#apply("dt.isoYear");
  }

  /** Whether the year has 366 days. */
  isLeapYear(): Expr<boolean | NullOf<T>, Reads, Name> {
    return this.#apply("dt.isLeapYear");
  }

  /** The number of days in the month. */
  daysInMonth(): Expr<number | NullOf<T>, Reads, Name> {
    return this.#apply("dt.daysInMonth");
  }

  /** The last day of the month, at the same time of day. */
  monthEnd(): Expr<T, Reads, Name> {
    return this.#apply("dt.monthEnd");
  }

  /** The month's English name, as a factor from January on. With `short`, its first three letters. */
  monthName(options?: { short?: boolean }): Expr<string | NullOf<T>, Reads, Name> {
    return this.#apply("dt.monthName", [], brevity(options));
  }

  /** The day's English name, as a factor from Monday on. With `short`, its first three letters. */
  weekdayName(options?: { short?: boolean }): Expr<string | NullOf<T>, Reads, Name> {
    return this.#apply("dt.weekdayName", [], brevity(options));
  }

  /** The whole years from each date to another, as for an age. It is negative if the other is earlier. */
  yearsUntil<O extends Operand<Date>>(
    other: O,
  ): Expr<number | NullOf<T | ValueOf<O>>, Reads | ReadsOf<O>, Name> {
    return this.#apply("dt.yearsUntil", [operand("yearsUntil", other)]);
  }

  /** The quarter, from 1 to 4. */
  quarter(): Expr<number | NullOf<T>, Reads, Name> {
    return this.#apply("dt.quarter");
  }

  /** The month, from 1 to 12. */
  month(): Expr<number | NullOf<T>, Reads, Name> {
    return this.#apply("dt.month");
  }

  /** The ISO week, from 1 to 53. */
  week(): Expr<number | NullOf<T>, Reads, Name> {
    return this.#apply("dt.week");
  }

  /** The day of the month, from 1. */
  day(): Expr<number | NullOf<T>, Reads, Name> {
    return this.#apply("dt.day");
  }

  /** The day of the week. Monday is 1. */
  weekday(): Expr<number | NullOf<T>, Reads, Name> {
    return this.#apply("dt.weekday");
  }

  /** The day of the year, from 1. */
  ordinalDay(): Expr<number | NullOf<T>, Reads, Name> {
    return this.#apply("dt.ordinalDay");
  }

  /** The hour, from 0 to 23. */
  hour(): Expr<number | NullOf<T>, Reads, Name> {
    return this.#apply("dt.hour");
  }

  /** The minute. */
  minute(): Expr<number | NullOf<T>, Reads, Name> {
    return this.#apply("dt.minute");
  }

  /** The second. */
  second(): Expr<number | NullOf<T>, Reads, Name> {
    return this.#apply("dt.second");
  }

  /** The nanoseconds past the second. */
  nanosecond(): Expr<number | NullOf<T>, Reads, Name> {
    return this.#apply("dt.nanosecond");
  }

  /** The milliseconds since 1970. */
  timestamp(): Expr<number | NullOf<T>, Reads, Name> {
    return this.#apply("dt.timestamp");
  }

  /** A duration in days, with any fraction. */
  totalDays(): Expr<number | NullOf<T>, Reads, Name> {
    return this.#apply("dt.totalDays");
  }

  /** A duration in hours, with any fraction. */
  totalHours(): Expr<number | NullOf<T>, Reads, Name> {
    return this.#apply("dt.totalHours");
  }

  /** A duration in minutes, with any fraction. */
  totalMinutes(): Expr<number | NullOf<T>, Reads, Name> {
    return this.#apply("dt.totalMinutes");
  }

  /** A duration in seconds, with any fraction. */
  totalSeconds(): Expr<number | NullOf<T>, Reads, Name> {
    return this.#apply("dt.totalSeconds");
  }

  /** The calendar day, as a Date column. */
  date(): Expr<T, Reads, Name> {
    return this.#apply("dt.date");
  }

  /** The start of the period that each value is in, such as `"1mo"`. `"1m"` is a minute. */
  truncate(every: Operand<string>, options?: WeekOptions): Expr<T, Reads, Name> {
    return this.#snap("truncate", every, options);
  }

  /** The nearest start of a period, such as `"15m"`. */
  round(every: Operand<string>, options?: WeekOptions): Expr<T, Reads, Name> {
    return this.#snap("round", every, options);
  }

  /** The first start of a period at or after each value. */
  ceil(every: Operand<string>, options?: WeekOptions): Expr<T, Reads, Name> {
    return this.#snap("ceil", every, options);
  }

  #snap(to: "truncate" | "round" | "ceil", every: unknown, options: unknown): Built {
    const { weekStart = "monday" } = readOptions(options, {
      weekStart: check.oneOf("monday", "sunday"),
    });
    if (to === "ceil")
      return this.#apply("dt.ceil", [span(every)], weekStart === "sunday" ? { weekStart } : {});
    return weekStart === "sunday"
      ? this.#apply("dt.snapToSunday", [span(every)], { to })
      : this.#apply(`dt.${to}`, [span(every)]);
  }

  /** Moves by a span of the calendar, such as `"-1d"` or `"1y"`. */
  offsetBy(by: Operand<string>): Expr<T, Reads, Name> {
    return this.#apply("dt.offsetBy", [span(by)]);
  }

  /** Writes as text, by a format such as `"%Y-%m-%d"`. */
  strftime(format: string): Expr<string | NullOf<T>, Reads, Name> {
    return this.#apply("dt.strftime", [], { format: check.string(format, "the format") });
  }

  /** The same instants, on the clocks of another zone. */
  convertTimeZone(zone: string): Expr<T, Reads, Name> {
    return this.#apply("dt.convertTimeZone", [], { zone: zoneOf(zone) });
  }

  /** The same clock times, in another zone or in none. `ambiguous` settles an hour that comes twice, and `nonExistent` one that is skipped. */
  replaceTimeZone(
    zone: string | null,
    options?: { ambiguous?: "raise" | "earliest" | "latest" | "null"; nonExistent?: NonExistent },
  ): Expr<T, Reads, Name> {
    const { ambiguous = "raise", nonExistent } = readOptions(options, {
      nonExistent: checkNonExistent,
      ambiguous: check.oneOf("raise", "earliest", "latest", "null"),
    });
    return this.#apply("dt.replaceTimeZone", [], {
      zone: zone === null ? null : zoneOf(zone),
      ambiguous,
      nonExistent,
    });
  }
}
