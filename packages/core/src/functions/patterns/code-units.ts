import { outside, within } from "./character-sets.js";
import {
  LAST_CODE_POINT,
  mapParts,
  partsOf,
  patterns,
  type Pattern,
  type Span,
} from "./pattern.js";
import { unsupported } from "./read-regexp.js";

// Without the `u` flag, JavaScript sees a character beyond U+FFFF, such as an emoji, as two halves:
// `/^.$/` does not match it. Back ends see one character. Where that can change a match, the text gets a
// marker after each such character. The character then stands for its first half, and the marker for its second.

const HIGH: Span = [0xd800, 0xdbff];
const LOW: Span = [0xdc00, 0xdfff];
const HALVES: Span = [0xd800, 0xdfff];

/** A noncharacter, which Unicode keeps for such uses. */
export const SECOND_HALF = "\u{10ffff}";
/** The characters that have two halves. */
export const WIDE_CHARACTER = patterns.set([0x10000, LAST_CODE_POINT - 1]);
/** Marked text in which no character has been cut in two. */
export const UNCUT = patterns.sequence(
  patterns.edge("start"),
  patterns.repeat(
    patterns.choice(
      patterns.set([0, 0xd7ff], [0xe000, 0xffff]),
      patterns.sequence(WIDE_CHARACTER, patterns.text(SECOND_HALF)),
    ),
    0,
    Infinity,
  ),
  patterns.edge("end"),
);

const codePointOf = (high: number, low: number): number =>
  0x10000 + ((high - HIGH[0]) << 10) + (low - LOW[0]);
const sizeOf = (spans: readonly Span[]): number =>
  spans.reduce((size, [first, last]) => size + last - first + 1, 0);
const halvesIn = (part: Pattern | undefined, range = HALVES): Span[] =>
  part?.kind === "set" ? within(part.spans, range) : [];
const isOnly = (part: Pattern | undefined, range: Span): boolean =>
  part?.kind === "set" &&
  part.spans.length > 0 &&
  sizeOf(halvesIn(part, range)) === sizeOf(part.spans);

/** A pattern in which a set of first halves that is followed by a set of second ones is the characters that they make. */
function joinHalves(pattern: Pattern, after: readonly Pattern[]): Pattern {
  return mapParts(pattern, (part) => {
    if (part.kind !== "sequence") return part;
    const pairsAt = (position: number): boolean =>
      isOnly(part.parts[position], HIGH) && isOnly(part.parts[position + 1], LOW);
    const parts = part.parts.flatMap((each, position) => {
      if (pairsAt(position - 1)) return after;
      if (!pairsAt(position)) return [each];
      const highs = halvesIn(each).flatMap(([first, last]) =>
        Array.from({ length: last - first + 1 }, (_, offset) => first + offset),
      );
      const spans = highs.flatMap((high) =>
        halvesIn(part.parts[position + 1]).map(([first, last]): Span => [
          codePointOf(high, first),
          codePointOf(high, last),
        ]),
      );
      return [patterns.set(...spans)];
    });
    return { ...part, parts };
  });
}

/** The pattern for text as it is. A set with every half takes a whole character. */
export function overCharacters(pattern: Pattern): Pattern {
  return mapParts(joinHalves(pattern, []), (part) => {
    if (part.kind !== "set" || halvesIn(part).length === 0) return part;
    const hasAll = sizeOf(halvesIn(part)) === sizeOf([HALVES]);
    const wide: Span[] = hasAll ? [[0x10000, LAST_CODE_POINT]] : [];
    return patterns.set(...outside(part.spans, HALVES), ...wide);
  });
}

/**
 * Whether a pattern can tell two halves from one character. One set such as `.` under a greedy `*` or
 * `+` cannot, as it takes both halves or neither.
 */
export function countsHalves(pattern: Pattern): boolean {
  const parts = partsOf(joinHalves(pattern, []));
  const sets = parts.filter((part) => halvesIn(part).length > 0);
  const isBlind = (set: Pattern): boolean =>
    sizeOf(halvesIn(set)) === sizeOf([HALVES]) &&
    parts.some(
      (part) =>
        part.kind === "repeat" &&
        part.parts[0] === set &&
        part.max === Infinity &&
        part.min <= 1 &&
        !part.lazy,
    );
  const looksBetween = parts.some((part) => part.kind === "edge" && part.edge === "not word");
  return looksBetween || sets.length > 1 || !sets.every(isBlind);
}

/** The pattern for marked text. */
export function overHalves(pattern: Pattern, regexp: RegExp): Pattern {
  return mapParts(joinHalves(pattern, [patterns.text(SECOND_HALF)]), (part) => {
    if (part.kind !== "set") return part;
    const lows = sizeOf(halvesIn(part, LOW));
    if (lows > 0 && lows < sizeOf([LOW]))
      throw unsupported(
        regexp,
        "halves of characters",
        "Add the u flag, so that an emoji is one character.",
      );
    const firsts = halvesIn(part, HIGH).map(([first, last]): Span => [
      codePointOf(first, LOW[0]),
      Math.min(codePointOf(last, LOW[1]), LAST_CODE_POINT - 1),
    ]);
    const seconds: Span[] = lows > 0 ? [[LAST_CODE_POINT, LAST_CODE_POINT]] : [];
    return patterns.set(...outside(part.spans, HALVES), ...firsts, ...seconds);
  });
}
