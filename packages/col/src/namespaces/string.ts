import {
  DTYPES,
  check,
  groupCount,
  invalidArgument,
  is,
  isArray,
  nodes,
  readDtype,
  readOptions,
  show,
  type Dtype,
  type DtypeLike,
  type ExprNode,
  type Unchecked,
  type ValueOfDtype,
} from "@tidyfloe/core/extend";
import { readRegExp } from "@tidyfloe/core/internal";
import type { Expr } from "../expr.js";
import type { Apply, Built } from "../methods/builder.js";
import { checked } from "../operands.js";
import type { NullOf, Operand, ReadsOf, ValueOf } from "../types.js";
import { checkNonExistent, type NonExistent } from "./date.js";

/** The options for reading text as a date. */
export interface ParseOptions {
  /** Whether text that does not fit the format is an error, not null. True by default. */
  readonly strict?: boolean;
}

type Text = Operand<string>;

/** The options of `str.strptime`. */
export interface LocalParseOptions extends ParseOptions {
  /** What becomes of a time that the zone's clock skipped. By default it is an error, or null if not `strict`. */
  readonly nonExistent?: NonExistent;
}

const text = (value: unknown, what: string): ExprNode => checked(value, what, check.string);
const encodingOf = (name: unknown): string => check.oneOf("hex", "base64")(name, "the encoding");
const oneCharacter = check.that(
  "one character",
  (value): value is string => typeof value === "string" && /^.$/su.test(value),
);
const padding = (length: unknown, fill: unknown): { length: number; fill: string } => ({
  length: check.count(length, "the length"),
  fill: oneCharacter(fill, "the fill"),
});

/** A `RegExp`, checked now so that what no back end has is refused where it is written. */
function usable(regexp: RegExp): RegExp {
  readRegExp(regexp);
  return regexp;
}

/** The most copies that `str.repeat` makes for a constant. */
const MAX_REPEATS = 100_000;

const literalPattern = (plain: string): RegExp =>
  new RegExp(plain.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "u");

/** Literal text or a pattern, as a pattern. */
const sought = (pattern: unknown): { regexp: RegExp } => ({
  regexp:
    pattern instanceof RegExp
      ? usable(pattern)
      : literalPattern(check.string(pattern, "what to look for")),
});

/** Functions of text. A string argument is literal text, and a `RegExp` is a pattern, with its flags. */
export class StringMethods<T, Reads extends string, Name extends string> {
  readonly #apply: Apply;

  constructor(apply: Apply) {
    this.#apply = apply;
  }

  /** Whether the text holds a string, or matches a pattern. */
  contains(pattern: Text | RegExp): Expr<boolean | NullOf<T>, Reads, Name> {
    if (pattern instanceof RegExp)
      return this.#apply("str.containsPattern", [], { regexp: usable(pattern) });
    return this.#apply("str.contains", [text(pattern, "the argument of str.contains")]);
  }

  /** Whether the text starts with a string or a pattern. */
  startsWith(prefix: Text | RegExp): Expr<boolean | NullOf<T>, Reads, Name> {
    if (prefix instanceof RegExp)
      return this.#apply("str.containsPattern", [], { regexp: usable(prefix), anchor: "start" });
    return this.#apply("str.startsWith", [text(prefix, "the argument of str.startsWith")]);
  }

  /** Whether the text ends with a string or a pattern. */
  endsWith(suffix: Text | RegExp): Expr<boolean | NullOf<T>, Reads, Name> {
    if (suffix instanceof RegExp)
      return this.#apply("str.containsPattern", [], { regexp: usable(suffix), anchor: "end" });
    return this.#apply("str.endsWith", [text(suffix, "the argument of str.endsWith")]);
  }

  /** Replaces the first match, or with the `g` flag every match. After a `RegExp`, `$1` is a group. */
  replace(pattern: string | RegExp, replacement: Text): Expr<string | NullOf<T>, Reads, Name> {
    return this.#replace(pattern, replacement, pattern instanceof RegExp && pattern.global);
  }

  /** Replaces every match. After a `RegExp`, `$1` is a group. */
  replaceAll(pattern: string | RegExp, replacement: Text): Expr<string | NullOf<T>, Reads, Name> {
    return this.#replace(pattern, replacement, true);
  }

  #replace(pattern: string | RegExp, replacement: unknown, all: boolean): Built {
    const given = text(replacement, "the replacement");
    const isConstant = typeof replacement === "string";
    if (pattern instanceof RegExp)
      return this.#apply("str.replacePattern", [given], {
        regexp: usable(pattern),
        all,
        expands: isConstant,
      });
    const old = check.string(pattern, "the pattern");
    if (isConstant)
      return this.#apply("str.replace", [given], { pattern: old, literal: true, all });
    return this.#apply("str.replacePattern", [given], {
      regexp: literalPattern(old),
      all,
      expands: false,
    });
  }

  /** A group of the first match, or null if there is none. Group 0 is the whole match. */
  extract(pattern: RegExp, group = 1): Expr<string | null, Reads, Name> {
    const regex = check.that("a RegExp", (value) => value instanceof RegExp)(
      pattern,
      "the pattern of str.extract",
    );
    if (check.count(group, "the group") > groupCount(regex)) {
      throw invalidArgument(
        `${String(regex)} has no group ${group}. Put the part to extract in parentheses, or pass 0 for the whole match.`,
      );
    }
    return this.#apply("str.extractPattern", [], { regexp: usable(regex), group });
  }

  /** Every match, as a list. */
  extractAll(pattern: string | RegExp): Expr<string[] | NullOf<T>, Reads, Name> {
    return this.#apply("str.extractAll", [], sought(pattern));
  }

  /** How many matches there are that do not overlap. */
  count(pattern: string | RegExp): Expr<number | NullOf<T>, Reads, Name> {
    return this.#apply("str.count", [], sought(pattern));
  }

  /** How many characters come before the first match, or null if there is none. */
  indexOf(pattern: string | RegExp): Expr<number | null, Reads, Name> {
    return this.#apply("str.indexOf", [], sought(pattern));
  }

  /** The text, `times` over. */
  repeat<O extends Operand<number>>(
    times: O,
  ): Expr<string | NullOf<T | ValueOf<O>>, Reads | ReadsOf<O>, Name> {
    const isModest = check.that(
      `a whole number from 0 to ${MAX_REPEATS}`,
      (value): value is number =>
        Number.isInteger(value) && Number(value) >= 0 && Number(value) <= MAX_REPEATS,
    );
    return this.#apply("str.repeat", [checked(times, "the argument of str.repeat", isModest)]);
  }

  /** Removes white space from both ends, and makes each run of it within one space. */
  squish(): Expr<string | NullOf<T>, Reads, Name> {
    return this.#apply("str.squish");
  }

  /** The first letter of each word in capitals, and the others small. */
  toTitleCase(): Expr<string | NullOf<T>, Reads, Name> {
    return this.#apply("str.toTitleCase");
  }

  /** The first letter of the first word in capitals, and all others small. */
  toSentenceCase(): Expr<string | NullOf<T>, Reads, Name> {
    return this.#apply("str.toSentenceCase");
  }

  /** Cuts longer text down to `width` characters, of which the last are the `ellipsis`, `"..."` by default. */
  truncate(width: number, options?: { ellipsis?: string }): Expr<string | NullOf<T>, Reads, Name> {
    const { ellipsis = "..." } = readOptions(options, { ellipsis: check.string });
    if (check.integer(width, "the width") < Array.from(ellipsis).length)
      throw invalidArgument(
        `a width of ${width} has no room for ${show(ellipsis)}. Pass a shorter ellipsis, or use str.slice.`,
      );
    return this.#apply("str.truncate", [], { width, ellipsis });
  }

  /** Fills lines of at most `width` characters with as many words as fit. A longer word has a line to itself. */
  wrap(width: number): Expr<string | NullOf<T>, Reads, Name> {
    return this.#apply("str.wrap", [], { width: check.positive(width, "the width") });
  }

  /** The first number in the text, or null. It passes over what is around it, and the marks between thousands. */
  parseNumber(options?: { decimal?: "." | "," }): Expr<number | null, Reads, Name> {
    const { decimal = "." } = readOptions(options, { decimal: check.oneOf(".", ",") });
    return this.#apply("str.parseNumber", [], { decimal });
  }

  /** The pieces between separators, as a list. As in JavaScript, what a pattern's groups capture are pieces too. */
  split(separator: Text | RegExp): Expr<string[] | NullOf<T>, Reads, Name> {
    if (separator instanceof RegExp)
      return this.#apply("str.splitAtPattern", [], { regexp: usable(separator) });
    return this.#apply("str.split", [text(separator, "the separator")]);
  }

  /** `length` characters from a position, which if negative counts from the end. By default, all the rest. */
  slice(start: Operand<number>, length?: Operand<number>): Expr<string | NullOf<T>, Reads, Name> {
    const count =
      length === undefined || length === Infinity
        ? nodes.literal(null)
        : checked(length, "the length of str.slice", check.count);
    return this.#apply("str.slice", [
      checked(start, "the start of str.slice", check.integer),
      count,
    ]);
  }

  /** The number of characters. */
  length(): Expr<number | NullOf<T>, Reads, Name> {
    return this.#apply("str.length");
  }

  /** The text in capitals. */
  toUpperCase(): Expr<string | NullOf<T>, Reads, Name> {
    return this.#apply("str.toUpperCase");
  }

  /** The text in small letters. */
  toLowerCase(): Expr<string | NullOf<T>, Reads, Name> {
    return this.#apply("str.toLowerCase");
  }

  /** Removes white space from both ends. */
  trim(): Expr<string | NullOf<T>, Reads, Name> {
    return this.#apply("str.stripChars", [nodes.literal(null)]);
  }

  /** Removes white space from the start. */
  lstrip(): Expr<string | NullOf<T>, Reads, Name> {
    return this.#apply("str.stripCharsStart", [nodes.literal(null)]);
  }

  /** Removes white space from the end. */
  rstrip(): Expr<string | NullOf<T>, Reads, Name> {
    return this.#apply("str.stripCharsEnd", [nodes.literal(null)]);
  }

  /** Removes any of these characters from both ends. */
  stripChars(characters: Text): Expr<string | NullOf<T>, Reads, Name> {
    return this.#apply("str.stripChars", [text(characters, "the characters")]);
  }

  /** Removes any of these characters from the start. */
  stripCharsStart(characters: Text): Expr<string | NullOf<T>, Reads, Name> {
    return this.#apply("str.stripCharsStart", [text(characters, "the characters")]);
  }

  /** Removes any of these characters from the end. */
  stripCharsEnd(characters: Text): Expr<string | NullOf<T>, Reads, Name> {
    return this.#apply("str.stripCharsEnd", [text(characters, "the characters")]);
  }

  /** Fills the start with a character, up to a length. */
  padStart(length: number, fill = " "): Expr<string | NullOf<T>, Reads, Name> {
    return this.#apply("str.padStart", [], padding(length, fill));
  }

  /** Fills the end with a character, up to a length. */
  padEnd(length: number, fill = " "): Expr<string | NullOf<T>, Reads, Name> {
    return this.#apply("str.padEnd", [], padding(length, fill));
  }

  /** Fills the start with zeros, after any sign, up to a length. */
  zFill(length: number): Expr<string | NullOf<T>, Reads, Name> {
    return this.#apply("str.zFill", [], { length: check.count(length, "the length") });
  }

  /** Reads text as a Date, by a format such as `"%d/%m/%Y"`, or by the first of several that fits. By default, ISO 8601. */
  toDate(
    format?: string | readonly string[],
    options?: ParseOptions,
  ): Expr<Date | null, Reads, Name> {
    return this.#parse(DTYPES.date, format, options);
  }

  /** Reads text as an instant, by a format such as `"%d/%m/%Y %H:%M"`. By default, ISO 8601. Without an offset it is UTC. */
  toDatetime(
    format?: string | readonly string[],
    options?: ParseOptions,
  ): Expr<Date | null, Reads, Name> {
    return this.#parse(DTYPES.instant, format, options);
  }

  /** Reads text as a Date, a Time, or a Datetime of any unit and zone. */
  strptime<D extends DtypeLike>(
    dtype: D,
    format?: string,
    options?: LocalParseOptions,
  ): Expr<ValueOfDtype<D> | null, Reads, Name> {
    const target = readDtype(dtype);
    if (!is.dated(target) && target.kind !== "Time")
      throw invalidArgument(
        `str.strptime reads pl.Date, pl.Datetime or pl.Time. For ${target.kind}, use cast.`,
      );
    return this.#parse(target, format ?? (target.kind === "Time" ? "%T%.f" : undefined), options);
  }

  #parse(dtype: Dtype, format: unknown, options: unknown): Built {
    const { strict = true, nonExistent } = readOptions(options, {
      strict: check.boolean,
      nonExistent: checkNonExistent,
    });
    if (isArray(format)) {
      const formats = check.arrayOf(check.string)(format, "the formats");
      check.positive(formats.length, "the number of formats");
      return this.#apply("str.parseAny", [], { dtype, formats, strict, nonExistent });
    }
    return this.#apply("str.strptime", [], {
      dtype,
      format: format === undefined ? format : check.string(format, "the format"),
      strict,
      nonExistent,
    });
  }

  /** Joins all values of a group into one, skipping nulls. To join columns, use `concatStr`. */
  concat(sep = ""): Expr<string, Reads, Name> {
    return this.#apply("str.concat", [], { sep: check.string(sep, "the separator") });
  }

  /** Writes the text's UTF-8 bytes as hex or base64. */
  encode(encoding: "hex" | "base64"): Expr<string | NullOf<T>, Reads, Name> {
    return this.#apply("str.encode", [], { encoding: encodingOf(encoding) });
  }

  /** Reads hex or base64 as UTF-8 text. */
  decode(encoding: "hex" | "base64", options?: ParseOptions): Expr<string | null, Reads, Name> {
    return this.#apply("str.decode", [], {
      encoding: encodingOf(encoding),
      strict: true,
      ...readOptions(options, { strict: check.boolean }),
    });
  }

  /** Parses JSON as values of a dtype. */
  jsonDecode(dtype: DtypeLike): Expr<Unchecked, Reads, Name> {
    return this.#apply("str.jsonDecode", [], { dtype: readDtype(dtype) });
  }

  /** The first match of a JSONPath such as `"$.a"`, as text. */
  jsonPathMatch(path: string): Expr<string | null, Reads, Name> {
    return this.#apply("str.jsonPathMatch", [text(path, "the path")]);
  }
}
