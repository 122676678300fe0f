import {
  across,
  cleanNames,
  col,
  cols,
  explain,
  frame,
  groupBy,
  index,
  mutate,
  n,
  pull,
  query,
  relocate,
  summarise,
  toColumns,
  count,
} from "tidyfloe";
import { describe, expect, test } from "vitest";

const df = frame({ a: [1, 2], b: [3, 4], c: [5, 6] });

describe("mutate", () => {
  test("is sequential, and a replaced column keeps its place", () => {
    const out = mutate(df, { old: col.a, a: col.b.mul(2), d: col.a.add(1) }, (c) => ({
      b: c.d,
      text: "a",
    }));
    expect(Object.entries(toColumns(out))).toEqual(
      Object.entries({ a: [6, 8], b: [7, 9], c: [5, 6], old: [1, 2], d: [7, 9], text: ["a", "a"] }),
    );
  });

  test("takes as many steps as its longest chain of entries", () => {
    const plan = query(
      df,
      mutate({ p: col.a.cumSum(), q: col.p.cumSum(), r: col.b.cumSum(), s: col.r.cumSum() }),
      explain(),
    );
    expect(plan.match(/WITH_COLUMNS/g)).toHaveLength(2);
  });

  test("gives no row to a frame of no records", () => {
    expect(toColumns(mutate(frame([]), { a: 1, b: n() }))).toEqual({ a: [], b: [] });
  });

  test("takes generators", () => {
    function* doubles() {
      for (const name of ["a", "b"]) yield col(name).mul(2);
    }
    expect(toColumns(mutate(df, doubles()))).toMatchObject({ a: [2, 4], b: [6, 8] });
  });
});

test("across names its results", () => {
  expect(
    toColumns(summarise(df, across(["a", "b"], { lo: (e) => e.min() }, { names: "{fn}.{col}" }))),
  ).toEqual({ "lo.a": [1], "lo.b": [3] });
  expect(
    toColumns(
      mutate(
        df,
        across(cols.last(), (_, name) => name),
      ),
    ).c,
  ).toEqual(["c", "c"]);
  expect(() => across("a", (e) => e, { names: "{.col}" })).toThrowErrorMatchingInlineSnapshot(
    `[TidyfloeError: across: names has "{.col}", but only {col} and {fn} are filled in.]`,
  );
});

test("relocate, index and pull", () => {
  expect(
    [
      relocate(df, "c"),
      relocate(df, ["c", "a"], { after: "b" }),
      relocate(df, "a", { before: "c" }),
    ].map(({ columns }) => columns.join("")),
  ).toEqual(["cab", "bca", "bac"]);
  expect(query(df, index({ prefix: "r" }), pull("id")).toArray()).toEqual(["r1", "r2"]);
  expect(() => index(df, { name: "a" })).toThrowErrorMatchingInlineSnapshot(
    `[TidyfloeError: index: two columns would be named "a". Pass another as { name }.]`,
  );
});

describe("summaries", () => {
  test("read the input inside an aggregation, and earlier summaries outside", () => {
    expect(
      toColumns(summarise(df, { a: col.a.sum(), top: col.a.max(), share: col.top.div(col.a) })),
    ).toEqual({ a: [3], top: [2], share: [2 / 3] });
  });

  test("must be one value a group, under a free name", () => {
    expect(() =>
      query(df, groupBy("a"), summarise({ n: n(), big: col.b.gt(1) })),
    ).toThrowErrorMatchingInlineSnapshot(
      `[TidyfloeError: summarise (step 2): "big" must be one value a group, but it gives a value for each row of "b". End it with an aggregation such as mean(), first() or implode(), or use mutate.]`,
    );
    expect(() => count(count(df, "a"), "n")).toThrowErrorMatchingInlineSnapshot(
      `[TidyfloeError: count: two columns would be named "n". Give the counts another name, as { name }.]`,
    );
  });
});

test("cleanNames gives unique names in snake_case", () => {
  const names = {
    "First Name": "first_name",
    firstName: "first_name_2",
    "% done": "percent_done",
    "2nd": "x2nd",
    "": "x",
    HTTPStatus: "http_status",
    "Größe (m²)": "grosse_m2",
    名前: "名前",
  };
  const messy = frame(Object.fromEntries(Object.keys(names).map((name) => [name, [1]])));
  expect(cleanNames(messy).columns).toEqual(Object.values(names));
});
