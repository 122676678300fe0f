import type { Expr as PolarsExpr } from "nodejs-polars";
import { nodes as trees, type ExprNode } from "../expr/node.js";
import { applyFunction } from "../functions/call.js";
import type { FunctionName, ParamsFor } from "../functions/function-table.js";
import type { AsArguments } from "../functions/terms/meaning.js";
import type { Term } from "../functions/terms/term.js";
import type { Kernel } from "../plan/kernel-contract.js";
import { elementFunction } from "../polars/foreign/probe.js";

// `nodes.call` and `callTerm` were released with Polars' spellings for some parameters, such as
// `{ method: "Min" }`. These take those as well as ours, and hand on ours alone.

/** Parameters in which a method or an encoding may be any string. */
type Loose<Params> = {
  [K in keyof Params]: K extends "method" | "encoding" | "ambiguous" ? string : Params[K];
};

/** The parameters that a function takes beside its arguments, as a list of at most one. */
export type ParamsOf<Name extends FunctionName> = Name extends "list.eval"
  ? [params: { each: PolarsExpr }]
  : AsArguments<Loose<ParamsFor<Name>>>;

function respell(name: FunctionName, params: object | undefined): never {
  const given: Record<string, unknown> = { ...params };
  if (name === "list.eval") return elementFunction(given.each as PolarsExpr) as never;
  for (const key of ["method", "encoding"]) {
    const word = given[key];
    if (typeof word === "string") given[key] = word.toLowerCase();
  }
  // The caller's type has checked the rest.
  return given as never;
}

/** The constructors of expression trees. */
export const nodes = {
  ...trees,
  /** A function of the function table. */
  call: <Name extends FunctionName>(
    name: Name,
    args: readonly ExprNode[],
    ...[params]: ParamsOf<Name>
  ): ExprNode => trees.call<FunctionName>(name, args, respell(name, params)),
  kernel: (kernel: Kernel, args: readonly ExprNode[]): ExprNode => trees.kernel(kernel, args),
};

/** A function of the table on terms, for verbs that build plans by hand. */
export function callTerm<Name extends FunctionName>(
  name: Name,
  args: readonly Term[],
  ...[params]: ParamsOf<Name>
): Term {
  return applyFunction(name, args, respell(name, params));
}
