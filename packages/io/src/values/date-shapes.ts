import type { TimeUnit } from "@tidyfloe/core/extend";
import { hasShape, literally, type DateShape } from "./shape.js";

// The patterns know the calendar, so a value that has a date's shape is sure to parse.

/** Stands before each year, until `combine` puts a test of its century there. */
const CENTURY = "<century>";
/** Nanoseconds reach from 1677 to 2262. */
const NEAR = "1[7-9]|2[01]";
const YEAR = String.raw`${CENTURY}\d{4}`;
const LEAP_YEAR = String.raw`${CENTURY}(?:\d\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)`;
const UP_TO_12 = "(?:0?[1-9]|1[0-2])";
const SIXTIETH = String.raw`[0-5]\d`;

/** The days that cannot be months, each with the months and the years that have them. */
const LATE_DAYS = [
  ["(?:1[3-9]|2[0-8])", UP_TO_12, YEAR],
  ["(?:29|30)", "(?:0?[13-9]|1[0-2])", YEAR],
  ["31", "(?:0?[13578]|1[02])", YEAR],
  ["29", "0?2", LEAP_YEAR],
] as const;
const EARLY_DAYS = [UP_TO_12, UP_TO_12, YEAR] as const;

/** Zeros at the end of a fraction ask for no finer unit. */
const FRACTIONS: Record<TimeUnit, string> = {
  ms: String.raw`(?:\.(?:\d\d?|\d{3}0{0,6}))?`,
  us: String.raw`\.\d{3}(?=\d{0,2}[1-9])(?:\d\d?|\d{3}0{0,3})`,
  ns: String.raw`\.\d{6}(?=\d{0,2}[1-9])\d{1,3}`,
};

const MONTHS =
  "January February March April May June July August September October November December".split(
    " ",
  );

/** Roughly a date, in figures or with the name of its month, and then the punctuation of any time. */
const PARTS =
  /^(?:\d{1,4}([-/.])\d\d?\1\d{1,4}|\d\d?[ -][a-z]{3,9}[ -]\d\d(?:\d\d)?|[a-z]{3,9} \d\d?, \d{4})(?:([T ])\d\d?:\d\d(:\d\d)?(?:\.\d+)?( ?[AP]M)?( ?[Z+-][\d:]*| UTC)?)?$/i;

type Calendar = Pick<DateShape, "pattern" | "under" | "plain" | "shortYear">;
type Clock = Pick<DateShape, "pattern" | "unit" | "zoned"> & { readonly format: string };

const anyOf = (patterns: readonly string[]): string => `(?:${patterns.join("|")})`;

/** Dates with the English name of their month, short or in full. */
function namedCalendars(): Calendar[] {
  const named = (numbers: string): string => {
    const months = MONTHS.filter((_, position) =>
      new RegExp(`^${numbers}$`).test(String(position + 1)),
    );
    return anyOf(months.map((name) => name.replace(/(?<=^...).+/, "(?:$&)?")));
  };
  const shortYears = [" ", "-"].map((sep) => ({
    pattern: [
      String.raw`[0-3]?\d`,
      anyOf(MONTHS.map((name) => name.slice(0, 3))),
      String.raw`\d\d`,
    ].join(sep),
    under: {},
    shortYear: { day: ["%d", "%b", "%y"].join(sep) },
    plain: false,
  }));
  const fullYears = ["%d %B %Y", "%d-%B-%Y", "%B %d, %Y"].map((format) => ({
    pattern: anyOf(
      [...LATE_DAYS, EARLY_DAYS].map(([d, m, y]) =>
        format.replace("%d", d).replace("%B", named(m)).replace("%Y", y),
      ),
    ),
    under: { day: format, month: format },
    plain: false,
  }));
  return [...fullYears, ...shortYears];
}

/** Dates such as 12/15/00. Their century is not known, so they are read only by a format that is given. */
function shortYearCalendars(sep: string): Calendar[] {
  // Without slashes and without padding, it is as likely a version number or a code.
  const [early, late] = [
    sep === "/" ? UP_TO_12 : "(?:0[1-9]|1[0-2])",
    String.raw`(?:1[3-9]|2\d|3[01])`,
  ];
  const [day, month] = [["%d", "%m", "%y"].join(sep), ["%m", "%d", "%y"].join(sep)];
  const calendar = (first: string, second: string, shortYear: Calendar["shortYear"]): Calendar => ({
    pattern: [first, second, String.raw`\d\d`].join(literally(sep)),
    under: {},
    shortYear,
    plain: false,
  });
  return [
    calendar(early, early, { day, month }),
    calendar(late, early, { day }),
    calendar(early, late, { month }),
  ];
}

function calendars(sep: string): Calendar[] {
  if (sep === "") return namedCalendars();
  const join = (...parts: string[]): string => parts.join(literally(sep));
  const format = (...fields: string[]): string => fields.join(sep);
  const yearFirst = anyOf([...LATE_DAYS, EARLY_DAYS].map(([d, m, y]) => join(y, m, d)));
  const [ymd, day, month] = [
    format("%Y", "%m", "%d"),
    format("%d", "%m", "%Y"),
    format("%m", "%d", "%Y"),
  ];
  const padded = join("\\d{4}", "\\d\\d", "\\d\\d");
  return [
    { pattern: `(?=${padded})${yearFirst}`, under: { day: ymd, month: ymd }, plain: sep === "-" },
    // With points and no padding, it is as likely a version number.
    ...(sep === "."
      ? []
      : [{ pattern: `(?!${padded})${yearFirst}`, under: { day: ymd, month: ymd }, plain: false }]),
    { pattern: join(...EARLY_DAYS), under: { day, month }, plain: false },
    { pattern: anyOf(LATE_DAYS.map(([d, m, y]) => join(d, m, y))), under: { day }, plain: false },
    { pattern: anyOf(LATE_DAYS.map(([d, m, y]) => join(m, d, y))), under: { month }, plain: false },
    ...shortYearCalendars(sep),
  ];
}

/** The pattern and the format of what follows a time to give its offset from UTC. */
function zoneOf(zone: string): [pattern: string, format: string] {
  if (zone === "") return ["", ""];
  if (zone === " UTC") return [zone, zone];
  const space = zone.startsWith(" ") ? " " : "";
  return [String.raw`${space}(?:Z|[+-](?:[01]\d|2[0-3])(?::?${SIXTIETH})?)`, `${space}%#z`];
}

function clocks(joiner: string, seconds: boolean, half: string, zone: string): Clock[] {
  if (joiner === "") return [{ pattern: "", format: "", unit: undefined, zoned: false }];
  const space = half.startsWith(" ") ? " " : "";
  const [hour, hourFormat, suffix, suffixFormat] = half
    ? [UP_TO_12, "%I", `${space}[AaPp][Mm]`, `${space}%p`]
    : [String.raw`(?:[01]?\d|2[0-3])`, "%H", "", ""];
  const [offset, offsetFormat] = zoneOf(zone);
  return (seconds ? (["ms", "us", "ns"] as const) : (["ms"] as const)).map((unit) => ({
    pattern: `${joiner}${hour}:${SIXTIETH}${seconds ? `:${SIXTIETH}${FRACTIONS[unit]}` : ""}${suffix}${offset}`,
    format: `${joiner}${hourFormat}:%M${seconds ? ":%S%.f" : ""}${suffixFormat}${offsetFormat}`,
    unit,
    zoned: zone !== "",
  }));
}

function combine(
  calendar: Calendar,
  { pattern, format, unit, zoned }: Clock,
  distant: boolean,
): DateShape {
  const withClock = (formats: DateShape["under"]): DateShape["under"] =>
    Object.fromEntries(Object.entries(formats).map(([order, date]) => [order, date + format]));
  return {
    family: "date",
    pattern:
      calendar.pattern.replaceAll(CENTURY, distant ? `(?!${NEAR})` : `(?=${NEAR})`) + pattern,
    under: withClock(calendar.under),
    shortYear: calendar.shortYear && withClock(calendar.shortYear),
    plain: calendar.plain && unit === undefined,
    unit,
    zoned,
    distant,
  };
}

/** There are thousands of ways to write a date, so the shapes of each punctuation are made when it is first met. */
const byPunctuation = new Map<string, DateShape[]>();

/** The shape of a date, if the value is one. */
export function dateShape(value: string): DateShape | undefined {
  const [matched, sep = "", joiner = "", seconds, half = "", zone = ""] = PARTS.exec(value) ?? [];
  if (!matched) return undefined;
  const key = JSON.stringify([sep, joiner, seconds?.length, half.length, zoneOf(zone)]);
  const shapes =
    byPunctuation.get(key) ??
    calendars(sep).flatMap((calendar) =>
      clocks(joiner, seconds !== undefined, half, zone).flatMap((clock) => [
        combine(calendar, clock, false),
        combine(calendar, clock, true),
      ]),
    );
  byPunctuation.set(key, shapes);
  return shapes.find((candidate) => hasShape(value, candidate));
}
