import { TidyfloeError, locate } from "../errors/error.js";
import { inputsFirst, withInputs, type Plan, type Task, type Waiting, type Work } from "./plan.js";

/** Asks for a task to be done, and gives its result. */
export function* perform<T>(task: Task<T>): Work<T> {
  // A driver sends back what the task gave.
  return (yield task) as T;
}

/** The driver of `query`: it does each task at once. */
export function finishNow<T>(work: Work<T>): T {
  let state = work.next();
  while (!state.done) {
    let result: unknown;
    try {
      result = state.value.now();
    } catch (error) {
      state = work.throw(error);
      continue;
    }
    state = work.next(result);
  }
  return state.value;
}

/** The error for a query whose signal has fired. */
export function cancelled(signal: AbortSignal): TidyfloeError {
  return new TidyfloeError("cancelled", "the query was cancelled.", { cause: signal.reason });
}

/** The driver of `query.async`: it waits for each task. */
export async function finishLater<T>(work: Work<T>, waiting: Waiting = {}): Promise<T> {
  const { signal } = waiting;
  const attempt = async (task: Task<unknown>): Promise<unknown> => {
    if (signal?.aborted) throw cancelled(signal);
    return task.later(waiting);
  };
  let state = work.next();
  while (!state.done) {
    state = await attempt(state.value).then(
      (result) => work.next(result),
      (error: unknown) => work.throw(error),
    );
  }
  return state.value;
}

/** Does some work, and names `verb` in whatever it throws. */
export function* asVerb<T>(verb: string, work: Work<T>): Work<T> {
  try {
    return yield* work;
  } catch (error) {
    throw locate(error, { verb });
  }
}

/** Lets the event loop turn, under `query.async`, between two long stretches of JavaScript. */
export function pause(): Work<void> {
  return perform({ now: () => undefined, later: () => new Promise((done) => setImmediate(done)) });
}

/** Replaces the nodes of a plan, inputs first. `replace` gets each over its new inputs, and as it was. */
export function* replaceNodes(
  root: Plan,
  replace: (plan: Plan, original: Plan) => Work<Plan> | undefined,
  nodes: readonly Plan[] = inputsFirst(root),
): Work<Plan> {
  const done = new Map<Plan, Plan>();
  for (const original of nodes) {
    const inputs = original.inputs.map((input) => done.get(input) ?? input);
    const plan = withInputs(original, inputs);
    const work = replace(plan, original);
    done.set(original, work ? yield* work : plan);
  }
  return done.get(root) ?? root;
}
