import { bitsOf, is, type Dtype } from "../dtype/dtype.js";
import { callTerm } from "../functions/call.js";
import type { PrimitiveName } from "../functions/meanings/primitives.js";
import { isCall, readsOf, somePart, type Term } from "../functions/terms/term.js";
import { at } from "../graph/fold.js";
import { planNode, termsOf, type Plan } from "../plan/plan.js";

/** A larger term stays where it was written, so that no rule spends long on it or copies it. */
export const MAX_SIZE = 256;

/** Functions that give null when their first argument is null, and that no value makes fail. */
export const PASSES_NULL: ReadonlySet<string> = new Set<PrimitiveName>([
  ...(["eq", "neq", "gt", "gtEq", "lt", "ltEq", "not", "xor"] as const),
  ...(["isNan", "isNotNan", "isFinite", "isInfinite"] as const),
  ...(["add", "sub", "mul", "div", "floorDiv", "mod", "neg", "abs", "sign"] as const),
  ...(["sqrt", "exp", "log", "log1p", "floor", "ceil"] as const),
  ...(["str.contains", "str.matches", "str.startsWith", "str.endsWith", "str.length"] as const),
  ...(["str.toUpperCase", "str.toLowerCase", "str.stripChars"] as const),
]);

const NEVER_FAILS: ReadonlySet<string> = new Set([
  ...PASSES_NULL,
  ...(["and", "or", "anyHorizontal", "allHorizontal", "same", "isIn"] satisfies PrimitiveName[]),
  ...([
    "isNull",
    "isNotNull",
    "ifElse",
    "coalesce",
    "fillNull",
    "nullIf",
  ] satisfies PrimitiveName[]),
]);

function holdsEvery(from: Dtype, to: Dtype): boolean {
  if (to.kind === "Float64") return is.integer(from) || is.float(from) || from.kind === "Bool";
  if (to.kind === "String") return is.text(from);
  if (from.kind === "Bool") return is.integer(to);
  return is.integer(from) && is.signed(to) && bitsOf(from) < bitsOf(to);
}

function mayFailItself(term: Term): boolean {
  if (term.kind === "column" || term.kind === "literal") return false;
  if (term.kind === "cast") return !holdsEvery(at(term.args, 0).dtype, term.dtype);
  return (
    term.kind !== "call" ||
    !NEVER_FAILS.has(term.name) ||
    term.dtype.kind === "Decimal" ||
    // Text that is not among an Enum's levels is an error, and so is a bad pattern in Polars' own syntax.
    (term.args.some(({ dtype }) => dtype.kind === "Enum") &&
      term.args.some(({ dtype }) => dtype.kind === "String")) ||
    ("pattern" in term.params && typeof term.params.pattern === "string")
  );
}

/**
 * Whether a term may be computed for rows that the query as written would never show it. It must go
 * row by row, and be known never to fail: a function that is not listed here is taken to be able to.
 */
export const isHarmless = (term: Term): boolean =>
  term.rowwise && term.size <= MAX_SIZE && !term.fallible && !somePart(term, mayFailItself);

/** Whether a node checks its rows. It must see them all, even those that a later step drops. */
export const isCheck = (plan: Plan): boolean =>
  termsOf(plan).some((term) => term.fallible && somePart(term, (part) => isCall(part, "guard")));

function operandsOf(root: Term, names: readonly string[]): Term[] {
  if (root.size > MAX_SIZE * MAX_SIZE) return [root];
  const [operands, pending] = [[] as Term[], [root]];
  for (let term = pending.pop(); term; term = pending.pop()) {
    if (term.kind === "call" && names.includes(term.name) && term.args.length > 0)
      pending.push(...term.args.toReversed());
    else operands.push(term);
  }
  return operands;
}

/** The conditions that must all be true for this one to be. */
export const conjunctsOf = (term: Term): Term[] => operandsOf(term, ["and", "allHorizontal"]);

/** The conditions of which one must be true for this one to be. */
export const disjunctsOf = (term: Term): Term[] => operandsOf(term, ["or", "anyHorizontal"]);

export const allOf = (conditions: readonly Term[]): Term =>
  conditions.reduce((a, b) => callTerm("and", [a, b]));

export const anyOf = (conditions: readonly Term[]): Term =>
  conditions.reduce((a, b) => callTerm("or", [a, b]));

/** The rows that meet some conditions, which already have any `over` that they need. */
export const filtered = (plan: Plan, conditions: readonly Term[]): Plan =>
  conditions.length === 0
    ? plan
    : planNode({ kind: "filter", condition: allOf(conditions) }, [plan]);

/** Whether a condition reads text, which takes several times as long as numbers. */
export const readsText = (condition: Term): boolean =>
  somePart(condition, (part) => part.kind === "column" && is.text(part.dtype));

/** Whether a term reads some column, and none but these. */
export function readsOnly(term: Term, names: { has(name: string): boolean }): boolean {
  const reads = [...readsOf(term)];
  return reads.length > 0 && reads.every((name) => names.has(name));
}
