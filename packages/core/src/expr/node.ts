import type { ColumnTypes, Dtype } from "../dtype/dtype.js";
import { TidyfloeError } from "../errors/error.js";
import type { FunctionName, ParamsFor } from "../functions/function-table.js";
import type { AsArguments } from "../functions/terms/meaning.js";
import type { Foreign, KernelSignature } from "../functions/terms/term.js";
import { merge } from "../graph/merge.js";

/** How deep an expression may nest, and how many steps a plan may have. */
export const MAX_DEPTH = 10_000;

/** A set of columns that is only known once there is a frame. */
export interface ColumnSet {
  /** How the set prints. */
  readonly label: string;
  /** Its names in a frame. `skipped` are the grouping keys, which only a mention by name picks. */
  readonly pick: (columns: ColumnTypes, skipped: ReadonlySet<string>) => readonly string[];
}

type NodeData =
  | { readonly kind: "column"; readonly name: string; readonly exact: boolean }
  | { readonly kind: "columns"; readonly set: ColumnSet }
  | {
      readonly kind: "each";
      readonly set: ColumnSet;
      readonly build: (name: string) => readonly ExprNode[];
    }
  | { readonly kind: "literal"; readonly value: unknown; readonly dtype: Dtype | undefined }
  | { readonly kind: "call"; readonly name: FunctionName; readonly params: object }
  | { readonly kind: "kernel"; readonly kernel: KernelSignature }
  | { readonly kind: "foreign"; readonly foreign: Foreign }
  | { readonly kind: "alias"; readonly name: string }
  | { readonly kind: "rename"; readonly rename: (name: string) => string }
  | { readonly kind: "desc" };

/** An expression as the user wrote it: a frozen tree that knows no frame. */
export type ExprNode = NodeData & { readonly args: readonly ExprNode[]; readonly depth: number };

/** The key under which an expression holds its tree. */
export const NODE: unique symbol = Symbol.for("tidyfloe.node");

function node(data: NodeData, args: readonly ExprNode[] = []): ExprNode {
  const depth = args.reduce((deepest, arg) => Math.max(deepest, arg.depth), 0) + 1;
  if (depth > MAX_DEPTH) {
    throw new TidyfloeError(
      "limit-exceeded",
      `an expression may nest ${MAX_DEPTH} deep at most. Use sumHorizontal for a long sum, or a join for a long caseWhen.`,
    );
  }
  return Object.freeze(merge(data, { args: Object.freeze([...args]), depth }));
}

/** The constructors of expression trees. */
export const nodes = {
  /** A column by name. If the frame has none of that name, `"*"` and `"^…$"` are patterns. */
  column: (name: string): ExprNode => node({ kind: "column", name, exact: false }),
  /** A column by a name that is never a pattern. */
  exactColumn: (name: string): ExprNode => node({ kind: "column", name, exact: true }),
  /** One expression for each column of a set. */
  columns: (set: ColumnSet): ExprNode => node({ kind: "columns", set }),
  /** Any number of expressions for each column of a set. */
  each: (set: ColumnSet, build: (name: string) => readonly ExprNode[]): ExprNode =>
    node({ kind: "each", set, build }),
  literal: (value: unknown, dtype?: Dtype): ExprNode =>
    node({
      kind: "literal",
      value: value instanceof Date ? new Date(value) : (value ?? null),
      dtype,
    }),
  /** A function of the function table. */
  call: <Name extends FunctionName>(
    name: Name,
    args: readonly ExprNode[],
    ...[params]: AsArguments<ParamsFor<Name>>
  ): ExprNode => node({ kind: "call", name, params: params ?? {} }, args),
  kernel: (kernel: KernelSignature, args: readonly ExprNode[]): ExprNode =>
    node({ kind: "kernel", kernel }, args),
  foreign: (foreign: Foreign, args: readonly ExprNode[]): ExprNode =>
    node({ kind: "foreign", foreign }, args),
  alias: (arg: ExprNode, name: string): ExprNode => node({ kind: "alias", name }, [arg]),
  rename: (arg: ExprNode, rename: (name: string) => string): ExprNode =>
    node({ kind: "rename", rename }, [arg]),
  desc: (arg: ExprNode): ExprNode => node({ kind: "desc" }, [arg]),
  /** The same node over other arguments. */
  withArgs: (original: ExprNode, args: readonly ExprNode[]): ExprNode =>
    args.every((arg, position) => arg === original.args[position])
      ? original
      : node(original, args),
};
