import { sameDtype, type ColumnTypes, type Dtype } from "../../dtype/dtype.js";
import { at, fold } from "../../graph/fold.js";
import { merge } from "../../graph/merge.js";
import type { FunctionKind, Shape, Traits } from "./definition.js";

/** What a term knows of a kernel: a function that runs in this process, outside any back end. */
export interface KernelSignature {
  /** Its name in messages. */
  readonly name: string;
  /** An elementwise kernel ignores groups. A window gives a value a row, an aggregation a value a group. */
  readonly kind: "elementwise" | "window" | "aggregating";
  /** The dtype of its result, from those of its inputs. */
  returns(inputs: readonly Dtype[]): Dtype;
}

/** What a term knows of a foreign expression: one that was built with an engine's own API, such as `pl.col`. */
export interface Foreign {
  readonly kind: FunctionKind;
  readonly ordered: boolean;
  readonly text: string;
  readonly alias: string | undefined;
  /** It cannot be taken apart, so it cannot be put inside another expression. */
  readonly opaque: boolean;
  /** The columns that it gives, from those that each of its arguments stands for. */
  bind(args: readonly (readonly Output[])[], columns: ColumnTypes | undefined): Output[];
}

type Operation =
  | { readonly kind: "cast" }
  | {
      readonly kind: "call";
      readonly name: string;
      readonly definition: Traits;
      readonly params: object;
    }
  | { readonly kind: "kernel"; readonly kernel: KernelSignature }
  | { readonly kind: "foreign"; readonly foreign: Foreign };

type Leaf =
  | { readonly kind: "column"; readonly name: string }
  | { readonly kind: "literal"; readonly value: unknown };

/** A term is an expression that has been bound to a frame: it gives one column, of a known dtype. */
export type Term = (Leaf | Operation) & {
  readonly args: readonly Term[];
  readonly dtype: Dtype;
  readonly shape: Shape;
  /** Each value depends on its own row alone, so groups make no difference. */
  readonly rowwise: boolean;
  /** The result depends on the order of the rows. */
  readonly ordered: boolean;
  /** Some values can make it fail. */
  readonly fallible: boolean;
  /** Somewhere in it, a function of many rows takes the result of a window, as in `x.lag().sum()`. */
  readonly layered: boolean;
  readonly depth: number;
  /** How many nodes it has, counting a shared part at each use. Infinite if a part must run by itself, as a kernel does. */
  readonly size: number;
};

/** A term that calls a function of the table. */
export type Call = Term & { readonly kind: "call" };

/** A term and the name of the column that it gives. */
export interface Output {
  readonly name: string;
  readonly term: Term;
}

const LEAF = {
  args: [],
  rowwise: true,
  ordered: false,
  fallible: false,
  layered: false,
  depth: 1,
  size: 1,
};
const SHAPES: readonly Shape[] = ["constant", "scalar", "rows", "resized"];

export function columnTerm(name: string, dtype: Dtype): Term {
  return { kind: "column", name, dtype, shape: "rows", ...LEAF };
}

/** A constant of a dtype. */
export function literalTerm(value: unknown, dtype: Dtype): Term {
  return { kind: "literal", value, dtype, shape: "constant", ...LEAF };
}

function traitsOf(operation: Operation): Traits {
  switch (operation.kind) {
    case "cast":
      return { kind: "elementwise" };
    case "call":
      return operation.definition;
    case "kernel":
      return { kind: operation.kernel.kind };
    case "foreign":
      return { kind: operation.foreign.kind, ordered: operation.foreign.ordered, fallible: true };
  }
}

/** The kind of the function at the top of a term. A column or a literal counts as elementwise. */
export function kindOf(term: Term): FunctionKind {
  return term.kind === "column" || term.kind === "literal" ? "elementwise" : traitsOf(term).kind;
}

function shapeOf(operation: Operation, kind: FunctionKind, args: readonly Term[]): Shape {
  if (kind === "aggregating") return "scalar";
  if (kind === "resizing") return "resized";
  if (operation.kind === "call" && operation.name === "over") return "rows";
  if (args.length === 0) return kind === "window" ? "rows" : "constant";
  return SHAPES.findLast((shape) => args.some((arg) => arg.shape === shape)) ?? "constant";
}

/** Whether a function must get an argument as a column: any window, but for a sort that it slices. */
export function needsColumn(name: string, arg: Term): boolean {
  const isSlicedSort = name === "slice" && arg.kind === "call" && arg.name === "sort";
  return arg.shape === "rows" && !arg.rowwise && !isSlicedSort;
}

function addsLayer(operation: Operation, kind: FunctionKind, args: readonly Term[]): boolean {
  if (operation.kind !== "call" || kind === "elementwise") return false;
  if (operation.name !== "over")
    return (
      operation.definition.random === true || args.some((arg) => needsColumn(operation.name, arg))
    );
  const body = at(args, 0);
  return !body.rowwise && (kindOf(body) === "elementwise" || isOver(body));
}

export function operationTerm(operation: Operation, args: readonly Term[], dtype: Dtype): Term {
  const { kind, ordered = false, fallible = false } = traitsOf(operation);
  const standsAlone =
    operation.kind === "kernel" || (operation.kind === "foreign" && operation.foreign.opaque);
  return merge(operation, {
    args,
    dtype,
    shape: shapeOf(operation, kind, args),
    rowwise: kind === "elementwise" && args.every((arg) => arg.rowwise),
    ordered: ordered || args.some((arg) => arg.ordered),
    fallible: fallible || args.some((arg) => arg.fallible),
    layered: addsLayer(operation, kind, args) || args.some((arg) => arg.layered),
    depth: args.reduce((deepest, arg) => Math.max(deepest, arg.depth), 0) + 1,
    size: standsAlone ? Infinity : args.reduce((total, arg) => total + arg.size, 1),
  });
}

/** The same operation on other arguments of the same dtypes. */
export function withArgs(term: Term, args: readonly Term[]): Term {
  if (term.kind === "column" || term.kind === "literal") return term;
  return args.every((arg, position) => arg === term.args[position])
    ? term
    : operationTerm(term, args, term.dtype);
}

/** A term in another dtype. It fails on a value that does not fit. */
export function convert(term: Term, dtype: Dtype): Term {
  if (sameDtype(term.dtype, dtype) || term.dtype.kind === "Unknown" || dtype.kind === "Unknown")
    return term;
  if (term.kind === "literal" && term.value === null) return literalTerm(null, dtype);
  return operationTerm({ kind: "cast" }, [term], dtype);
}

/** The columns that a term reads. */
export function readsOf(root: Term): Set<string> {
  const names = new Set<string>();
  fold<Term, unknown>(
    root,
    (term) => term.args,
    (term) => term.kind === "column" && names.add(term.name),
  );
  return names;
}

/** A term with some of its parts replaced. `replace` sees children before their parents. */
export function mapTerm(root: Term, replace: (term: Term) => Term): Term {
  return fold<Term, Term>(
    root,
    (term) => term.args,
    (term, args) => replace(withArgs(term, args)),
  );
}

/** Whether a test holds for a term or for any part of it. */
export function somePart(root: Term, test: (term: Term) => boolean): boolean {
  const parts = new Set([root]);
  for (const part of parts) {
    if (test(part)) return true;
    for (const arg of part.args) parts.add(arg);
  }
  return false;
}

/** Whether a term calls the function of this name. */
export function isCall(term: Term, name: string): term is Call & { readonly params: object } {
  return term.kind === "call" && term.name === name;
}

/** Whether a term partitions the rows by keys of its own. */
export function isOver(term: Term): boolean {
  return term.kind === "call" && term.name === "over";
}
