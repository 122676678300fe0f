import { TidyfloeError } from "../../errors/error.js";
import { bind } from "../../expr/bind.js";
import { printNode } from "../../expr/inspect.js";
import { NODE, type ExprNode } from "../../expr/node.js";
import { at } from "../../graph/fold.js";
import type { NativeExpr } from "../binding/native.js";
import { compileOutput } from "./lower-term.js";

/** The engine's stack overflows near a depth of 1,000, and only a plan can split an expression up. */
const MAX_DEPTH = 150;
const MAX_SIZE = 20_000;

function compileAlone(node: ExprNode): NativeExpr {
  const output = at(bind(node, { columns: undefined }), 0);
  const { depth, size } = output.term;
  if (depth > MAX_DEPTH || (size > MAX_SIZE && size < Infinity)) {
    throw new TidyfloeError(
      "limit-exceeded",
      "this expression is too large for a plain Polars call. Use it in a Tidyfloe verb, which splits it into steps.",
    );
  }
  return compileOutput(output);
}

/** The base of expression classes: it holds the tree, and passes for one of Polars' own in plain Polars calls. */
export abstract class PolarsCompatible {
  readonly [NODE]: ExprNode;

  constructor(node: ExprNode) {
    this[NODE] = node;
  }

  protected get _expr(): unknown {
    return compileAlone(this[NODE]);
  }

  protected inner(): unknown {
    return this._expr;
  }

  protected [Symbol.toStringTag](): string {
    return "Expr";
  }

  /** The expression much as it was written. */
  toString(): string {
    return printNode(this[NODE]);
  }
}
