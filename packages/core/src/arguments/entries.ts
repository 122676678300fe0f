import { isPlainObject } from "../errors/arguments.js";
import { invalidArgument } from "../errors/error.js";
import { show } from "../errors/wording.js";
import { nodes, type ExprNode } from "../expr/node.js";
import { isPolarsDtype } from "../polars/binding/dtypes.js";
import { flatten, nodeOf, valueNode } from "./operand.js";
import { columnSet } from "./positions.js";

/** An argument as a tree. A string is a column here, not a value. */
export function columnNode(arg: unknown): ExprNode {
  if (typeof arg === "string") return nodes.column(arg);
  if (arg instanceof RegExp || isPolarsDtype(arg)) return nodes.columns(columnSet(arg));
  const node = nodeOf(arg);
  if (node) return node;
  throw invalidArgument(`expected a column or an expression, not ${show(arg)}.${hintFor(arg)}`);
}

function hintFor(arg: unknown): string {
  if (typeof arg === "boolean")
    return " JavaScript's ===, !== and ! do not build expressions: use .eq(), .neq() and .not().";
  if (typeof arg === "function") return " Callbacks are for the verbs of @tidyfloe/verbs-dplyr.";
  return isPlainObject(arg) ? " Name an expression with alias here." : "";
}

/** Reads a verb's `exprs`. `strings` says what a string is as the value in a `{ name: … }` object. */
export function readExprs(args: readonly unknown[], strings: "columns" | "values"): ExprNode[] {
  const readEntry = (value: unknown): ExprNode =>
    strings === "columns" && typeof value === "string" ? nodes.column(value) : valueNode(value);
  return flatten(args).flatMap((arg) =>
    isPlainObject(arg)
      ? Object.entries(arg).map(([name, value]) => nodes.alias(readEntry(value), name))
      : [columnNode(arg)],
  );
}

/** Reads columns and expressions where `{ name: … }` objects have no meaning. */
export function readUnnamed(args: readonly unknown[]): ExprNode[] {
  return flatten(args).map(columnNode);
}
