import { at } from "../../graph/fold.js";
import { primitive } from "../meanings/apply-primitive.js";
import { assertSameCaptures, isNeverEmpty } from "../patterns/differences.js";
import {
  ANY_CHARACTER,
  LAST_CODE_POINT,
  canBeEmpty,
  canSkip,
  groupsIn,
  partsOf,
  patterns,
  withoutGroups,
  type Pattern,
} from "../patterns/pattern.js";
import { unsupported } from "../patterns/read-regexp.js";
import { readTemplate, writeTemplate, type Template } from "../patterns/template.js";
import { TEXT } from "../terms/families.js";
import type { Composite } from "../terms/meaning.js";
import { literalTerm, type Term } from "../terms/term.js";
import { replaceEach, replaceText, searchFor, type Search } from "./text-search.js";

// JavaScript's meaning of each use of a `RegExp`, from primitives that know only a parsed pattern.

// Noncharacters, which Unicode keeps for uses such as this. They mark the parts of a match for a later pass.
const [OPEN, MIDDLE, CLOSE, CUT] = ["\ufdd0", "\ufdd1", "\ufdd2", "\ufdd3"];
const MARKER = patterns.set([0xfdd0, 0xfdd3]);
const UNMARKED = patterns.set([0, 0xd7ff], [0xe000, 0xfdcf], [0xfdd4, LAST_CODE_POINT]);

const { choice, edge, group, repeat, sequence, text: plain } = patterns;
const run = (min: number): Pattern => repeat(UNMARKED, min, Infinity);
/** A match with the markers round it, and at least `min` characters in it. */
const marked = (min: number): Pattern => sequence(plain(OPEN), run(min), plain(MIDDLE));

const anchored = (pattern: Pattern, { sticky }: RegExp): Pattern =>
  sticky ? sequence(edge("start"), pattern) : pattern;
const groupsUsedBy = (template: Template): number[] =>
  template.filter((piece) => typeof piece === "number");

function withoutMarkers(text: Term, regexp: RegExp): Term {
  return primitive("guard", [text, primitive("str.matches", [text], { pattern: MARKER })], {
    code: "invalid-data",
    message: `${String(regexp)} cannot be used on text with the noncharacters U+FDD0 to U+FDD3. Remove them first.`,
  });
}

/** Whether an empty match can follow straight after a match of some characters. */
function mayMatchTwice(pattern: Pattern): boolean {
  const first = pattern.kind === "sequence" ? pattern.parts[0] : undefined;
  const startsText = first?.kind === "edge" && first.edge === "start";
  return canBeEmpty(pattern) && !startsText && partsOf(pattern).some(({ kind }) => kind === "set");
}

/**
 * JavaScript takes an empty match straight after another match, where the primitive passes over it.
 * A pattern without edges matches there unless the next match starts there, so a second pass adds it.
 */
function replaceWithEmptyMatches(search: Search, template: Template, regexp: RegExp): Term {
  if (partsOf(search.pattern).some(({ kind }) => kind === "edge"))
    throw unsupported(
      regexp,
      "empty match straight after another match",
      "Make it match at least one character, as with + in place of *, or replace only the first match.",
    );
  const text = withoutMarkers(search.text, regexp);
  const blocks = replaceEach(text, search.pattern, [OPEN, 0, MIDDLE, ...template, CLOSE]);
  const apart = replaceText(blocks, CLOSE + OPEN, CUT + OPEN);
  const forEmpty = template.filter((piece) => typeof piece === "string");
  const added = replaceEach(apart, sequence(marked(1), group(run(0)), plain(CLOSE)), [
    1,
    ...forEmpty,
  ]);
  return replaceEach(added, choice(marked(0), MARKER), []);
}

export function replaceMatches(
  args: readonly Term[],
  { regexp, all, expands }: { regexp: RegExp; all: boolean; expands: boolean },
): Term {
  if (all && regexp.sticky)
    throw unsupported(
      regexp,
      "sticky search for every match",
      "Remove the y flag, or write ^(…)+ for a run at the start.",
    );
  const search = searchFor(at(args, 0), regexp, all);
  const pattern = anchored(search.pattern, regexp);
  const replacement = search.mark(at(args, 1));
  const fixed = replacement.kind === "literal" ? replacement.value : undefined;
  if (typeof fixed !== "string") {
    assertSameCaptures(pattern, [], regexp);
    if (all && mayMatchTwice(pattern))
      throw unsupported(
        regexp,
        "empty match straight after another match",
        "Make it match at least one character.",
      );
    const template = replaceText(replacement, "$", "$$");
    return search.unmark(
      primitive("str.replace", [search.text, template], { pattern, literal: false, all }),
    );
  }
  const names = groupsIn(pattern).map(({ name }) => name);
  const template = expands ? readTemplate(fixed, names) : [fixed];
  assertSameCaptures(pattern, groupsUsedBy(template), regexp);
  const addsText = template.some((piece) => typeof piece === "string" && piece !== "");
  return search.unmark(
    all && addsText && mayMatchTwice(pattern)
      ? replaceWithEmptyMatches(search, template, regexp)
      : primitive("str.replace", [search.text, writeTemplate(template)], {
          pattern,
          literal: false,
          all,
        }),
  );
}

/** As `String.prototype.split`: groups are pieces too, and an empty match at either end cuts nothing. */
function splitAtMatches(subject: Term, regexp: RegExp, dropsGroups: boolean): Term {
  const { text, unmark, ...search } = searchFor(subject, regexp, true);
  const pattern = dropsGroups ? withoutGroups(search.pattern) : search.pattern;
  const groups = groupsIn(pattern);
  const numbers = groups.map((_, position) => position + 1);
  assertSameCaptures(pattern, numbers, regexp);
  if (groups.some((each) => canSkip(pattern, each)))
    throw unsupported(
      regexp,
      "split at a group that may take no part",
      "Write (?:…) for a group that is not to be a piece.",
    );
  if (!search.isMarked && groups.length === 0 && !canBeEmpty(pattern))
    return primitive("str.splitPattern", [text], { pattern });

  const kept = numbers.flatMap((number) => [number, CUT]);
  const blocks = replaceEach(withoutMarkers(text, regexp), pattern, [OPEN, 0, MIDDLE, ...kept]);
  const empty = plain(OPEN + MIDDLE + CUT.repeat(groups.length));
  const atEnds = choice(sequence(edge("start"), empty), sequence(empty, edge("end")));
  const cut = replaceEach(replaceEach(blocks, atEnds, []), marked(0), [CUT]);
  const pieces = primitive("str.split", [unmark(cut), CUT]);
  if ("".search(regexp) < 0) return pieces;
  return primitive("ifElse", [
    literalTerm([], pieces.dtype),
    pieces,
    primitive("eq", [subject, ""]),
  ]);
}

/** One of `count` pieces between separators. The last takes all that is left, and a missing one is null. */
function piece(subject: Term, { sep, count, position }: Piece): Term {
  const { text, pattern, unmark } =
    typeof sep === "string"
      ? { text: subject, pattern: plain(sep), unmark: (result: Term) => result }
      : searchFor(subject, sep);
  const anything = group(repeat(ANY_CHARACTER, 0, Infinity, true));
  let rest = sequence();
  for (let more = 1; more < count; more++)
    rest = repeat(sequence(withoutGroups(pattern), anything, rest), 0, 1);
  const whole = sequence(edge("start"), anything, rest, edge("end"));
  return unmark(primitive("str.extract", [text], { pattern: whole, group: position + 1 }));
}

/** Which piece of a text to take. */
export interface Piece {
  sep: string | RegExp;
  count: number;
  position: number;
}

const onText = <Params>(compose: Composite<Params>["compose"]): Composite<Params> => ({
  kind: "elementwise",
  accepts: TEXT,
  acceptsAll: true,
  compose,
});

export const regularExpressions = {
  "str.containsPattern": onText<{ regexp: RegExp; anchor?: "start" | "end" }>(
    (args, { regexp, anchor }) => {
      const search = searchFor(at(args, 0), regexp);
      const before = anchor === "start" || regexp.sticky ? [edge("start")] : [];
      const pattern = sequence(
        ...before,
        search.pattern,
        ...(anchor === "end" ? [edge("end")] : []),
      );
      return primitive("str.matches", [search.text], { pattern });
    },
  ),
  "str.extractPattern": onText<{ regexp: RegExp; group: number }>((args, params) => {
    const search = searchFor(at(args, 0), params.regexp);
    const pattern = anchored(search.pattern, params.regexp);
    assertSameCaptures(pattern, [params.group], params.regexp);
    const found = primitive("str.extract", [search.text], { pattern, group: params.group });
    const isNever = isNeverEmpty(pattern, params.group, params.regexp);
    return search.unmark(isNever ? primitive("nullIf", [found, ""]) : found);
  }),
  /** If it `expands`, the replacement is a constant in which `$1` is a group. Otherwise it is plain text. */
  "str.replacePattern": onText(replaceMatches),
  "str.splitAtPattern": onText<{ regexp: RegExp; dropsGroups?: boolean }>(
    (args, { regexp, dropsGroups = false }) => splitAtMatches(at(args, 0), regexp, dropsGroups),
  ),
  "str.piece": onText<Piece>((args, params) => piece(at(args, 0), params)),
};
