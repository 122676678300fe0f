import {
  DTYPES,
  callTerm,
  convert,
  is,
  literalTerm,
  type Dtype,
  type Term,
} from "@tidyfloe/core/extend";
import type { DecimalMark } from "./shape.js";

/** Turns text into a dtype. A value that does not fit fails if `strict`, and else gives null. */
export type Parser = (text: Term, strict: boolean) => Term;

const TRUE = ["true", "t", "yes", "y", "1"];
const FALSE = ["false", "f", "no", "n", "0"];
const CLOCK_FORMATS = ["%H:%M:%S%.f", "%H:%M", "%I:%M:%S %p", "%I:%M %p"];

const string = (value: string): Term => literalTerm(value, DTYPES.string);
const NOTHING = literalTerm(null, DTYPES.string);

const isAmong = (text: Term, values: readonly string[]): Term =>
  callTerm("isIn", [text, literalTerm(values, { kind: "List", inner: DTYPES.string })]);

/** Text with each match of a pattern replaced. */
export const replaced = (text: Term, pattern: string, replacement: string): Term =>
  callTerm("str.replace", [text, string(replacement)], { pattern, literal: false, all: true });

/** Text without the spaces around it. */
export const stripped = (text: Term): Term =>
  callTerm("str.stripChars", [text, string(" \t\u00a0")]);

/** Text with null in place of `values`, which are looked for in `key`. */
export function nulled(text: Term, values: readonly string[], key = text): Term {
  return values.length === 0 ? text : callTerm("ifElse", [NOTHING, text, isAmong(key, values)]);
}

/** Leaves the parsing to the engine's cast. */
export function castParser(dtype: Dtype): Parser {
  return (text, strict) => callTerm("cast", [text], { dtype, strict });
}

/** The test for a number that the cast would change without failing: it rounds a Decimal, and overflows a Float32. */
function distortion(text: Term, dtype: Dtype): Term | undefined {
  const matches = (pattern: string): Term => callTerm("str.matches", [text], { pattern });
  if (dtype.kind === "Decimal") return matches(`\\.[0-9]{${dtype.scale}}[0-9]*[1-9]|[eE]-`);
  if (dtype.kind !== "Float32") return undefined;
  return callTerm("and", [
    matches("[0-9]"),
    callTerm("isInfinite", [castParser(dtype)(text, false)]),
  ]);
}

/** Parses numbers. With a `mark`, they may have separators, which their shapes have shown to be in order. */
export function numberParser(dtype: Dtype, mark: DecimalMark | undefined): Parser {
  return (given, strict) => {
    let text = given;
    if (mark) {
      const signed = replaced(text, "^[\u2212(](.*)$|^(.*)-$", "-${1}${2}");
      text = replaced(signed, `[^0-9A-Za-z${mark}+-]`, "");
    }
    if (mark === ",") text = replaced(text, ",", ".");
    if (is.integer(dtype)) text = replaced(text, "\\.0+$", "");
    const distorted = strict ? undefined : distortion(text, dtype);
    if (distorted) text = callTerm("ifElse", [NOTHING, text, distorted]);
    return castParser(dtype)(text, strict);
  };
}

/** The decimals of a second in each unit of time. */
export const SECOND_DECIMALS = { ms: 3, us: 6, ns: 9 };

/** Parses a Duration from ISO 8601 seconds such as `PT1.5S`, or from a whole number of its unit. */
export function durationParser(dtype: Dtype & { kind: "Duration" }): Parser {
  const decimals = SECOND_DECIMALS[dtype.unit];
  return (text, strict) => {
    const padded = replaced(
      text,
      "^(-?)PT([0-9]+)(?:\\.([0-9]+))?S$",
      `PT\${1}\${2}.\${3}${"0".repeat(decimals)}`,
    );
    const ticks = replaced(padded, `^PT(-?[0-9]+)\\.([0-9]{${decimals}})0*$`, "${1}${2}");
    return convert(castParser(DTYPES.int)(ticks, strict), dtype);
  };
}

/** Parses booleans in any case. */
export const booleanParser: Parser = (text) => {
  const lower = callTerm("str.toLowerCase", [text]);
  const known = isAmong(lower, [...TRUE, ...FALSE]);
  return callTerm("ifElse", [isAmong(lower, TRUE), literalTerm(null, DTYPES.bool), known]);
};

/** The dtype that a format parses to, on the way to `wanted`. */
export function dtypeOfFormat(format: string, wanted?: Dtype): Dtype {
  if (wanted?.kind === "Time") return wanted;
  const fields = format.replaceAll("%%", "");
  const zoned = /%[:#]*z|%\+|%s| UTC$|Z$/.test(fields);
  if (wanted?.kind === "Datetime") return zoned ? { ...wanted, zone: "UTC" } : wanted;
  if (!zoned && !/%[-_0]?[HkIlRTXrc]/.test(fields)) return DTYPES.date;
  const unit = /%\.?9f|%f/.test(fields) ? "ns" : /%\.?6?f/.test(fields) ? "us" : "ms";
  return { kind: "Datetime", unit, zone: zoned ? "UTC" : null };
}

/** Text with null for any date that nanoseconds cannot reach, which the engine would wrap around. */
function withinNanoseconds(text: Term, formats: readonly string[]): Term {
  const year = callTerm("dt.year", [temporalParser(DTYPES.instant, formats)(text, false)]);
  const compare = (name: "gt" | "lt", limit: number): Term =>
    callTerm(name, [year, literalTerm(limit, DTYPES.int)]);
  return callTerm("ifElse", [
    text,
    NOTHING,
    callTerm("and", [compare("gt", 1677), compare("lt", 2262)]),
  ]);
}

/** Parses by a format that was given. The engine would take 24 for `%Y`, as the year 24. */
export function formatParser(dtype: Dtype, format: string): Parser {
  const parse = temporalParser(dtype, [format]);
  if (!/%[YF]/.test(format.replaceAll("%%", ""))) return parse;
  return (text, strict) => {
    const hasYear = callTerm("str.matches", [text], { pattern: "[0-9]{4}" });
    return parse(strict ? text : callTerm("ifElse", [text, NOTHING, hasYear]), strict);
  };
}

/** Parses dates or times, each by the first of `formats` that fits it. */
export function temporalParser(dtype: Dtype, formats: readonly string[] = CLOCK_FORMATS): Parser {
  const inNanoseconds = dtype.kind === "Datetime" && dtype.unit === "ns";
  return (given, strict) => {
    const text = inNanoseconds && !strict ? withinNanoseconds(given, formats) : given;
    const by = (format: string, input: Term, must: boolean): Term =>
      convert(
        callTerm("str.strptime", [input], {
          dtype: dtypeOfFormat(format, dtype),
          format,
          strict: must,
          nonExistent: "raise",
        }),
        dtype,
      );
    const [last, ...others] = formats.toReversed();
    if (last === undefined) return callTerm("cast", [text], { dtype, strict });
    if (others.length === 0) return by(last, text, strict);
    const parsed = callTerm(
      "coalesce",
      others.toReversed().map((format) => by(format, text, false)),
    );
    const rest = callTerm("ifElse", [text, NOTHING, callTerm("isNull", [parsed])]);
    return callTerm("coalesce", [parsed, by(last, rest, strict)]);
  };
}
