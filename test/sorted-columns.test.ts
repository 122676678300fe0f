import * as t from "tidyfloe";
import { col, frame, pl, query, toColumns } from "tidyfloe";
import { expect, test } from "vitest";

const DTYPES = [
  pl.Int8,
  pl.UInt64,
  pl.Float64,
  pl.String,
  pl.Bool,
  pl.Date,
  pl.Categorical,
  pl.Decimal(9, 2),
  pl.List(pl.Int8),
];

test.each(DTYPES)("a descending sort by nothing but nulls of %s is stable", (dtype) => {
  const df = frame({ id: [1, 2, 3], k: [null, null, null] }, { dtypes: { k: dtype } });
  expect(query(df, t.arrange(t.desc("k")), toColumns).id).toEqual([1, 2, 3]);
  expect(query(df, t.arrange(t.desc("k")), t.head(2), toColumns).id).toEqual([1, 2]);
  expect(query(df, t.select(col.id.sortBy(t.desc("k"))), toColumns).id).toEqual([1, 2, 3]);
});

// Polars marks a column as sorted, and takes short cuts on it. A frame made from the same values has no mark.
const { x } = col;
const USES = [
  ...[
    "min",
    "max",
    "argMin",
    "argMax",
    "median",
    "nUnique",
    "cumMax",
    "cumMin",
    "reverse",
    "argSort",
    "rank",
    "isUnique",
  ].map((name) => x[name]()),
  ...[
    x.gt(1),
    x.ltEq(1),
    x.eq(NaN),
    x.quantile(0.3),
    x.neg().max(),
    x.abs().min(),
    x.mul(-1).sort(),
    x.fillNull(0).max(),
    x.lag().max(),
  ],
  ...[
    x.reverse().sort({ descending: true }),
    x.sort().reverse(),
    x.rank({ method: "ordinal", descending: true }),
    x.argSort({ descending: true }),
  ],
  ...[
    col.id.sortBy(t.desc("x")),
    col.id.sum().over("x"),
    x.cast(pl.String).max(),
    t.maxHorizontal("x", "id"),
    x.clip(1, 2).max(),
    x.tail(2).first(),
  ],
];

test.each(USES)("%s is the same after a sort", (expr) => {
  const df = t.index(frame({ g: [1, 1, 1, 1, 2, 2, 2], x: [2, NaN, null, -3, 1, 2, NaN] }));
  for (const descending of [false, true])
    for (const nullsLast of [false, true])
      for (const groups of [[], t.groupBy("g")]) {
        const sort = t.arrange("x", { descending, nullsLast });
        const rest = [groups, t.mutate({ y: expr }), t.arrange(t.desc("y")), toColumns];
        const wanted = query(frame(query(df, sort, toColumns)), rest);
        expect(query(df, sort, rest)).toEqual(wanted);
        expect(query(df, sort, t.collect(), rest)).toEqual(wanted);
      }
});

test("reversing a sort puts the nulls first", () => {
  expect(toColumns(t.select(frame({ x: [1, null, 2] }), x.sort().reverse())).x).toEqual([
    null,
    2,
    1,
  ]);
});

test("the top of a descending sort is its largest values", () => {
  const df = frame({ x: [3, 9, 1, null, 7, 5] });
  const top = {
    a: x.sort({ descending: true }).head(2),
    b: x.argSort({ descending: true }).head(2),
    c: x.sortBy(t.desc("x")).head(2),
  };
  expect(toColumns(t.select(df, top))).toEqual({ a: [9, 7], b: [1, 4], c: [9, 7] });
});

test("NaN matches NaN in a join, sorted or not", () => {
  for (const k of [[NaN], [1, NaN], [NaN, 1]]) {
    const sorted = t.arrange(frame({ k }), "k");
    expect(t.innerJoin(sorted, sorted, "k").height).toBe(k.length);
  }
});
