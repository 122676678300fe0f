import {
  col,
  frame,
  head,
  levels,
  makeDate,
  makeDatetime,
  mutate,
  pl,
  select,
  toColumns,
} from "tidyfloe";
import { expect, test } from "vitest";

const timeZone = "America/New_York";
const df = mutate(
  frame({
    d: ["2024-02-29", "2023-12-31", "2021-01-03", "1900-02-01", null, "2024-12-30"],
    t: [
      "2024-03-10 01:30:00",
      "2024-03-09 23:59:59",
      "2024-11-03 00:30:00",
      "2024-01-31 12:00:00",
      null,
      "2024-07-01 00:00:00",
    ],
  }),
  { d: col.d.str.toDate(), t: col.t.str.toDatetime().dt.replaceTimeZone(timeZone) },
);
const [d, t] = [col.d.dt, col.t.dt];
const day = (expr) => expr.cast(pl.String);
const iso = (expr) => expr.dt.strftime("%F %T%z");
const valuesOf = (rows, r) => toColumns(select(rows, { r })).r;

// The R code, ours, and what lubridate gives.
test.each([
  ["isoyear(d)", d.isoYear(), [2024, 2023, 2020, 1900, null, 2025]],
  ["leap_year(d)", d.isLeapYear(), [true, false, false, false, null, true]],
  ["unname(days_in_month(d))", d.daysInMonth(), [29, 31, 31, 28, null, 31]],
  [
    "rollforward(d)",
    day(d.monthEnd()),
    ["2024-02-29", "2023-12-31", "2021-01-31", "1900-02-28", null, "2024-12-31"],
  ],
  [
    "iso(rollforward(t))",
    iso(t.monthEnd()),
    [
      "2024-03-31 01:30:00-0400",
      "2024-03-31 23:59:59-0400",
      "2024-11-30 00:30:00-0500",
      "2024-01-31 12:00:00-0500",
      null,
      "2024-07-31 00:00:00-0400",
    ],
  ],
  [
    "month(d, label = TRUE, abbr = FALSE)",
    d.monthName(),
    ["February", "December", "January", "February", null, "December"],
  ],
  [
    "wday(t, label = TRUE)",
    t.weekdayName({ short: true }),
    ["Sun", "Sat", "Sun", "Wed", null, "Mon"],
  ],
  [
    'floor_date(d, "week")',
    day(d.truncate("1w", { weekStart: "sunday" })),
    ["2024-02-25", "2023-12-31", "2021-01-03", "1900-01-28", null, "2024-12-29"],
  ],
  [
    'iso(floor_date(t, "week"))',
    iso(t.truncate("1w", { weekStart: "sunday" })),
    [
      "2024-03-10 00:00:00-0500",
      "2024-03-03 00:00:00-0500",
      "2024-11-03 00:00:00-0400",
      "2024-01-28 00:00:00-0500",
      null,
      "2024-06-30 00:00:00-0400",
    ],
  ],
  [
    'iso(round_date(t, "week"))',
    iso(t.round("1w", { weekStart: "sunday" })),
    [
      "2024-03-10 00:00:00-0500",
      "2024-03-10 00:00:00-0500",
      "2024-11-03 00:00:00-0400",
      "2024-02-04 00:00:00-0500",
      null,
      "2024-06-30 00:00:00-0400",
    ],
  ],
  [
    'iso(ceiling_date(t, "week"))',
    iso(t.ceil("1w", { weekStart: "sunday" })),
    [
      "2024-03-17 00:00:00-0400",
      "2024-03-10 00:00:00-0500",
      "2024-11-10 00:00:00-0500",
      "2024-02-04 00:00:00-0500",
      null,
      "2024-07-07 00:00:00-0400",
    ],
  ],
  [
    'ceiling_date(d, "month", change_on_boundary = FALSE)',
    day(d.ceil("1mo")),
    ["2024-03-01", "2024-01-01", "2021-02-01", "1900-02-01", null, "2025-01-01"],
  ],
  [
    'iso(ceiling_date(t, "hour"))',
    iso(t.ceil("1h")),
    [
      "2024-03-10 03:00:00-0400",
      "2024-03-10 00:00:00-0500",
      "2024-11-03 01:00:00-0400",
      "2024-01-31 12:00:00-0500",
      null,
      "2024-07-01 00:00:00-0400",
    ],
  ],
  [
    'iso(ceiling_date(t, "day"))',
    iso(t.ceil("1d")),
    [
      "2024-03-11 00:00:00-0400",
      "2024-03-10 00:00:00-0500",
      "2024-11-04 00:00:00-0500",
      "2024-02-01 00:00:00-0500",
      null,
      "2024-07-01 00:00:00-0400",
    ],
  ],
  [
    'iso(ceiling_date(t, "quarter"))',
    iso(t.ceil("1q")),
    [
      "2024-04-01 00:00:00-0400",
      "2024-04-01 00:00:00-0400",
      "2025-01-01 00:00:00-0500",
      "2024-04-01 00:00:00-0400",
      null,
      "2024-07-01 00:00:00-0400",
    ],
  ],
  [
    'year(as.period(interval(d, ymd("2025-02-28"))))',
    d.yearsUntil("2025-02-28"),
    [0, 1, 4, 125, null, 0],
  ],
  [
    'year(as.period(interval(d, ymd("2022-01-01"))))',
    d.yearsUntil(new Date("2022-01-01")),
    [-2, -1, 0, 121, null, -2],
  ],
  [
    "make_date(year(d), 2, 29)",
    day(makeDate(d.year(), 2, 29)),
    ["2024-02-29", null, null, null, null, "2024-02-29"],
  ],
  [
    "make_date(year(d), month(d) + 1, day(d))",
    day(makeDate(d.year(), d.month().add(1), d.day())),
    ["2024-03-29", null, "2021-02-03", "1900-03-01", null, null],
  ],
  [
    "make_date(year(d))",
    day(makeDate(d.year())),
    ["2024-01-01", "2023-01-01", "2021-01-01", "1900-01-01", null, "2024-01-01"],
  ],
  [
    'iso(make_datetime(year(t), month(t), day(t), 18, 5, 9, tz = "Asia/Kolkata"))',
    iso(makeDatetime(t.year(), t.month(), t.day(), 18, 5, 9, { timeZone: "Asia/Kolkata" })),
    [
      "2024-03-10 18:05:09+0530",
      "2024-03-09 18:05:09+0530",
      "2024-11-03 18:05:09+0530",
      "2024-01-31 18:05:09+0530",
      null,
      "2024-07-01 18:05:09+0530",
    ],
  ],
])("%s", (_, expr, expected) => {
  expect(valuesOf(df, expr)).toEqual(expected);
  expect(valuesOf(head(df, 0), expr)).toEqual([]);
});

test("names of days and months are factors with all their levels", () => {
  const named = mutate(df, { w: d.weekdayName({ short: true }), m: d.monthName() });
  expect(levels(named, "w")).toEqual(["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"]);
  expect(levels(named, "m")).toHaveLength(12);
});

test("a part that is out of range, or has a fraction, gives null", () => {
  const parts = frame({ n: [0, 1.5, 24, 60, NaN, 1e300, 12] });
  const nulls = [null, null, null, null, null, null];
  expect(valuesOf(parts, day(makeDate(2024, col.n, 1)))).toEqual([...nulls, "2024-12-01"]);
  expect(valuesOf(parts, makeDatetime(2024, 1, 1, col.n).dt.hour())).toEqual([
    0,
    ...nulls.slice(1),
    12,
  ]);
});

test("a time that the clock skipped is null, later, or an error", () => {
  const skipped = (nonExistent) =>
    valuesOf(head(df, 1), iso(makeDatetime(2024, 3, 10, 2, 30, 0, { timeZone, nonExistent })));
  expect(skipped()).toEqual([null]);
  expect(skipped("later")).toEqual(["2024-03-10 03:30:00-0400"]);
  expect(() => skipped("raise")).toThrow(/nonExistent/);
});

test("toDate tries each format, and names what fits none", () => {
  const texts = frame({ s: ["31/01/2024", "Feb 3, 2024", null, "soon"] });
  const parsed = (options) =>
    valuesOf(texts, day(col.s.str.toDate(["%d/%m/%Y", "%b %d, %Y"], options)));
  expect(parsed({ strict: false })).toEqual(["2024-01-31", "2024-02-03", null, null]);
  expect(() => parsed()).toThrow("soon");
});
