import { is } from "../../dtype/dtype.js";
import { somePart, type Term } from "../../functions/terms/term.js";
import { at, fold } from "../../graph/fold.js";
import { nodesOf, planNode, termsOf, withInputs, type Plan } from "../../plan/plan.js";
import type { Engine } from "../binding/native.js";
import { lowerPlan } from "../lower/lower-plan.js";

// A panic of Polars is an ordinary error on the main thread, and ends the process on any other. So a plan
// leaves the main thread only after it has run there on a few rows.

const TRIAL_ROWS = 16;
/** Where filters stay in a trial, it takes this many rows, so that some pass them. */
const ROWS_TO_FILTER = 4096;

const firstRows = (plan: Plan, length: number): Plan =>
  planNode({ kind: "slice", from: "start", length }, [plan]);

/** The plan over a few rows of each source. Without its filters, every step gets some. */
function trialOf(root: Plan, filters: "kept" | "left out"): Plan {
  return fold<Plan, Plan>(
    root,
    (plan) => plan.inputs,
    (plan, inputs) => {
      if (inputs.length === 0)
        return firstRows(plan, filters === "kept" ? ROWS_TO_FILTER : TRIAL_ROWS);
      return filters === "left out" && plan.kind === "filter" && !plan.condition.fallible
        ? at(inputs, 0)
        : withInputs(plan, inputs);
    },
  );
}

/** The rows that a plan gives on the main thread, unless it fails. */
function heightOf(plan: Plan, engine: Engine): number | undefined {
  try {
    return lowerPlan(plan).collectSync(engine).height;
  } catch {
    return undefined;
  }
}

/** A step may fail on rows that a filter keeps from it. A trial with the filters counts if each lets a row through. */
function passesWithFilters(root: Plan, engine: Engine): boolean {
  const trial = trialOf(root, "kept");
  const filters = [...nodesOf(trial)].filter(({ kind }) => kind === "filter");
  return (
    filters.length > 0 &&
    heightOf(trial, engine) !== undefined &&
    filters.every((filter) => heightOf(firstRows(filter, 1), engine) === 1)
  );
}

/** One of Polars' own expressions has none of our guards against dates that make it panic. */
const readsDatesUnguarded = (term: Term): boolean =>
  term.kind === "foreign" && term.args.some((arg) => is.dated(arg.dtype));

/** Whether a plan can run off the main thread without a panic, as far as can be known. */
export function isSafeOffThread(plan: Plan, engine: Engine): boolean {
  const terms = [...nodesOf(plan)].flatMap(termsOf);
  if (terms.some((term) => term.fallible && somePart(term, readsDatesUnguarded))) return false;
  return (
    heightOf(trialOf(plan, "left out"), engine) !== undefined || passesWithFilters(plan, engine)
  );
}
