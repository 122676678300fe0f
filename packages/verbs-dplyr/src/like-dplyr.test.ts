import * as t from "tidyfloe";
import {
  by,
  col,
  factor,
  frame,
  fullSeq,
  groupBy,
  mutate,
  n,
  nesting,
  query,
  toColumns,
} from "tidyfloe";
import { expect, test } from "vitest";

const d = frame({
  g: ["b", null, "b", "a", null, "b"],
  k: [1, 2, 2, 4, 1, 5],
  x: [10, null, 30, null, 50, 30],
});
const e = frame({ g: ["b", null, "z", "b"], k: [1, 2, 9, 1], x: [10, null, 7, 10] });
const u = frame({ k: [4, 2], x: [null, 0] });
const sized = mutate(frame({ g: ["b", "b", "a"], k: [1, 3, 1], x: [1, 2, 3] }), {
  g: factor("g", { levels: ["c", "b", "a"] }),
});

// The R code, our query, and what dplyr and tidyr give.
test.each([
  [
    "summarise(d, n = n(), .by = g)",
    [d, t.summarise({ n: n() }, by("g"))],
    { g: ["b", null, "a"], n: [3, 2, 1] },
  ],
  [
    "transmute(mutate(d, n = n(), .by = g), g, n)",
    [d, t.transmute({ n: n() }, by("g"))],
    { g: ["b", null, "b", "a", null, "b"], n: [3, 2, 3, 1, 2, 3] },
  ],
  [
    "filter(d, k == max(k), .by = g)",
    [d, t.where(col.k.eq(col.k.max()), by("g"))],
    { g: [null, "a", "b"], k: [2, 4, 5], x: [null, null, 30] },
  ],
  [
    'fill(d, x, .direction = "up", .by = g)',
    [d, t.fill("x", { direction: "up" }, by("g"))],
    { g: ["b", null, "b", "a", null, "b"], k: [1, 2, 2, 4, 1, 5], x: [10, 50, 30, null, 50, 30] },
  ],
  [
    "slice_head(d, n = 2, by = g)",
    [d, t.sliceHead(2, by("g"))],
    { g: ["b", "b", null, null, "a"], k: [1, 2, 2, 1, 4], x: [10, 30, null, 50, null] },
  ],
  [
    "slice_tail(d, prop = 0.5, by = g)",
    [d, t.sliceTail({ fraction: 0.5 }, by("g"))],
    { g: ["b", null], k: [5, 1], x: [30, 50] },
  ],
  [
    "slice_max(d, x, by = g)",
    [d, t.sliceMax("x", { keepNulls: true }, by("g"))],
    { g: ["b", "b", null, "a"], k: [2, 5, 1, 4], x: [30, 30, 50, null] },
  ],
  [
    "slice_min(d, x, n = 5, with_ties = FALSE)",
    [d, t.sliceMin("x", 5, { keepNulls: true, ties: false })],
    { g: ["b", "b", "b", null, null], k: [1, 2, 5, 1, 2], x: [10, 30, 30, 50, null] },
  ],
  [
    "slice_max(d, x, prop = 0.4)",
    [d, t.sliceMax("x", { fraction: 0.4 })],
    { g: [null, "b", "b"], k: [1, 2, 5], x: [50, 30, 30] },
  ],
  [
    "slice(d, c(3, 1, 3, 99))",
    [d, t.sliceAt(2, 0, 2, 98)],
    { g: ["b", "b", "b"], k: [2, 1, 2], x: [30, 10, 30] },
  ],
  [
    "slice(d, c(n(), 1), .by = g)",
    [d, t.sliceAt(-1, 0, by("g"))],
    {
      g: ["b", "b", null, null, "a", "a"],
      k: [5, 1, 1, 2, 4, 4],
      x: [30, 10, 50, null, null, null],
    },
  ],
  [
    "reframe(d, x = unique(x), n = n(), .by = g)",
    [d, t.reframe({ x: col.x.unique(), n: n() }, by("g"))],
    { g: ["b", "b", null, null, "a"], x: [10, 30, null, 50, null], n: [3, 3, 2, 2, 1] },
  ],
  [
    "reframe(group_by(d, g), k = k[k > 2])",
    [d, groupBy("g"), t.reframe({ k: col.k.filter(col.k.gt(2)) })],
    { g: ["a", "b"], k: [4, 5] },
  ],
  [
    'reframe(d, end = c("low", "high"), k = range(k), .by = g)',
    [d, t.reframe({ end: ["low", "high"], k: [col.k.min(), col.k.max()] }, by("g"))],
    {
      g: ["b", "b", null, null, "a", "a"],
      end: ["low", "high", "low", "high", "low", "high"],
      k: [1, 5, 1, 2, 4, 4],
    },
  ],
  ["reframe(d, k = unique(k))", [d, t.reframe({ k: col.k.unique() })], { k: [1, 2, 4, 5] }],
  [
    "count(d, big = x > 20, sort = TRUE)",
    [d, t.count({ big: col.x.gt(20), sort: true })],
    { big: [true, null, false], n: [3, 2, 1] },
  ],
  [
    "count(sized, g, k, .drop = FALSE)",
    [sized, t.count("g", "k", { drop: false })],
    { g: ["c", "b", "b", "a"], k: [null, 1, 3, 1], n: [0, 1, 1, 1] },
  ],
  [
    "count(sized, k, g, .drop = FALSE)",
    [sized, t.count("k", "g", { drop: false })],
    { k: [1, 1, 1, 3, 3, 3], g: ["c", "b", "a", "c", "b", "a"], n: [0, 1, 1, 0, 1, 0] },
  ],
  [
    "union(d, e)",
    [d, t.union(e)],
    {
      g: ["b", null, "b", "a", null, "b", "z"],
      k: [1, 2, 2, 4, 1, 5, 9],
      x: [10, null, 30, null, 50, 30, 7],
    },
  ],
  ["intersect(d, e)", [d, t.intersect(e)], { g: ["b", null], k: [1, 2], x: [10, null] }],
  ["setdiff(e, d)", [e, t.setdiff(d)], { g: ["z"], k: [9], x: [7] }],
  [
    'full_join(d, distinct(e, g), by = "g")',
    [d, t.fullJoin(t.distinct(e, "g"), { on: "g", nullsEqual: true })],
    {
      g: ["b", null, "b", "a", null, "b", "z"],
      k: [1, 2, 2, 4, 1, 5, null],
      x: [10, null, 30, null, 50, 30, null],
    },
  ],
  [
    'anti_join(d, e, by = c("g", "k"))',
    [d, t.antiJoin(e, { on: ["g", "k"], nullsEqual: true })],
    { g: ["b", "a", null, "b"], k: [2, 4, 1, 5], x: [30, null, 50, 30] },
  ],
  [
    'rows_update(d, u, by = "k")',
    [d, t.rowsUpdate(u, "k")],
    { g: ["b", null, "b", "a", null, "b"], k: [1, 2, 2, 4, 1, 5], x: [10, 0, 0, null, 50, 30] },
  ],
  [
    'rows_patch(d, u, by = "k")',
    [d, t.rowsPatch(u)],
    { g: ["b", null, "b", "a", null, "b"], k: [1, 2, 2, 4, 1, 5], x: [10, 0, 30, null, 50, 30] },
  ],
  [
    'rows_upsert(d, distinct(e), by = "g")',
    [d, t.rowsUpsert(t.distinct(e), "g")],
    {
      g: ["b", null, "b", "a", null, "b", "z"],
      k: [1, 2, 1, 4, 2, 1, 9],
      x: [10, null, 10, null, null, 10, 7],
    },
  ],
  [
    'rows_insert(d, e, by = "k", conflict = "ignore")',
    [d, t.rowsInsert(e, "k", { conflict: "ignore" })],
    {
      g: ["b", null, "b", "a", null, "b", "z"],
      k: [1, 2, 2, 4, 1, 5, 9],
      x: [10, null, 30, null, 50, 30, 7],
    },
  ],
  [
    'rows_delete(d, e["g"], by = "g", unmatched = "ignore")',
    [d, t.rowsDelete(e, "g", { unmatched: "ignore" })],
    { g: ["a"], k: [4], x: [null] },
  ],
  [
    'bind_rows(one = u, two = e, .id = "from")',
    [t.bindRows({ one: u, two: e }, { id: "from" })],
    {
      from: ["one", "one", "two", "two", "two", "two"],
      k: [4, 2, 1, 2, 9, 1],
      x: [null, 0, 10, null, 7, 10],
      g: [null, null, "b", null, "z", "b"],
    },
  ],
  [
    'unnest(nest(group_by(d, g)), data, names_sep = "_")',
    [d, groupBy("g"), t.nest(), t.unnest("data", { namesSep: "_" })],
    {
      g: ["b", "b", "b", null, null, "a"],
      data_k: [1, 2, 5, 2, 1, 4],
      data_x: [10, 30, 30, null, 50, null],
    },
  ],
  [
    'expand_grid(a = c(2, 1), b = c("y", NA, "x"))',
    [t.expandGrid({ a: [2, 1], b: ["y", null, "x"] })],
    { a: [2, 2, 2, 1, 1, 1], b: ["y", null, "x", "y", null, "x"] },
  ],
  [
    "expand(sized, g, k)",
    [sized, t.expand("g", "k")],
    { g: ["c", "c", "b", "b", "a", "a"], k: [1, 3, 1, 3, 1, 3] },
  ],
  [
    "expand(e, nesting(g, k), x = c(2, 1)) %>% arrange(g, k, x)",
    [e, t.expand(nesting("g", "k"), { x: [2, 1] })],
    { g: ["b", "b", "z", "z", null, null], k: [1, 1, 9, 9, 2, 2], x: [1, 2, 1, 2, 1, 2] },
  ],
  [
    "complete(sized, g, k = full_seq(k, 1), fill = list(x = 0))",
    [sized, t.complete(["g", { k: fullSeq(1) }], { fill: { x: 0 } })],
    {
      g: ["c", "c", "c", "b", "b", "b", "a", "a", "a"],
      k: [1, 2, 3, 1, 2, 3, 1, 2, 3],
      x: [0, 0, 0, 1, 0, 2, 3, 0, 0],
    },
  ],
  [
    "complete(group_by(d, g), k = full_seq(k, 1))",
    [d, groupBy("g"), t.complete([{ k: fullSeq(1) }])],
    {
      g: ["a", "b", "b", "b", "b", "b", null, null],
      k: [4, 1, 2, 3, 4, 5, 1, 2],
      x: [null, 10, 30, null, null, 30, 50, null],
    },
  ],
  [
    "complete(u, k = full_seq(k, 0.5))",
    [u, t.complete({ k: fullSeq(0.5) })],
    { k: [2, 2.5, 3, 3.5, 4], x: [0, null, null, null, null] },
  ],
  [
    "complete(u, k = 1:2) %>% arrange(k)",
    [u, t.complete([{ k: [1, 2] }])],
    { k: [1, 2, 4], x: [null, 0, null] },
  ],
  [
    'uncount(mutate(sized, k = k - 1), k, .id = "copy")',
    [sized, mutate({ k: col.k.sub(1) }), t.uncount("k", { id: "copy" })],
    { g: ["b", "b"], x: [2, 2], copy: [1, 2] },
  ],
  [
    'pivot_wider(sized, names_from = k, values_from = x, names_sort = TRUE, names_prefix = "k")',
    [sized, t.pivotWider({ namesFrom: "k", valuesFrom: "x", names: [1, 3], namesPrefix: "k" })],
    { g: ["b", "a"], k1: [1, 3], k3: [2, null] },
  ],
  [
    'pivot_longer(tibble(x1 = 1, y1 = 2, x2 = 3), everything(), names_pattern = "(.)(.)", names_to = c(".value", "set"))',
    [
      frame({ x1: [1], y1: [2], x2: [3] }),
      t.pivotLonger("*", { namesPattern: /(.)(.)/, namesTo: [".value", "set"] }),
    ],
    { set: ["1", "2"], x: [1, 3], y: [2, null] },
  ],
  [
    'extract(tibble(s = c("m14", "?", NA)), s, c("sex", "age"), "([mf])([0-9]+)")',
    [frame({ s: ["m14", "?", null] }), t.separate("s", /(?<sex>[mf])(?<age>\d+)/)],
    { sex: ["m", null, null], age: ["14", null, null] },
  ],
  [
    'separate_wider_position(tibble(s = c("m14", "f", NA)), s, c(sex = 1, age = 2), too_few = "align_start")',
    [frame({ s: ["m14", "f", null] }), t.separate("s", ["sex", "age"], { widths: [1, 2] })],
    { sex: ["m", "f", null], age: ["14", null, null] },
  ],
])("%s", async (_, steps, expected) => {
  expect(Object.entries(toColumns(query(...steps)))).toEqual(Object.entries(expected));
  expect(toColumns(await query.async(...steps))).toEqual(expected);
});

test.each([
  [() => query(d, groupBy("k"), mutate({ n: n() }, by("g"))), /ungroup/],
  [() => mutate(d, { n: n() }, by("g"), by("k")), /by comes once/],
  [() => mutate(d, { n: n() }, by("gg")), /no column "gg"/],
  [() => t.arrange(d, "k", by("g")), /by\(\) is for/],
  [() => t.count(d, by("g")), /by\(\) is for/],
  [() => t.count(d, "g", { wt: "x" }), /weight/],
  [() => t.count(d, { key: "g" }), /needs an expression/],
  [() => t.reframe(d, { k: col.k.unique(), x: col.x }), /as many values/],
  [() => t.union(d, u), /only one has "g"/],
  [() => t.rowsUpdate(d, e, "k"), /no row with k = 9/],
  [() => t.rowsUpsert(d, e, "k"), /must be unique/],
  [() => t.rowsInsert(d, u, "k"), /k = 4 already/],
  [() => t.rowsUpdate(d, frame({ k: [1], x: ["a"] })), /Int64 on the left and String/],
  [() => t.complete(d, { k: fullSeq(2) }), /no whole number of steps/],
  [() => t.complete(d, { k: fullSeq("1d") }), /Numbers take a number/],
  [() => t.complete(d, { k: fullSeq(1e-9) }), /more than 100,000,000/],
  [() => t.uncount(d, "x"), /whole numbers from 0 up/],
  [() => t.uncount(frame({ k: [1], n: [1e12] }), "n"), /more rows than/],
  [
    () => t.pivotWider(d, { idCols: "g", namesFrom: "x", valuesFrom: "k", names: [30] }),
    /several values/,
  ],
])("%s is refused", (call, message) => {
  expect(call).toThrow(message);
});
