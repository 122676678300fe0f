import { isArray } from "../errors/arguments.js";
import { invalidArgument } from "../errors/error.js";
import { show } from "../errors/wording.js";
import { NODE, nodes, type ExprNode } from "../expr/node.js";
import { isFrame, isSeries } from "../polars/binding/frames.js";
import { foreignNode, isPolarsExpr } from "../polars/foreign/foreign.js";

/** The tree of an expression, ours or Polars'. Anything else has none. */
export function nodeOf(value: unknown): ExprNode | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  if (NODE in value) return value[NODE] as ExprNode;
  return isPolarsExpr(value) ? foreignNode(value) : undefined;
}

/** An operand as a tree. A string is a value here, not a column. */
export function valueNode(value: unknown): ExprNode {
  const node = nodeOf(value);
  if (node) return node;
  if (value === undefined)
    throw invalidArgument(
      "got undefined where a value was expected. Write null for a missing value.",
    );
  if (isFrame(value) || isSeries(value)) {
    throw invalidArgument(
      "a frame or a Series is not a value. Attach its columns with bindCols or a join.",
    );
  }
  if (typeof value === "function" || typeof value === "symbol" || value instanceof RegExp) {
    throw invalidArgument(`expected a value or an expression, not ${show(value)}.`);
  }
  return nodes.literal(typeof value === "object" ? structuredClone(value) : value);
}

/** Whether a value is a generator or another iterator, which can be read only once. */
export function isIterator(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value && "next" in value;
}

/** Arguments with every array, set and generator among them opened up. */
export function flatten(args: Iterable<unknown>): unknown[] {
  return [...args].flatMap((arg) =>
    isArray(arg) || arg instanceof Set || isIterator(arg) ? flatten(arg) : [arg],
  );
}
