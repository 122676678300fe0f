import * as t from "tidyfloe";
import { expect, test } from "vitest";

// Each bad value is in a row that the query as written drops before it reads that value.

const { col, pl } = t;
const ROWS = 100_000;
const range = (length, make) => Array.from({ length }, (_, row) => make(row));
const isKept = (row) => row % 100 < 50;
const facts = t.mutate(
  t.frame({
    key: range(ROWS, (row) => row % 100),
    name: range(ROWS, (row) => `k${row % 100}`),
    text: range(ROWS, (row) => (isKept(row) ? "7" : "junk")),
    day: Int32Array.from(range(ROWS, (row) => (isKept(row) ? 0 : 2 ** 31 - 1))),
    wide: range(ROWS, (row) => (isKept(row) ? 7 : 1000)),
  }),
  { day: col.day.cast(pl.Date) },
);
const kept = t.frame({
  key: range(50, (row) => row),
  name: range(50, (row) => `k${row}`),
  label: range(50, () => "a"),
});

const SEVENS = {
  "a strict cast of text": col.text.cast(pl.Int64),
  "a narrowing cast": col.wide.cast(pl.Int8),
  "a date off the calendar": col.day.dt.month().add(6),
};
const DROPS = {
  "a join on numbers": t.innerJoin(t.select(kept, "key", "label"), { on: "key" }),
  "a join on text": t.innerJoin(t.select(kept, "name", "label"), { on: "name" }),
  "a semi join": [t.semiJoin(kept, { on: "key" }), t.mutate({ label: "a" })],
  "a left join and a filter": [
    t.leftJoin(t.select(kept, "key", "label"), { on: "key" }),
    t.where(col.label.eq("a")),
  ],
  "a filter": [t.where(col.key.lt(50)), t.mutate({ label: "a" })],
};
const cases = Object.keys(SEVENS).flatMap((term) => Object.keys(DROPS).map((drop) => [term, drop]));

test.each(cases)("%s never sees the rows that %s drops", (term, drop) => {
  const seven = SEVENS[term];
  const total = (...steps) => t.query(facts, DROPS[drop], steps, t.toColumns).total;
  const sum = (value) => [t.groupBy("label"), t.summarise({ total: value.sum() })];
  const sevens = t.frame({ seven: [7, 8], one: [1, 0] });
  expect([
    total(t.where(seven.eq(7)), sum(t.lit(1).add(col.key.mul(0)))),
    total(sum(seven)),
    total(
      t.mutate({ seven }),
      t.innerJoin(sevens, { on: "seven" }),
      t.where(col.one.eq(1)),
      sum(col.one),
    ),
  ]).toEqual([[ROWS / 2], [(7 * ROWS) / 2], [ROWS / 2]]);
});

test("a join's check sees the rows that a later filter drops", () => {
  const twice = t.frame({ key: [1, 2, 2], label: ["a", "b", "b"] });
  const steps = [
    t.innerJoin(twice, { on: "key", validate: "m:1" }),
    t.where(col.key.eq(1), col.label.eq("a")),
  ];
  expect(() => t.query(facts, steps)).toThrow(/validate|more than once/);
});

test("an error that the written order meets names its step", () => {
  const steps = [
    t.leftJoin(t.select(kept, "key", "label"), { on: "key" }),
    t.mutate({ n: col.text.cast(pl.Int64) }),
  ];
  expect(() => t.query(facts, ...steps)).toThrow(/^mutate \(step 2\)/);
});
