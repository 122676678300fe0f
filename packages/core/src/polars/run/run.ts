import { formatOrigin, locate, type TidyfloeError } from "../../errors/error.js";
import { rowsOf } from "../../optimise/estimate.js";
import { canBeEstimated, optimise, optimiseLightly } from "../../optimise/optimise.js";
import { suspectsIn } from "../../plan/origin.js";
import { nodesOf, type Plan, type Work } from "../../plan/plan.js";
import { printPlan } from "../../plan/print-plan.js";
import { finishNow, perform } from "../../plan/work.js";
import { collectOffThread } from "../binding/ballast.js";
import { callEngine, engineFailure } from "../binding/failure.js";
import type { NativeFrame, NativeLazy } from "../binding/native.js";
import { lowerPlan } from "../lower/lower-plan.js";
import { runPrepared } from "./collect.js";
import { afterComparedSides } from "./compared-sides.js";
import { afterLongStretches } from "./long-plans.js";
import { afterEarlyParts } from "./early-parts.js";
import { afterOrderedJoins } from "./ordered-joins.js";
import { prepare, withKernelsRun } from "./prepare.js";
import { runToTable, streamsInOrder } from "./sources.js";
import { isSafeOffThread } from "./trial.js";

/** Polars runs all steps as one, so its error goes to those of them that can fail. */
export function failureIn(plan: Plan, cause: unknown): TidyfloeError {
  const error = engineFailure(cause);
  const [first, ...others] = error.verb === undefined ? suspectsIn(plan) : [];
  if (!first) return error;
  if (others.length === 0 || others.length > 2)
    return others.length === 0 ? locate(error, first) : error;
  return locate(error, {
    verb: [first, ...others].map(formatOrigin).join(" or "),
    step: undefined,
  });
}

/** A plan as Polars' lazy frame. Only its kernels, and what comes before them, are run. */
export function lowered(plan: Plan): NativeLazy {
  try {
    return lowerPlan(prepare(optimiseLightly(finishNow(withKernelsRun(plan, runOnPolars)))));
  } catch (error) {
    throw failureIn(plan, error);
  }
}

const withEstimate = (plan: Plan): string => {
  const rows = rowsOf(plan);
  if (!Number.isFinite(rows)) return "";
  const isExact = "source" in plan;
  const shown = isExact ? rows : Number(Math.round(rows).toPrecision(2));
  return ` [${isExact ? "" : "about "}${shown.toLocaleString("en")} ${shown === 1 ? "row" : "rows"}]`;
};

/** Our optimised plan, with the rows that each step is likely to give, and then what Polars makes of it. */
export function explainOnPolars(written: Plan): string {
  const plan = optimise(finishNow(withKernelsRun(written, runOnPolars)));
  const ours = printPlan(plan, canBeEstimated(plan) ? withEstimate : undefined);
  return `Tidyfloe:\n${ours}\n\nPolars:\n${callEngine(() => lowerPlan(prepare(plan)).describeOptimizedPlan())}`;
}

/** Runs a plan that the optimiser has seen. */
function* runOptimised(plan: Plan): Work<NativeFrame> {
  const ready = yield* afterComparedSides(prepare(plan), runPrepared);
  const short = yield* afterLongStretches(ready, runPrepared);
  return yield* runPrepared(yield* afterOrderedJoins(short, runPrepared));
}

/** Optimises a plan, and runs the parts of it that the rest depends on. */
function* optimiseAndStart(plan: Plan): Work<Plan> {
  return yield* afterEarlyParts(optimise(yield* withKernelsRun(plan, runOnPolars)), runOptimised);
}

/** Runs a plan. The result is the caller's own. */
export function* runOnPolars(plan: Plan): Work<NativeFrame> {
  try {
    return yield* runOptimised(yield* optimiseAndStart(plan));
  } catch (error) {
    throw failureIn(plan, error);
  }
}

/** Runs a plan, and streams its rows, in order, to the sink that `sinkOf` puts after a lazy frame. */
export function* runIntoSink(plan: Plan, sinkOf: (frame: NativeLazy) => NativeLazy): Work<void> {
  // A sink always streams, which could reorder the rows of a join that we did not plan.
  const source = [...nodesOf(plan)].every(streamsInOrder)
    ? plan
    : yield* runToTable(plan, runOnPolars);
  try {
    const ready = prepare(yield* optimiseAndStart(source));
    const now = (): unknown => sinkOf(lowerPlan(ready)).collectSync("streaming");
    yield* perform({
      now,
      later: () =>
        isSafeOffThread(ready, "streaming")
          ? collectOffThread(sinkOf(lowerPlan(ready)))
          : Promise.resolve().then(now),
    });
  } catch (error) {
    throw failureIn(plan, error);
  }
}
