import fc from "fast-check";
import {
  col,
  frame,
  groupBy,
  join,
  mutate,
  n,
  pl,
  query,
  summarise,
  toRecords,
  where,
} from "tidyfloe";
import { expect, test } from "vitest";
import { fold } from "../graph/fold.js";
import { withInputs } from "../plan/plan.js";
import { planOf } from "../query/frame-plans.js";
import { eagerFrameOf } from "../released/blocking.js";
import { aggregateBeforeJoin } from "./aggregate-before-join.js";

const rewritten = (root) =>
  fold(
    root,
    (plan) => plan.inputs,
    (plan, inputs) => aggregateBeforeJoin(withInputs(plan, inputs), () => true),
  );

const small = fc.option(fc.integer({ min: 0, max: 3 }), { freq: 5 });
const table = (names, maxLength) =>
  fc
    .array(fc.record(Object.fromEntries(names.map((name) => [name, small]))), {
      maxLength,
      size: "max",
    })
    .map((rows) =>
      frame(rows, {
        dtypes: Object.fromEntries(
          names.map((name) => [name, name === "x" ? pl.Float64 : pl.Int8]),
        ),
      }),
    );

const between = fc.constantFrom(
  where(col.x.gt(0)),
  where(col.label.neq(1)),
  where(col.x.gt(col.label)),
  mutate({ x: col.x.mul(2).add(col.y) }),
  mutate({ x: col.x.div(col.y) }),
  mutate({ label: col.label.add(col.k) }),
  mutate({ y: col.y.cumSum() }),
  mutate({ y: col.label }),
);
const measures = fc.subarray(
  [
    n(),
    col.x.sum(),
    col.x.mean(),
    col.y.mean(),
    col.y.max(),
    col.x.min(),
    col.x.count(),
    col.y.nullCount(),
    col.x.gt(1).any(),
    col.y.first(),
  ],
  { maxLength: 4 },
);
const keys = fc.constantFrom(["label"], ["k"], ["label", "k"], ["label"], ["y"]);

test("summarising before a join changes no result", () => {
  let applied = 0;
  const law = fc.property(
    table(["k", "x", "y"], 20),
    table(["k", "label"], 5),
    fc.constantFrom("left", "inner", "full"),
    fc.array(between, { maxLength: 2 }),
    keys,
    measures,
    (left, right, how, steps, by, entries) => {
      const plan = planOf(
        query.lazy(
          left,
          join(right, { on: "k", how }),
          steps,
          groupBy(by),
          summarise(entries.map((entry, position) => entry.alias(`m${position}`))),
        ),
      );
      const other = rewritten(plan);
      if (other !== plan) applied++;
      const [want, got] = [plan, other].map((each) => eagerFrameOf(each));
      const rounded = (df) =>
        toRecords(df).map((row) =>
          Object.entries(row).map(([name, value]) => [
            name,
            typeof value === "number" ? value.toFixed(9) : value,
          ]),
        );
      expect([got.dtypes, rounded(got)]).toEqual([want.dtypes, rounded(want)]);
    },
  );
  fc.assert(law, { seed: 1, numRuns: 300 });
  expect(applied).toBeGreaterThan(50);
});

test("it applies where keys repeat, and not where each comes once", () => {
  const summaries = (keyOf) => {
    const facts = frame({ k: Int32Array.from({ length: 50_000 }, (_, row) => keyOf(row)) });
    const plan = query.lazy(
      facts,
      join(frame({ k: [1], label: ["a"] })),
      groupBy("label"),
      summarise(n()),
    );
    return plan.describePlan().match(/AGGREGATE/g).length;
  };
  expect([summaries((row) => row % 100), summaries((row) => row)]).toEqual([2, 1]);
});
