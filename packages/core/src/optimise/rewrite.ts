import { fold } from "../graph/fold.js";
import { nodesOf, withInputs, type Plan } from "../plan/plan.js";
import { keepEstimate } from "./estimate.js";

/** The nodes that several others read. A rule that changed one for the sake of one reader would make it run twice. */
export function sharedNodes(root: Plan): Set<Plan> {
  const [read, shared] = [new Set<Plan>(), new Set<Plan>()];
  for (const plan of nodesOf(root))
    for (const input of plan.inputs) (read.has(input) ? shared : read).add(input);
  return shared;
}

const sizes = new WeakMap<Plan, number>();

/** How many nodes a plan has, counting a shared one at each use. */
export function sizeOf(root: Plan): number {
  return fold<Plan, number>(
    root,
    (plan) => plan.inputs,
    (_, inputs) => inputs.reduce((total, size) => total + size, 1),
    sizes,
  );
}

/** Gives a node with the same rows, or the node itself. A rule that reads a node a second time adds it to `shared`. */
export type Rule = (plan: Plan, shared: Set<Plan>) => Plan;

/** Applies a rule to every node, inputs first. */
export function rewrite(root: Plan, rule: Rule): Plan {
  const shared = sharedNodes(root);
  return fold<Plan, Plan>(
    root,
    (plan) => plan.inputs,
    (original, inputs) => {
      const plan = keepEstimate(withInputs(original, inputs), original);
      const result = keepEstimate(rule(plan, shared), original);
      if (shared.has(original)) shared.add(result);
      return result;
    },
  );
}
