import fc from "fast-check";
import * as t from "tidyfloe";
import { afterEach, expect, test, vi } from "vitest";
import { finishNow } from "../../packages/core/src/plan/work.js";
import { eagerHandle } from "../../packages/core/src/polars/binding/frames.js";
import { binding } from "../../packages/core/src/polars/binding/native.js";
import { runOnPolars } from "../../packages/core/src/polars/run/run.js";
import { snowflake } from "./random-queries.js";
import { digest, expectSameResults } from "./same-result.js";

const { col, pl } = t;
const ROWS = 120_000;
const table = t.mutate(snowflake(ROWS).facts, {
  flag: col.n.gt(20),
  level: t.factor(col.tag),
  word: t.ifElse(col.n.lt(3), "", t.concatStr(["é, a text of over twelve bytes ", col.shop])),
  nothing: t.lit(null).cast(pl.String),
  small: col.n.cast(pl.UInt8),
  huge: col.sparse.mul(1024),
  run: col.id.floorDiv(3).sub(1000),
});
const run = (plan) => finishNow(runOnPolars(plan));

const SUMMARIES = [
  t.n(),
  col.x.sum(),
  col.x.max(),
  col.x.min(),
  col.x.median(),
  col.n.mean(),
  col.n.nUnique(),
  col.n.max().sub(col.shop.min()),
  col.tag.first(),
  col.tag.last(),
  col.word.max(),
  col.flag.any(),
  col.id.implode(),
  col.id.shuffle(1).first(),
];
const summaries = fc
  .subarray(SUMMARIES, { maxLength: 3 })
  .map((picked) => Object.fromEntries(picked.map((each, position) => [`s${position}`, each])));

afterEach(() => vi.restoreAllMocks());

/** Watches the engine, and gives a function that says in how many of its runs the plan matched. */
function runsThatMatch(pattern) {
  const runs = vi.spyOn(binding.JsLazyFrame.prototype, "collectSync");
  return () => runs.mock.contexts.filter((frame) => pattern.test(frame.describePlan())).length;
}

test("a summary of very many groups, found by sorting, is the one that hashing finds", () => {
  const others = "tag day flag level word nothing small huge size shop".split(" ");
  const keys = fc
    .shuffledSubarray(others, { minLength: 1, maxLength: 3 })
    .chain((some) => fc.shuffledSubarray([...some, "order"], { minLength: some.length + 1 }));
  const queries = fc
    .tuple(keys, summaries, fc.constantFrom("as it is", "downwards", "filtered"))
    .map(([names, entries, variant]) =>
      t.query.lazy(
        table,
        variant === "filtered" && t.where(col.id.mod(9).neq(0)),
        t.groupBy(names),
        t.summarise({ size_: t.n(), ...entries }),
        variant === "downwards" &&
          t.sort([t.desc(names[0]), ...names.slice(1)], { nullsLast: false }),
      ),
    );
  const unpackings = runsThatMatch(/\) \/\/ \(/);
  expectSameResults(fc.noShrink(queries), (plan) => [plan, plan], { run, runs: 40, least: 40 });
  expect(unpackings()).toBeGreaterThanOrEqual(10);
});

test("it is the same off the main thread", async () => {
  const steps = [t.groupBy("word", "day", "level"), t.summarise(col.x.sum(), col.id.first())];
  const results = [await t.query.async(table, steps), t.query(table, steps)];
  const [later, now] = results.map((frame) => digest(eagerHandle(frame)));
  expect(later.bytes === now.bytes).toBe(true);
});

const late = (value) => t.ifElse(col.id.eq(ROWS - 7), value, col.run);

test.each([
  ["sorted", col.run, true],
  ["sorted dates", col.run.cast(pl.Int32).cast(pl.Date), true],
  ["sorted but for one late row", late(5), false],
  ["sorted but for one null", late(null), false],
  ["sorted downwards", col.run.neg(), false],
])("groups of a key that is %s are those that hashing finds", (_, key, isFlagged) => {
  // Polars' own flag, which arithmetic may have passed on, does not survive this.
  const keyed = t.frame(t.toColumns(t.select(table, { key })), {
    dtypes: { key: t.select(table, { key }).dtypes[0] },
  });
  const source = t.bindCols(table, keyed);
  const queries = fc
    .tuple(summaries, fc.boolean(), fc.boolean())
    .map(([entries, filters, keeps]) =>
      t.query.lazy(
        source,
        filters && t.where(col.n.gt(5)),
        t.groupBy("key"),
        (keeps ? t.mutate : t.summarise)({ size_: t.n(), ...entries }),
        t.ungroup(),
      ),
    );
  const flaggings = runsThatMatch(/WITH_COLUMNS:\s+\[col\("key"\)\.set_sorted/);
  expectSameResults(fc.noShrink(queries), (plan) => [plan, plan], { run, runs: 12, least: 12 });
  expect(flaggings() > 0).toBe(isFlagged);
});
