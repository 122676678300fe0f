import { DTYPES, is, show, type Dtype } from "@tidyfloe/core/extend";
import { readRegExp, type Parsing } from "@tidyfloe/core/internal";
import { castTo, textOf } from "../dialects/constants.js";
import { Cannot, spell, type Dialect } from "../dialects/dialect.js";
import { chain, listOf, raw, sql, type Sql } from "../text/fragment.js";
import {
  MICROS_A_DAY,
  asTimestamp,
  atMicros,
  clockOf,
  localise,
  microsATick,
  startOfMonth,
} from "./clocks.js";
import { asInteger, choose, failWhen, floorRemainder, when } from "./context.js";
import { extractGroup, matchesPattern } from "./patterns.js";

// Each engine has its own letters for formats, and its own leniency. So times are written from their
// fields, and read with a regular expression.

const MONTHS =
  "January February March April May June July August September October November December".split(
    " ",
  );
const WEEKDAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" ");
const SHORTHANDS: Readonly<Record<string, string>> = {
  "%F": "%Y-%m-%d",
  "%T": "%H:%M:%S",
  "%R": "%H:%M",
  "%D": "%m/%d/%y",
};

const piecesOf = (format: string): string[] =>
  format
    .replace(/%[^]/g, (piece) => SHORTHANDS[piece] ?? piece)
    .match(/%[-_0]?[.:\d]*[^]|[^%]+/gu) ?? [];

/** Writes a date or a time as text, by a format such as `"%Y-%m-%d"`. */
export function writeTime(dialect: Dialect, x: Sql, dtype: Dtype, format: string): Sql {
  const clock = dtype.kind === "Date" ? asTimestamp(dialect, x) : clockOf(dialect, x, dtype);
  const field = (name: string): Sql => asInteger(sql`floor(extract(${raw(name)} from ${clock}))`);
  const digits = (value: Sql): Sql => castTo(dialect, value, DTYPES.string);
  const padded = (value: Sql, width: number, fill = "0"): Sql =>
    sql`lpad(${digits(value)}, ${width}, '${raw(fill)}')`;
  const nameOf = (names: readonly string[], place: Sql, letters = Infinity): Sql => {
    const list = listOf(names.map((name) => textOf(dialect, name.slice(0, letters))));
    return spell(dialect, "listGet", spell(dialect, "list", list), place);
  };
  const weekday = asInteger(spell(dialect, "weekday", clock));
  const micros = (): Sql =>
    floorRemainder(spell(dialect, dtype.kind === "Time" ? "timeToMicros" : "toMicros", clock), 1e6);
  const writers: Readonly<Record<string, () => Sql>> = {
    "%Y": () => padded(field("year"), 4),
    "%y": () => padded(sql`${field("year")} % 100`, 2),
    "%m": () => padded(field("month"), 2),
    "%-m": () => digits(field("month")),
    "%d": () => padded(field("day"), 2),
    "%-d": () => digits(field("day")),
    "%e": () => padded(field("day"), 2, " "),
    "%j": () => padded(field("doy"), 3),
    "%V": () => padded(field("week"), 2),
    "%u": () => digits(weekday),
    "%H": () => padded(field("hour"), 2),
    "%I": () => padded(sql`(${field("hour")} + 11) % 12 + 1`, 2),
    "%p": () => nameOf(["AM", "PM"], choose(sql`${field("hour")} < 12`, 1, 2)),
    "%M": () => padded(field("minute"), 2),
    "%S": () => padded(field("second"), 2),
    "%.3f": () => sql`'.' || substr(${padded(micros(), 6)}, 1, 3)`,
    "%.6f": () => sql`'.' || ${padded(micros(), 6)}`,
    "%B": () => nameOf(MONTHS, field("month")),
    "%b": () => nameOf(MONTHS, field("month"), 3),
    "%A": () => nameOf(WEEKDAYS, weekday),
    "%a": () => nameOf(WEEKDAYS, weekday, 3),
    "%%": () => textOf(dialect, "%"),
  };
  const pieces = piecesOf(format).map((piece) => {
    if (!piece.startsWith("%")) return textOf(dialect, piece);
    const write = writers[piece];
    if (!write) throw new Cannot(`the format ${piece}`);
    return write();
  });
  return when(sql`${x} is not null`, pieces.length === 0 ? raw("''") : chain(pieces, "||"));
}

const SHAPES: Readonly<Record<string, string>> = {
  "%Y": "(\\d{4})",
  "%y": "(\\d\\d)",
  "%b": "([A-Za-z]{3})",
  "%B": "([A-Za-z]{3})[A-Za-z]*",
  "%.f": "(\\.\\d+)?",
  ...Object.fromEntries(
    ["%m", "%d", "%e", "%H", "%M", "%S"].map((piece) => [piece, " ?(\\d\\d?)"]),
  ),
};

const ISO_FIELDS = ["%Y", "%m", "%d", "%H", "%M", "%S", "%.f", "sign", "hours", "minutes"];
const ISO =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:[T ](\d\d):(\d\d)(?::(\d\d)(\.\d+)?)?(?:Z|([+-])(\d\d):?(\d\d))?)?$/u;

/** A format as a regular expression, and what each of its groups holds. */
function shapeOf(format: string): [RegExp, string[]] {
  const pieces = piecesOf(format);
  const shapes = pieces.map((piece) => {
    const shape = piece.startsWith("%")
      ? SHAPES[piece]
      : piece.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
    if (shape === undefined) throw new Cannot(`the format ${piece}`);
    return shape;
  });
  return [new RegExp(`^${shapes.join("")}$`, "u"), pieces.filter((piece) => piece.startsWith("%"))];
}

/** Reads text as a date or an instant. */
export function readTime(
  dialect: Dialect,
  x: Sql,
  { dtype, format, strict, nonExistent }: Parsing,
): Sql {
  if (!is.dated(dtype)) throw new Cannot("a Time");
  const given = format ?? (dtype.kind === "Date" ? "%F" : undefined);
  const [shape, fields] = given === undefined ? [ISO, ISO_FIELDS] : shapeOf(given);
  const pattern = readRegExp(shape);
  const text = (...names: string[]): Sql | undefined => {
    const group = fields.findIndex((field) => names.includes(field)) + 1;
    return group === 0 ? undefined : extractGroup(dialect, x, pattern, group);
  };
  const number = (otherwise: number, ...names: string[]): Sql => {
    const digits = text(...names);
    return digits ? sql`coalesce(${asInteger(digits)}, ${otherwise})` : raw(String(otherwise));
  };
  const monthName = text("%b", "%B");
  const names = textOf(
    dialect,
    `  ${MONTHS.map((name) => name.slice(0, 3).toLowerCase()).join(" ")}`.padStart(50),
  );
  const month = monthName
    ? spell(
        dialect,
        "quotient",
        sql`${spell(dialect, "position", names, sql`lower(${monthName})`)} + 1`,
        4,
      )
    : number(1, "%m");
  const short = number(0, "%y");
  const year = fields.includes("%y")
    ? sql`${short} + ${choose(sql`${short} < 69`, 2000, 1900)}`
    : number(1970, "%Y");
  const [day, hour, minute, second] = [
    number(1, "%d", "%e"),
    number(0, "%H"),
    number(0, "%M"),
    number(0, "%S"),
  ];

  const first = spell(
    dialect,
    "toMicros",
    startOfMonth(dialect, asInteger(sql`(${year} - 1970) * 12 + ${month} - 1`)),
  );
  const midnight = sql`${first} + (${day} - 1) * ${MICROS_A_DAY}`;
  const fraction = text("%.f");
  const digits = microsATick(dtype) === 1 ? 6 : 3;
  const micros = fraction
    ? sql`coalesce(${asInteger(sql`rpad(substr(${fraction}, 2, ${digits}), 6, '0')`)}, 0)`
    : raw("0");
  const seconds = asInteger(sql`(${hour} * 60 + ${minute}) * 60 + ${second}`);
  const clock =
    dtype.kind === "Date" ? midnight : sql`${midnight} + ${seconds} * 1000000 + ${micros}`;
  const exists = sql`${month} between 1 and 12 and extract(day from ${spell(dialect, "fromMicros", midnight)}) = ${day} and ${hour} < 24 and ${minute} < 60 and ${second} < 60`;
  const isValid = sql`${matchesPattern(dialect, x, pattern)} and ${exists}`;

  const fallback = strict ? "raise" : "null";
  let time = localise(dialect, clock, dtype, {
    ambiguous: fallback,
    nonExistent: nonExistent ?? fallback,
  });
  const sign = text("sign");
  if (sign) {
    const offset = sql`${choose(sql`${sign} = '-'`, -1, 1)} * (${number(0, "hours")} * 60 + ${number(0, "minutes")}) * 60000000`;
    time = choose(
      sql`${sign} is not null or ${spell(dialect, "endsWith", x, raw("'Z'"))}`,
      atMicros(dialect, sql`${clock} - ${offset}`, dtype),
      time,
    );
  }
  if (!strict) return when(isValid, time);
  const message = `a text does not fit the format ${show(format ?? "ISO 8601")}. Give the format that it has, or pass { strict: false } to get null for such values.`;
  return failWhen(
    dialect,
    sql`not ${isValid}`,
    { code: "invalid-data", message },
    when(isValid, time),
  );
}
