import { at, fold } from "../graph/fold.js";
import type { Plan } from "./plan.js";

const known = new WeakMap<Plan, boolean>();

function keepsOrder(plan: Plan, inputs: readonly boolean[]): boolean {
  switch (plan.kind) {
    case "table":
    case "scan":
      return plan.source.ordered;
    case "sort":
      return true;
    case "unordered":
      // On a local back end the rows still have some order, if not a promised one.
      return plan.backend.local === true;
    case "aggregate":
      return plan.keys.length === 0 || at(inputs, 0);
    case "union":
      return !inputs.includes(false);
    default:
      return at(inputs, 0);
  }
}

/** Whether a plan's rows have an order. A database's table has none until it is sorted. */
export function hasOrder(plan: Plan): boolean {
  return fold(plan, ({ inputs }) => inputs, keepsOrder, known);
}
