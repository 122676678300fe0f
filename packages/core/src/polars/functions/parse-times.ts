import { DTYPES, type Dtype } from "../../dtype/dtype.js";
import type { Parsing } from "../../functions/meanings/strings.js";
import { patterns } from "../../functions/patterns/pattern.js";
import { binary, fn, nothing, ternary, text, type Code } from "../binding/code.js";
import { dtypeToJson } from "../binding/dtypes.js";
import { hasClockChanges, localise } from "./clocks.js";
import { rustRegex } from "./regex-syntax.js";

const str = (name: Code, ...input: readonly Code[]): Code => fn({ StringExpr: name }, ...input);

/** Whether text matches a regular expression in Polars' syntax. */
export const matchesRegex = (x: Code, pattern: string): Code =>
  str({ Contains: { literal: false, strict: true } }, x, text(pattern));

/** Text that no parser takes where `isBad` is true. The reason then shows in Polars' message. */
const spoiled = (x: Code, isBad: Code, reason: string): Code =>
  ternary(isBad, binary(text(`${reason}: `), "Plus", x), x);

/** Text that no parser takes unless it starts with a year. Polars would guess that 01/02/2024 has the day first. */
export function isoOnly(x: Code): Code {
  const isOther = fn({ Boolean: "Not" }, matchesRegex(x, "^([0-9]{4}|[+-][0-9]{4,})-"));
  return spoiled(x, isOther, "not ISO");
}

/** Polars' %Y takes any number of digits, and reads "24" as the year 24. */
function withFullYear(x: Code, format: string): Code {
  const pieces = format.replaceAll("%F", "%Y-%m-%d").match(/%[-_0]?[.:#\d]*[^]|[^]/gu) ?? [];
  const isYear = (piece: string): boolean => piece === "%Y" || piece === "%G";
  if (!pieces.some(isYear)) return x;
  const shapeOf = (piece: string, year: string): string => {
    if (isYear(piece)) return ` *${year}`;
    if (/^%[-_0]?[mdeHkIlMSVUW]$/.test(piece)) return " *[0-9]{1,2}";
    if (/^%[bBhaApP]$/.test(piece)) return "[A-Za-z]+";
    if (piece.startsWith("%")) return "(?s:.*?)";
    return /\s/.test(piece) ? "\\s*" : rustRegex(patterns.text(piece));
  };
  const fits = (year: string): Code =>
    matchesRegex(x, `^${pieces.map((piece) => shapeOf(piece, year)).join("")}$`);
  const isShort = binary(fits("[0-9]{1,3}"), "And", fn({ Boolean: "Not" }, fits("[0-9]{4}")));
  return spoiled(x, isShort, "short year");
}

function strptime(x: Code, dtype: Dtype, format: string | undefined, strict: boolean): Code {
  const options = {
    format: format ?? (dtype.kind === "Date" ? "%Y-%m-%d" : null),
    strict,
    exact: true,
    cache: true,
  };
  return str({ Strptime: [{ Literal: dtypeToJson(dtype) }, options] }, x, text("raise"));
}

/** Reads text as a date or a time. */
export function parseTime(x: Code, { dtype, format, strict, nonExistent }: Parsing): Code {
  const input = format === undefined ? isoOnly(x) : withFullYear(x, format);
  const gaps = nonExistent ?? (strict ? "raise" : "null");
  const statesOffset = format !== undefined && /%[:#]*z|%[+s]/.test(format);
  if (gaps === "raise" || !hasClockChanges(dtype) || statesOffset)
    return strptime(input, dtype, format, strict);

  // Polars' parser has no option for a time that the clock skipped, so the zone is put on afterwards.
  const local = (clock: Code): Code =>
    localise(
      strptime(clock, { ...dtype, zone: null }, format, strict),
      dtype,
      strict ? "raise" : "null",
      gaps,
    );
  if (format !== undefined) return local(input);
  const hasOffset = matchesRegex(x, ":[0-9.]+ ?([Zz]|[+-][0-9:]+)$");
  const none = nothing(DTYPES.string);
  return fn(
    "Coalesce",
    strptime(ternary(hasOffset, input, none), dtype, format, strict),
    local(ternary(hasOffset, none, input)),
  );
}
