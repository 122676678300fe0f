import { overCharacters } from "../functions/patterns/code-units.js";
import { groupsIn, patterns, withoutGroups, type Pattern } from "../functions/patterns/pattern.js";
import { readRegExp } from "../functions/patterns/read-regexp.js";
import { readTemplate, writeTemplate } from "../functions/patterns/template.js";
import { rustRegex } from "../polars/functions/regex-syntax.js";

// Released names that write regular expressions in Polars' syntax, which only Polars takes. A function
// such as "str.containsPattern" takes the `RegExp` itself, and works on every back end.

function patternOf(regexp: RegExp): Pattern {
  const read = readRegExp(regexp);
  const pattern = /[uv]/.test(regexp.flags) ? read : overCharacters(read);
  return regexp.sticky ? patterns.sequence(patterns.edge("start"), pattern) : pattern;
}

/**
 * A JavaScript regular expression in Polars' syntax.
 * @deprecated Only Polars reads it. Pass the `RegExp` to a method of `.str`.
 */
export function engineRegex(pattern: RegExp): string {
  return `(?:${rustRegex(patternOf(pattern))})`;
}

/**
 * Text as a regular expression that matches just that text.
 * @deprecated Only Polars reads it. Pass the text to a method of `.str`.
 */
export function engineLiteral(text: string): string {
  return `(?:${rustRegex(patterns.text(text))})`;
}

/**
 * Literal text or a pattern as a part of a larger regular expression, to which it adds no group.
 * @deprecated Only Polars reads it. Pass the `RegExp` to a method of `.str`.
 */
export function enginePart(pattern: string | RegExp): string {
  const part = typeof pattern === "string" ? patterns.text(pattern) : patternOf(pattern);
  return `(?:${rustRegex(withoutGroups(part))})`;
}

/**
 * A replacement of `String.prototype.replace` in Polars' syntax, where `$1a` would name a group "1a".
 * @deprecated Only Polars reads it. Pass the replacement to `str.replace`.
 */
export function engineReplacement(replacement: string, pattern: RegExp): string {
  const names = groupsIn(readRegExp(pattern)).map(({ name }) => name);
  return writeTemplate(readTemplate(replacement, names));
}
