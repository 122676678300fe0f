import {
  DTYPES,
  callTerm,
  formatDtype,
  invalidArgument,
  is,
  literalTerm,
  sameDtype,
  show,
  type Dtype,
  type Term,
} from "@tidyfloe/core/extend";
import { brokenData } from "../files/problems.js";
import { decode, showPlace } from "../text/cursor.js";
import { marksOf, ordersOf, type MarkHints } from "./conventions.js";
import { doubtOnMark, doubtOnOrder, guess } from "./guess.js";
import { numericNulls, withoutNumbers } from "./null-markers.js";
import {
  booleanParser,
  castParser,
  dtypeOfFormat,
  durationParser,
  formatParser,
  nulled,
  numberParser,
  stripped,
  temporalParser,
  type Parser,
} from "./parsers.js";
import { USUAL_NULLS, type Profile } from "./profile.js";
import type { DecimalMark, Shape } from "./shape.js";

const UNITS = [undefined, "ms", "us", "ns"];

/** A column of text, and what is known of it. */
export interface TextColumn {
  readonly name: string;
  readonly profile: Profile;
  readonly hints: MarkHints;
  /** The option `nullValues`. */
  readonly nullValues: readonly string[] | undefined;
}

/** How a column is read. */
export interface Reading {
  readonly dtype: Dtype;
  /** What the engine scans it as: its dtype if that needs no help, and else text. */
  readonly scanned: Dtype;
  /** What was scanned, without padding, and with null for each spelling of it. */
  readonly clean: (scanned: Term) => Term;
  readonly parse: Parser;
  /** What its values must be, in words, if their shapes do not prove that they are. */
  readonly demand?: string;
}

/** The error for a value that its column cannot hold. */
export function misfit(where: string, column: string, value: unknown, demand: string): Error {
  return brokenData(
    where,
    `column ${show(column)} has ${show(value)}, which does not fit ${demand}. Correct the value, add it to nullValues, or give the column another dtype.`,
  );
}

/** Takes a column as the engine scans it. */
export function direct(dtype: Dtype): Reading {
  return { dtype, scanned: dtype, clean: (term) => term, parse: (term) => term };
}

/** A reading from text. Only in a column that is not text do padding and the usual nulls count for nothing. */
function fromText(column: TextColumn, dtype: Dtype, parse: Parser): Reading {
  const { profile, nullValues } = column;
  const given = nullValues?.map((value) => value.trim()) ?? [];
  const clean = (text: Term): Term => {
    if (is.text(dtype))
      return nulled(nulled(text, given, stripped(text)), profile.emptyIsNull ? [""] : []);
    // Only until it finds plain text does a profile note the padding and the nulls that a column has.
    const value = profile.padded || profile.isPlainText ? stripped(text) : text;
    if (profile.isPlainText && !nullValues)
      return nulled(value, ["", ...USUAL_NULLS], callTerm("str.toLowerCase", [value]));
    return nulled(value, nullValues ? ["", ...given] : Array.from(profile.nulls, decode));
  };
  if (!nullValues || !is.numeric(dtype)) return { dtype, scanned: DTYPES.string, clean, parse };
  const mark = markOf(column, dtype);
  const numbers = numericNulls(nullValues, mark);
  return {
    dtype,
    scanned: DTYPES.string,
    clean: (text) => withoutNumbers(clean(text), numbers, mark),
    parse,
  };
}

function assertShapes(
  { name, profile }: TextColumn,
  dtype: Dtype,
  fits: (shape: Shape) => boolean,
): void {
  const example = profile.find((shape) => !fits(shape));
  if (example)
    throw misfit(showPlace(example.place), name, decode(example.value), formatDtype(dtype));
}

function undecided({ name, profile }: TextColumn, dtype: Dtype, doubt: string): Error {
  const file = profile.find(() => true)?.place.file.name ?? "the data";
  return brokenData(file, `column ${show(name)} cannot be read as ${formatDtype(dtype)}: ${doubt}`);
}

/** The decimal mark by which a column is parsed, or none if the engine takes its numbers as they stand. */
function markOf(column: TextColumn, dtype: Dtype): DecimalMark | undefined {
  const { profile, hints } = column;
  assertShapes(column, dtype, (shape) => shape.family === "number");
  const marks = marksOf(profile, hints);
  // If it is to be a whole number, 1,234 can be read in one way only.
  const [mark, other] =
    marks.length > 1 && is.integer(dtype)
      ? marks.filter((each) =>
          profile
            .shapesOf("number")
            .every(({ under, twofold }) => !twofold || under[each] !== "float"),
        )
      : marks;
  if (!mark || other) throw undecided(column, dtype, doubtOnMark(profile, hints));
  return mark === "." && profile.shapes.every((shape) => shape.plain) ? undefined : mark;
}

function dates(column: TextColumn, dtype: Dtype): Parser {
  const { profile } = column;
  const finest = UNITS.indexOf(dtype.kind === "Datetime" ? dtype.unit : undefined);
  assertShapes(
    column,
    dtype,
    (shape) => shape.family === "date" && UNITS.indexOf(shape.unit) <= finest,
  );
  const [order, other] = ordersOf(profile);
  if (!order || other) throw undecided(column, dtype, doubtOnOrder(profile));
  const formats = profile.shapesOf("date").flatMap(({ under }) => under[order] ?? []);
  return temporalParser(dtype, [...new Set(formats)]);
}

function parserOf(column: TextColumn, dtype: Dtype): Parser {
  if (is.numeric(dtype)) return numberParser(dtype, markOf(column, dtype));
  if (is.dated(dtype)) return dates(column, dtype);
  if (is.nested(dtype))
    throw invalidArgument(
      `column ${show(column.name)} is text, which cannot be read as ${formatDtype(dtype)}. Read it as it is, and then use str.split or str.jsonDecode.`,
    );
  switch (dtype.kind) {
    case "String":
      return (text) => text;
    case "Bool":
      return booleanParser;
    case "Time":
      return temporalParser(dtype);
    case "Duration":
      return durationParser(dtype);
    case "Null":
      assertShapes(column, dtype, () => false);
      return () => literalTerm(null, dtype);
    default:
      return castParser(dtype);
  }
}

/** Whether the engine's own parser makes of every value what we would. */
function needsNoHelp({ profile, hints, nullValues }: TextColumn, dtype: Dtype): boolean {
  return (
    !nullValues &&
    !profile.padded &&
    [...profile.nulls].every((value) => value === "") &&
    profile.shapes.every((shape) => shape.plain) &&
    (is.numeric(dtype)
      ? marksOf(profile, hints)[0] === "."
      : dtype.kind === "Bool" || dtype.kind === "Date")
  );
}

/** Reads a column as `dtype`. `mayScanTyped` allows the engine to parse it while it scans. */
export function readingAs(column: TextColumn, dtype: Dtype, mayScanTyped: boolean): Reading {
  const guessed = guess(column.profile, column.hints, column.nullValues !== undefined).dtype;
  const proven = sameDtype(dtype, guessed);
  if (proven && mayScanTyped && needsNoHelp(column, dtype)) return direct(dtype);
  const reading = fromText(column, dtype, parserOf(column, dtype));
  const cannotFail = proven || dtype.kind === "String" || dtype.kind === "Null";
  return cannotFail ? reading : { ...reading, demand: formatDtype(dtype) };
}

/** Reads a column of dates or times that are written in `format`. */
export function readingByFormat(
  column: TextColumn,
  format: string,
  dtype = dtypeOfFormat(format),
): Reading {
  const reading = fromText(column, dtype, formatParser(dtype, format));
  return { ...reading, demand: `the dateFormat ${show(format)}` };
}
