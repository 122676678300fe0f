import { execFileSync } from "node:child_process";
import * as t from "tidyfloe";
import { col, cols, frame, n, pl, query, toColumns } from "tidyfloe";
import { describe, expect, test } from "vitest";

const one = frame({ x: [1] });
const valuesOf = (df, expr) => toColumns(t.select(df, { out: expr })).out;
const times = (count, step, start) => Array.from({ length: count }).reduce(step, start);

describe.each([
  "height",
  "_df",
  "lazy",
  "__proto__",
  "*",
  "^a.*$",
  "",
  " ",
  "a.b",
  "value",
  "literal",
  "len",
  '"\\\n',
  "日本語",
])("a column named %j", (name) => {
  const df = frame(
    Object.fromEntries([
      [name, [2, 1, 2]],
      ["ab", [10, 5, 20]],
    ]),
  );

  test.each([
    [
      [t.groupBy(name), t.summarise({ ab: col.ab.sum() })],
      [1, 2],
    ],
    [
      [t.groupBy(name), t.sliceMax("ab"), t.mutate({ ab: n() })],
      [1, 2],
    ],
    [
      [
        t.mutate(col(name).add(1)),
        t.arrange(t.desc(name), "ab"),
        t.distinct(name, { keepAll: true }),
      ],
      [3, 2],
    ],
    [
      [t.fullJoin(t.distinct(df, name), name), t.bindRows(df), t.tail(2)],
      [1, 2],
    ],
    [
      [t.joinAsof(t.select(df, name), { on: name }), (lazy) => lazy.reverse(), t.head(2)],
      [2, 1],
    ],
    [
      [
        t.pivotLonger(name, { namesTo: "k", valuesTo: "v" }),
        t.pivotWider({ namesFrom: "k", valuesFrom: "v" }),
        t.reorder(name),
      ],
      [2, 1, 2],
    ],
    [
      [t.groupBy("ab"), t.agg(col(name)), t.explode(name), t.arrange("ab"), t.reorder(name)],
      [1, 2, 2],
    ],
    [
      [t.select(t.struct(name, "ab").alias("s")), t.unnest("s")],
      [2, 1, 2],
    ],
    [
      [t.complete([name, "ab"]), t.dropNulls(), t.unique(name)],
      [1, 2],
    ],
  ])("goes through pipeline %#", (steps, want) => {
    expect(Object.entries(toColumns(query(df, steps)))).toEqual([
      [name, want],
      ["ab", expect.anything()],
    ]);
  });
});

describe("size", () => {
  test("deep and shared expressions are split into steps", () => {
    expect(
      valuesOf(
        one,
        times(5000, (sum) => sum.add(col.x), col.x),
      ),
    ).toEqual([5001]);
    expect(
      valuesOf(
        one,
        times(40, (sum) => sum.add(sum), col.x),
      ),
    ).toEqual([2 ** 40]);
    const grouped = t.groupBy(frame({ g: [1, 1, 2], x: [1, 2, 4] }), "g");
    expect(
      toColumns(t.summarise(grouped, times(300, (sum) => sum.add(col.x.max()), col.x).sum())),
    ).toEqual({ g: [1, 2], x: [1203, 1204] });
  });

  test("long plans and wide frames work", () => {
    expect(query(one, Array(2000).fill(t.mutate({ x: col.x.add(1) })), toColumns)).toEqual({
      x: [2001],
    });
    expect(
      query(one, Array(500).fill([t.where(col.x.gt(0)), t.head(5), t.leftJoin(one)]), toColumns),
    ).toEqual({ x: [1] });
    expect(t.where(one, Array(3000).fill(col.x.gt(0))).height).toBe(1);
    const wide = frame(
      Object.fromEntries(Array.from({ length: 3000 }, (_, position) => [`c${position}`, [1]])),
    );
    expect(valuesOf(wide, t.sumHorizontal(cols.all()))).toEqual([3000]);
    expect(t.dropNulls(wide).height).toBe(1);
    expect(t.bindRows(one, Array(3000).fill(one)).height).toBe(3001);
  });

  test("past the limits, the refusal comes at once", () => {
    const refusal = expect.objectContaining({ code: "limit-exceeded" });
    expect(() => times(10_001, (value) => value.neg(), col.x)).toThrow(refusal);
    expect(() => query(one, Array(10_001).fill(t.head(1)))).toThrow(refusal);
    expect(() => one.select(times(1000, (value) => value.neg(), col.x))).toThrow(refusal);
  });
});

describe("what would end the process", () => {
  // A small frame would stay on the main thread.
  const lengthened = (df) => query(df, t.mutate({ copies: 5000 }), t.uncount("copies"));
  const farOff = t.mutate(
    frame({ x: [...Array(100).fill(0), 2n ** 62n] }),
    col.x.cast(pl.Datetime("ms")),
  );

  test.each([
    ["a list times a number", frame({ x: [[1]] }), col.x.mul(2)],
    ["the logarithm of a struct", frame({ x: [{ a: 1 }] }), col.x.log()],
    ["the exponential of a struct, by Polars", frame({ x: [{ a: 1 }] }), pl.col("x").exp()],
    ["a time's year", t.mutate(one, col.x.cast(pl.Time)), col.x.dt.strftime("%Y")],
    ["a time's year, by Polars", t.mutate(one, col.x.cast(pl.Time)), pl.col("x").dt.strftime("%Y")],
    ["a late, far-off date as text", farOff, col.x.cast(pl.String)],
    ["the same, by Polars", farOff, pl.col("x").cast(pl.String)],
    ["the same, formatted", farOff, col.x.dt.strftime("%F")],
    ["the same, joined to text", farOff, t.concatStr([col.x, "!"])],
    ["the same, moved", farOff, col.x.dt.offsetBy("1mo")],
    ["the same, truncated", farOff, col.x.dt.truncate("1mo")],
    ["the same, in another zone", farOff, col.x.dt.replaceTimeZone("Asia/Tokyo")],
    ["its hour in another zone", farOff, col.x.dt.convertTimeZone("Asia/Tokyo").dt.hour()],
    ["its year", farOff, col.x.dt.year()],
  ])("%s is an error, off the main thread too", async (_, df, expr) => {
    expect(() => query(df, t.select(expr))).toThrow(t.TidyfloeError);
    await expect(query.async(lengthened(df), t.select(expr))).rejects.toThrow(t.TidyfloeError);
  });

  test("a far-off date is named as the cause", () => {
    expect(() => t.select(farOff, col.x.dt.year())).toThrow(/250,000 years/);
  });

  test("the greatest category of a group is found", async () => {
    const df = lengthened(frame({ g: [1, 1], k: ["b", "a"] }, { dtypes: { k: pl.Categorical } }));
    expect(await query.async(df, t.groupBy("g"), t.summarise(col.k.max()), toColumns)).toEqual({
      g: [1],
      k: ["b"],
    });
  });
});

describe("what would be silently wrong", () => {
  test("narrow integers and counts do not wrap", () => {
    const narrow = frame({
      x: new Int32Array([2 ** 31 - 1, 2 ** 31 - 1]),
      y: new Int8Array([100, 100]),
    });
    expect(
      [
        col.x.sum(),
        col.x.cumSum().last(),
        col.y.add(col.y).max(),
        col.x.nullCount().sub(n()),
      ].flatMap((expr) => valuesOf(narrow, expr)),
    ).toEqual([2 ** 32 - 2, 2 ** 32 - 2, 200, -2]);
    expect(() => valuesOf(narrow, col.x.cast(pl.Int8))).toThrow(/2147483647/);
  });

  test("literals keep their kind and their sign", () => {
    expect(t.mutate(one, col.x.add(1)).dtypes).toEqual([pl.Int64]);
    expect(valuesOf(one, col.x.add(-(2n ** 60n)))).toEqual([1n - 2n ** 60n]);
  });

  test("row order holds through joins and sorts of any size", () => {
    const rows = Int32Array.from({ length: 200_000 }, (_, row) => row);
    const [small, large] = [frame({ k: rows.slice(0, 50_000).reverse() }), frame({ k: rows })];
    const falls = (df) => valuesOf(df, col.k.diff().lt(0).sum())[0];
    for (const how of ["inner", "left", "semi"])
      expect([falls(t.join(small, large, { how })), falls(t.join(large, small, { how }))]).toEqual([
        49_999, 0,
      ]);
    expect(query(large, t.arrange(col.k.mod(2)), t.head(3), toColumns)).toEqual({ k: [0, 2, 4] });
  });

  test("a slice is not lost inside a union or before a summary", () => {
    expect(query(one, t.bindRows(one), t.head(1), t.bindRows(one)).height).toBe(2);
    const many = frame({ x: Int32Array.from({ length: 50_000 }, (_, row) => row % 1000) });
    expect(query(many, t.distinct(), t.head(2), t.summarise(col.x.sum()), toColumns)).toEqual({
      x: [1],
    });
  });
});

test("native memory is released between awaited queries", () => {
  // The system's own figure for the peak starts from the size of the parent process, so this one keeps its own.
  const script = `
    import { col, frame, mutate, query } from "tidyfloe";
    const big = frame({ x: new Float64Array(3e6) });
    let peak = 0;
    for (let round = 0; round < 100; round++) {
      await query.async(big, mutate({ y: col.x.add(round) }));
      peak = Math.max(peak, process.memoryUsage.rss());
    }
    console.log(peak / 1024);`;
  const peakKilobytes = Number(
    execFileSync(process.execPath, ["--input-type=module", "-e", script], {
      cwd: import.meta.dirname,
    }),
  );
  expect(peakKilobytes).toBeLessThan(1_000_000);
});
