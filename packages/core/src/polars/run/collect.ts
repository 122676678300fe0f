import { setImmediate } from "node:timers/promises";
import { kindOf, somePart } from "../../functions/terms/term.js";
import { at, fold } from "../../graph/fold.js";
import { LARGE, termsOf, type Plan, type Work } from "../../plan/plan.js";
import { perform } from "../../plan/work.js";
import { collectOffThread, weigh } from "../binding/ballast.js";
import { column, compile } from "../binding/code.js";
import { compact } from "../binding/frames.js";
import {
  binding,
  type NativeExpr,
  type NativeFrame,
  type NativeLazy,
  type NativeSeries,
} from "../binding/native.js";
import { lowerPlan } from "../lower/lower-plan.js";
import { engineFor } from "./choose-engine.js";
import { inPieces, runOffThread } from "./off-thread.js";
import type { LocalTable } from "./sources.js";
import { suitsPool, withinPool } from "./thread-pool.js";

/** A plan is tried on the main thread before it leaves it, and one of up to this many rows is done in that time. */
const FEW_ROWS = 4096;

function collectNow(plan: Plan): NativeFrame {
  const frame = suitsPool(plan) ? withinPool(lowerPlan(plan)) : lowerPlan(plan);
  return frame.collectSync(engineFor(plan));
}

/** The most rows that any step of a plan can have, whatever its tables hold. */
function mostRows(root: Plan): number {
  return fold<Plan, number>(
    root,
    (plan) => plan.inputs,
    (plan, inputs) => {
      const isUnbounded =
        plan.kind === "explode" ||
        termsOf(plan).some((term) => somePart(term, (part) => kindOf(part) === "resizing"));
      if (isUnbounded) return Infinity;
      if (inputs.length === 0) return plan.sourceRows;
      if (plan.kind === "join") return inputs.reduce((pairs, rows) => pairs * (rows + 1), 1);
      const rows = inputs.reduce((sum, each) => sum + each);
      return plan.kind === "unpivot" ? rows * plan.values.length : rows;
    },
  );
}

/** Whether a plan only picks columns of a table, which copies nothing. */
function onlyPicks(root: Plan): boolean {
  const picks = (plan: Plan): boolean =>
    plan.kind === "unordered" ||
    (plan.kind === "project" && plan.outputs.every(({ term }) => term.kind === "column"));
  let plan = root;
  while (picks(plan)) plan = at(plan.inputs, 0);
  return plan.kind === "table";
}

async function collectLater(plan: Plan): Promise<NativeFrame> {
  const result = mostRows(plan) <= FEW_ROWS ? undefined : runOffThread(plan);
  if (result) return result;
  await setImmediate();
  return collectNow(plan);
}

/** Runs a plan that is ready for Polars, as it is. */
export function* runPrepared(plan: Plan): Work<NativeFrame> {
  if (plan.kind === "table") return (plan as LocalTable).frame.clone();
  const now = (): NativeFrame => collectNow(plan);
  if (onlyPicks(plan)) return yield* perform({ now, later: () => Promise.resolve().then(now) });
  return weigh(compact(yield* perform({ now, later: () => collectLater(plan) })));
}

/** Runs a lazy frame over tables in memory that is too plain to make Polars panic. */
export function collectPlain(frame: NativeLazy): Work<NativeFrame> {
  return perform({
    now: () => frame.collectSync("in-memory"),
    later: () => collectOffThread(frame),
  });
}

/** Computes columns that stream, and are too plain to make Polars panic. */
export function computeColumns(frame: NativeFrame, columns: NativeExpr[]): Work<NativeFrame> {
  const engine = frame.height < LARGE ? "in-memory" : "streaming";
  return perform({
    now: () => frame.lazy().select(columns).collectSync(engine),
    later: () => collectOffThread(inPieces(frame).lazy().select(columns)),
  });
}

/** Some rows of a frame, by position. */
export function gatherRows(frame: NativeFrame, positions: NativeSeries): Work<NativeFrame> {
  // Through JSON, the positions would be copied for each column.
  const gathered = (name: string): NativeExpr =>
    compile(column(name)).gather(binding.litSeries(positions));
  return perform({
    now: () => frame.takeWithSeries(positions),
    later: () => collectOffThread(frame.lazy().select(frame.columns.map(gathered))),
  });
}
