import { fold } from "../graph/fold.js";
import { termOf } from "../plan/columns.js";
import { LARGE, withInputs, type Plan } from "../plan/plan.js";
import { aggregateBeforeJoin } from "./aggregate-before-join.js";
import { lookThrough } from "./look-through.js";

const LEAST_ROWS_A_KEY = 4;

/** Whether these are columns of a large table whose first rows repeat them often. No step of the plan runs. */
function keysRepeat(plan: Plan, keys: readonly string[]): boolean {
  const { source, express } = lookThrough(plan);
  if (source.kind !== "table" || source.frame.height < LARGE) return false;
  const names = keys
    .map((key) => express(termOf(plan, key)))
    .flatMap((term) => (term?.kind === "column" ? [term.name] : []));
  if (new Set(names).size < keys.length) return false;
  return source.source.statistics?.repeats(names, LEAST_ROWS_A_KEY) ?? false;
}

const optimised = new WeakMap<Plan, Plan>();

/** A plan with the same result, by the rewrites that Polars' own optimiser lacks. */
export function optimise(root: Plan): Plan {
  if (root.forks === 0 || root.sourceRows < LARGE) return root;
  return fold(
    root,
    (plan) => plan.inputs,
    (plan, inputs) => aggregateBeforeJoin(withInputs(plan, inputs), keysRepeat),
    optimised,
  );
}
