import { DTYPES, is } from "../../dtype/dtype.js";
import { factorOf } from "../../dtype/factor.js";
import { invalidArgument } from "../../errors/error.js";
import { at } from "../../graph/fold.js";
import { primitive } from "../meanings/apply-primitive.js";
import type { Localising } from "../meanings/temporal.js";
import { DATES, NUMBERS } from "../terms/families.js";
import type { Composite } from "../terms/meaning.js";
import { constantPeriod } from "../terms/period.js";
import { convert, type Term } from "../terms/term.js";
import { adaptLiteral, unify } from "../terms/unify.js";
import { composite, op, type TermLike } from "./operators.js";

const MONTH_NAMES =
  "January February March April May June July August September October November December".split(
    " ",
  );
const WEEKDAY_NAMES = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" ");
/** The days from 1 March of the year 0 to 1 January 1970. */
const DAYS_TO_EPOCH = 719_468;
/** Some way within what every back end's calendar, and a JavaScript Date, can hold. */
const MAX_YEAR = 200_000;

const yearOf = (x: Term): Term => primitive("dt.year", [x]);
const monthOf = (x: Term): Term => primitive("dt.month", [x]);
const dayOf = (x: Term): Term => primitive("dt.day", [x]);
const moveBy = (x: Term, period: TermLike): Term => primitive("dt.offsetBy", [x, period]);

function isLeap(year: Term): Term {
  const divides = (divisor: number): Term => op.eq(op.mod(year, divisor), 0);
  return op.and(divides(4), op.or(primitive("not", [divides(100)]), divides(400)));
}

/** The odd months are long up to July, and the even ones from August. */
function lengthOfMonth(year: Term, month: Term): Term {
  const extra = op.mod(op.add(month, op.floorDiv(month, 8)), 2);
  return op.when(op.eq(month, 2), op.add(op.indicator(isLeap(year)), 28), op.add(extra, 30));
}

/** A part of a date as an integer, or null if it has a fraction or lies outside these bounds. */
function wholePart(x: Term, low: number, high: number): Term {
  const inRange = op.between(x, low, high);
  const fits = is.integer(x.dtype) ? inRange : op.and(inRange, op.eq(primitive("floor", [x]), x));
  return convert(op.when(fits, x), DTYPES.int);
}

/** The days since 1970, or null if there is no such date. Years are counted from March, so that a leap day ends one. */
function daysSinceEpoch(parts: readonly Term[]): Term {
  const year = wholePart(at(parts, 0), -MAX_YEAR, MAX_YEAR);
  const [month, day] = [wholePart(at(parts, 1), 1, 12), wholePart(at(parts, 2), 1, 31)];
  const years = op.sub(year, op.indicator(op.lt(month, 3)));
  const leapDays = op.add(
    op.sub(op.floorDiv(years, 4), op.floorDiv(years, 100)),
    op.floorDiv(years, 400),
  );
  const sinceMarch = op.floorDiv(op.add(op.mul(op.mod(op.add(month, 9), 12), 153), 2), 5);
  const days = [op.mul(years, 365), leapDays, sinceMarch].reduce(
    op.add,
    op.sub(day, DAYS_TO_EPOCH + 1),
  );
  return op.when(op.ltEq(day, lengthOfMonth(year, month)), days);
}

function makeDatetime(parts: readonly Term[], localising: Localising): Term {
  const hours = op.add(op.mul(daysSinceEpoch(parts), 24), wholePart(at(parts, 3), 0, 23));
  const minutes = op.add(op.mul(hours, 60), wholePart(at(parts, 4), 0, 59));
  const second = at(parts, 5);
  const milliseconds = op.when(op.and(op.gtEq(second, 0), op.lt(second, 60)), op.mul(second, 1000));
  const past = convert(primitive("round", [milliseconds], { digits: 0 }), DTYPES.int);
  const clock = convert(op.add(op.mul(minutes, 60_000), past), {
    kind: "Datetime",
    unit: "ms",
    zone: null,
  });
  return primitive("dt.replaceTimeZone", [clock], localising);
}

function ceiling(x: Term, period: Term): Term {
  const startOf = (time: Term): Term => primitive("dt.truncate", [time, period]);
  const start = startOf(x);
  const later = moveBy(start, period);
  const isZoned = x.dtype.kind === "Datetime" && x.dtype.zone !== null && x.dtype.zone !== "UTC";
  // Where the clock goes back, a period's length may fall short of the next period's start.
  const next = isZoned
    ? op.when(op.gt(startOf(later), x), startOf(later), startOf(moveBy(later, period)))
    : startOf(later);
  return op.when(op.eq(start, x), x, next);
}

/** Moves times to the start of a period by `snap`, as if weeks began on Sunday. */
function fromSunday(x: Term, period: Term, snap: (time: Term) => Term): Term {
  const known = constantPeriod(period);
  if (!known)
    throw invalidArgument('weekStart needs a period that is the same for every row, such as "1w".');
  return known.inWeeks ? moveBy(snap(moveBy(x, "1d")), "-1d") : snap(x);
}

function yearsUntil(start: Term, end: Term): Term {
  const given = [start, adaptLiteral(end, start.dtype)];
  const inDays = given.some(({ dtype }) => dtype.kind === "Date");
  const ends = inDays ? given.map((x) => primitive("dt.date", [x])) : unify(given, "compare");
  // The parts of a time as the digits of one number, in which a year is a fixed step.
  const clock = ["dt.hour", "dt.minute", "dt.second"] as const;
  const parts = ["dt.month", "dt.day", ...(inDays ? [] : clock)] as const;
  const digits = ends.map((x) =>
    parts.reduce((high, part) => op.add(op.mul(high, 100), primitive(part, [x])), yearOf(x)),
  );
  const gap = op.sub(at(digits, 1), at(digits, 0));
  return op.mul(
    primitive("sign", [gap]),
    op.floorDiv(primitive("abs", [gap]), 100 ** parts.length),
  );
}

const OF_DATES = { kind: "elementwise", accepts: DATES } as const;
const OF_PARTS = { kind: "elementwise", accepts: NUMBERS, acceptsAll: true } as const;

function naming(
  part: "dt.month" | "dt.weekday",
  names: readonly string[],
): Composite<{ short: boolean }> {
  return composite(OF_DATES, (x, { short }) => {
    const levels = short ? names.map((name) => name.slice(0, 3)) : names;
    const numbers = op.list(
      levels.map((_, position) => position + 1),
      DTYPES.int,
    );
    return convert(
      primitive("replaceStrict", [primitive(part, [x]), numbers, op.list(levels), null]),
      factorOf(levels),
    );
  });
}

export const calendarFunctions = {
  makeDate: {
    ...OF_PARTS,
    spreadsFrom: 0,
    compose: (parts) => convert(daysSinceEpoch(parts), DTYPES.date),
  } as Composite,
  makeDatetime: { ...OF_PARTS, spreadsFrom: 0, compose: makeDatetime } as Composite<Localising>,
  "dt.snapToSunday": composite<{ to: "truncate" | "round" }>(OF_DATES, (x, { to }, others) =>
    fromSunday(x, at(others, 0), (time) => primitive(`dt.${to}`, [time, ...others])),
  ),
  "dt.ceil": composite<{ weekStart?: "sunday" }>(OF_DATES, (x, { weekStart }, others) => {
    const snap = (time: Term): Term => ceiling(time, at(others, 0));
    return weekStart ? fromSunday(x, at(others, 0), snap) : snap(x);
  }),
  "dt.isoYear": composite(OF_DATES, (x) => {
    const [week, month] = [primitive("dt.week", [x]), monthOf(x)];
    const isEarly = op.indicator(op.and(op.eq(month, 12), op.eq(week, 1)));
    const isLate = op.indicator(op.and(op.eq(month, 1), op.gt(week, 51)));
    return op.sub(op.add(yearOf(x), isEarly), isLate);
  }),
  "dt.isLeapYear": composite(OF_DATES, (x) => isLeap(yearOf(x))),
  "dt.daysInMonth": composite(OF_DATES, (x) => lengthOfMonth(yearOf(x), monthOf(x))),
  "dt.monthEnd": composite(OF_DATES, (x) => {
    if (x.dtype.kind === "Date")
      return moveBy(moveBy(primitive("dt.truncate", [x, "1mo"]), "1mo"), "-1d");
    const left = op.sub(lengthOfMonth(yearOf(x), monthOf(x)), dayOf(x));
    return moveBy(x, op.add(op.text(left), "d"));
  }),
  "dt.yearsUntil": composite(OF_DATES, (x, _, others) => yearsUntil(x, at(others, 0))),
  "dt.monthName": naming("dt.month", MONTH_NAMES),
  "dt.weekdayName": naming("dt.weekday", WEEKDAY_NAMES),
};
