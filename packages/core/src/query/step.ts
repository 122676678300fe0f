import { answeringSurveys } from "../data/answer-surveys.js";
import { fetchTable } from "../data/fetch.js";
import { invalidArgument, locate } from "../errors/error.js";
import { show } from "../errors/wording.js";
import { recordOrigin } from "../plan/origin.js";
import { isPlan, type Plan, type Work } from "../plan/plan.js";
import { finishNow } from "../plan/work.js";
import { isFrame, isLazy } from "../polars/binding/frames.js";
import { collectFrame, continueFrom, lazyFrameOf, planOf } from "./frame-plans.js";

/** A step as a query runs it: on the plan, with no frame in between. */
export interface PlanStep {
  readonly name: string;
  /** Gives the next plan, or any other value, which ends the query. One that needs data gives `asks(work)`. */
  apply(plan: Plan): unknown;
  /** The kind of frame that a direct call gives, if not the kind that it got. */
  readonly gives?: "lazy" | "eager" | undefined;
  /** Its input is run first, off the main thread under `query.async`, and it gets a plan that starts from the result. */
  readonly readsData?: boolean | undefined;
}

class Request {
  constructor(readonly work: Work<unknown>) {}
}

/** What a step gives when it needs data. The query does the work's tasks, and goes on with what it returns. */
export function asks(work: Work<unknown>): unknown {
  return new Request(work);
}

/** What a step gave, or what its work comes to if that turns out to need no data. */
export function withoutData(given: unknown): unknown {
  if (!(given instanceof Request)) return given;
  const state = given.work.next();
  return state.done ? state.value : undefined;
}

const planSteps = new WeakMap<object, PlanStep>();
const verbNames = new WeakMap<object, string>();

/** Lets a query run a function as `step`, without making a frame for it. */
export function registerStep<F extends object>(fn: F, step: PlanStep): F {
  planSteps.set(fn, step);
  return fn;
}

/** Marks a function as a verb, which makes steps and is not one itself. */
export function registerVerb<F extends object>(fn: F, name: string): F {
  verbNames.set(fn, name);
  return Object.defineProperty(fn, "name", { value: name });
}

/** Reads one of a query's arguments as a step. */
export function readStep(value: unknown): PlanStep {
  if (typeof value !== "function") {
    const fix = isFrame(value)
      ? " Only the first argument is a frame: use a join or bindRows."
      : " Put an expression in a verb, such as where or select.";
    throw invalidArgument(
      `a step must be a verb or a function of a frame, not ${isFrame(value) ? "a frame" : show(value)}.${fix}`,
    );
  }
  const uncalled = verbNames.get(value);
  if (uncalled !== undefined)
    throw invalidArgument(`${uncalled} was not called. Write ${uncalled}(…).`);
  return (
    planSteps.get(value) ?? {
      name: value.name || "function",
      apply(plan) {
        const result = (value as (frame: unknown) => unknown)(lazyFrameOf(plan));
        return isFrame(result) ? continueFrom(plan, result) : result;
      },
    }
  );
}

/** Applies a step, and names it in errors: those thrown now, and those of the back end later. */
export function* applyStep(step: PlanStep, plan: Plan, position?: number): Work<unknown> {
  const origin = { verb: step.name, step: position };
  try {
    const input = step.readsData ? yield* fetchTable(plan) : plan;
    const given = yield* answeringSurveys(input, (rows) => step.apply(rows));
    const result = given instanceof Request ? yield* given.work : given;
    if (!isPlan(result)) return result;
    recordOrigin(result, plan, origin);
    const settled = result.backend.afterStep?.(result) ?? result;
    const next = isPlan(settled) ? settled : yield* settled;
    if (next !== result) recordOrigin(next, plan, origin);
    return next;
  } catch (error) {
    throw locate(error, origin);
  }
}

/** Runs a step on a frame now. */
export function callDirectly(step: PlanStep, frame: unknown): unknown {
  try {
    const result = finishNow(applyStep(step, planOf(frame)));
    if (!isPlan(result)) return result;
    // An eager frame that was joined to a remote table gives a remote table.
    const kind = step.gives ?? (isLazy(frame) || !result.backend.run ? "lazy" : "eager");
    return kind === "lazy" ? lazyFrameOf(result) : finishNow(collectFrame(result));
  } catch (error) {
    throw locate(error, { verb: step.name });
  }
}

/** A step as the plain function that users see. It prints as `label` gives it. */
export function stepFunction(step: PlanStep, label: () => string): (frame: unknown) => unknown {
  const fn = (frame: unknown): unknown => callDirectly(step, frame);
  return registerStep(
    Object.assign(fn, { [Symbol.for("nodejs.util.inspect.custom")]: label }),
    step,
  );
}
