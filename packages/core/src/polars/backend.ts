import type { ColumnTypes } from "../dtype/dtype.js";
import { planNode, type Backend, type Plan, type Statistics } from "../plan/plan.js";
import { finishLater, finishNow } from "../plan/work.js";
import { callEngine } from "./binding/failure.js";
import { lazyTypes } from "./binding/frames.js";
import type { NativeFrame, NativeLazy } from "./binding/native.js";
import { hasKernels, withKernelsRun } from "./run/prepare.js";
import { explainOnPolars, runOnPolars } from "./run/run.js";
import { runToTable, tableOn, type LocalTable } from "./run/sources.js";

/** The local back end. */
export const POLARS: Backend = {
  name: "Polars",
  local: true,
  run: (plan) => finishNow(runToTable(plan, runOnPolars)),
  runAsync: (plan, waiting) => finishLater(runToTable(plan, runOnPolars), waiting),
  afterStep(plan) {
    // Polars overflows its stack on some hundreds of nested joins, so a plan that gets this far runs.
    if (plan.forks >= MAX_FORKS) return runToTable(plan, runOnPolars);
    // A kernel runs when its step is reached, and so only once, however often the result is used.
    return hasKernels(plan) ? withKernelsRun(plan, runOnPolars) : plan;
  },
  explain: explainOnPolars,
};

const MAX_FORKS = 64;

/** A plan that starts from data in memory. */
export function tableNode(
  frame: NativeFrame,
  groups: readonly string[] = [],
  columns?: ColumnTypes,
): LocalTable {
  return tableOn(POLARS, frame, groups, columns);
}

/** A plan that starts from a user's frame. Some of Polars' methods change one in place, so it holds a copy, which shares the data. */
export function copyNode(frame: NativeFrame, groups: readonly string[] = []): LocalTable {
  return tableOn(POLARS, frame.clone(), groups, undefined, frame);
}

/**
 * A plan that starts from a lazy frame that we did not plan. Unless it `streams`, the streaming engine
 * might reorder its rows, as it does those of a join.
 */
export function scanNode(
  frame: NativeLazy,
  columns: ColumnTypes = lazyTypes(frame),
  streams = !callEngine(() => frame.describePlan()).includes("JOIN"),
  statistics?: Statistics,
): Plan {
  const source = { backend: POLARS, ordered: true, statistics };
  const operation = { kind: "scan", source, frame, streams } as const;
  return planNode(operation, [], columns);
}
