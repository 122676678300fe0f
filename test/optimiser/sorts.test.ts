import fc from "fast-check";
import * as t from "tidyfloe";
import { test } from "vitest";
import { finishNow } from "../../packages/core/src/plan/work.js";
import { runOnPolars } from "../../packages/core/src/polars/run/run.js";
import { snowflake } from "./random-queries.js";
import { expectSameResults } from "./same-result.js";

const { col, pl } = t;
const table = t.mutate(snowflake(100_000).facts, {
  flag: col.n.gt(20),
  level: col.tag.cast(pl.Categorical),
  nothing: t.lit(null).cast(pl.String),
  huge: col.sparse.mul(1024),
});

test("a sort by one number that stands for several keys gives the rows of a sort by the keys", () => {
  const key = fc.tuple(fc.constantFrom(...table.columns), fc.boolean());
  const sorts = fc
    .tuple(
      fc.uniqueArray(key, { minLength: 1, maxLength: 4, selector: ([name]) => name }),
      fc.boolean(),
    )
    .map(([keys, nullsLast]) =>
      t.query.lazy(
        table,
        t.sort(
          keys.map(([name, down]) => (down ? t.desc(name) : name)),
          { nullsLast },
        ),
      ),
    );
  const run = (plan) => finishNow(runOnPolars(plan));
  expectSameResults(fc.noShrink(sorts), (plan) => [plan, plan], { run, runs: 25, least: 25 });
});
