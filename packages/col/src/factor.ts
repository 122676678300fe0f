import type { Expression } from "@tidyfloe/core";
import {
  check,
  inVerb,
  invalidArgument,
  nodeOf,
  nodes,
  readOptions,
  show,
  type ExprNode,
  type PolarsExpr,
  type Unchecked,
} from "@tidyfloe/core/extend";
import { assertArity, isCallback, type LevelValue } from "@tidyfloe/core/internal";
import { exprOf, type Expr } from "./expr.js";
import type { NamedBy, NullOf, ValueOf } from "./types.js";

/** The order of a factor's levels. Without these they ascend. */
export interface FactorOptions<
  Level extends LevelValue = LevelValue,
  By = string | Expression | PolarsExpr,
> {
  /** The levels, in order. In a table any other value is an error; in a plot the others follow. */
  readonly levels?: readonly Level[];
  /** Sorts the levels by a summary of their rows, such as `n()`. A plain column stands for its mean. */
  readonly by?: By;
  /** Reverses the order. */
  readonly descending?: boolean;
}

/** The values of a factor with these levels. */
type LevelText<Level> = Level extends null
  ? never
  : Level extends string | number | bigint | boolean
    ? `${Level}`
    : string;

const checkLevel = check.that(
  "a string, a number, a boolean, a Date or null",
  (value): value is LevelValue =>
    value === null ||
    value instanceof Date ||
    ["string", "number", "bigint", "boolean"].includes(typeof value),
);

function variableNode(value: unknown, what: string): ExprNode {
  if (typeof value === "string") return nodes.exactColumn(value);
  const node = typeof value === "number" ? nodes.literal(value) : nodeOf(value);
  if (node) return node;
  throw invalidArgument(
    `${what} must be a column's name or an expression such as col.a.div(col.b), not ${show(value)}.`,
  );
}

/**
 * A column as a factor: text that sorts, compares and is drawn in the order of its levels. Unless `levels` are
 * given, the step runs its input to find them. As an aesthetic or a facet, it keeps its values' type.
 *
 * @example
 * query(cars, mutate({ origin: factor("origin", { levels: ["USA", "Japan", "Europe"] }) }), count("origin"));
 * ggplot(cars, { x: factor("cyl", { by: n(), descending: true }) }, geom.bar());
 */
export function factor<
  const C extends string | Expression | PolarsExpr,
  const Level extends LevelValue = string,
  const By extends string | Expression | PolarsExpr = never,
>(
  column: C,
  options?: FactorOptions<Level, By>,
): Expr<
  LevelText<Level> | (C extends string ? null : NullOf<ValueOf<C>>),
  NamedBy<C | By>,
  C extends string ? C : C extends Expression<Unchecked, string, infer Name> ? Name : string
>;
export function factor(...args: unknown[]): Expression {
  if (!isCallback(args, 2)) assertArity("factor", args, 2);
  return inVerb("factor", () => {
    const node = variableNode(args[0], "the column");
    const { by, ...params } = readOptions(args[1], {
      levels: check.arrayOf(checkLevel),
      by: variableNode,
      descending: check.boolean,
    });
    if (params.levels && by) throw invalidArgument("give levels or by, not both.");
    return exprOf<never>(nodes.call("factor", by ? [node, by] : [node], params));
  });
}
