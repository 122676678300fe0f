import { DTYPES, MILLISECONDS_A_DAY, PER_MILLISECOND, type Dtype } from "../../dtype/dtype.js";
import type { Refusal } from "../../functions/meanings/logic.js";
import type { Ambiguous, NonExistent } from "../../functions/meanings/temporal.js";
import {
  binary,
  cast,
  compile,
  float,
  fn,
  integer,
  isNull,
  nothing,
  ternary,
  text,
  type Code,
} from "../binding/code.js";
import { failWhen } from "./spelling.js";

// Polars fails on a time that a zone's clock skipped or had twice, in all but one function. So times are
// moved with no zone, and put back in theirs here.

/** A Datetime in a zone whose offset is not always the same. */
export type Zoned = Dtype & { readonly kind: "Datetime"; readonly zone: string };

/** Some 250,000 years, a little short of where Polars' calendar ends. */
const CALENDAR_MILLISECONDS = 8e15;
const OFF_CALENDAR: Refusal = {
  code: "invalid-data",
  message:
    "a date lies more than 250,000 years from the present. Check its time unit, or filter it out.",
};

export const dt = (name: Code, ...input: readonly Code[]): Code =>
  fn({ TemporalExpr: name }, ...input);

export const hasClockChanges = (dtype: Dtype): dtype is Zoned =>
  dtype.kind === "Datetime" && dtype.zone !== null && dtype.zone !== "UTC";

/** The same values, checked first. Polars panics on a date beyond its calendar. */
export function onCalendar(x: Code, dtype: Dtype): Code {
  if (dtype.kind !== "Date" && (dtype.kind !== "Datetime" || dtype.unit === "ns")) return x;
  const limit =
    CALENDAR_MILLISECONDS *
    (dtype.kind === "Datetime" ? PER_MILLISECOND[dtype.unit] : 1 / MILLISECONDS_A_DAY);
  const distance = fn("Abs", cast(fn("ToPhysical", x), DTYPES.float));
  return failWhen(binary(distance, "Gt", float(Math.floor(limit))), OFF_CALENDAR, x, dtype);
}

/** The same time on the clock, in another zone or in none. */
export function replaceZone(
  x: Code,
  zone: string | null,
  ambiguous = "raise",
  gaps = "Raise",
): Code {
  return dt(
    { ReplaceTimeZone: [zone === null ? null : { inner: zone }, gaps] },
    x,
    text(ambiguous),
  );
}

const ticksOf = (x: Code): Code => fn("ToPhysical", x);
const minus = (a: Code, b: Code): Code => binary(a, "Minus", b);
const instantAt = (ticks: Code, dtype: Zoned): Code => cast(ticks, dtype);

/** How far a zone's clock is ahead of UTC at some instants, in the ticks of their unit. */
const offsetAt = (instant: Code): Code =>
  minus(ticksOf(replaceZone(instant, null)), ticksOf(instant));

/** The instants at which a zone's clock showed these times. */
export function localise(clock: Code, dtype: Zoned, ambiguous: Ambiguous, gaps: NonExistent): Code {
  const found = replaceZone(clock, dtype.zone, ambiguous, gaps === "raise" ? "Raise" : "Null");
  if (gaps !== "later") return found;
  // As in Temporal, a skipped time is read with the offset of the day before. Only those rows are looked up.
  const isSkipped = isNull(
    ambiguous === "null" ? replaceZone(clock, dtype.zone, "earliest", "Null") : found,
  );
  const skipped = compile(ticksOf(ternary(isSkipped, clock, nothing({ ...dtype, zone: null }))));
  const dayBefore = minus(skipped, integer(MILLISECONDS_A_DAY * PER_MILLISECOND[dtype.unit]));
  const later = instantAt(minus(skipped, offsetAt(instantAt(dayBefore, dtype))), dtype);
  return compile(fn("Coalesce", found, later));
}

/** Truncates or rounds on the clock. The result has the value's own offset if the zone had it then. */
export function snapOnClock(name: string, x: Code, period: Code, dtype: Zoned): Code {
  const clock = compile(dt(name, replaceZone(x, null), period));
  const latest = compile(replaceZone(clock, dtype.zone, "latest", "Null"));
  const hasOwnOffset = binary(minus(ticksOf(clock), ticksOf(latest)), "Eq", offsetAt(x));
  return ternary(hasOwnOffset, latest, localise(clock, dtype, "earliest", "later"));
}

/** The parts of a period that count on the calendar, or all the others. A zero keeps it a period if there are none. */
function partOf(period: Code, onCalendar: boolean): Code {
  const parts = text("([0-9]+(?:y|q|mo|w|d))|([0-9]+[a-z]+)");
  const kept = text(onCalendar ? "$1" : "$2");
  const rest = fn({ StringExpr: { Replace: { n: -1, literal: false } } }, period, parts, kept);
  return binary(rest, "Plus", text("0s"));
}

/** Moves by a period's months and days on the clock, and then by its hours and less in elapsed time. */
export function offsetOnClock(x: Code, period: Code, dtype: Zoned): Code {
  const before = replaceZone(x, null);
  const clock = compile(dt("OffsetBy", before, partOf(period, true)));
  const moved = ternary(
    binary(clock, "Eq", before),
    x,
    localise(clock, dtype, "earliest", "later"),
  );
  return dt("OffsetBy", compile(moved), partOf(period, false));
}
