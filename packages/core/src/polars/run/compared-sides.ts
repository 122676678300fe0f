import { literalTerm } from "../../functions/terms/term.js";
import { at, fold } from "../../graph/fold.js";
import { keepColumns, projectNode, termOf } from "../../plan/columns.js";
import { demandsIn } from "../../plan/demand.js";
import { nodesOf, withInputs, type Plan, type Work } from "../../plan/plan.js";
import { replaceNodes } from "../../plan/work.js";
import { tableOn, type Run } from "./sources.js";

// A join on a condition numbers the rows of each side, and then reads that side twice: once to find the
// pairs, and once for their columns. So a side must give its rows in the same order each time.

/** A plan without the nodes that free it from keeping an order. */
export function inFixedOrder(root: Plan): Plan {
  return fold<Plan, Plan>(
    root,
    (plan) => plan.inputs,
    (plan, inputs) => (plan.kind === "unordered" ? at(inputs, 0) : withInputs(plan, inputs)),
  );
}

const hasCondition = (plan: Plan): boolean => plan.kind === "join" && plan.condition !== undefined;

/** Runs the sides of such joins, once each, and gives a plan that goes on from their results. */
export function* afterComparedSides(root: Plan, run: Run): Work<Plan> {
  if (root.forks === 0 || ![...nodesOf(root)].some(hasCondition)) return root;
  const demands = demandsIn(root);
  function* withSidesRun(join: Plan, original: Plan): Work<Plan> {
    const sides: Plan[] = [];
    for (const [position, side] of join.inputs.entries()) {
      const wanted = demands.get(at(original.inputs, position))?.columns ?? new Set<string>();
      // With no column at all, the rows could not be counted.
      const names = [...side.columns.keys()].filter(
        (name, place) => place === 0 || wanted.has(name),
      );
      const table = tableOn(side.backend, yield* run(keepColumns(side, names)), []);
      sides.push(
        projectNode(
          table,
          [...side.columns].map(([name, dtype]) => ({
            name,
            term: table.columns.has(name) ? termOf(table, name) : literalTerm(null, dtype),
          })),
        ),
      );
    }
    return withInputs(join, sides);
  }
  return yield* replaceNodes(root, (plan, original) =>
    hasCondition(plan) ? withSidesRun(plan, original) : undefined,
  );
}
