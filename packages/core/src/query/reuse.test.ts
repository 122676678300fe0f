import * as t from "tidyfloe";
import { expect, test } from "vitest";

const { col } = t;
const thrice = (run) => [run(), run(), run()];

test("a pipeline that is used again follows each frame's rows, dtypes and groups", () => {
  const steps = () =>
    t.pipeline(
      t.where(col.x.gt(1)),
      t.leftJoin(t.frame({ k: ["a"], w: [10] }), "k"),
      t.mutate({ share: col.x.div(col.x.sum()) }),
      t.arrange(t.desc("x")),
    );
  const whole = t.frame({ k: ["a", "b", "a"], x: [1, 2, 6] });
  const inputs = [
    whole,
    t.frame({ k: ["b", "a"], x: [3, 5] }),
    t.head(whole, 0),
    t.groupBy(whole, "k"),
    t.frame({ k: ["a", "b"], x: [1.5, 2.5] }),
    t.select(whole, "x", "k"),
    whole,
  ];
  const again = steps();
  const entries = (df, step) => Object.entries(t.query(df, step, t.toColumns));
  for (const df of inputs) expect(entries(df, again)).toEqual(entries(df, steps()));
});

test("it sees a joined frame that Polars has changed in place", () => {
  const right = t.frame({ k: [1], w: [10] });
  const step = t.innerJoin(right, "k");
  const run = () => t.query(t.frame({ k: [1] }), step, t.toRecords)[0].w;
  const before = thrice(run);
  right.replaceAtIdx(1, t.getColumn(t.frame({ w: [20] }), "w"));
  expect([...before, run()]).toEqual([10, 10, 10, 20]);
});

test("a callback is called at each use", () => {
  let calls = 0;
  const step = t.mutate(() => ({ call: ++calls }));
  expect(thrice(() => t.query(t.frame({ x: [1] }), step, t.toRecords)[0].call)).toEqual([1, 2, 3]);
});

test("a step that asks about the data asks again", () => {
  const step = t.mutate({ x: t.factor("x") });
  const checked = t.leftJoin(t.frame({ x: ["a"] }), { on: "x", validate: "1:1" });
  for (const x of ["a", "b", "c", "d"]) {
    expect(t.query(t.frame({ x: [x] }), checked, step, t.toColumns)).toEqual({ x: [x] });
    expect(() => t.query(t.frame({ x: [x, x] }), checked)).toThrow(/validate/);
  }
});

test("one step may come twice in a query", () => {
  const step = t.leftJoin(t.frame({ k: [1, 1] }), "k");
  expect(thrice(() => t.query(t.frame({ k: [1] }), step, step, step).height)).toEqual([8, 8, 8]);
});
