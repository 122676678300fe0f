import { is } from "../../dtype/dtype.js";
import { somePart, type Term } from "../../functions/terms/term.js";
import { at, fold } from "../../graph/fold.js";
import { nodesOf, planNode, termsOf, withInputs, type Plan } from "../../plan/plan.js";
import { lowerPlan } from "../lower/lower-plan.js";

// A panic of Polars is an ordinary error on the main thread, and ends the process on any other. So a plan
// leaves the main thread only after it has run there on a few rows.

const TRIAL_ROWS = 16;

/** The plan over a few rows of each source. Filters are left out, so that every step gets some. */
function trialOf(root: Plan): Plan {
  return fold<Plan, Plan>(
    root,
    (plan) => plan.inputs,
    (plan, inputs) => {
      if (inputs.length === 0)
        return planNode({ kind: "slice", from: "start", length: TRIAL_ROWS }, [plan]);
      return plan.kind === "filter" && !plan.condition.fallible
        ? at(inputs, 0)
        : withInputs(plan, inputs);
    },
  );
}

/** One of Polars' own expressions has none of our guards against dates that make it panic. */
const readsDatesUnguarded = (term: Term): boolean =>
  term.kind === "foreign" && term.args.some((arg) => is.dated(arg.dtype));

/** Whether a plan can run off the main thread without a panic, as far as can be known. */
export function isSafeOffThread(plan: Plan, engine: "streaming" | "in-memory"): boolean {
  const terms = [...nodesOf(plan)].flatMap(termsOf);
  if (terms.some((term) => term.fallible && somePart(term, readsDatesUnguarded))) return false;
  try {
    lowerPlan(trialOf(plan)).collectSync(engine);
    return true;
  } catch {
    return false;
  }
}
