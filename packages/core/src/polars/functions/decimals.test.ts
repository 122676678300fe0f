import * as t from "tidyfloe";
import { col, frame, pl, query, toColumns } from "tidyfloe";
import { expect, test } from "vitest";

const decimals = (x, precision, scale) =>
  frame({ g: x.map(() => 1), x }, { dtypes: { x: pl.Decimal(precision, scale) } });

const GROWING = {
  sum: [col.x.sum(), "29.7"],
  cumSum: [col.x.cumSum(), "29.7"],
  rollingSum: [col.x.rollingSum(3), "29.7"],
  add: [col.x.add(col.x), "19.8"],
  sub: [col.x.neg().sub(col.x), "-19.8"],
  mul: [col.x.mul(col.x), "98.01"],
  sumHorizontal: [t.sumHorizontal("x", "x"), "19.8"],
  "list.sum": [col.x.repeatBy(3).list.sum(), "29.7"],
  dot: [col.x.dot("x"), "294.03"],
  ceil: [col.x.ceil(), "10.0"],
  floor: [col.x.neg().floor(), "-10.0"],
  round: [col.x.round(), "10.0"],
};

test.each(Object.entries(GROWING))("%s widens a Decimal", (_, [expr, last]) => {
  for (const groups of [[], t.groupBy("g")]) {
    const result = query(decimals(["9.9", "9.9", "9.9"], 2, 1), groups, t.mutate({ y: expr }));
    expect([toColumns(result).y.at(-1), result.schema.y.precision]).toEqual([last, 38]);
  }
});

test.each(Object.entries(GROWING))("%s past 38 digits is an error", (_, [expr]) => {
  const full = decimals(Array(3).fill(`${"9".repeat(37)}.9`), 38, 1);
  for (const groups of [[], t.groupBy("g")])
    expect(() => query(full, groups, t.mutate({ y: expr }))).toThrow(/38 digits|decimal\[38/);
});

test("a sum that just fits is exact, and one that wraps right round is an error", () => {
  const total = (x) =>
    query(decimals(x, 38, 0), t.groupBy("g"), t.summarise(col.x.sum()), toColumns).x;
  expect(total([`${"9".repeat(37)}8`, "1"])).toEqual(["9".repeat(38)]);
  expect(() => total(Array(4).fill(`86${"0".repeat(36)}`))).toThrow(/38 digits/);
});

test("running values go backwards too", () => {
  const back = { reverse: true };
  const result = t.select(decimals(["1.0", "3.0", null, "2.0"], 2, 1), {
    sum: col.x.cumSum(back),
    least: col.x.cumMin(back),
  });
  expect(toColumns(result)).toEqual({
    sum: ["6.0", "5.0", null, "2.0"],
    least: ["1.0", "2.0", null, "2.0"],
  });
});
