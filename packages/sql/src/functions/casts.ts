import { DTYPES, formatDtype, is, sameDtype, type Dtype } from "@tidyfloe/core/extend";
import {
  INT128,
  PER_MILLISECOND,
  bitsOf,
  levelsOf,
  rangeOf,
  readRegExp,
  type Refusal,
} from "@tidyfloe/core/internal";
import { castTo, floatOf, textOf } from "../dialects/constants.js";
import { Cannot, spell, type Dialect } from "../dialects/dialect.js";
import { listOf, raw, sql, type Sql } from "../text/fragment.js";
import { asTimestamp, atTicks, clockOf, ticksOf } from "./clocks.js";
import {
  asInteger,
  choose,
  failWhen,
  floorDivide,
  isFiniteFloat,
  orderable,
  when,
} from "./context.js";
import { matchesPattern } from "./patterns.js";
import { readTime, writeTime } from "./time-formats.js";

const NOT_A_CAST: Refusal = {
  code: "invalid-data",
  message:
    "a value does not fit the dtype that it is cast to. Pass { strict: false } to cast to get null for such values.",
};
const LONG_FLOAT: Refusal = {
  code: "unsupported",
  message:
    "a database writes a float below 0.0001 or from 10¹⁵ in its own way. Round it first, or put collect() before this step.",
};

const WHOLE = /^[+-]?\d{1,38}$/u;
const DECIMAL = /^[+-]?(?:\d+\.?\d*|\.\d+)$/u;
const FLOAT = /^[+-]?(?:(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|inf|infinity|nan)$/iu;

/** A conversion, and the condition under which a value has one, unless every value has. */
type Conversion = readonly [value: Sql, fits?: Sql];

/** A float as `concatStr` writes it. */
export function floatAsText(dialect: Dialect, x: Sql): Sql {
  const isPlain = sql`(abs(${x}) >= 0.0001 and abs(${x}) < 1e15)`;
  const odd = sql`case when ${spell(dialect, "isNan", x)} then 'NaN' when ${x} > 0 then 'inf' when ${x} < 0 then '-inf' when ${x} = 0 then '0' end`;
  const isLong = sql`${isFiniteFloat(dialect, x)} and ${x} <> 0 and not ${isPlain}`;
  return failWhen(
    dialect,
    isLong,
    LONG_FLOAT,
    choose(isPlain, spell(dialect, "floatText", x), odd),
  );
}

function toText(dialect: Dialect, x: Sql, from: Dtype): Sql {
  if (from.kind === "Float64") {
    const text = floatAsText(dialect, x);
    return choose(
      sql`${isFiniteFloat(dialect, x)} and ${x} = floor(${x})`,
      sql`${text} || '.0'`,
      text,
    );
  }
  if (from.kind === "Date") return writeTime(dialect, x, from, "%F");
  if (from.kind === "Datetime" && from.unit !== "ns" && (from.zone ?? "UTC") === "UTC")
    return writeTime(
      dialect,
      x,
      from,
      `%F %T%.${from.unit === "ms" ? 3 : 6}f${from.zone === null ? "" : "+00:00"}`,
    );
  if (from.kind === "Binary") return spell(dialect, "fromBytes", x);
  if (is.integer(from) || from.kind === "Decimal" || from.kind === "Bool")
    return castTo(dialect, x, DTYPES.string);
  throw new Cannot(`a cast from ${formatDtype(from)} to text`);
}

/** Rounds half to even, to decimals or to tens. `x` is an integer or a Decimal, so the sums are exact. */
export function roundExactly(x: Sql, digits: number): Sql {
  const unit = raw(digits > 0 ? `0.${"1".padStart(digits, "0")}` : `1${"0".repeat(-digits)}`);
  const remainder = (size: Sql): Sql => sql`(${x} % ${size} + ${size}) % ${size}`;
  const rest = remainder(unit);
  const goesUp = sql`2 * ${rest} > ${unit} or (2 * ${rest} = ${unit} and ${remainder(sql`2 * ${unit}`)} > ${unit})`;
  return sql`${x} - ${rest} + ${choose(goesUp, unit, 0)}`;
}

function toInteger(dialect: Dialect, x: Sql, from: Dtype, to: Dtype): Conversion {
  const [least, greatest] = rangeOf(to);
  if (is.integer(from) && rangeOf(from)[0] >= least && rangeOf(from)[1] <= greatest)
    return [castTo(dialect, x, to)];
  if (is.float(from)) {
    const whole = spell(dialect, "truncate", x);
    const [low, high] = [floatOf(dialect, Number(least)), floatOf(dialect, Number(greatest + 1n))];
    return [castTo(dialect, whole, to), sql`${whole} >= ${low} and ${whole} < ${high}`];
  }
  const whole = from.kind === "Decimal" ? roundExactly(x, 0) : x;
  const fits =
    bitsOf(to) > 64
      ? undefined
      : sql`${whole} between ${raw(String(least))} and ${raw(String(greatest))}`;
  return [castTo(dialect, whole, to), fits];
}

function toNumber(dialect: Dialect, x: Sql, from: Dtype, to: Dtype): Conversion {
  if (from.kind === "Bool") return [castTo(dialect, sql`cast(${x} as integer)`, to)];
  if (is.temporal(from)) return toNumber(dialect, ticksOf(dialect, x, from), DTYPES.int, to);
  if (is.text(from)) {
    const looksRight = matchesPattern(
      dialect,
      x,
      readRegExp(is.float(to) ? FLOAT : is.integer(to) ? WHOLE : DECIMAL),
    );
    if (is.float(to)) {
      const spelt = sql`replace(replace(replace(lower(${x}), 'infinity', 'inf'), 'inf', 'Infinity'), 'nan', 'NaN')`;
      return [castTo(dialect, spelt, to), looksRight];
    }
    const wide: Dtype = {
      kind: "Decimal",
      precision: 38,
      scale: to.kind === "Decimal" ? Math.min(to.scale + 9, 24) : 0,
    };
    const [value, fits] = toNumber(
      dialect,
      castTo(dialect, when(looksRight, x), wide),
      to.kind === "Decimal" ? wide : INT128,
      to,
    );
    return [value, fits ? sql`${looksRight} and ${fits}` : looksRight];
  }
  if (!is.numeric(from)) throw new Cannot(`a cast from ${formatDtype(from)}`);
  if (is.integer(to)) return toInteger(dialect, x, from, to);
  if (to.kind !== "Decimal") return [castTo(dialect, x, to)];
  if (is.float(from)) throw new Cannot("a cast from a float to a Decimal");
  const value = from.kind === "Decimal" && from.scale > to.scale ? roundExactly(x, to.scale) : x;
  const digits = from.kind === "Decimal" ? from.precision - from.scale + Number(value !== x) : 20;
  const room = to.precision - to.scale;
  return [
    castTo(dialect, value, to),
    digits <= room || room >= 38
      ? undefined
      : sql`abs(${value}) < ${raw(String(10n ** BigInt(room)))}`,
  ];
}

function toTime(dialect: Dialect, x: Sql, from: Dtype, to: Dtype): Sql {
  if (is.integer(from)) return atTicks(dialect, x, to);
  if (from.kind === "Duration" && to.kind === "Duration") {
    const factor = PER_MILLISECOND[to.unit] / PER_MILLISECOND[from.unit];
    return factor >= 1
      ? sql`${x} * ${factor}`
      : asInteger(spell(dialect, "quotient", x, Math.round(1 / factor)));
  }
  if (from.kind === "Datetime" && to.kind === "Time")
    return spell(dialect, "timeOfDay", clockOf(dialect, x, from));
  if (from.kind === "Datetime" && to.kind === "Date")
    return castTo(dialect, clockOf(dialect, x, from), to);
  if (!is.dated(from) || to.kind !== "Datetime")
    throw new Cannot(`a cast from ${formatDtype(from)} to ${formatDtype(to)}`);
  if (from.kind === "Datetime" && PER_MILLISECOND[from.unit] > PER_MILLISECOND[to.unit]) {
    const factor = PER_MILLISECOND[from.unit] / PER_MILLISECOND[to.unit];
    return atTicks(dialect, floorDivide(dialect, ticksOf(dialect, x, from), factor), to);
  }
  const wasZoned = from.kind === "Datetime" && from.zone !== null;
  if (wasZoned) return to.zone === null ? clockOf(dialect, x, DTYPES.instant) : x;
  return to.zone === null
    ? castTo(dialect, x, to)
    : spell(dialect, "fromUtc", asTimestamp(dialect, x));
}

function conversionOf(
  dialect: Dialect,
  x: Sql,
  from: Dtype,
  to: Dtype,
  strict: boolean,
): Conversion {
  if (from.kind === "Null") return [castTo(dialect, raw("null"), to)];
  if (to.kind === "Enum") {
    const text = is.text(from) ? x : toText(dialect, x, from);
    const levels = levelsOf(to).map((level) => textOf(dialect, level));
    return [
      text,
      levels.length === 0 ? sql`${text} <> ${text}` : sql`${text} in (${listOf(levels)})`,
    ];
  }
  if (is.text(to)) return [is.text(from) ? x : toText(dialect, x, from)];
  if (is.numeric(to)) {
    if (from.kind === "Enum" && is.integer(to))
      return [castTo(dialect, orderable(dialect, x, from), to)];
    return toNumber(dialect, x, from, to);
  }
  if (to.kind === "Bool" && is.numeric(from)) return [sql`${x} <> 0`];
  if (to.kind === "Binary" && is.text(from)) return [spell(dialect, "toBytes", x)];
  if (is.dated(to) && is.text(from))
    return [readTime(dialect, x, { dtype: to, format: undefined, strict })];
  if (is.temporal(to)) return [toTime(dialect, x, from, to)];
  if (!("inner" in from && "inner" in to))
    throw new Cannot(`a cast from ${formatDtype(from)} to ${formatDtype(to)}`);
  return [
    spell(dialect, "listMap", x, convertSql(dialect, raw("e"), from.inner, to.inner, strict)),
  ];
}

/** A value in another dtype. One that does not fit is an error, or unless `strict` null. */
export function convertSql(dialect: Dialect, x: Sql, from: Dtype, to: Dtype, strict = true): Sql {
  if (sameDtype(from, to)) return x;
  const [value, fits] = conversionOf(dialect, x, from, to, strict);
  if (!fits) return value;
  return strict
    ? failWhen(dialect, sql`not ${fits}`, NOT_A_CAST, when(fits, value))
    : when(fits, value);
}
