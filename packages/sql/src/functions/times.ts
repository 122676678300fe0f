import { DTYPES, at } from "@tidyfloe/core/extend";
import { PER_MILLISECOND, constantPeriod, type Period } from "@tidyfloe/core/internal";
import { castTo, floatOf } from "../dialects/constants.js";
import { Cannot, spell } from "../dialects/dialect.js";
import { raw, sql, type Sql } from "../text/fragment.js";
import {
  MICROS_A_DAY,
  asTimestamp,
  atMicros,
  clockOf,
  localise,
  microsOf,
  startOfMonth,
  ticksOf,
} from "./clocks.js";
import {
  asInteger,
  constantAt,
  dtypeAt,
  floorDivide,
  floorRemainder,
  type Context,
  type Scalar,
  type Scalars,
} from "./context.js";
import { readTime, writeTime } from "./time-formats.js";

const COMPATIBLE = { ambiguous: "earliest", nonExistent: "later" } as const;
/** 1970 began on a Thursday. */
const FIRST_MONDAY = 4 * MICROS_A_DAY;

/** A field of a time on the clock. */
export const fieldOf = (field: string, clock: Sql): Sql =>
  sql`extract(${raw(field)} from ${clock})`;

const clockAt = (x: Sql, context: Context): Sql => clockOf(context.dialect, x, dtypeAt(context));
const part =
  (field: string): Scalar =>
  ([x], _, context) => {
    const value = fieldOf(field, clockAt(x, context));
    return asInteger(field === "second" ? sql`floor(${value})` : value);
  };
const total =
  (milliseconds: number): Scalar =>
  ([x], _, context) => {
    const [{ dialect }, dtype] = [context, dtypeAt(context)];
    const ticks = milliseconds * ("unit" in dtype ? PER_MILLISECOND[dtype.unit] : 1);
    return sql`${castTo(dialect, x, DTYPES.float)} / ${floatOf(dialect, ticks)}`;
  };

function periodOf(context: Context): Period & { readonly micros: number } {
  const period = constantPeriod(at(context.call.args, 1));
  if (!period) throw new Cannot("a period that is not a constant");
  if (period.nanoseconds % 1000n !== 0n) throw new Cannot("a period of nanoseconds");
  return { ...period, micros: Number(period.nanoseconds / 1000n) };
}

/** What a value's own clock shows, in microseconds. */
function clockMicros(x: Sql, context: Context): Sql {
  const dtype = dtypeAt(context);
  return microsOf(
    context.dialect,
    clockAt(x, context),
    dtype.kind === "Datetime" ? { ...dtype, zone: null } : dtype,
  );
}

const NAMED_PERIODS: Readonly<Record<string, string>> = {
  "1y": "year",
  "1q": "quarter",
  "1mo": "month",
  "1w": "week",
  "1d": "day",
  "1h": "hour",
  "1m": "minute",
};

/** The start of the period that a value is in, or with `rounds` of that which half a period later is in. */
function snap(x: Sql, context: Context, rounds: boolean): Sql {
  const { dialect, call } = context;
  const { dtype } = call;
  const { months, days, micros, inWeeks } = periodOf(context);
  const unit = rounds ? undefined : NAMED_PERIODS[String(constantAt(context, 1))];
  const zone = dtype.kind === "Datetime" ? dtype.zone : null;
  if (unit && (zone === null || zone === "UTC")) {
    const start = sql`date_trunc('${raw(unit)}', ${dtype.kind === "Date" ? asTimestamp(dialect, x) : clockAt(x, context)})`;
    return zone === null ? castTo(dialect, start, dtype) : spell(dialect, "fromUtc", start);
  }
  const length = days * MICROS_A_DAY + micros;
  if (months < 0 || length < 0 || (months === 0) === (length === 0))
    throw new Cannot("this period");
  // As on a frame, half a month is half of 28 days.
  const half = rounds ? (length + months * 28 * MICROS_A_DAY) / 2 : 0;
  const time = sql`${clockMicros(x, context)} + ${half}`;
  let start = sql`${time} - ${floorRemainder(sql`${time} - ${inWeeks ? FIRST_MONDAY : 0}`, length)}`;
  if (months > 0) {
    const clock = spell(dialect, "fromMicros", time);
    const month = asInteger(
      sql`(${fieldOf("year", clock)} - 1970) * 12 + ${fieldOf("month", clock)} - 1`,
    );
    start = spell(
      dialect,
      "toMicros",
      startOfMonth(dialect, sql`${month} - ${floorRemainder(month, months)}`),
    );
  }
  return localise(dialect, start, dtype, { ...COMPATIBLE, near: microsOf(dialect, x, dtype) });
}

const offsetBy: Scalar = ([x], _, context) => {
  const { dialect, call } = context;
  const { months, days, micros } = periodOf(context);
  let moved = x;
  if (months !== 0 || days !== 0) {
    const before = clockMicros(x, context);
    const clock = asTimestamp(dialect, clockAt(x, context));
    const later =
      months === 0
        ? before
        : spell(dialect, "toMicros", spell(dialect, "addMonths", clock, months));
    moved = localise(
      dialect,
      days === 0 ? later : sql`${later} + ${days * MICROS_A_DAY}`,
      call.dtype,
      COMPATIBLE,
    );
  }
  return micros === 0
    ? moved
    : atMicros(dialect, sql`${microsOf(dialect, moved, call.dtype)} + ${micros}`, call.dtype);
};

export const TIMES = {
  "dt.year": part("year"),
  "dt.quarter": part("quarter"),
  "dt.month": part("month"),
  "dt.week": part("week"),
  "dt.day": part("day"),
  "dt.weekday": ([x], _, context) =>
    asInteger(spell(context.dialect, "weekday", clockAt(x, context))),
  "dt.ordinalDay": part("doy"),
  "dt.hour": part("hour"),
  "dt.minute": part("minute"),
  "dt.second": part("second"),
  "dt.nanosecond": ([x], _, context) => {
    const dtype = dtypeAt(context);
    const size = dtype.kind === "Datetime" ? PER_MILLISECOND[dtype.unit] : PER_MILLISECOND.ns;
    return sql`${floorRemainder(ticksOf(context.dialect, x, dtype), size * 1000)} * ${PER_MILLISECOND.ns / size}`;
  },
  "dt.timestamp": ([x], _, context) =>
    asInteger(floorDivide(context.dialect, microsOf(context.dialect, x, dtypeAt(context)), 1000)),
  "dt.date": ([x], _, context) => sql`cast(${clockAt(x, context)} as date)`,
  "dt.truncate": ([x], _, context) => snap(x, context, false),
  "dt.round": ([x], _, context) => snap(x, context, true),
  "dt.offsetBy": offsetBy,
  "dt.totalDays": total(86_400_000),
  "dt.totalHours": total(3_600_000),
  "dt.totalMinutes": total(60_000),
  "dt.totalSeconds": total(1000),
  "dt.strftime": ([x], { format }, context) =>
    writeTime(context.dialect, x, dtypeAt(context), format),
  "dt.convertTimeZone": ([x], _, context) => {
    const dtype = dtypeAt(context);
    return dtype.kind === "Datetime" && dtype.zone === null
      ? spell(context.dialect, "fromUtc", x)
      : x;
  },
  "dt.replaceTimeZone": ([x], { ambiguous, nonExistent = "raise" }, context) =>
    localise(context.dialect, clockMicros(x, context), context.call.dtype, {
      ambiguous,
      nonExistent,
    }),
  "str.strptime": ([x], parsing, { dialect }) => readTime(dialect, x, parsing),
} satisfies Scalars;
