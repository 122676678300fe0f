import {
  by,
  col,
  consecutiveId,
  frame,
  groupBy,
  groupId,
  head,
  mutate,
  query,
  summarise,
  toColumns,
} from "tidyfloe";
import { describe, expect, test } from "vitest";

const df = frame({
  g: ["a", "b", "a", "a", "b", null, "a", "b"],
  x: [5, null, 1, 5, -2.5, 7, 123456.789, 0.00012345],
  w: [1, 2, null, 3, 4, 0, 1, 2],
  b: [true, null, true, false, true, false, null, false],
});
const { g, x, w, b } = col;
const valuesOf = (...steps) =>
  toColumns(query(df, ...steps)).r.map((value) =>
    typeof value === "number" ? Number(value.toPrecision(10)) : value,
  );

// The R code, ours, and what dplyr gives: for the whole table, and by g.
describe.each([
  ["ntile(x, 3)", x.ntile(3), [2, null, 1, 2, 1, 3, 3, 1], [1, null, 1, 2, 1, 1, 3, 2]],
  ["ntile(x, 10)", x.ntile(10), [4, null, 3, 5, 1, 6, 7, 2], [2, null, 1, 3, 1, 1, 4, 2]],
  ["ntile(g, 2)", g.ntile(2), [1, 2, 1, 1, 2, null, 1, 2], [1, 1, 1, 2, 1, null, 2, 2]],
  [
    "cume_dist(x)",
    x.cumeDist(),
    [0.7142857143, null, 0.4285714286, 0.7142857143, 0.1428571429, 0.8571428571, 1, 0.2857142857],
    [0.75, null, 0.25, 0.75, 0.5, 1, 1, 1],
  ],
  [
    "cummean(coalesce(w, 0))",
    w.fillNull(0).cumMean(),
    [1, 1.5, 1, 1.5, 2, 1.666666667, 1.571428571, 1.625],
    [1, 2, 0.5, 1.333333333, 3, 0, 1.25, 2.666666667],
  ],
  [
    "cumall(b)",
    b.cumAll(),
    [true, null, null, false, false, false, false, false],
    [true, null, true, false, null, false, false, false],
  ],
  [
    "cumany(!b)",
    b.not().cumAny(),
    [false, null, null, true, true, true, true, true],
    [false, null, false, true, null, true, true, true],
  ],
  ["consecutive_id(g)", consecutiveId("g"), [1, 2, 3, 3, 4, 5, 6, 7], [1, 1, 1, 1, 1, 1, 1, 1]],
  [
    "consecutive_id(x > 0, is.na(g))",
    consecutiveId(x.gt(0), g.isNull()),
    [1, 2, 3, 3, 4, 5, 6, 6],
    [1, 1, 1, 1, 2, 1, 1, 3],
  ],
  [
    "nth(x, 2)",
    x.nth(1),
    [null, null, null, null, null, null, null, null],
    [1, -2.5, 1, 1, -2.5, null, 1, -2.5],
  ],
  [
    "nth(x, 2, na_rm = TRUE)",
    x.nth(1, { skipNulls: true }),
    [1, 1, 1, 1, 1, 1, 1, 1],
    [1, 0.00012345, 1, 1, 0.00012345, null, 1, 0.00012345],
  ],
  ["nth(w, -3)", w.nth(-3), [0, 0, 0, 0, 0, 0, 0, 0], [null, 2, null, null, 2, null, null, 2]],
  [
    "nth(w, -3, na_rm = TRUE)",
    w.nth(-3, { skipNulls: true }),
    [0, 0, 0, 0, 0, 0, 0, 0],
    [1, 2, 1, 1, 2, null, 1, 2],
  ],
  [
    "nth(sort(x), 2)",
    x.dropNulls().sort().nth(1),
    [
      0.00012345, 0.00012345, 0.00012345, 0.00012345, 0.00012345, 0.00012345, 0.00012345,
      0.00012345,
    ],
    [5, 0.00012345, 5, 5, 0.00012345, null, 5, 0.00012345],
  ],
  [
    "nth(x, 99)",
    x.nth(98),
    [null, null, null, null, null, null, null, null],
    [null, null, null, null, null, null, null, null],
  ],
  [
    "IQR(x, na.rm = TRUE)",
    x.iqr(),
    [
      5.499938275, 5.499938275, 5.499938275, 5.499938275, 5.499938275, 5.499938275, 5.499938275,
      5.499938275,
    ],
    [30863.94725, 1.250061725, 30863.94725, 30863.94725, 1.250061725, 0, 30863.94725, 1.250061725],
  ],
  [
    "mad(x, na.rm = TRUE)",
    x.mad(),
    [5.9304, 5.9304, 5.9304, 5.9304, 5.9304, 5.9304, 5.9304, 5.9304],
    [2.9652, 1.853341513, 2.9652, 2.9652, 1.853341513, 0, 2.9652, 1.853341513],
  ],
  [
    "weighted.mean(x[!is.na(w)], w[!is.na(w)], na.rm = TRUE)",
    x.weightedMean("w"),
    [
      11224.25357, 11224.25357, 11224.25357, 11224.25357, 11224.25357, 11224.25357, 11224.25357,
      11224.25357,
    ],
    [
      24695.3578,
      -1.666625517,
      24695.3578,
      24695.3578,
      -1.666625517,
      null,
      24695.3578,
      -1.666625517,
    ],
  ],
  [
    "signif(x, 2)",
    x.signif(2),
    [5, null, 1, 5, -2.5, 7, 120000, 0.00012],
    [5, null, 1, 5, -2.5, 7, 120000, 0.00012],
  ],
  [
    "near(x, 5 + 1e-9)",
    x.near(5 + 1e-9),
    [true, null, false, true, false, false, false, false],
    [true, null, false, true, false, false, false, false],
  ],
  [
    'cut(x, c(-Inf, 1, 5, Inf), c("low", "mid", "top"), right = FALSE)',
    x.cut([1, 5], { labels: ["low", "mid", "top"], closed: "left" }),
    ["top", null, "mid", "top", "low", "top", "top", "low"],
    ["top", null, "mid", "top", "low", "top", "top", "low"],
  ],
])("%s", (_, r, whole, grouped) => {
  test("of a whole table", () => expect(valuesOf(mutate({ r }))).toEqual(whole));
  test("within groups", () => expect(valuesOf(mutate({ r }, by("g")))).toEqual(grouped));
  test("of no rows", () => {
    expect(valuesOf(head(0), mutate({ r }))).toEqual([]);
    expect(valuesOf(head(0), mutate({ r }, by("g")))).toEqual([]);
  });
});

test("percentRank is NaN for a single value, as in dplyr", () => {
  expect(valuesOf(mutate({ r: x.percentRank() }, by("g")))).toEqual([
    0.3333333333,
    null,
    0,
    0.3333333333,
    0,
    NaN,
    1,
    1,
  ]);
});

test("summaries of their own give a row a group", () => {
  const entries = { second: w.nth(1), mad: w.mad(), iqr: w.iqr(), id: groupId() };
  expect(toColumns(query(df, groupBy("g"), summarise(entries)))).toEqual({
    g: ["a", "b", null],
    second: [null, 4, null],
    mad: [0, 0, 0],
    iqr: [1, 1, 0],
    id: [1, 2, 3],
  });
});

test("groupId follows the keys' order, or under by that of appearance", () => {
  expect(valuesOf(groupBy("b"), mutate({ r: groupId() }))).toEqual([2, 3, 2, 1, 2, 1, 3, 1]);
  expect(valuesOf(mutate({ r: groupId() }, by("b")))).toEqual([1, 2, 1, 3, 1, 3, 2, 3]);
  expect(valuesOf(groupBy("b", "g"), mutate({ r: groupId() }))).toEqual([4, 7, 4, 1, 5, 3, 6, 2]);
  expect(valuesOf(head(2), mutate({ r: groupId() }))).toEqual([1, 1]);
});
