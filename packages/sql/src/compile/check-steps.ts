import { sourcePlan, type Plan } from "@tidyfloe/core/extend";
import { fold, hasOrder, withInputs } from "@tidyfloe/core/internal";
import type { Dialect } from "../dialects/dialect.js";
import { compilePlan } from "./compile.js";
import type { Stored } from "./sources.js";

const checked = new WeakSet<Plan>();

/** A table with a plan's columns, and an order if it has one. */
function standIn(plan: Plan): Plan {
  const columns = [...plan.columns.keys()].map((_, place) => ({ name: `c${place}` }));
  const stored: Stored = { from: "earlier", hint: "earlier", columns };
  return sourcePlan({ backend: plan.backend, ordered: hasOrder(plan) }, plan.columns, stored);
}

/** Refuses what an engine cannot do, by writing the SQL of a plan's nodes. Those that have passed before are not written again. */
export function assertWritable(dialect: Dialect, root: Plan): void {
  const isNew = (plan: Plan): boolean => !plan.backend.local && !checked.has(plan);
  const newPart = fold<Plan, Plan>(
    root,
    (plan) => (isNew(plan) ? plan.inputs : []),
    (plan, inputs) =>
      isNew(plan) ? withInputs(plan, inputs) : plan.backend.local ? plan : standIn(plan),
  );
  compilePlan(dialect, newPart, { isOrdered: true, column: (_, value) => [undefined, value] });
  checked.add(root);
}
