import { formatOrigin, locate, type TidyfloeError } from "../../errors/error.js";
import { optimise } from "../../optimise/optimise.js";
import { suspectsIn } from "../../plan/origin.js";
import { nodesOf, type Plan, type Work } from "../../plan/plan.js";
import { finishNow, perform } from "../../plan/work.js";
import { engineFailure } from "../binding/failure.js";
import type { NativeFrame, NativeLazy } from "../binding/native.js";
import { lowerPlan } from "../lower/lower-plan.js";
import { runPrepared } from "./collect.js";
import { afterComparedSides } from "./compared-sides.js";
import { afterLongStretches } from "./long-plans.js";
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
    return lowerPlan(prepare(optimise(finishNow(withKernelsRun(plan, runOnPolars)))));
  } catch (error) {
    throw failureIn(plan, error);
  }
}

/** Runs a plan. The result is the caller's own. */
export function* runOnPolars(plan: Plan): Work<NativeFrame> {
  try {
    const ready = prepare(optimise(yield* withKernelsRun(plan, runOnPolars)));
    const short = yield* afterLongStretches(
      yield* afterComparedSides(ready, runPrepared),
      runPrepared,
    );
    return yield* runPrepared(yield* afterOrderedJoins(short, runPrepared));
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
    const ready = prepare(optimise(yield* withKernelsRun(source, runOnPolars)));
    const now = (): unknown => sinkOf(lowerPlan(ready)).collectSync("streaming");
    yield* perform({
      now,
      later: () =>
        isSafeOffThread(ready, "streaming")
          ? sinkOf(lowerPlan(ready)).collect()
          : Promise.resolve().then(now),
    });
  } catch (error) {
    throw failureIn(plan, error);
  }
}
