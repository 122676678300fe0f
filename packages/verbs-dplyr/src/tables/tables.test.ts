import { bindCols, bindRows, frame, joinAsof, leftJoin, pl, query, toColumns } from "tidyfloe";
import { describe, expect, test } from "vitest";

describe("joins", () => {
  const left = frame({ k: [1, 2], v: ["a", "b"] });

  test("suffix clashing names, and take keys that are named apart", () => {
    expect(
      toColumns(
        leftJoin(left, frame({ id: [2], v: ["z"] }).lazy(), { leftOn: "k", rightOn: "id" }),
      ),
    ).toEqual({ k: [1, 2], v: ["a", "b"], v_right: [null, "z"] });
  });

  test("say what is wrong", () => {
    expect(() => leftJoin(left, frame({ id: [1] }))).toThrowErrorMatchingInlineSnapshot(`
      [TidyfloeError: leftJoin: the two sides have no column in common. Name them with on, or with leftOn and rightOn.
      Left: "k", "v"
      Right: "id"]
    `);
    expect(() =>
      leftJoin(left, frame({ k: [2, 2, null, null] }), { validate: "m:1" }),
    ).toThrowErrorMatchingInlineSnapshot(
      `[TidyfloeError: leftJoin: validate is "m:1", so the right keys must be unique, but 2 rows have k = 2. Remove duplicates with distinct, or summarise that side first.]`,
    );
    expect(() => leftJoin(left, [{ k: 1 }])).toThrowErrorMatchingInlineSnapshot(
      `[TidyfloeError: leftJoin: the second table must be a Polars frame, not [ { k: 1 } ]. Make one of plain data with frame().]`,
    );
  });
});

describe("joinAsof", () => {
  const left = frame({ t: [9, 1, 5, 5, 5], s: ["a", "a", "a", "b", null] });
  const right = frame({ t: [8, 2.5, 5, 5], s: ["a", "a", "b", null], p: [3, 1, 2, 0] });
  const prices = (options) => toColumns(joinAsof(left, right, { on: "t", by: "s", ...options })).p;

  test("follows its strategy on unsorted input", () => {
    expect(prices({})).toEqual([3, null, 1, 2, null]);
    expect(prices({ strategy: "forward" })).toEqual([null, 1, 3, 2, null]);
    expect(prices({ strategy: "nearest" })).toEqual([3, 1, 1, 2, null]);
    expect(prices({ tolerance: 1 })).toEqual([3, null, null, 2, null]);
  });

  test("takes a span for dates", () => {
    const days = frame(
      { on: [new Date("2024-01-03"), new Date("2024-01-09")] },
      { dtypes: { on: pl.Date } },
    );
    const rates = frame({ on: [new Date("2024-01-01T12:00Z")], rate: [1] });
    expect(toColumns(joinAsof(days, rates, { tolerance: "2d" })).rate).toEqual([1, null]);
    expect(toColumns(joinAsof(days, rates, { tolerance: 36 * 3_600_000 })).rate).toEqual([1, null]);
    expect(() => joinAsof(days, days, { tolerance: 2 })).toThrowErrorMatchingInlineSnapshot(
      `[TidyfloeError: joinAsof: the tolerance for a key of Date must be a span such as "2d", not 2.]`,
    );
  });
});

test("bindRows finds common dtypes, but never makes text of numbers", () => {
  expect(
    toColumns(bindRows(frame({ a: [null], b: [1] }), frame({ b: [0.5], a: ["x"] }), frame([]))),
  ).toEqual({ a: [null, "x"], b: [1, 0.5] });
  expect(() =>
    bindRows(frame({ amount: [1] }), frame({ amount: ["x"] })),
  ).toThrowErrorMatchingInlineSnapshot(
    `[TidyfloeError: bindRows: cannot stack "amount" of frame 1 (Int64) and "amount" of frame 2 (String). Convert one of them with cast.]`,
  );
});

test("bindCols never pads", () => {
  expect(() =>
    bindCols(frame({ a: [1, 2] }).lazy(), frame({ b: [1] })),
  ).toThrowErrorMatchingInlineSnapshot(
    `[TidyfloeError: bindCols: one frame has 2 rows and another has 1. Give them as many rows, or match rows by a key with a join.]`,
  );
});

test("NaN is the nearest key of nothing", () => {
  const right = frame({ t: [6, NaN], v: ["six", "nan"] });
  const nearest = joinAsof(right, { on: "t", strategy: "nearest" });
  expect(query(frame({ t: [10, NaN] }), nearest, toColumns).v).toEqual(["six", null]);
});

test("where nulls match, a fraction still matches no integer and no null", () => {
  const joined = leftJoin(frame({ x: [null, 1] }), frame({ x: [1.5, 1], y: [1, 2] }), {
    on: "x",
    nullsEqual: true,
  });
  expect(toColumns(joined).y).toEqual([null, 2]);
});
