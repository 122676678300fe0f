/** The characters from one code point to another, both included. */
export type Span = readonly [first: number, last: number];

/** A place between characters. */
export type Edge = "start" | "end" | "line start" | "line end" | "word" | "not word";

/**
 * A parsed regular expression. It has no flags and no named classes: each set lists its characters, as
 * JavaScript's own engine found them, so that it means the same to every back end.
 */
export type Pattern =
  | { readonly kind: "set"; readonly spans: readonly Span[] }
  | { readonly kind: "edge"; readonly edge: Edge }
  | { readonly kind: "sequence" | "choice"; readonly parts: readonly Pattern[] }
  | { readonly kind: "group"; readonly name: string | null; readonly parts: readonly [Pattern] }
  | {
      readonly kind: "repeat";
      readonly min: number;
      readonly max: number;
      readonly lazy: boolean;
      readonly parts: readonly [Pattern];
    };

export const LAST_CODE_POINT = 0x10ffff;

/** The constructors of patterns. */
export const patterns = {
  set: (...spans: Span[]): Pattern => ({ kind: "set", spans }),
  edge: (edge: Edge): Pattern => ({ kind: "edge", edge }),
  sequence: (...parts: Pattern[]): Pattern => ({ kind: "sequence", parts }),
  choice: (...parts: Pattern[]): Pattern => ({ kind: "choice", parts }),
  group: (part: Pattern): Pattern => ({ kind: "group", name: null, parts: [part] }),
  repeat: (part: Pattern, min: number, max: number, lazy = false): Pattern => ({
    kind: "repeat",
    min,
    max,
    lazy,
    parts: [part],
  }),
  text: (text: string): Pattern => ({
    kind: "sequence",
    parts: Array.from(text, (character) => {
      const code = character.codePointAt(0) ?? 0;
      return { kind: "set", spans: [[code, code]] };
    }),
  }),
};

export const ANY_CHARACTER = patterns.set([0, 0xd7ff], [0xe000, LAST_CODE_POINT]);

/** A pattern and all of its parts, in the order in which they start. */
export function partsOf(pattern: Pattern): Pattern[] {
  return [pattern, ...("parts" in pattern ? pattern.parts.flatMap(partsOf) : [])];
}

/** A pattern with some of its parts replaced. `replace` sees children before their parents. */
export function mapParts(pattern: Pattern, replace: (part: Pattern) => Pattern): Pattern {
  if (!("parts" in pattern)) return replace(pattern);
  // A node gets as many parts as it had.
  const parts = pattern.parts.map((part) => mapParts(part, replace)) as [Pattern];
  return replace({ ...pattern, parts });
}

/** A pattern's groups. The first is group 1. */
export const groupsIn = (pattern: Pattern): (Pattern & { kind: "group" })[] =>
  partsOf(pattern).filter((part) => part.kind === "group");

/** The same pattern, capturing nothing. */
export const withoutGroups = (pattern: Pattern): Pattern =>
  mapParts(pattern, (part) => (part.kind === "group" ? part.parts[0] : part));

/** Whether a pattern can match no characters at all. */
export function canBeEmpty(pattern: Pattern): boolean {
  if (!("parts" in pattern)) return pattern.kind === "edge";
  if (pattern.kind === "choice") return pattern.parts.some(canBeEmpty);
  return (pattern.kind === "repeat" && pattern.min === 0) || pattern.parts.every(canBeEmpty);
}

/** Whether a pattern can match without one of its own groups taking part. */
export function canSkip(pattern: Pattern, group: Pattern): boolean {
  if (pattern === group) return false;
  if (!("parts" in pattern) || (pattern.kind === "repeat" && pattern.min === 0)) return true;
  const skips = (part: Pattern): boolean => canSkip(part, group);
  return pattern.kind === "choice" ? pattern.parts.some(skips) : pattern.parts.every(skips);
}
