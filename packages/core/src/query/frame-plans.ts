import { fetchFrame } from "../data/fetch.js";
import { isArray } from "../errors/arguments.js";
import { invalidArgument } from "../errors/error.js";
import { show } from "../errors/wording.js";
import { regroup } from "../plan/columns.js";
import type { Plan, Work } from "../plan/plan.js";
import { POLARS, copyNode, scanNode } from "../polars/backend.js";
import {
  eagerHandle,
  isEager,
  isFrame,
  isLazy,
  lazyHandle,
  wrapEager,
  wrapLazy,
} from "../polars/binding/frames.js";
import { lowered } from "../polars/run/run.js";
import type { DataFrame, Frame, LazyFrame } from "../types/frame.js";
import { remoteTableOf } from "./remote-table.js";

// The plan and the grouping keys of each frame that we made. They are kept here, not on the frame, so
// that it stays a regular Polars frame. A plain Polars method gives a new frame, which has neither.
const plans = new WeakMap<Frame, Plan>();
const keys = new WeakMap<Frame, readonly string[]>();
/** The groups that a query's result had before it dropped them, for a user's verb that runs a query. */
const lastKeys = new WeakMap<Frame, readonly string[]>();

/** The error for a value that is where a frame should be. */
export function notAFrame(value: unknown, what: string): Error {
  let fix = "";
  if (value instanceof Promise) fix = " It is a promise: await it first.";
  else if (isArray(value) || (typeof value === "object" && value !== null))
    fix = " Make one of plain data with frame().";
  return invalidArgument(
    `${what} must be a Polars frame, not ${value instanceof Promise ? "a promise" : show(value)}.${fix}`,
  );
}

/** The plan that a frame stands for, with its groups. `what` names the argument if it is no frame. */
export function planOf(frame: unknown, what = "the input"): Plan {
  if (isEager(frame)) return copyNode(eagerHandle(frame), keys.get(frame));
  if (!isLazy(frame)) throw notAFrame(frame, what);
  const plan = plans.get(frame) ?? scanNode(lazyHandle(frame));
  plans.set(frame, plan);
  return plan;
}

/** A plan as a lazy frame, which our verbs will go on planning from. On another back end than Polars, it is a remote table. */
export function lazyFrameOf(plan: Plan): LazyFrame {
  const frame = (
    plan.backend === POLARS ? wrapLazy(lowered(plan)) : remoteTableOf(plan)
  ) as LazyFrame;
  plans.set(frame, plan);
  keys.set(frame, plan.groups);
  return frame;
}

/** A value that our verbs take for a lazy frame of this plan, and that Polars never sees. */
export function lazyStandIn(plan: Plan): LazyFrame {
  const frame = remoteTableOf(plan) as LazyFrame;
  plans.set(frame, plan);
  return frame;
}

/** Runs a plan, and gives the result as a frame with the plan's groups. */
export function* collectFrame(plan: Plan): Work<DataFrame> {
  const frame = wrapEager(yield* fetchFrame(plan));
  keys.set(frame, plan.groups);
  return frame as DataFrame;
}

/** Marks a frame as the result of a query that ended with these groups. */
export function asResult<F extends Frame>(frame: F, plan: Plan): F {
  lastKeys.set(frame, plan.groups);
  return frame;
}

/** The plan of a frame that a user's function made from `input`. It keeps the input's groups, unless one of our verbs changed them. */
export function continueFrom(input: Plan, result: unknown, what = "its result"): Plan {
  const plan = planOf(result, what);
  const groups =
    (isFrame(result) ? (lastKeys.get(result) ?? keys.get(result)) : undefined) ?? input.groups;
  return regroup(
    plan,
    groups.filter((key) => plan.columns.has(key)),
  );
}

/**
 * The names of a frame's grouping keys, or `[]` if it has none.
 *
 * @example
 * groups(groupBy(cars, "cyl"));
 */
export function groups(frame: Frame): string[] {
  if (!isFrame(frame)) throw notAFrame(frame, "the argument of groups");
  return [...(keys.get(frame) ?? [])];
}
