import type { Term } from "../functions/terms/term.js";
import { at } from "../graph/fold.js";
import { planNode, type Plan } from "../plan/plan.js";
import { allOf, conjunctsOf, filtered, isHarmless, readsText } from "./conditions.js";
import { rowsOf, shareOf } from "./estimate.js";

/** A second filter copies the rows that the first one leaves, which pays if they are at most this share. */
const MOST_LEFT = 0.3;

const leavesFew = (plan: Plan, conditions: readonly Term[]): boolean =>
  rowsOf(plan) > 0 && shareOf(plan, conditions) <= MOST_LEFT;

/** An engine tests every condition of a filter on every row. Text is slow to test, so it waits for the rows that numbers and dates leave. */
export function numbersBeforeText(plan: Plan, _shared: Set<Plan>, pays = leavesFew): Plan {
  if (plan.kind !== "filter" || !isHarmless(plan.condition)) return plan;
  const input = at(plan.inputs, 0);
  const conditions = conjunctsOf(plan.condition);
  const [slow, quick] = [
    conditions.filter(readsText),
    conditions.filter((each) => !readsText(each)),
  ];
  if (slow.length === 0 || quick.length === 0 || !pays(input, quick)) return plan;
  return planNode({ kind: "filter", condition: allOf(slow), apart: true }, [
    filtered(input, quick),
  ]);
}
