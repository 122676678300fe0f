import { readExprs } from "../arguments/entries.js";
import { invalidArgument } from "../errors/error.js";
import type { ExprNode } from "../expr/node.js";
import { bindAll, isUnchanged, regroup } from "../plan/columns.js";
import { aggregate, extend } from "../plan/compute.js";
import type { Plan } from "../plan/plan.js";
import { inAnyOrder } from "../plan/rows.js";
import { planVerb } from "../query/verb.js";
import type { Exprs } from "../types/expression.js";
import type { UntypedVerb } from "../types/verb.js";

/** Adds the keys that are computed, without regard to groups. Gives the plan, ungrouped, and the names of all keys. */
export function addKeys(plan: Plan, keys: readonly ExprNode[]): [Plan, string[]] {
  const ungrouped = regroup(plan, []);
  const outputs = bindAll(ungrouped, keys);
  return [
    extend(
      ungrouped,
      outputs.filter((output) => !isUnchanged(output)),
    ),
    [...new Set(outputs.map(({ name }) => name))],
  ];
}

/**
 * Groups the rows by columns or by computed keys, in place of any earlier groups.
 *
 * @example
 * query(cars, groupBy("origin"), agg(col.hp.max()));
 */
export const groupBy = planVerb<UntypedVerb<Exprs[]>>(
  "groupBy",
  (plan, ...keys) => regroup(...addKeys(plan, readExprs(keys, "columns"))),
  { reusable: true },
);

/**
 * One row for each group, in no promised order. An entry with many values a group gives a list.
 *
 * @example
 * query(cars, groupBy("origin"), agg({ cars: n(), cyl: col.cyl.unique() }));
 */
export const agg = planVerb<UntypedVerb<Exprs[]>>("agg", (plan, ...exprs) => {
  const outputs = bindAll(plan, readExprs(exprs, "values"), plan.groups);
  if (plan.groups.length === 0 && outputs.length === 0)
    throw invalidArgument(
      "there are no groups and nothing to compute. Pass an expression such as n().",
    );
  return inAnyOrder(aggregate(plan, plan.groups, outputs));
});
