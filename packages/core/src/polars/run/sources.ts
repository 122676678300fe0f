import type { ColumnTypes } from "../../dtype/dtype.js";
import {
  planNode,
  type Backend,
  type Plan,
  type Statistics,
  type Table,
  type Work,
} from "../../plan/plan.js";
import { column, compile } from "../binding/code.js";
import { eagerTypes } from "../binding/frames.js";
import type { NativeFrame } from "../binding/native.js";

const SAMPLE_ROWS = 8192;

/** A plan that starts from one of Polars' frames in memory. */
export type LocalTable = Table & { readonly frame: NativeFrame };

/** Runs a plan on Polars. */
export type Run = (plan: Plan) => Work<NativeFrame>;

function statisticsOf(frame: NativeFrame): Statistics {
  return {
    repeats(names, rows) {
      const keys = names.map((name) => compile(column(name)));
      const sample = frame.head(SAMPLE_ROWS);
      return (
        sample.lazy().groupby(keys, false).agg([]).collectSync("in-memory").height * rows <=
        sample.height
      );
    },
  };
}

/** A plan that starts from a frame. `backend` is always Polars', which is made of the code that calls this. */
export function tableOn(
  backend: Backend,
  frame: NativeFrame,
  groups: readonly string[],
  columns: ColumnTypes = eagerTypes(frame),
): LocalTable {
  const source = { backend, ordered: true, statistics: statisticsOf(frame) };
  const keys = groups.filter((key) => columns.has(key));
  return planNode({ kind: "table", source, frame }, [], columns, keys) as LocalTable;
}

/** Runs a plan, and gives one that goes on from the result, with the same groups. */
export function* runToTable(plan: Plan, run: Run): Work<LocalTable> {
  if (plan.kind === "table") return plan as LocalTable;
  return tableOn(plan.backend, yield* run(plan), plan.groups);
}

/** Whether the streaming engine keeps the order of a source's rows. */
export const streamsInOrder = (plan: Plan): boolean =>
  !("streams" in plan) || plan.streams === true;
