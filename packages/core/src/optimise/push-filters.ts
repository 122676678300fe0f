import type { Term } from "../functions/terms/term.js";
import { at } from "../graph/fold.js";
import { planNode, withInputs, type Plan } from "../plan/plan.js";
import { conjunctsOf, filtered, isCheck, isHarmless } from "./conditions.js";
import { fingerprint } from "./fingerprint.js";
import { impliedCondition } from "./implied-conditions.js";
import { needsMatchIn } from "./null-rejection.js";
import { passageOf } from "./passage.js";
import { sharedNodes } from "./rewrite.js";
import { yearsAsRanges } from "./years-as-ranges.js";

/** Past this many, a filter's conditions stay as they are written. */
const MAX_CONDITIONS = 64;

const isMovable = (condition: Term): boolean => condition.shape === "rows" && isHarmless(condition);

const withoutRepeats = (conditions: readonly Term[]): Term[] => [
  ...new Map(conditions.map((condition) => [fingerprint(condition), condition])).values(),
];

/** A left join as an inner one, if the conditions after it drop every row that has no match. */
function narrowed(plan: Plan, conditions: readonly Term[]): Plan {
  return plan.kind === "join" &&
    plan.how === "left" &&
    conditions.some((condition) => needsMatchIn(at(plan.inputs, 1), condition))
    ? planNode({ ...plan, how: "inner" }, plan.inputs, plan.columns, plan.groups)
    : plan;
}

/** Moves each condition as near to its source as it can go, so that the other rules see how small each table gets. */
export function pushFilters(root: Plan): Plan {
  const shared = sharedNodes(root);
  const done = new Map<Plan, Plan>();

  function push(plan: Plan, conditions: readonly Term[]): Plan {
    if (!shared.has(plan)) return pushInto(plan, conditions);
    const result = done.get(plan) ?? pushInto(plan, []);
    done.set(plan, result);
    return filtered(result, conditions);
  }

  function pushInto(written: Plan, conditions: readonly Term[]): Plan {
    // The terms have their groups by now.
    if (written.kind === "group") return push(at(written.inputs, 0), conditions);
    if (written.kind === "filter" && written.condition.rowwise && !isCheck(written)) {
      const own = conjunctsOf(yearsAsRanges(written.condition));
      if (own.length + conditions.length <= MAX_CONDITIONS) {
        const moving = withoutRepeats([...own.filter(isMovable), ...conditions]);
        const staying = own.filter((condition) => !isMovable(condition));
        return filtered(push(at(written.inputs, 0), moving), staying);
      }
    }
    const plan = narrowed(written, conditions);
    if (plan.kind === "union")
      return withInputs(
        plan,
        plan.inputs.map((input) => push(input, conditions)),
      );

    const passing = plan.inputs.map((): Term[] => []);
    const pass = (condition: Term | undefined): boolean => {
      const passage = condition && passageOf(plan, condition);
      if (passage) at(passing, passage[0]).push(passage[1]);
      return passage !== undefined;
    };
    const staying = conditions.filter((condition) => !pass(condition));
    if (plan.kind === "join")
      for (const condition of staying)
        for (const input of plan.inputs) pass(impliedCondition(condition, input));
    const inputs = plan.inputs.map((input, position) => push(input, at(passing, position)));
    return filtered(withInputs(plan, inputs), staying);
  }

  return push(root, []);
}
