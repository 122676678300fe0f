import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as T from "tidyfloe";
import { ENGINES, beside, connection, stored } from "./engines.js";

const { col, pl, query } = T;
const { k, g, v, x } = col;

const PIPELINES = Number(process.env.TIDYFLOE_PIPELINES ?? 120);
const SEED = Number(process.env.TIDYFLOE_SEED ?? 1);

/** Rows with ties, nulls and NaN. The floats are quarters, so that every sum is exact in any order. */
function rows(count, seed) {
  const some = (...values) => fc.constantFrom(...values);
  const row = fc.record({
    k: some(null, 0, 1, 2, 3),
    g: some(null, "", "a", "B", "b", "é"),
    v: some(null, -3, -1, 0, 2, 2, 5, 8),
    x: some(null, NaN, -1.5, 0, 0.25, 0.25, 2, 7.75),
  });
  return T.frame(fc.sample(row, { numRuns: count, seed }).map((each, id) => ({ id, ...each })));
}

const DATA = { main: rows(40, 1), other: rows(7, 2) };

const oneOf = (...values) => fc.constantFrom(...values);
const key = oneOf("k", "g", "v", "x");
const keys = fc.uniqueArray(key, { minLength: 1, maxLength: 2 });
const size = oneOf(0, 1, 2, 5, 30);
const condition = oneOf(
  v.gt(0),
  x.lt(1),
  x.gt(0),
  k.isNull(),
  g.gt("a"),
  k.isIn([1, 2]).not(),
  v.gt(0).or(g.eq("b")),
  v.gtEq(v.mean()),
  T.n().gt(3),
  T.rowNumber().ltEq(3),
  v.neq(v.lag()),
  x.eq(x.max()),
);
const change = oneOf(
  { v: v.add(k) },
  { k: v.mod(3) },
  { v: v.cumSum() },
  { v: v.lag() },
  { k: T.rowNumber() },
  { v: v.sum().over("k") },
  { k: x.rank({ method: "min" }), v: k.mul(2) },
  { x: x.fillNull(x.min()) },
  { g: T.ifElse(v.gt(0), g, "z") },
  { k: 1 },
  { g: g.first() },
  { v: k.nUnique() },
  { x: v.median() },
  { v: T.lit(null, pl.Int64) },
  { k: v.rollingMax(2) },
);
const totals = { k: k.max(), g: g.last(), v: v.sum(), x: x.min() };
const columns = T.select("k", "g", "v", "x");
const right = (table, by) => query.lazy(table, T.select(by, { w: "v" }));

/** A step is a name and a function of the tables, and leaves the columns k, g, v and x. */
const step = (name, make, ...args) =>
  fc.tuple(...args).map((given) => ({
    steps: (tables) => make(tables, ...given),
    toString: () =>
      `${name}(${given.map((each) => (each?.constructor === Object ? Object.entries(each).join("; ") : String(each))).join(", ")})`,
  }));
const groups = fc.option(keys, { nil: [], freq: 2 });
const within = (by, verb) => [by.length > 0 && T.groupBy(by), verb, T.ungroup()];

const anyStep = fc.oneof(
  step("where", (_, by, test) => within(by, T.where(test)), groups, condition),
  step(
    "mutate",
    (_, by, made) =>
      within(
        by.filter((name) => !(name in made)),
        T.mutate(made),
      ),
    groups,
    change,
  ),
  step(
    "arrange",
    (_, by, down) => [T.arrange(by.map((name) => (down ? T.desc(name) : name)))],
    keys,
    fc.boolean(),
  ),
  step("limit", (_, verb, count) => [T[verb](count)], oneOf("head", "tail"), size),
  step(
    "slice",
    (_, by, verb, count) => within(by, T[verb](count)),
    groups,
    oneOf("sliceHead", "sliceTail"),
    size,
  ),
  step(
    "top",
    (_, by, verb, name) => within(by, T[verb](name, 2)),
    groups,
    oneOf("sliceMin", "sliceMax"),
    key,
  ),
  step("distinct", (_, by) => [T.distinct(by, { keepAll: true })], keys),
  step("distinct rows", () => [T.distinct()]),
  step("dropNulls", (_, name) => [T.dropNulls(name)], key),
  step("fill", (_, name, direction) => [T.fill([name], { direction })], key, oneOf("down", "up")),
  step(
    "summarise",
    (_, by) => [
      within(
        by,
        T.summarise(
          Object.fromEntries(Object.entries(totals).filter(([name]) => !by.includes(name))),
        ),
      ),
      columns,
    ],
    groups,
  ),
  step(
    "join",
    (tables, verb, by) => [
      T[verb](right(tables.other, by), by),
      T.mutate({ v: T.coalesce(col.w, v) }),
      columns,
    ],
    oneOf("innerJoin", "leftJoin", "rightJoin", "fullJoin"),
    key,
  ),
  step(
    "filtering join",
    (tables, verb, by) => [T[verb](tables.other, by)],
    oneOf("semiJoin", "antiJoin"),
    keys,
  ),
  step(
    "local join",
    (_, by) => [T.leftJoin(right(DATA.other, by), by), T.mutate({ v: col.w }), columns],
    key,
  ),
  step(
    "nearest",
    (tables, strategy) => [
      T.joinAsof(query.lazy(tables.other, T.select("k", { w: "v" })), { on: "k", strategy }),
      T.mutate({ v: col.w }),
      columns,
    ],
    oneOf("backward", "forward"),
  ),
  step("bindRows", (tables) => [T.bindRows(query.lazy(tables.other, columns))]),
  step("itself", () => [(table) => T.bindRows(table, [T.head(table, 3)])]),
  step("longer", () => [
    T.pivotLonger(["k", "v"], { valuesTo: "v" }),
    T.mutate({ k: T.ifElse(col("name").eq("k"), 1, 0) }),
    columns,
  ]),
);

const CASES = fc.sample(fc.array(anyStep, { minLength: 2, maxLength: 5 }), {
  numRuns: PIPELINES,
  seed: SEED,
});

describe.each(ENGINES)("$engine", ({ url }) => {
  const db = connection(url);

  it("gives a frame's rows, in its order, for random pipelines", async () => {
    const tables = {
      main: await stored(await db(), "pipeline_main", DATA.main),
      other: await stored(await db(), "pipeline_other", DATA.other),
    };
    for (const steps of CASES) {
      const run = (on) =>
        query.async(
          on.main,
          columns,
          steps.map((each) => each.steps(on)),
        );
      const remote = await run(tables).catch((error) => error);
      if (remote instanceof Error) expect.soft(remote.message, steps.join(" → ")).toBeUndefined();
      else {
        const [found, wanted] = beside(remote, await run(DATA));
        expect.soft(found, steps.join(" → ")).toEqual(wanted);
      }
    }
  }, 600_000);
});
