import { flatten } from "../arguments/operand.js";
import { fetchFrame, needsWaiting } from "../data/fetch.js";
import { tableOf } from "../data/frame.js";
import { check, isArray, readOptions } from "../errors/arguments.js";
import { inVerb, invalidArgument, locate } from "../errors/error.js";
import { show } from "../errors/wording.js";
import { regroup } from "../plan/columns.js";
import { isPlan, type Plan, type Work } from "../plan/plan.js";
import { finishLater, finishNow } from "../plan/work.js";
import { tableNode } from "../polars/backend.js";
import { wrapEager } from "../polars/binding/frames.js";
import type { AnyRow } from "../types/frame.js";
import type { Query } from "../types/query.js";
import type { AnyStep, Verb } from "../types/verb.js";
import { asResult, lazyFrameOf, planOf } from "./frame-plans.js";
import { applyStep, asks, readStep, stepFunction, type PlanStep } from "./step.js";

interface Numbered {
  readonly step: PlanStep;
  readonly position: number | undefined;
}

/** Skipped steps keep their numbers, so that a number is a place in the source. */
function readSteps(args: readonly unknown[], verb: "query" | "pipeline"): Numbered[] {
  return flatten(args).flatMap((arg, index) => {
    if (arg === false || arg === null || arg === undefined) return [];
    try {
      return [{ step: readStep(arg), position: verb === "query" ? index + 1 : undefined }];
    } catch (error) {
      throw locate(error, { verb, step: index + 1 });
    }
  });
}

function endedEarly(value: unknown, { step, position }: Numbered): Error {
  const fix =
    value instanceof Promise
      ? "A step cannot be async."
      : "Return a frame (frame() makes one), or make it the last step.";
  return locate(
    invalidArgument(`it gave ${show(value)} instead of a frame, but more steps follow. ${fix}`),
    { verb: step.name, step: position },
  );
}

/** Applies steps, the last of which may give any value. */
function* applyAll(start: Plan, steps: readonly Numbered[]): Work<unknown> {
  let plan = start;
  for (const numbered of steps) {
    const result = yield* applyStep(numbered.step, plan, numbered.position);
    if (numbered === steps.at(-1)) return result;
    if (!isPlan(result)) throw endedEarly(result, numbered);
    plan = result;
  }
  return plan;
}

function startOf(input: unknown): Plan {
  return inVerb("query", () => (isArray(input) ? tableNode(tableOf(input)) : planOf(input)));
}

/** A whole query. Both drivers run this. */
function* runQuery(start: Plan, steps: readonly unknown[]): Work<unknown> {
  const result = yield* applyAll(start, readSteps(steps, "query"));
  return isPlan(result) ? asResult(wrapEager(yield* fetchFrame(result)), result) : result;
}

function runEagerly(input: unknown, ...steps: unknown[]): unknown {
  const start = startOf(input);
  if (!start.backend.run) throw locate(needsWaiting(start.backend), { verb: "query" });
  return finishNow(runQuery(start, steps));
}

function runLazily(input: unknown, ...steps: unknown[]): unknown {
  const result = finishNow(applyAll(startOf(input), readSteps(steps, "query")));
  return isPlan(result) ? asResult(lazyFrameOf(regroup(result, [])), result) : result;
}

const isSignal = (value: unknown): value is AbortSignal => value instanceof AbortSignal;

function runWaiting(options?: unknown): (input: unknown, ...steps: unknown[]) => Promise<unknown> {
  const waiting = inVerb("query.async.with", () =>
    readOptions(options, { signal: check.that("an AbortSignal", isSignal) }),
  );
  return async (input, ...steps) => finishLater(runQuery(startOf(input), steps), waiting);
}

/**
 * Passes a frame, or records, through steps, and runs them as one plan. A step is a verb or any
 * function of a lazy frame; arrays are flattened, and `false`, `null` and `undefined` are skipped.
 * The last step may give any value.
 *
 * @example
 * query(cars, where(col.hp.gt(100)), groupBy("cyl"), summarise({ mpg: col.mpg.mean() }));
 */
export const query = Object.assign(runEagerly, {
  lazy: runLazily,
  async: Object.assign(runWaiting(), { with: runWaiting }),
}) as Query;

/**
 * Several steps as one. Its columns are unchecked, unless they are given as type arguments.
 *
 * @example
 * const strongest = pipeline(arrange(desc("hp")), head(3));
 * query(cars, strongest);
 */
export function pipeline<In = AnyRow, Out = AnyRow>(...steps: AnyStep[]): Verb<In, NoInfer<Out>> {
  const read = readSteps(steps, "pipeline");
  const step = { name: "pipeline", apply: (plan: Plan): unknown => asks(applyAll(plan, read)) };
  return stepFunction(
    step,
    () => `pipeline(${read.map((each) => each.step.name).join(", ")})`,
  ) as Verb<In, Out>;
}
