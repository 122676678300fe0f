import { primitive } from "../meanings/apply-primitive.js";
import {
  SECOND_HALF,
  UNCUT,
  WIDE_CHARACTER,
  countsHalves,
  overCharacters,
  overHalves,
} from "../patterns/code-units.js";
import { canBeEmpty, partsOf, patterns, type Pattern, type Span } from "../patterns/pattern.js";
import { readRegExp } from "../patterns/read-regexp.js";
import { writeTemplate, type Template } from "../patterns/template.js";
import { literalTerm, type Term } from "../terms/term.js";

/** A `RegExp` made ready for one column of text. */
export interface Search {
  /** The text to search, which may have markers in it. */
  readonly text: Term;
  readonly isMarked: boolean;
  readonly pattern: Pattern;
  /** Gives other text, such as a replacement, the same markers. */
  readonly mark: (text: Term) => Term;
  /** Takes the markers out of a result. */
  readonly unmark: (result: Term) => Term;
}

/** Replaces every match by a template. */
export function replaceEach(text: Term, pattern: Pattern, template: Template): Term {
  const params = { pattern, literal: false, all: true };
  return primitive("str.replace", [text, writeTemplate(template)], params);
}

/** Replaces plain text wherever it comes. */
export function replaceText(text: Term, old: string, replacement: string): Term {
  return primitive("str.replace", [text, replacement], { pattern: old, literal: true, all: true });
}

function markHalves(text: Term): Term {
  return text.kind === "literal" && typeof text.value === "string"
    ? literalTerm(text.value.replace(/[\u{10000}-\u{10fffe}]/gu, `$&${SECOND_HALF}`), text.dtype)
    : replaceEach(text, WIDE_CHARACTER, [0, SECOND_HALF]);
}

function unmarkHalves(result: Term, regexp: RegExp): Term {
  const isCut = primitive("not", [primitive("str.matches", [result], { pattern: UNCUT })]);
  return primitive("guard", [replaceText(result, SECOND_HALF, ""), isCut], {
    code: "invalid-data",
    message: `${String(regexp)} cuts a character, such as an emoji, in two, and a column cannot hold the halves. Add the u flag.`,
  });
}

/** Text, checked to have none of the few characters that make an edge for JavaScript and for no back end. */
function withSameEdges(text: Term, pattern: Pattern, regexp: RegExp): Term {
  const edges = partsOf(pattern).flatMap((part) => (part.kind === "edge" ? [part.edge] : []));
  const foldsWords = regexp.ignoreCase && /[uv]/.test(regexp.flags);
  const codes = [
    ...(edges.some((edge) => edge.startsWith("line")) ? [0x2028, 0x2029] : []),
    ...(foldsWords && edges.some((edge) => edge.endsWith("word")) ? [0x17f, 0x212a] : []),
  ];
  if (codes.length === 0) return text;
  const odd = patterns.set(...codes.map((code): Span => [code, code]));
  const names = codes.map((code) => `U+${code.toString(16).toUpperCase().padStart(4, "0")}`);
  return primitive("guard", [text, primitive("str.matches", [text], { pattern: odd })], {
    code: "invalid-data",
    message: `the engine's regular expressions have no edge at ${names.join(" or ")}, where ${String(regexp)} would find one. Replace those characters first.`,
  });
}

/** Readies a `RegExp`. With `stepwise`, it is tried again after each match, so an empty match may fall between two halves. */
export function searchFor(subject: Term, regexp: RegExp, stepwise = false): Search {
  const pattern = readRegExp(regexp);
  const text = withSameEdges(subject, pattern, regexp);
  const asIs = (term: Term): Term => term;
  if (/[uv]/.test(regexp.flags))
    return { text, isMarked: false, pattern, mark: asIs, unmark: asIs };
  if (!countsHalves(pattern) && !(stepwise && canBeEmpty(pattern)))
    return { text, isMarked: false, pattern: overCharacters(pattern), mark: asIs, unmark: asIs };
  return {
    text: markHalves(text),
    isMarked: true,
    pattern: overHalves(pattern, regexp),
    mark: markHalves,
    unmark: (result) => unmarkHalves(result, regexp),
  };
}
