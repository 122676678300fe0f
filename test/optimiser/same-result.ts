import fc from "fast-check";
import { cols, getColumn, query, select, struct } from "tidyfloe";
import { expect } from "vitest";
import { printPlan } from "../../packages/core/src/plan/print-plan.js";
import { finishNow } from "../../packages/core/src/plan/work.js";
import { wrapEager } from "../../packages/core/src/polars/binding/frames.js";
import { runPrepared } from "../../packages/core/src/polars/run/collect.js";
import { prepare } from "../../packages/core/src/polars/run/prepare.js";
import { planOf } from "../../packages/core/src/query/frame-plans.js";

/** Runs a plan as it is, with no rule of ours and no part of it run first. */
export const runAsWritten = (plan) => finishNow(runPrepared(prepare(plan)));

/** A frame's dtypes, and a hash of each of its rows, in order. */
export function digest(native) {
  const frame = wrapEager(native);
  const hashes = query(frame, select({ hash: struct(cols.all()).hash() }), getColumn("hash"));
  const bytes =
    frame.height === 0 ? "" : Buffer.from(hashes.toTypedArray().buffer).toString("latin1");
  return { columns: [...planOf(frame).columns], height: frame.height, bytes };
}

/**
 * Checks that random queries give the same rows, in the same order, with and without `rewrite`, and that
 * it changes at least `least` of them.
 */
export function expectSameResults(
  queries,
  rewrite,
  { least, runs = 60, run = runAsWritten, seed = 1 },
) {
  let changed = 0;
  const law = fc.property(queries, (frame) => {
    const plan = planOf(frame);
    const [before, after] = rewrite(plan);
    if (printPlan(after) === printPlan(before) && run === runAsWritten) return;
    changed++;
    const [want, got] = [digest(runAsWritten(plan)), digest(run(after))];
    const story = `${printPlan(plan)}\n\nbecame\n\n${printPlan(after)}`;
    expect([got.columns, got.height, got.bytes === want.bytes], story).toEqual([
      want.columns,
      want.height,
      true,
    ]);
  });
  fc.assert(law, { seed, numRuns: runs });
  expect(changed).toBeGreaterThanOrEqual(least);
}
