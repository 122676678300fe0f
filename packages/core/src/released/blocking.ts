import type { Series } from "nodejs-polars";
import { fetchColumns, fetchRecords, fetchTable, type PlainOptions } from "../data/fetch.js";
import type { OptionsOf } from "../errors/arguments.js";
import type { JoinKind, Plan } from "../plan/plan.js";
import { finishNow } from "../plan/work.js";
import type { LocalTable } from "../polars/run/sources.js";
import { collectFrame } from "../query/frame-plans.js";
import type { DataFrame } from "../types/frame.js";
import { JOIN_OPTIONS, joinTo } from "../verbs/join.js";
import { fetchSeries } from "../verbs/polars-frames.js";
import { bindSideBySide } from "../verbs/side-by-side.js";
import { widenCells, type Widening } from "../verbs/widen.js";

// Released names that run a query at once, under `query.async` too. Each has a successor that asks for its data.

/**
 * Runs a plan, and gives one that goes on from the result, with the same groups.
 * @deprecated It blocks. In a verb made with `asking`, write `yield* fetchTable(plan)`.
 */
export function materialise(plan: Plan): LocalTable {
  return finishNow(fetchTable(plan));
}

/**
 * Runs a plan, and gives the result with the plan's groups.
 * @deprecated It blocks. In a verb made with `asking`, write `yield* collectFrame(plan)`.
 */
export function eagerFrameOf(plan: Plan): DataFrame {
  return finishNow(collectFrame(plan));
}

/**
 * Runs a plan, and gives each of its columns as an array.
 * @deprecated It blocks. In a verb made with `asking`, write `yield* fetchColumns(plan)`.
 */
export function plainColumns(
  plan: Plan,
  options?: PlainOptions,
): [name: string, values: unknown[]][] {
  return finishNow(fetchColumns(plan, options));
}

/**
 * Runs a plan, and gives each of its rows as a record.
 * @deprecated It blocks. In a verb made with `asking`, write `yield* fetchRecords(plan)`.
 */
export function plainRecords(plan: Plan, options?: PlainOptions): Record<string, unknown>[] {
  return finishNow(fetchRecords(plan, options));
}

/**
 * Runs a plan for one of its columns.
 * @deprecated It blocks. Use the verb `pull`.
 */
export function seriesAt(plan: Plan, column: unknown): Series {
  return finishNow(fetchSeries(plan, column));
}

/**
 * Runs plans, and puts their columns side by side.
 * @deprecated It blocks. Use the verb `bindCols`.
 */
export function sideBySide(plans: readonly Plan[]): Plan {
  return finishNow(bindSideBySide(plans));
}

/**
 * Runs a plan that has a row for each cell, and spreads the cells out.
 * @deprecated It blocks. Use the verb `pivotWider`.
 */
export function widen(input: Plan, widening: Widening): Plan {
  return finishNow(widenCells(input, widening));
}

/**
 * Joins a plan to a frame, by options that have been read.
 * @deprecated It blocks to validate keys. Use `joinPlans`, or a join verb.
 */
export function joinFrame(
  left: Plan,
  other: unknown,
  how: JoinKind,
  options: OptionsOf<typeof JOIN_OPTIONS>,
): Plan {
  return finishNow(joinTo(left, other, how, options));
}
