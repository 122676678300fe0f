import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bindRows, head, query, scan } from "tidyfloe";
import { expect, onTestFinished, test } from "vitest";
import { alias, column, compile, float, scalar } from "./code.js";
import { binding, pl } from "./native.js";

// Each workaround rests on one of these. When one fails after an upgrade, its workaround can go.
const table = (columns) => pl.DataFrame(columns);
const evaluate = (code) =>
  table({ x: [1] })
    ._df.lazy()
    .select([compile(alias(code, "x"))])
    .collectSync("in-memory")
    .getColumns()[0]
    .toArray()[0];

test("the private surface is that of the pinned version", () => {
  expect(pl.col("x")._expr).toBeInstanceOf(binding.JsExpr);
  expect(table({ x: [1] })._df).toBeInstanceOf(binding.JsDataFrame);
  expect(evaluate(column("x"))).toBe(1);
});

test("the JSON reader loses the last bit of some floats, and a native literal does not", () => {
  const values = Array.from({ length: 100 }, (_, position) => Math.sqrt(position + 0.1));
  expect(values.map((value) => evaluate(scalar("Float64", value)))).not.toEqual(values);
  expect(values.map((value) => evaluate(float(value)))).toEqual(values);
});

test("the binding's conversions lose values", () => {
  expect(pl.Series("x", [1, "a"]).toArray()).toEqual([1, null]);
  expect(pl.Series("x", [-1n]).toArray()).not.toEqual([-1]);
  expect(pl.Series("x", new BigInt64Array([2n ** 53n + 1n])).toArray()).toEqual([2 ** 53]);
});

test("narrow sums wrap", () => {
  expect(
    table({ x: new Int32Array([2 ** 31 - 1, 1]) })
      .select(pl.col("x").sum())
      .row(0),
  ).toEqual([-(2 ** 31)]);
});

test("an inner join loses the left order", () => {
  const joined = table({ k: [2, 1] })
    .lazy()
    .join(table({ k: [1, 2, 3] }).lazy(), { on: "k" });
  expect(joined.collectSync().getColumn("k").toArray()).toEqual([1, 2]);
});

test("the optimiser forgets a slice between two unions", () => {
  const row = table({ x: [1] }).lazy();
  expect(pl.concat([pl.concat([row, row]).head(1), row]).collectSync().height).toBe(3);
});

test("an empty list explodes to a null, and unpivot refuses a column named value", () => {
  const empty = table({ x: ["a"] }).select(pl.col("x").str.split(",").lst.slice(0, 0));
  expect(empty.explode("x").height).toBe(1);
  expect(() =>
    table({ value: [1] })
      .lazy()
      .unpivot([], "value", { variableName: "k", valueName: "v" })
      .collectSync(),
  ).toThrow(/duplicate/);
});

test("a filter passes a window whose key the same step replaces", () => {
  const replaced = [pl.col("x").sum().over("g").alias("sum"), pl.lit("b").alias("g")];
  const plan = table({ g: ["a"], x: [1] })
    .lazy()
    .withColumns(...replaced);
  expect(plan.filter(pl.col("g").eq(pl.lit("b"))).collectSync().height).toBe(0);
});

test("the greatest value of a sorted group is NaN", () => {
  const sorted = table({ g: [1, 1, 1], x: [2, NaN, 1] })
    ._df.lazy()
    .sortByExprs([compile(column("x"))], false, true, true);
  const extremes = [pl.col("x").max().over("g"), pl.col("x").min().over("g").alias("least")];
  const result = sorted.select(extremes.map((expr) => expr._expr)).collectSync("in-memory");
  expect(result.getColumns()[0].toArray()).toEqual([NaN, NaN, NaN]);
});

test("a descending sort by a column of nulls turns the rows round", () => {
  const nulls = table({ id: [1, 2, 3], k: [null, null, 1] })
    .head(2)
    ._df.lazy();
  const sorted = nulls.sortByExprs([compile(column("k"))], true, true, true);
  expect(sorted.collectSync("in-memory").getColumns()[0].toArray()).toEqual([2, 1]);
});

test("reversing a sort leaves the nulls at the end", () => {
  const reversed = pl.col("x").sort({ descending: false, nullsLast: true }).reverse();
  expect(
    table({ x: [1, null, 2] })
      .lazy()
      .select(reversed)
      .collectSync()
      .getColumn("x")
      .toArray(),
  ).toEqual([2, 1, null]);
});

test("a rolling window remembers a value that has left it", () => {
  const sums = table({ x: [1e40, 1e20, 1, 2] }).select(pl.col("x").rollingSum(2));
  expect(sums.getColumn("x").toArray().at(-1)).not.toBe(3);
});

test("NaN matches nothing in a join by one sorted key", () => {
  expect(table({ k: [NaN] }).join(table({ k: [NaN] }), { on: "k" }).height).toBe(0);
});

test("running equal parts of a plan once panics under a slice", () => {
  const folder = mkdtempSync(join(tmpdir(), "contract-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [a, b] = ["a.csv", "b.csv"].map((name) => {
    writeFileSync(join(folder, name), "x\n1\n2\n3\n");
    return scan(join(folder, name));
  });
  const first = query.lazy(a, bindRows(b), bindRows(b), head(1))._ldf;
  const shared = first.optimizationToggle(null, null, null, null, null, true, null, null);
  expect(first.collectSync("streaming").height).toBe(1);
  expect(() => shared.collectSync("streaming")).toThrow();
});

test("a filter that tells -0 from 0 is moved to before a grouping by that key", () => {
  const zeros = table({ x: new Float64Array([0, -0]) }).lazy();
  const isNegative = pl.lit(1).div(pl.col("x")).lt(0);
  expect(zeros.groupBy("x").agg(pl.len()).filter(isNegative).collectSync().height).toBe(1);
  expect(zeros.groupBy("x").agg(pl.len()).collectSync().filter(isNegative).height).toBe(0);
});
