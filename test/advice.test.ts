import * as t from "tidyfloe";
import { col, frame, lit, pl, query, toColumns } from "tidyfloe";
import { expect, test } from "vitest";
import { engineFailure } from "../packages/core/src/polars/binding/failure.js";

const df = frame({
  from: [new Date("2024-01-01")],
  to: [new Date("2024-01-11")],
  x: [3],
  s: ["b"],
});
const span = col.to.sub(col.from);
const valueOf = (expr) => query(df, t.select({ y: expr }), toColumns).y[0];

// A mistake, what its message advises, the advice followed, and the answer that was wanted.
test.each([
  [span.gt(7), "dt.totalDays()", span.dt.totalDays().gt(7), true],
  [span.add(1), "dt.totalDays()", span.dt.totalDays().add(1), 11],
  [span.isIn([10]), "dt.totalDays()", span.dt.totalDays().isIn([10]), true],
  [span.sqrt(), "dt.totalHours()", span.dt.totalHours().sqrt(), Math.sqrt(240)],
  [span.fillNull(0), "dt.totalDays()", span.dt.totalDays().fillNull(0), 10],
  [col.to.gt(2023), "dt.year()", col.to.dt.year().gt(2023), true],
  [col.to.gt("1/5/2024"), '"2024-01-31"', col.to.gt("2024-01-05"), true],
  [col.to.add(1), "dt.offsetBy", col.to.dt.offsetBy("1d"), new Date("2024-01-12")],
  [
    col.x.cast(pl.Decimal(4, 1)).mod(2),
    "cast(pl.Float64)",
    col.x.cast(pl.Decimal(4, 1)).cast(pl.Float64).mod(2),
    1,
  ],
  [col.s.cumMax(), "rank", col.s.rank({ method: "dense" }).cumMax(), 1],
])("%s advises %s", (mistake, advice, followed, answer) => {
  expect(() => valueOf(mistake)).toThrow(advice);
  expect(valueOf(followed)).toEqual(answer);
});

test("a minus before a name points to drop", () => {
  expect(() => t.select(df, "-s")).toThrow('drop("s")');
  expect(t.drop(df, "s").columns).toEqual(["from", "to", "x"]);
});

test("Rust's words stay out of messages", () => {
  const panic =
    'called `Result::unwrap()` on an `Err` value: ComputeError(ErrString("no \\"such\\" thing"))';
  expect(engineFailure(new Error(panic)).message).toBe('no "such" thing');
  expect(
    engineFailure(new Error("called `Option::unwrap()` on a `None` value")).message,
  ).not.toMatch(/unwrap/);
});

test("parts of different lengths work where they have a meaning", () => {
  const rows = frame({ g: [1, 1, 1, 2], x: [5, 1, 3, null], k: [3, 2, 1, 0] });
  expect(toColumns(t.select(rows, { y: lit(2).clip(col.k, col.k.add(1)) })).y).toEqual([
    3, 2, 2, 1,
  ]);
  expect(
    query(rows, t.groupBy("g"), t.mutate({ y: col.k.max().clip(null, col.x) }), toColumns).y,
  ).toEqual([3, 1, 3, 0]);
  const ordered = {
    a: col.x.filter(col.x.gt(1)).sortBy("k").first(),
    b: col.x.dropNulls().mul(2).sortBy("k").last(),
  };
  expect(query(rows, t.groupBy("g"), t.summarise(ordered), toColumns)).toEqual({
    g: [1, 2],
    a: [3, null],
    b: [10, null],
  });
  expect(() => t.select(rows, col.x.head(2).sortBy("k"))).toThrow(/changed the length/);
  expect(() => t.select(rows, col.x.head(2).add(col.k))).toThrow(/changed the length/);
});

test("a UInt64 above 2⁶³ meets signed integers", () => {
  const wide = frame({ u: [2n ** 63n + 5n, 1n], i: [-1, 1] }, { dtypes: { u: pl.UInt64 } });
  const tests = {
    a: col.u.isIn([1]),
    b: col.u.isIn([-1, 1]),
    c: col.u.isIn(col.i),
    d: col.u.eq(col.i),
    e: col.i.isIn([2n ** 63n, 1n]),
    f: col.u.gt(-1).and(col.u.ltEq(1)),
  };
  for (const values of Object.values(toColumns(t.select(wide, tests))))
    expect(values).toEqual([false, true]);
});
