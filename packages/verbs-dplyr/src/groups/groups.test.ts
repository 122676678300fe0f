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
