import fc from "fast-check";
import { col, frame, select, separate, separateRows, toColumns } from "tidyfloe";
import { expect, test } from "vitest";

const apply = (texts, expr) => toColumns(select(frame({ x: texts }), expr)).x;

const { source } = fc.letrec((tie) => ({
  atom: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(
      ..."a b k s é 1 😀 . \\d \\w \\W \\s \\S [^a] [a-c] [^] [\\u0080-\\uffff] \\ud83d\\ude00".split(
        " ",
      ),
      " ",
    ),
    tie("source").map((inner) => `(${inner})`),
    tie("source").map((inner) => `(?:${inner})`),
  ),
  piece: fc.oneof(
    {
      weight: 8,
      arbitrary: fc
        .tuple(tie("atom"), fc.constantFrom("", "", "", "*", "+", "?", "*?", "+?", "{2}", "{1,2}"))
        .map((parts) => parts.join("")),
    },
    { weight: 1, arbitrary: fc.constantFrom("^", "$", "\\b") },
  ),
  source: fc
    .array(fc.array(tie("piece"), { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 2 })
    .map((choices) => choices.map((pieces) => pieces.join("")).join("|")),
}));
const regexp = fc
  .tuple(source, fc.subarray([..."imsuy"]))
  .map(([text, flags]) => new RegExp(text, flags.join("")));
const text = fc.string({
  unit: fc.constantFrom(..."aabAkKsſ\u212aéÉ1 \n", "😀", "𝒳"),
  maxLength: 6,
});

const fresh = (pattern, more = "") => new RegExp(pattern.source, pattern.flags + more);
const USES = {
  contains: [(re) => col.x.str.contains(re), (s, re) => fresh(re).test(s)],
  extract: [(re) => col.x.str.extract(re, 0), (s, re) => fresh(re).exec(s)?.[0] ?? null],
  group: [(re) => col.x.str.extract(re, 1), (s, re) => fresh(re).exec(s)?.[1] ?? null],
  replace: [(re) => col.x.str.replace(re, "<$&|$1>"), (s, re) => s.replace(fresh(re), "<$&|$1>")],
  replaceAll: [
    (re) => col.x.str.replaceAll(re, "<$&>"),
    (s, re) => s.replace(fresh(re, "g"), "<$&>"),
  ],
  remove: [(re) => col.x.str.replaceAll(re, ""), (s, re) => s.replace(fresh(re, "g"), "")],
  split: [(re) => col.x.str.split(re), (s, re) => s.split(re)],
};

test.each(Object.entries(USES))(
  "%s gives JavaScript's result, or says why not",
  (_, [ours, theirs]) => {
    let compared = 0;
    const law = fc.property(
      regexp,
      fc.array(text, { minLength: 4, maxLength: 8 }),
      (pattern, all) => {
        const texts = all.filter((each) =>
          [theirs(each, pattern)].flat().every((piece) => piece?.isWellFormed?.() ?? true),
        );
        let got;
        try {
          got = apply(texts, ours(pattern));
        } catch (error) {
          expect(error.message).toMatch(/regular expressions have no|has no group/);
          return;
        }
        compared++;
        expect(got).toEqual(texts.map((each) => theirs(each, pattern)));
      },
    );
    fc.assert(law, { seed: 1, numRuns: 500 });
    expect(compared).toBeGreaterThan(60);
  },
);

test("half of a character is an error, and its advice works", () => {
  expect(() => apply(["😀a"], col.x.str.extract(/^(.)/))).toThrow(/Add the u flag/);
  expect(apply(["😀a"], col.x.str.extract(/^(.)/u))).toEqual(["😀"]);
  // eslint-disable-next-line no-misleading-character-class
  expect(() => apply(["😀"], col.x.str.contains(/[😀😃]/))).toThrow(/Add the u flag/);
  expect(apply(["😀", "🙂"], col.x.str.contains(/[😀😃]/u))).toEqual([true, false]);
});

test("ranges of halves, set operations and long repeats work", () => {
  expect(apply(["a😀b🚀"], col.x.str.replaceAll(/\ud83d[\ude00-\ude4f]/g, "_"))).toEqual(["a_b🚀"]);
  expect(apply(["aé1"], col.x.str.replaceAll(new RegExp("[\\p{L}--[a-z]]", "gv"), "_"))).toEqual([
    "a_1",
  ]);
  expect(apply(["Zoë", "a1"], col.x.str.contains(/^\p{L}{1,400}$/u))).toEqual([true, false]);
});

test("a separator's groups are no pieces", () => {
  const df = frame({ x: ["a-b+c"] });
  expect(toColumns(separateRows(df, "x", { sep: /(-)|(\+)/ }))).toEqual({ x: ["a", "b", "c"] });
  expect(toColumns(separate(df, "x", ["p", "q"], { sep: /(-|\+)/ }))).toEqual({
    p: ["a"],
    q: ["b+c"],
  });
});
