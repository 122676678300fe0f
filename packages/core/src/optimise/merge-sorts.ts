import { is } from "../dtype/dtype.js";
import { at } from "../graph/fold.js";
import { planNode, type Plan, type SortKey } from "../plan/plan.js";
import { isHarmless } from "./conditions.js";
import { fingerprint } from "./fingerprint.js";

const isPlain = ({ term }: SortKey): boolean => isHarmless(term) && !is.nested(term.dtype);

/**
 * Sorts are stable, so one after another is a single sort in which the earlier keys break ties. That is
 * what `arrange` after `summarise` comes to, and a `head` after it then needs to keep only the top rows.
 */
export function mergeSorts(plan: Plan, shared: Set<Plan>): Plan {
  if (plan.kind !== "sort") return plan;
  const earlier = at(plan.inputs, 0);
  if (earlier.kind !== "sort" || shared.has(earlier) || earlier.nullsLast !== plan.nullsLast)
    return plan;
  if (![...plan.keys, ...earlier.keys].every(isPlain)) return plan;
  const decided = new Set(plan.keys.map(({ term }) => fingerprint(term)));
  const keys = [
    ...plan.keys,
    ...earlier.keys.filter(({ term }) => !decided.has(fingerprint(term))),
  ];
  return planNode({ ...plan, keys, total: plan.total || earlier.total }, earlier.inputs);
}
