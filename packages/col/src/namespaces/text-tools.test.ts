import { col, factor, frame, glue, head, mutate, select, toColumns } from "tidyfloe";
import { expect, test } from "vitest";

const df = frame({
  s: [
    "the QUICK  brown fox",
    "it's 1st-rate, o'neil_x",
    "",
    null,
    " élan\tvital \n",
    "banana",
    "A 😀😀b",
  ],
});
const { str } = col.s;
const valuesOf = (rows, r) => toColumns(select(rows, { r })).r;

// The R code, ours, and what stringr gives.
test.each([
  ['str_count(s, "a")', str.count("a"), [0, 1, 0, null, 2, 3, 0]],
  ['str_count(s, "ana")', str.count("ana"), [0, 0, 0, null, 0, 1, 0]],
  ['str_count(s, fixed("."))', str.count("."), [0, 0, 0, null, 0, 0, 0]],
  ['str_count(s, "[a-z]+")', str.count(/[a-z]+/), [3, 7, 0, null, 2, 1, 1]],
  ['str_count(s, regex("q", ignore_case = TRUE))', str.count(/q/i), [1, 0, 0, null, 0, 0, 0]],
  ['str_locate(s, "b")[, 1] - 1', str.indexOf("b"), [11, null, null, null, null, 0, 4]],
  ['str_locate(s, "[0-9]|n.")[, 1] - 1', str.indexOf(/[0-9]|n./), [15, 5, null, null, 4, 2, null]],
  [
    "str_dup(s, 2)",
    str.repeat(2),
    [
      "the QUICK  brown foxthe QUICK  brown fox",
      "it's 1st-rate, o'neil_xit's 1st-rate, o'neil_x",
      "",
      null,
      " élan\tvital \n élan\tvital \n",
      "bananabanana",
      "A 😀😀bA 😀😀b",
    ],
  ],
  ["str_dup(s, 0)", str.repeat(0), ["", "", "", null, "", "", ""]],
  [
    'str_dup(s, str_count(s, "n"))',
    str.repeat(str.count("n")),
    [
      "the QUICK  brown fox",
      "it's 1st-rate, o'neil_x",
      "",
      null,
      " élan\tvital \n",
      "bananabanana",
      "",
    ],
  ],
  [
    "str_squish(s)",
    str.squish(),
    ["the QUICK brown fox", "it's 1st-rate, o'neil_x", "", null, "élan vital", "banana", "A 😀😀b"],
  ],
  [
    "str_to_title(s)",
    str.toTitleCase(),
    [
      "The Quick  Brown Fox",
      "It's 1st-Rate, O'neil_x",
      "",
      null,
      " Élan\tVital \n",
      "Banana",
      "A 😀😀B",
    ],
  ],
  [
    "str_to_sentence(s)",
    str.toSentenceCase(),
    [
      "The quick  brown fox",
      "It's 1st-rate, o'neil_x",
      "",
      null,
      " Élan\tvital \n",
      "Banana",
      "A 😀😀b",
    ],
  ],
  [
    "str_trunc(s, 6)",
    str.truncate(6),
    ["the...", "it'...", "", null, " él...", "banana", "A 😀😀b"],
  ],
  [
    'str_trunc(s, 4, ellipsis = "…")',
    str.truncate(4, { ellipsis: "…" }),
    ["the…", "it'…", "", null, " él…", "ban…", "A 😀…"],
  ],
  [
    'str_c("<", s, "> ", str_length(s))',
    glue`<${col.s}> ${str.length()}`,
    [
      "<the QUICK  brown fox> 20",
      "<it's 1st-rate, o'neil_x> 23",
      "<> 0",
      null,
      "< élan\tvital \n> 13",
      "<banana> 6",
      "<A 😀😀b> 5",
    ],
  ],
])("%s", (_, expr, expected) => {
  expect(valuesOf(df, expr)).toEqual(expected);
  expect(valuesOf(mutate(df, { s: factor("s") }), expr)).toEqual(expected);
  expect(valuesOf(head(df, 0), expr)).toEqual([]);
});

test.each([/a./gu, /(a)(n)?/gu, /\b\w/gu, /n*/gu, /z/gu, /^./gmu])(
  "extractAll and count of %s agree with JavaScript",
  (pattern) => {
    const expected = toColumns(df).s.map((text) =>
      text === null ? null : [...(text.match(pattern) ?? [])],
    );
    expect(valuesOf(df, str.extractAll(pattern))).toEqual(expected);
    expect(valuesOf(df, str.count(pattern))).toEqual(expected.map((all) => all?.length ?? null));
  },
);

test("wrap fills each line, and never breaks a word", () => {
  expect(valuesOf(df, str.wrap(9))).toEqual([
    "the QUICK\nbrown fox",
    "it's\n1st-rate,\no'neil_x",
    "",
    null,
    "élan\nvital",
    "banana",
    "A 😀😀b",
  ]);
  expect(valuesOf(frame({ s: ["a bcd e f"] }), str.wrap(1))).toEqual(["a\nbcd\ne\nf"]);
});

test("parseNumber takes the first number, whatever is around it", () => {
  const s = ["$1,234.50", "-12%", "about .5 kg", "1e3 m", "-$7", "3 to 4", "none", null];
  expect(valuesOf(frame({ s }), str.parseNumber())).toEqual([
    1234.5,
    -12,
    0.5,
    1000,
    -7,
    3,
    null,
    null,
  ]);
  expect(valuesOf(frame({ s: ["1.234,5 €"] }), str.parseNumber({ decimal: "," }))).toEqual([
    1234.5,
  ]);
});

test.each([
  [() => glue("{s}"), /is a tag/],
  [() => str.truncate(2), /no room/],
  [() => str.repeat(-1), /whole number/],
  [() => str.repeat(str.length().neg()), /negative/],
  [() => str.wrap(0), /width/],
])("%s is refused", (expr, message) => {
  expect(() => valuesOf(df, expr())).toThrow(message);
});
