import { DTYPES, type Dtype } from "@tidyfloe/core/extend";
import type { Ambiguous, NonExistent } from "@tidyfloe/core/internal";
import { textOf } from "../dialects/constants.js";
import { Cannot, spell, type Dialect } from "../dialects/dialect.js";
import { raw, sql, type Sql } from "../text/fragment.js";
import { asInteger, choose, failWhen, floorDivide, when } from "./context.js";

// Calendar work is done on times with no zone, and sums on counts of microseconds, so that neither the
// session's zone nor an engine's own way with clock changes plays a part.

export const MICROS_A_DAY = 86_400_000_000;

const zoneOf = (dtype: Dtype): string | null => (dtype.kind === "Datetime" ? dtype.zone : null);

/** What the clock of a value's own zone shows, as a time with no zone. A date stays a date. */
export function clockOf(dialect: Dialect, x: Sql, dtype: Dtype): Sql {
  const zone = zoneOf(dtype);
  return zone === null ? x : spell(dialect, "clockIn", x, textOf(dialect, zone));
}

export const asTimestamp = (dialect: Dialect, x: Sql): Sql =>
  sql`cast(${x} as ${raw(dialect.types.Datetime)})`;

/** The microseconds from 1970 to a date or an instant. */
export function microsOf(dialect: Dialect, x: Sql, dtype: Dtype): Sql {
  if (dtype.kind === "Date")
    return sql`${asInteger(spell(dialect, "toDays", x))} * ${MICROS_A_DAY}`;
  if (dtype.kind === "Datetime" && dtype.unit === "ns") throw new Cannot("times in nanoseconds");
  return spell(
    dialect,
    "toMicros",
    zoneOf(dtype) === null ? x : clockOf(dialect, x, DTYPES.instant),
  );
}

/** The date or the instant that is so many microseconds from 1970. */
export function atMicros(dialect: Dialect, micros: Sql, dtype: Dtype): Sql {
  const time = spell(dialect, "fromMicros", micros);
  if (dtype.kind === "Date") return sql`cast(${time} as date)`;
  return zoneOf(dtype) === null ? time : spell(dialect, "fromUtc", time);
}

/** The count of its own unit that a frame holds for a date, a time or a duration. */
export function ticksOf(dialect: Dialect, x: Sql, dtype: Dtype): Sql {
  if (dtype.kind === "Date") return spell(dialect, "toDays", x);
  if (dtype.kind === "Time") return sql`${spell(dialect, "timeToMicros", x)} * 1000`;
  if (dtype.kind !== "Datetime") return x;
  if (dtype.unit === "ns")
    return spell(dialect, "toNanos", dtype.zone === null ? x : clockOf(dialect, x, DTYPES.instant));
  const micros = microsOf(dialect, x, dtype);
  return dtype.unit === "us" ? micros : asInteger(floorDivide(dialect, micros, 1000));
}

/** How many microseconds make one of a dtype's ticks. */
export function microsATick(dtype: Dtype): number {
  if (dtype.kind === "Date") return MICROS_A_DAY;
  if (!("unit" in dtype) || dtype.unit === "ns") throw new Cannot("times in nanoseconds");
  return dtype.unit === "ms" ? 1000 : 1;
}

/** The value that a count of ticks stands for. */
export function atTicks(dialect: Dialect, ticks: Sql, dtype: Dtype): Sql {
  if (dtype.kind === "Duration") return asInteger(ticks);
  return atMicros(dialect, sql`${asInteger(ticks)} * ${microsATick(dtype)}`, dtype);
}

/** How a time that a clock skipped, or showed twice, is settled. */
export interface Settling {
  readonly ambiguous: Ambiguous;
  readonly nonExistent: NonExistent;
  /** An instant whose offset is preferred, in microseconds. */
  readonly near?: Sql;
}

/** The instant at which the clock of a dtype's zone showed a time, which is given in microseconds. */
export function localise(
  dialect: Dialect,
  clock: Sql,
  dtype: Dtype,
  { ambiguous, nonExistent, near }: Settling,
): Sql {
  const zone = zoneOf(dtype);
  if (zone === null || zone === "UTC") return atMicros(dialect, clock, dtype);
  const shown = (instant: Sql): Sql =>
    spell(dialect, "toMicros", clockOf(dialect, atMicros(dialect, instant, dtype), dtype));
  const byOffsetAt = (instant: Sql): Sql => sql`${clock} - (${shown(instant)} - ${instant})`;
  const [early, late] = [
    byOffsetAt(sql`${clock} - ${MICROS_A_DAY}`),
    byOffsetAt(sql`${clock} + ${MICROS_A_DAY}`),
  ];
  const fits = (instant: Sql): Sql => sql`${shown(instant)} = ${clock}`;
  const [earlyFits, lateFits] = [fits(early), fits(late)];
  const isSkipped = sql`not ${earlyFits} and not ${lateFits}`;
  const isTwice = sql`${earlyFits} and ${lateFits} and ${early} <> ${late}`;

  const prefersLate = near
    ? sql`${byOffsetAt(near)} = ${late}`
    : raw(String(ambiguous === "latest"));
  let instant = choose(sql`${lateFits} and (${prefersLate} or not ${earlyFits})`, late, early);
  const settle = (condition: Sql, way: string, message: string): void => {
    if (way === "null") instant = when(sql`not ${condition}`, instant);
    if (way === "raise")
      instant = failWhen(dialect, condition, { code: "invalid-data", message }, instant);
  };
  settle(
    isSkipped,
    nonExistent,
    `the clock of ${zone} skipped a time. Pass { nonExistent: "later" } or { nonExistent: "null" }.`,
  );
  settle(
    isTwice,
    ambiguous,
    `the clock of ${zone} showed a time twice. Pass { ambiguous: "earliest" } to dt.replaceTimeZone.`,
  );
  return atMicros(dialect, instant, dtype);
}

/** The first of a month, which is counted from January 1970, as a time with no zone. */
export function startOfMonth(dialect: Dialect, months: Sql): Sql {
  return spell(dialect, "addMonths", asTimestamp(dialect, raw("date '1970-01-01'")), months);
}
