import type { Origin } from "../errors/error.js";
import { termsOf, type Plan } from "./plan.js";

const origins = new WeakMap<Plan, Origin>();

/** Records the step that made `plan` of `input`. Where one verb calls another, the inner one is named. */
export function recordOrigin(plan: Plan, input: Plan, { verb, step }: Origin): void {
  const inner = origins.get(plan);
  if (plan !== input) origins.set(plan, { verb: inner?.verb ?? verb, step: step ?? inner?.step });
}

function canFail(plan: Plan): boolean {
  return (
    plan.kind === "scan" || plan.kind === "explode" || termsOf(plan).some((term) => term.fallible)
  );
}

/** The steps that made the nodes which pass a test, earliest first. By default, those that some data can make fail. */
export function suspectsIn(root: Plan, isSuspect = canFail): Origin[] {
  const owners = new Map([[root, origins.get(root)]]);
  for (const [plan, owner] of owners) {
    for (const input of plan.inputs)
      if (!owners.has(input))
        owners.set(input, origins.get(input) ?? (input.inputs.length > 0 ? owner : undefined));
  }
  const suspects = [...owners].flatMap(([plan, owner]) =>
    owner && isSuspect(plan) ? [owner] : [],
  );
  return [...new Set(suspects)].reverse();
}
