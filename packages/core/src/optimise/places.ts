import { callTerm } from "../functions/call.js";
import { extendNode } from "../plan/columns.js";
import { helperName } from "../plan/helper-name.js";
import type { Plan } from "../plan/plan.js";

const PLACE = callTerm("rowNumber", []);

/** Adds a helper column by which the rows can be sorted back into their present order. */
export function markPlaces(plan: Plan): [Plan, string] {
  const name = helperName();
  return [extendNode(plan, [{ name, term: PLACE }]), name];
}

/** Whether a node adds such a column. Only the order of its values matters, so rows may be dropped before it. */
export const marksPlaces = (plan: Plan): boolean =>
  plan.kind === "extend" && plan.outputs[0]?.term === PLACE;
