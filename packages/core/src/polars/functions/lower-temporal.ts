import { DTYPES, MILLISECONDS_A_DAY, PER_MILLISECOND } from "../../dtype/dtype.js";
import { invalidArgument } from "../../errors/error.js";
import type { Refusal } from "../../functions/meanings/logic.js";
import { PART_OF_A_DAY } from "../../functions/meanings/temporal.js";
import { constantPeriod } from "../../functions/terms/period.js";
import { at } from "../../graph/fold.js";
import { binary, cast, compile, float, fn, integer, type Code } from "../binding/code.js";
import {
  dt,
  hasClockChanges,
  localise,
  offsetOnClock,
  onCalendar,
  replaceZone,
  snapOnClock,
} from "./clocks.js";
import { divide } from "./rounding.js";
import { asCount, dtypeAt, failWhen, type Lower, type SomeLowerings } from "./spelling.js";

const NOT_IN_DAYS: Refusal = { code: "invalid-data", message: `a period ${PART_OF_A_DAY}` };

/** A function that reads the calendar. */
const calendar =
  <Params>(lower: Lower<Params>): Lower<Params> =>
  ([x, ...others], params, call) =>
    lower([onCalendar(x, dtypeAt(call)), ...others], params, call);
const part = (name: Code): Lower => calendar(([x]) => asCount(dt(name, x)));
/** Polars' own multiplies by an inverse, so that ten days fall short of 240 hours. */
const total =
  (name: string, milliseconds: number): Lower =>
  ([x], _, call) => {
    const dtype = dtypeAt(call);
    if (dtype.kind !== "Duration") return dt({ [name]: { fractional: true } }, x);
    const ticks = cast(fn("ToPhysical", x), DTYPES.float);
    return divide(ticks, "TrueDivide", float(milliseconds * PER_MILLISECOND[dtype.unit]));
  };

/** A column of periods, checked to hold whole days. A constant has been checked already. */
function inWholeDays(period: Code): Code {
  const midnight = cast(integer(0), DTYPES.instant);
  const past = fn("ToPhysical", dt("OffsetBy", midnight, period));
  const hasTime = binary(binary(past, "Modulus", integer(MILLISECONDS_A_DAY)), "NotEq", integer(0));
  return failWhen(hasTime, NOT_IN_DAYS, period, DTYPES.string);
}

const moved = (name: "Truncate" | "Round" | "OffsetBy"): Lower =>
  calendar(([x, period], _, { dtype, args }) => {
    const known = constantPeriod(at(args, 1));
    if (dtype.kind === "Date" && !known) return dt(name, x, inWholeDays(period));
    if (!hasClockChanges(dtype)) return dt(name, x, period);
    if (name !== "OffsetBy") return snapOnClock(name, compile(x), period, dtype);
    const isElapsed = known?.months === 0 && known.days === 0;
    return isElapsed ? dt(name, x, period) : offsetOnClock(compile(x), period, dtype);
  });

export const lowerTemporal = {
  "dt.year": part("Year"),
  "dt.quarter": part("Quarter"),
  "dt.month": part("Month"),
  "dt.week": part("Week"),
  "dt.day": part("Day"),
  "dt.weekday": part("WeekDay"),
  "dt.ordinalDay": part("OrdinalDay"),
  "dt.hour": part("Hour"),
  "dt.minute": part("Minute"),
  "dt.second": part("Second"),
  "dt.nanosecond": part("Nanosecond"),
  "dt.timestamp": part({ TimeStamp: "Milliseconds" }),
  "dt.date": calendar(([x]) => dt("Date", x)),
  "dt.truncate": moved("Truncate"),
  "dt.round": moved("Round"),
  "dt.offsetBy": moved("OffsetBy"),
  "dt.totalDays": total("TotalDays", MILLISECONDS_A_DAY),
  "dt.totalHours": total("TotalHours", 3_600_000),
  "dt.totalMinutes": total("TotalMinutes", 60_000),
  "dt.totalSeconds": total("TotalSeconds", 1000),
  "dt.strftime": calendar(([x], { format }) => dt({ ToString: format }, x)),
  "dt.convertTimeZone": ([x], { zone }) => dt({ ConvertTimeZone: { inner: zone } }, x),
  "dt.replaceTimeZone": calendar(([x], { zone, ambiguous, nonExistent = "raise" }, { dtype }) => {
    if (nonExistent === "later" && hasClockChanges(dtype))
      return localise(compile(replaceZone(x, null)), dtype, ambiguous, nonExistent);
    if (nonExistent === "later" && dtype.kind === "Unknown")
      throw invalidArgument(
        'nonExistent: "later" needs the column\'s dtype. Use it in a Tidyfloe verb.',
      );
    return replaceZone(x, zone, ambiguous, nonExistent === "null" ? "Null" : "Raise");
  }),
} satisfies SomeLowerings;
