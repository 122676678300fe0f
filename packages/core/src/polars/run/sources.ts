import { DTYPES, type ColumnTypes } from "../../dtype/dtype.js";
import { literalTerm } from "../../functions/terms/term.js";
import { keepColumns, projectNode, termOf } from "../../plan/columns.js";
import type { Demand } from "../../plan/demand.js";
import { planNode, type Backend, type Plan, type Table, type Work } from "../../plan/plan.js";
import { inAnyOrder } from "../../plan/rows.js";
import { eagerTypes } from "../binding/frames.js";
import type { NativeFrame } from "../binding/native.js";
import { frameStatistics } from "./sample-statistics.js";

/** A plan that starts from one of Polars' frames in memory. */
export type LocalTable = Table & { readonly frame: NativeFrame };

/** Runs a plan on Polars. */
export type Run = (plan: Plan) => Work<NativeFrame>;

/**
 * A plan that starts from a frame. `backend` is always Polars', which is made of the code that calls this.
 * If the frame is a copy, its statistics are kept beside the `original`.
 */
export function tableOn(
  backend: Backend,
  frame: NativeFrame,
  groups: readonly string[],
  columns: ColumnTypes = eagerTypes(frame),
  original: NativeFrame = frame,
): LocalTable {
  const source = { backend, ordered: true, statistics: frameStatistics(frame, original) };
  const keys = groups.filter((key) => columns.has(key));
  return planNode({ kind: "table", source, frame }, [], columns, keys) as LocalTable;
}

/** The same table, with its statistics, over another frame of the same rows. */
export const withFrame = (table: LocalTable, frame: NativeFrame): Plan =>
  planNode({ ...table, frame }, [], table.columns, table.groups);

/** Runs a plan, and gives one that goes on from the result, with the same groups. */
export function* runToTable(plan: Plan, run: Run): Work<LocalTable> {
  if (plan.kind === "table") return plan as LocalTable;
  return tableOn(plan.backend, yield* run(plan), plan.groups);
}

/** A plan that goes on from a frame in the place of `plan`. Nothing observes the columns that it lacks, but later steps may still name them. */
export function standIn(plan: Pick<Plan, "backend" | "columns">, frame: NativeFrame): Plan {
  const own = new Map(
    frame.columns.map((name) => [name, plan.columns.get(name) ?? DTYPES.unknown]),
  );
  const table = tableOn(plan.backend, frame, [], own);
  return projectNode(
    table,
    [...plan.columns].map(([name, dtype]) => ({
      name,
      term: own.has(name) ? termOf(table, name) : literalTerm(null, dtype),
    })),
  );
}

/** Runs as much of a plan as is observed. It gives a plan that goes on from the result, and the result. */
export function* runWanted(
  plan: Plan,
  { columns, ordered }: Demand,
  run: Run,
): Work<[Plan, NativeFrame]> {
  const all = [...plan.columns.keys()];
  const wanted = all.filter((name) => columns.has(name));
  // A frame with no columns has no rows.
  const narrow = keepColumns(plan, wanted.length > 0 ? wanted : all.slice(0, 1));
  const frame = yield* run(ordered ? narrow : inAnyOrder(narrow));
  return [standIn(plan, frame), frame];
}

/** Whether the streaming engine keeps the order of a source's rows. */
export const streamsInOrder = (plan: Plan): boolean =>
  !("streams" in plan) || plan.streams === true;
