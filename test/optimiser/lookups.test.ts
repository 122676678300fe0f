import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as t from "tidyfloe";
import { afterAll, expect, test } from "vitest";

const { col, pl } = t;
const COPIES = 5000;
const folder = mkdtempSync(join(tmpdir(), "tidyfloe-"));
afterAll(() => rmSync(folder, { recursive: true }));

const repeated = (rows) => Array(COPIES).fill(rows).flat();

const exactly = (df) => t.toColumns(df, { int64: "bigint" });

/** A join of a large left side, which goes by an array, gives copies of the join of a small one, which does not. */
function expectAsWhenSmall(keys, right, dtypes = {}) {
  const [small, large] = [keys, repeated(keys)].map((key) => t.frame({ key }, { dtypes }));
  for (const verb of [t.innerJoin, t.leftJoin, t.semiJoin, t.antiJoin]) {
    const [want, got] = [small, large].map((left) => verb(left, right, { on: "key" }));
    expect(got.height).toBe(want.height * COPIES);
    expect(exactly(t.tail(got, want.height))).toEqual(exactly(want));
  }
}

test("keys beyond either end of the array, and nulls, match nothing", () => {
  const keys = [
    -(2n ** 63n),
    -4n,
    -3n,
    -2n,
    -1n,
    0n,
    1n,
    2n,
    3n,
    2n ** 32n + 1n,
    2n ** 63n - 1n,
    null,
  ];
  for (const own of [[-2, 1, null], [1, 2], [3], [-3, -2], [null], [], [1, 1, 2]]) {
    const right = t.frame(
      { key: own, value: own.map(String) },
      { dtypes: { key: pl.Int64, value: pl.String } },
    );
    expectAsWhenSmall(keys, right);
  }
});

test("keys that no double tells apart go by a hash table", () => {
  const large = 2n ** 60n;
  expectAsWhenSmall(
    [large, large + 1n, large + 2n, large + 3n],
    t.frame({ key: [large + 1n, large + 2n], value: [1, 2] }),
  );
});

test("a column of any dtype, under any name, comes across", () => {
  const right = t.frame(
    {
      key: [1, 2, 3],
      "*": ["a", null, "a text of more than twelve bytes"],
      "^k.*$": [true, null, false],
      0: [NaN, -0, null],
      day: [new Date(0), null, new Date(86_400_000)],
      instant: [new Date(1), null, new Date(2)],
      small: [1, null, -1],
      kind: ["b", null, "a"],
      money: [1, null, 25],
    },
    {
      dtypes: {
        day: pl.Date,
        instant: pl.Datetime("us", "Asia/Tokyo"),
        small: pl.Int8,
        kind: pl.Categorical,
      },
    },
  );
  const others = t.frame({
    key: [1, 2, 3],

    list: [[1], [], null],
    nothing: [null, null, null],
    pair: [{ a: 1 }, null, { a: 2 }],
  });
  for (const table of [
    t.mutate(right, { money: col.money.cast(pl.Decimal(10, 2)), level: t.factor("kind") }),
    others,
  ])
    expectAsWhenSmall([3, 0, 1, 2, null], table, { key: pl.UInt8 });
});

test("it keeps the order of a file's rows, into a file and off the main thread", async () => {
  const [source, target] = [join(folder, "source.parquet"), join(folder, "target.parquet")];
  const keys = Array.from({ length: 300_000 }, (_, row) => (row * 7919) % 1000);
  t.write(t.frame({ key: keys }), source);
  const step = t.innerJoin(t.frame({ key: [999, 5, 70], name: ["c", "a", "b"] }), { on: "key" });
  const want = keys.flatMap((key) => ({ 5: "a", 70: "b", 999: "c" })[key] ?? []);
  t.write(t.query.lazy(t.scan(source), step), target);
  const results = [t.read(target), await t.query.async(t.scan(source), step)];
  expect(results.map((df) => t.toColumns(df).name)).toEqual([want, want]);
});

test("what was learned of a frame does no harm once Polars has changed it in place", () => {
  const [left, right] = [
    t.frame({ key: repeated([1, 2, 3, 4, 5]) }),
    t.frame({ key: [1, 2], size: [1, 2] }),
  ];
  const sizes = () =>
    t.query(
      left,
      t.innerJoin(right, { on: "key" }),
      t.where(col.size.gt(1)),
      t.count("key"),
      t.toRecords,
    );
  expect(sizes()).toEqual([{ key: 2, n: COPIES }]);
  right.replaceAtIdx(0, t.getColumn(t.frame({ key: [2, 5] }), "key"));
  expect(sizes()).toEqual([{ key: 5, n: COPIES }]);
});

test("a key that is one value for all rows finds its match", () => {
  const left = t.frame({ x: repeated([1, 2, 3, 4, 5]) });
  const step = t.innerJoin(t.frame({ key: [4, 5], size: [1, 2] }), { on: "key" });
  for (const key of [5, col.x.max()])
    expect(t.query(left, t.mutate({ key }), step, t.count("size"), t.toRecords)).toEqual([
      { size: 2, n: left.height },
    ]);
});

test("a filter that tells -0 from 0 is not copied to the other side's key", () => {
  const zeros = t.frame({ key: new Float64Array([0, -0]) });
  const steps = [t.innerJoin(zeros, { on: "key" }), t.where(t.lit(1).div(col.key).lt(0))];
  expect(t.query(zeros, steps, t.toColumns)).toEqual({ key: [-0, -0] });
});

test.each([
  ["distinct", t.distinct("key"), { key: [] }],
  ["a summary", t.count("key"), { key: [], n: [] }],
  ["a window", t.addCount("key"), { key: [-0], n: [2] }],
  ["a filter within groups", t.where(t.n().gt(1), t.by("key")), { key: [-0] }],
])("nor is it moved to before %s by that key", (_, step, want) => {
  const zeros = t.frame({ key: new Float64Array([0, -0]) });
  expect(t.query(zeros, step, t.where(t.lit(1).div(col.key).lt(0)), t.toColumns)).toEqual(want);
});
