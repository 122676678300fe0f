import * as t from "tidyfloe";
import { by, col, frame, groupBy, n, query, toColumns } from "tidyfloe";
import { expect, onTestFinished, test, vi } from "vitest";

const df = frame({ g: ["b", null, "a", "b"], x: [1, 2, 3, 4] });

function warningsOf(run) {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => undefined);
  onTestFinished(() => warn.mockRestore());
  run();
  return warn.mock.calls.map(([message]) => message);
}

test.each([
  [t.summarise, { by: "g" }, 'by("g")'],
  [t.mutate, { ".by": ["g", "x"] }, 'by("g", "x")'],
  [t.summarise, { ".groups": "drop" }, "leave it out"],
  [t.mutate, { ".keep": "none" }, "transmute"],
  [t.mutate, { ".after": "g" }, '{ after: "g" }'],
])("dplyr's options make a column, and a warning: %#", (verb, options, fix) => {
  const messages = warningsOf(() =>
    expect(verb(df, { n: n() }, options).columns).toContain(Object.keys(options)[0]),
  );
  expect(messages).toEqual([expect.stringContaining(fix)]);
});

test("a column called by gets no warning among others, or as an expression", () => {
  const run = () => query(df, t.mutate({ by: "me", on: "Monday" }), t.mutate({ by: t.lit("me") }));
  expect(warningsOf(run)).toEqual([]);
});

test("several quantiles give a row each", () => {
  const entries = { q: [0, 0.5], x: col.x.quantile([0, 0.5]) };
  expect(toColumns(t.reframe(df, entries))).toEqual({ q: [0, 0.5], x: [1, 2.5] });
  expect(toColumns(t.reframe(df, entries, by("g"))).x).toEqual([1, 2.5, 2, 2, 3, 3]);
  expect(toColumns(t.select(df, entries.x)).x).toEqual([1, 2.5]);
  expect(() => t.summarise(df, { x: entries.x })).toThrow();
});

test.each([false, true])("a weighted sample follows the weights, with replace %s", (replace) => {
  const rows = t.expandGrid({ g: Array.from({ length: 4000 }, (_, key) => key), w: [1, 0, 3] });
  const drawn = query(
    rows,
    t.sliceSample({ n: 1, weight: "w", replace, seed: 1 }, by("g")),
    t.count("w"),
  );
  // The standard deviation of either count is 27.
  expect(toColumns(drawn)).toEqual({
    w: [1, 3],
    n: [expect.closeTo(1000, -2.3), expect.closeTo(3000, -2.3)],
  });
  expect(t.sliceSample(t.head(rows, 3), { n: 3, weight: "w", replace }).height).toBe(
    replace ? 3 : 2,
  );
  expect(t.sliceSample(t.head(rows, 0), { weight: "w", replace }).height).toBe(0);
  expect(() => t.sliceSample(rows, { weight: col.w.neg(), replace })).toThrow("from 0 up");
});

test("verbs of a grouped frame say how to give their keys", () => {
  for (const verb of [t.nest, t.groupSplit]) expect(() => verb(df, by("g"))).toThrow("groupBy");
});

test("by leaves no groups behind", () => {
  expect(t.groups(t.mutate(df, { n: n() }, by("g")))).toEqual([]);
  expect(toColumns(t.sliceHead(df, { n: 1 }, by("g")))).toEqual({
    g: ["b", null, "a"],
    x: [1, 2, 3],
  });
});

test("groupSplit gives frames in the keys' order, and none for no rows", async () => {
  const frames = await query.async(df, groupBy("g"), t.groupSplit());
  expect(frames.map((rows) => toColumns(rows).x)).toEqual([[3], [1, 4], [2]]);
  expect(query(df, t.head(0), groupBy("g"), t.groupSplit())).toEqual([]);
});

test("groupMap stacks frames or records after the keys", () => {
  const mapped = (fn) => toColumns(query(df, groupBy("g"), t.groupMap(fn)));
  expect(mapped((rows) => t.where(rows, col.x.neq(3)))).toEqual({
    g: ["b", "b", null],
    x: [1, 4, 2],
  });
  expect(mapped((rows, { g }) => (g === "b" ? [] : [{ seen: rows.columns.join() }]))).toEqual({
    g: ["a", null],
    seen: ["x", "x"],
  });
  expect(() => mapped(() => [{ g: 1 }])).toThrow("Leave the keys out");
  expect(() => mapped(() => 1)).toThrow("what the function gives");
});

test("nested rows keep their factors through list functions", async () => {
  const steps = [
    t.mutate({ g: col.g.fct.rev() }),
    t.nest(),
    t.mutate({ data: col.data.list.reverse().list.head(2) }),
    t.unnest("data"),
  ];
  const result = await query.async(df, ...steps);
  expect(toColumns(result)).toEqual({ g: ["b", "a"], x: [4, 3] });
  expect(t.levels(result, "g")).toEqual(["b", "a"]);
});
