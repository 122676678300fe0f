import * as t from "tidyfloe";
import { by, col, factor, frame, head, levels, mutate, n, query, toColumns } from "tidyfloe";
import { expect, onTestFinished, test, vi } from "vitest";

const df = mutate(
  frame({ s: ["b", "c", null, "a", "c", "d", "c", "b"], x: [4, 1, 9, null, 2, 3, 30, 5] }),
  { f: factor("s", { levels: ["d", "z", "c", "b", "a"] }) },
);
const [s, f] = [col.s.fct, col.f.fct];
const both = (rows) => ({ values: toColumns(rows).r, levels: levels(rows, "r") });

// The R code, ours, and what forcats gives.
test.each([
  [
    "factor(s)",
    factor("s"),
    { values: ["b", "c", null, "a", "c", "d", "c", "b"], levels: ["a", "b", "c", "d"] },
  ],
  [
    "factor(x)",
    factor("x"),
    {
      values: ["4", "1", "9", null, "2", "3", "30", "5"],
      levels: ["1", "2", "3", "4", "5", "9", "30"],
    },
  ],
  [
    "factor(f)",
    factor("f"),
    { values: ["b", "c", null, "a", "c", "d", "c", "b"], levels: ["d", "c", "b", "a"] },
  ],
  [
    "factor(x, c(30, 9, 5:1))",
    factor("x", { levels: [30, 9, 5, 4, 3, 2, 1] }),
    {
      values: ["4", "1", "9", null, "2", "3", "30", "5"],
      levels: ["30", "9", "5", "4", "3", "2", "1"],
    },
  ],
  [
    "factor(x / 2)",
    factor(col.x.div(2)),
    {
      values: ["2", "0.5", "4.5", null, "1", "1.5", "15", "2.5"],
      levels: ["0.5", "1", "1.5", "2", "2.5", "4.5", "15"],
    },
  ],
  [
    'fct_relevel(s, "c", "d")',
    s.relevel("c", "d"),
    { values: ["b", "c", null, "a", "c", "d", "c", "b"], levels: ["c", "d", "a", "b"] },
  ],
  [
    'fct_relevel(f, "a")',
    f.relevel(["a"]),
    { values: ["b", "c", null, "a", "c", "d", "c", "b"], levels: ["a", "d", "z", "c", "b"] },
  ],
  [
    "fct_reorder(s, x, median, na.rm = TRUE, .na_rm = FALSE)",
    s.reorder("x"),
    { values: ["b", "c", null, "a", "c", "d", "c", "b"], levels: ["c", "d", "b", "a"] },
  ],
  [
    "fct_reorder(s, x, mean, na.rm = TRUE, .na_rm = FALSE, .desc = TRUE)",
    s.reorder(col.x, { fn: (e) => e.mean(), descending: true }),
    { values: ["b", "c", null, "a", "c", "d", "c", "b"], levels: ["c", "b", "d", "a"] },
  ],
  [
    "fct_infreq(s)",
    s.infreq(),
    { values: ["b", "c", null, "a", "c", "d", "c", "b"], levels: ["c", "b", "a", "d"] },
  ],
  [
    "fct_infreq(f)",
    f.infreq(),
    { values: ["b", "c", null, "a", "c", "d", "c", "b"], levels: ["c", "b", "d", "a", "z"] },
  ],
  [
    "fct_inorder(s)",
    s.inorder(),
    { values: ["b", "c", null, "a", "c", "d", "c", "b"], levels: ["b", "c", "a", "d"] },
  ],
  [
    "fct_rev(f)",
    f.rev(),
    { values: ["b", "c", null, "a", "c", "d", "c", "b"], levels: ["a", "b", "c", "z", "d"] },
  ],
  [
    "fct_rev(fct_infreq(s))",
    s.infreq().fct.rev(),
    { values: ["b", "c", null, "a", "c", "d", "c", "b"], levels: ["d", "a", "b", "c"] },
  ],
  [
    "fct_lump_n(s, 2)",
    s.lump({ n: 2 }),
    { values: ["b", "c", null, "Other", "c", "Other", "c", "b"], levels: ["b", "c", "Other"] },
  ],
  [
    "fct_lump_n(s, 3)",
    s.lump({ n: 3 }),
    { values: ["b", "c", null, "a", "c", "d", "c", "b"], levels: ["a", "b", "c", "d"] },
  ],
  [
    'fct_lump_min(f, 2, other_level = "rest")',
    f.lump({ min: 2, other: "rest" }),
    { values: ["b", "c", null, "rest", "c", "rest", "c", "b"], levels: ["c", "b", "rest"] },
  ],
  [
    "fct_lump_prop(s, 0.25)",
    s.lump({ prop: 0.25 }),
    { values: ["Other", "c", null, "Other", "c", "Other", "c", "Other"], levels: ["c", "Other"] },
  ],
  [
    'fct_recode(f, big = "a", big = "d", NULL = "b")',
    f.recode({ a: "big", d: "big", b: null }),
    { values: [null, "c", null, "big", "c", "big", "c", null], levels: ["big", "z", "c"] },
  ],
  [
    "fct_drop(f)",
    f.drop(),
    { values: ["b", "c", null, "a", "c", "d", "c", "b"], levels: ["d", "c", "b", "a"] },
  ],
])("%s", async (_, r, expected) => {
  expect(both(mutate(df, { r }))).toEqual(expected);
  expect(both(mutate(df, { r }, by("x")))).toEqual(expected);
  expect(both(await query.async(df, t.where(t.lit(true)), mutate({ r })))).toEqual(expected);
  expect(query(df, head(0), mutate({ r })).height).toBe(0);
});

test.each([
  ["code", f.code(), [4, 3, null, 5, 3, 1, 3, 4]],
  ["gt", col.f.gt("c"), [true, false, null, true, false, false, false, true]],
  ["between", col.f.between("d", "c"), [false, true, null, false, true, true, true, false]],
  ["eq of no level", col.f.eq("q"), [false, false, null, false, false, false, false, false]],
  ["eq of text", col.f.eq(col.s), [true, true, null, true, true, true, true, true]],
  [
    "isIn",
    col.f.isIn(["a", "q"]).fillNull(false),
    [false, false, false, true, false, false, false, false],
  ],
  ["min", col.f.min(), Array(8).fill("d")],
  ["rank", col.f.rank({ method: "dense" }), [3, 2, null, 4, 2, 1, 2, 3]],
  ["fillNull", col.f.fillNull("none"), ["b", "c", "none", "a", "c", "d", "c", "b"]],
  ["lag", col.f.lag(1, { default: "new" }), ["new", "b", "c", null, "a", "c", "d", "c"]],
  ["ifElse", t.ifElse(col.x.gt(4), "big", col.f), ["b", "c", "big", "a", "c", "d", "big", "big"]],
  ["replace", col.f.replace({ c: "q" }), ["b", "q", null, "a", "q", "d", "q", "b"]],
  ["cast to a float", factor("x").cast(t.pl.Float64), [4, 1, 9, null, 2, 3, 30, 5]],
  ["cast to an integer", factor("x").cast(t.pl.Int64), [3, 0, 5, null, 1, 2, 6, 4]],
  ["str", col.f.str.toUpperCase(), ["B", "C", null, "A", "C", "D", "C", "B"]],
])("%s of a factor", (_, r, expected) => {
  expect(toColumns(mutate(df, { r })).r).toEqual(expected);
});

test("a factor sorts, summarises, pivots and completes in its levels' order", async () => {
  expect(toColumns(t.arrange(df, t.desc("f"))).f).toEqual([
    "a",
    "b",
    "b",
    "c",
    "c",
    "c",
    "d",
    null,
  ]);
  expect(toColumns(t.count(df, "f")).f).toEqual(["d", "c", "b", "a", null]);
  expect(toColumns(t.count(df, "f", { drop: false })).n).toEqual([1, 0, 3, 2, 1, 1]);
  const wide = query(
    df,
    t.count("f"),
    t.arrange("n"),
    t.pivotWider({ namesFrom: "f", valuesFrom: "n" }),
  );
  expect(wide.columns).toEqual(["d", "c", "b", "a", "NA"]);
  expect(toColumns(t.expand(df, "f")).f).toEqual(["d", "z", "c", "b", "a", null]);
  const ends = await query.async(
    df,
    t.summarise({ low: col.f.min(), high: col.f.max() }, by("s")),
    head(1),
  );
  expect(toColumns(ends)).toEqual({ s: ["b"], low: ["b"], high: ["b"] });
});

test("bindRows unites levels, and a join matches by text", () => {
  const other = mutate(frame({ f: ["y", "a"], v: [1, 2] }), { f: factor("f") });
  expect(levels(t.bindRows(df, other), "f")).toEqual(["d", "z", "c", "b", "a", "y"]);
  expect(toColumns(t.innerJoin(df, other, "f"))).toMatchObject({ f: ["a"], v: [2] });
  expect(levels(t.leftJoin(df, frame({ f: ["a"] }), "f"), "f")).toEqual(levels(df, "f"));
});

test("levels see earlier entries and steps, and are found wherever an expression goes", () => {
  expect(
    levels(query(df, t.where(col.x.gt(3)), mutate({ y: col.x.neg(), r: factor("y") })), "r"),
  ).toEqual(["-30", "-9", "-5", "-4"]);
  expect(toColumns(t.arrange(df, s.infreq())).s.slice(0, 4)).toEqual(["c", "c", "c", "b"]);
  expect(toColumns(t.count(df, s.lump({ n: 1 }))).s).toEqual(["c", "Other", null]);
  expect(
    toColumns(query(df, t.groupBy({ r: factor("s", { by: n() }) }), t.summarise({ n: n() }))).n,
  ).toEqual([1, 1, 2, 3, 1]);
  expect(
    levels(
      t.select(
        df,
        t.across("s", (e) => e.fct.rev()),
      ),
      "s",
    ),
  ).toEqual(["d", "c", "b", "a"]);
});

test("bins keep their order, with or without labels", () => {
  expect(levels(mutate(df, { r: factor(col.x.cut([5, 10])) }), "r")).toEqual([
    "(-inf, 5]",
    "(5, 10]",
    "(10, inf]",
  ]);
  expect(levels(mutate(df, { r: col.x.cut([5, 10]) }, { r: factor("r") }), "r")).toEqual([
    "(-inf, 5]",
    "(5, 10]",
    "(10, inf]",
  ]);
  const labels = ["low", "mid", "high"];
  expect(levels(mutate(df, { r: factor(col.x.cut([5, 10], { labels })) }), "r")).toEqual(labels);
});

test("a name that is no level is a warning, given once", () => {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => undefined);
  onTestFinished(() => warn.mockRestore());
  mutate(df, { r: s.relevel("cc"), later: s.infreq() });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('no level "cc"'), "TidyfloeWarning"]]);
});

test.each([
  [() => factor("s", { levels: ["a", "b"] }), /"c"[^]*Add these values to levels/],
  [() => factor("s", { levels: ["a", "a"] }), /given twice/],
  [() => factor("s", { levels: ["a"], by: n() }), /not both/],
  [() => factor("s", {}, 1), /at most 2/],
  [() => col.f.gt("q"), /"q" is not a level/],
  [() => col.f.gt(factor("s")), /levels differ/],
  [() => s.lump({}), /one of n, min and prop/],
])("%s is refused", (r, message) => {
  expect(() => mutate(df, { r: r() })).toThrow(message);
});
