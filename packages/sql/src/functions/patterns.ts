import {
  ANY_CHARACTER,
  canBeEmpty,
  partsOf,
  patterns,
  printPattern,
  type Edge,
  type Pattern,
  type Span,
  type Template,
} from "@tidyfloe/core/internal";
import { textOf } from "../dialects/constants.js";
import { Cannot, canSpell, spell, type Dialect } from "../dialects/dialect.js";
import { raw, sql, type Sql } from "../text/fragment.js";
import { choose, constantAt, when, type Scalars } from "./context.js";

function regexOf(dialect: Dialect, pattern: Pattern | string): Sql {
  if (typeof pattern === "string") throw new Cannot("a regular expression in Polars' syntax");
  const { escape, edges } = dialect.regex;
  const lacking = partsOf(pattern).find((part) => part.kind === "edge" && !(part.edge in edges));
  if (lacking) throw new Cannot("the m flag");
  // Every edge that the pattern has is there.
  return textOf(dialect, printPattern(pattern, { escape, edges: edges as Record<Edge, string> }));
}

/** The characters that a match can start with. */
function firstOf(pattern: Pattern): readonly Span[] {
  if (!("parts" in pattern)) return pattern.kind === "set" ? pattern.spans : [];
  const end =
    pattern.kind === "sequence" ? pattern.parts.findIndex((part) => !canBeEmpty(part)) : -1;
  return pattern.parts.slice(0, end < 0 ? undefined : end + 1).flatMap(firstOf);
}

const overlap = (a: readonly Span[], b: readonly Span[]): boolean =>
  a.some(([first, last]) => b.some(([low, high]) => first <= high && low <= last));

/** A pattern whose matches are taken apart, checked not to depend on which match an engine prefers. */
function capturing(dialect: Dialect, pattern: Pattern | string): Pattern {
  if (typeof pattern === "string") throw new Cannot("a regular expression in Polars' syntax");
  if (!dialect.regex.prefersLongest) return pattern;
  const parts = partsOf(pattern);
  const last = parts.at(-1);
  const endsText = last?.kind === "edge" && last.edge === "end";
  const repeats = parts
    .filter((part) => part.kind === "repeat")
    .filter(({ min, max }) => min < max);
  const isMixed = new Set(repeats.map(({ lazy }) => lazy)).size > 1;
  const isAmbiguous = (choices: readonly Pattern[]): boolean =>
    choices.some((a, place) =>
      choices.slice(place + 1).some((b) => canBeEmpty(a) || overlap(firstOf(a), firstOf(b))),
    );
  if (isMixed && !endsText) throw new Cannot("a pattern with both lazy and greedy repeats");
  if (parts.some((part) => part.kind === "choice" && isAmbiguous(part.parts)))
    throw new Cannot("a pattern whose choices start alike");
  return pattern;
}

export function matchesPattern(dialect: Dialect, x: Sql, pattern: Pattern | string): Sql {
  return spell(dialect, "matches", x, regexOf(dialect, pattern));
}

/** A group of the first match, or null. Group 0 is the whole match. */
export function extractGroup(
  dialect: Dialect,
  x: Sql,
  given: Pattern | string,
  group: number,
): Sql {
  const pattern = capturing(dialect, given);
  return spell(
    dialect,
    "extract",
    x,
    regexOf(dialect, group === 0 ? patterns.group(pattern) : pattern),
    group || 1,
  );
}

/** The pieces of a template of `str.replace`: text, and the numbers of groups. */
function readReplacement(template: string): Template {
  return template
    .split(/(\$\$|\$\{\d+\})/)
    .flatMap((piece): Template =>
      piece === ""
        ? []
        : piece === "$$"
          ? ["$"]
          : /^\$\{\d+\}$/.test(piece)
            ? [Number(piece.slice(2, -1))]
            : [piece],
    );
}

function replaceByTemplate(
  dialect: Dialect,
  x: Sql,
  given: Pattern,
  template: Template,
  all: boolean,
): Sql {
  const { reference, plain, skipsAdjacentEmpty } = dialect.regex;
  const addsText = template.some((piece) => typeof piece === "string");
  if (all && addsText && !skipsAdjacentEmpty && canBeEmpty(given) && firstOf(given).length > 0)
    throw new Cannot("a pattern that can match nothing");
  const isAnchored = !all && !canSpell(dialect, "replaceFirst");
  const skipped = patterns.group(patterns.repeat(ANY_CHARACTER, 0, Infinity, true));
  const pattern = isAnchored
    ? patterns.sequence(patterns.edge("start"), skipped, patterns.group(given))
    : given;
  const pieces = isAnchored
    ? [1, ...template.map((piece) => (typeof piece === "number" ? piece + 2 : piece))]
    : template;
  if (pieces.some((piece) => typeof piece === "number" && piece > 9))
    throw new Cannot("more than nine groups");
  const replacement = pieces
    .map((piece) => (typeof piece === "number" ? reference(piece) : plain(piece)))
    .join("");
  return spell(
    dialect,
    all || isAnchored ? "replaceAll" : "replaceFirst",
    x,
    regexOf(dialect, pattern),
    textOf(dialect, replacement),
  );
}

/** Below this many fixed characters, `like` rules out too few rows to be worth its time. */
const LEAST_FIXED = 4;

/** The parts of a pattern that every match goes through, in their order. */
function stepsOf(pattern: Pattern): readonly Pattern[] {
  const isRun =
    pattern.kind === "sequence" || (pattern.kind === "choice" && pattern.parts.length === 1);
  return isRun || pattern.kind === "group" ? pattern.parts.flatMap(stepsOf) : [pattern];
}

/** A test by `like` for the fixed text in a pattern. It is several times cheaper, and every match passes it. */
function roughTest(dialect: Dialect, x: Sql, pattern: Pattern | string): Sql | undefined {
  if (typeof pattern === "string") return undefined;
  const pieces = stepsOf(pattern).map((part) => {
    const [span, other] = part.kind === "set" ? part.spans : [];
    const character = span && !other && span[0] === span[1] ? String.fromCodePoint(span[0]) : "";
    return /[\p{L}\p{N} ]/u.test(character) ? character : "%";
  });
  const fixed = pieces.filter((piece) => piece !== "%").length;
  if (fixed < LEAST_FIXED || fixed === pieces.length) return undefined;
  return sql`${x} like ${textOf(dialect, `%${pieces.join("")}%`.replace(/%+/g, "%"))}`;
}

export const PATTERNS = {
  "str.matches": ([x], { pattern }, { dialect }) => {
    const [rough, exact] = [roughTest(dialect, x, pattern), matchesPattern(dialect, x, pattern)];
    return rough ? choose(rough, exact, when(sql`${x} is not null`, raw("false"))) : exact;
  },
  "str.extract": ([x], { pattern, group }, { dialect }) => extractGroup(dialect, x, pattern, group),
  "str.splitPattern": ([x], { pattern }, { dialect }) =>
    spell(dialect, "splitPattern", x, regexOf(dialect, capturing(dialect, pattern))),
  "str.replace": ([x, replacement], { pattern, literal, all }, context) => {
    const { dialect } = context;
    const isPlain = literal && typeof pattern === "string";
    if (isPlain && all && pattern !== "")
      return sql`replace(${x}, ${textOf(dialect, pattern)}, ${replacement})`;
    const text = constantAt(context, 1);
    if (typeof text !== "string") throw new Cannot("a replacement that is not a constant");
    return isPlain
      ? replaceByTemplate(dialect, x, patterns.text(pattern), [text], all)
      : replaceByTemplate(dialect, x, capturing(dialect, pattern), readReplacement(text), all);
  },
} satisfies Scalars;
