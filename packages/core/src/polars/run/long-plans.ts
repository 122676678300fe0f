import { LARGE, type Plan, type Work } from "../../plan/plan.js";
import { replaceNodes } from "../../plan/work.js";
import { runToTable, type Run } from "./sources.js";

/** Past about this many nodes, the optimiser's time grows with the square of a plan's length. */
export const STRETCH = 500;

/** Runs a long plan over small tables a stretch at a time, and gives a plan of the last stretch. */
export function* afterLongStretches(root: Plan, run: Run): Work<Plan> {
  if (root.depth <= STRETCH || root.sourceRows >= LARGE) return root;
  return yield* replaceNodes(root, (plan) =>
    plan.depth < STRETCH ? undefined : runToTable(plan, run),
  );
}
