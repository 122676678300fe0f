import { readUnnamed } from "../arguments/entries.js";
import { flatten, nodeOf } from "../arguments/operand.js";
import { invalidArgument } from "../errors/error.js";
import { show, unknownColumn } from "../errors/wording.js";
import { bind } from "../expr/bind.js";
import { nodes, type ExprNode } from "../expr/node.js";
import { op } from "../functions/composed/operators.js";
import { asCondition } from "../functions/meanings/logic.js";
import type { JoinKeys } from "../plan/join.js";
import type { Plan } from "../plan/plan.js";

/** Makes an expression of a tree. Core has no expression builder, so the package that has one passes it in. */
export type Wrap = (node: ExprNode) => unknown;

/** One side's columns as an object, in which a name that it lacks is an error. */
function sideOf(plan: Plan, side: string, nameOf: (name: string) => string, wrap: Wrap): object {
  return new Proxy(
    {},
    {
      get(_, name): unknown {
        if (typeof name === "symbol") return undefined;
        if (!plan.columns.has(name))
          throw unknownColumn(name, plan.columns.keys(), ` on the ${side}`);
        return wrap(nodes.exactColumn(nameOf(name)));
      },
    },
  );
}

/** Reads a join's `where`. */
export function readWhere(
  left: Plan,
  right: Plan,
  where: (...sides: unknown[]) => unknown,
  wrap: Wrap,
): NonNullable<JoinKeys["where"]> {
  return (columns, rightName) => {
    const given = flatten([
      where(
        sideOf(left, "left", (name) => name, wrap),
        sideOf(right, "right", rightName, wrap),
      ),
    ]);
    if (given.length === 0 || !given.every(nodeOf))
      throw invalidArgument(
        `where must give a condition, as in (l, r) => l.x.gtEq(r.low), not ${show(given[0])}. Join several with .and(): JavaScript's && does not build one.`,
      );
    const terms = readUnnamed(given).flatMap((node) => bind(node, { columns }));
    const condition = terms.map(({ term }) => asCondition(term)).reduce(op.and);
    if (!condition.rowwise || condition.size === Infinity)
      throw invalidArgument(
        "where looks at one pair of rows at a time, so it takes no summary, window or kernel. Make that a column with mutate first.",
      );
    return condition;
  };
}
