import * as t from "tidyfloe";
import { expect, test } from "vitest";

const { col, field, frame, pl, schema } = t;
const run = (fields, records, options) => schema(fields, options)["~standard"].validate(records);
const paths = (...args) => run(...args).issues?.map(({ path }) => path);

test("a key that is not declared may hold anything, and is kept", () => {
  const records = [
    { a: 1, x: 1 },
    { a: 2, x: "n", y: () => 1 },
  ];
  expect(run({ a: field.int() }, records).value).toBe(records);
  expect(run({ a: field.string() }, records, { coerce: true }).value).toEqual([
    { a: "1", x: 1 },
    { ...records[1], a: "2" },
  ]);
  expect(paths({ a: field.int() }, records, { strict: true })).toEqual([
    [0, "x"],
    [1, "x"],
    [1, "y"],
  ]);
});

test("each value that fails has an issue with its path", () => {
  const records = [{ a: "x" }, { a: 1 }, { a: 0 }, { a: [1] }, { a: 1.5 }, {}, { a: Symbol("a") }];
  expect(paths({ a: field.int({ min: 1 }) }, records)).toEqual(
    [0, 2, 3, 4, 5, 6].map((row) => [row, "a"]),
  );
  expect(paths({ a: field.int() }, [{}, {}])).toEqual([
    [0, "a"],
    [1, "a"],
  ]);
  expect(paths({ a: field.int() }, [{ a: 1 }, null])).toEqual([[1]]);
  expect(paths({ a: field.datetime() }, [{ a: new Date(0) }, { a: new Date(NaN) }])).toEqual([
    [1, "a"],
  ]);
  expect(paths({ a: pl.List(pl.Int64) }, [{ a: [1] }, { a: ["x"] }, { a: [] }])).toEqual([
    [1, "a"],
  ]);
  expect(
    paths(
      { a: field.int() },
      [
        { a: 1, b: 2 },
        { a: 3, b: 2 },
      ],
      { rules: { less: col.a.lt(col.b) } },
    ),
  ).toEqual([[1]]);
});

test("an optional key may be absent from some records, but not null", () => {
  expect(paths({ a: field.int({ optional: true }) }, [{ a: 1 }, {}])).toBeUndefined();
  expect(paths({ a: field.int({ optional: true }) }, [{ a: 1 }, { a: null }])).toEqual([[1, "a"]]);
});

test("coerce takes each record's own type", () => {
  expect(run({ a: field.int() }, [{ a: "1" }, { a: 2 }], { coerce: true }).value).toEqual([
    { a: 1 },
    { a: 2 },
  ]);
});

test("the fix for a wrong dtype works", () => {
  const data = frame({ a: ["1"] });
  expect(schema({ a: field.int() }).check(data).issues[0].message).toContain("{ coerce: true }");
  expect(t.toColumns(t.validate(data, schema({ a: field.int() }, { coerce: true })))).toEqual({
    a: [1],
  });
});

test("an argument too many is an error, but not what map adds", () => {
  const [data, Empty] = [frame({ a: [1] }), schema({})];
  for (const call of [
    () => schema({}, {}, "more"),
    () => Empty.check(data, "more"),
    () => Empty.split(data, "more"),
    () => Empty.extend({}, {}, "more"),
    () => t.validate(data, Empty, "more"),
    () => t.inferSchema(data, "more"),
    () => t.guard(Empty, () => 1, "more"),
    () => t.accepts(Empty, "more"),
    () => t.setValidation(true, "more"),
    () => field.int({}, "more"),
    () => field.enum(["a"], {}, "more"),
    () => field.of(pl.Int8, {}, "more"),
  ])
    expect(call).toThrow(/does not take the argument "more"/);
  expect([data].map(t.inferSchema)).toHaveLength(1);
});
