import type { Columns, Expression, Exprs } from "@tidyfloe/core";
import {
  check,
  columnNode,
  flatten,
  inVerb,
  invalidArgument,
  isArray,
  isPlainObject,
  nodeOf,
  nodes,
  readDtype,
  readExprs,
  readOptions,
  readUnnamed,
  show,
  splitOptions,
  valueNode,
  type Column,
  type DtypeLike,
  type ExprNode,
  type PolarsExpr,
  type Stored,
  type Unchecked,
  type ValueOfDtype,
} from "@tidyfloe/core/extend";
import { assertArity, isCallback } from "@tidyfloe/core/internal";
import { exprOf, type Expr } from "./expr.js";
import { condition } from "./operands.js";
import type { AnyOperand, Logical, NamedBy, NullOf, ReadsOf, ValueOf } from "./types.js";

type Test = Logical | PolarsExpr;

/**
 * A constant as an expression, in a dtype if one is given.
 *
 * @example
 * mutate(cars, { spare: lit(400).sub(col.hp) });
 */
export function lit<T extends AnyOperand>(value: T): Expr<Stored<T>, never, "literal">;
export function lit<T extends AnyOperand, D extends DtypeLike>(
  value: T,
  dtype: D,
): Expr<ValueOfDtype<D> | NullOf<T>, never, "literal">;
export function lit(...args: [value: unknown, dtype?: DtypeLike]): Expr<unknown> {
  assertArity("lit", args, 2);
  const [value, dtype] = args;
  return inVerb("lit", () => {
    const node = valueNode(value);
    if (node.kind !== "literal") throw invalidArgument(`${show(value)} is an expression already.`);
    return exprOf(nodes.literal(node.value, dtype && readDtype(dtype)));
  });
}

/** The number of rows in the group. */
export function n(): Expr<number, never, "n">;
export function n(...args: unknown[]): Expr<number, never, "n"> {
  if (!isCallback(args, 0))
    assertArity(
      "n",
      args,
      0,
      "To count a column's values, write col.x.count(), and for a condition, its sum().",
    );
  return exprOf(nodes.call("n", []));
}

/** Each row's position in its group, from 1. */
export function rowNumber(): Expr<number, never, "row_number">;
export function rowNumber(...args: unknown[]): Expr<number, never, "row_number"> {
  if (!isCallback(args, 0))
    assertArity(
      "rowNumber",
      args,
      0,
      'To number the rows by a column, write col.x.rank({ method: "ordinal" }).',
    );
  return exprOf(nodes.call("rowNumber", []));
}

/** Marks a sort key as descending. */
export function desc<const C extends Column>(column: C): Expression<Unchecked, NamedBy<C>>;
export function desc(...args: unknown[]): Expression {
  if (!isCallback(args, 1))
    assertArity("desc", args, 1, "Mark each key by itself, as in desc(a), desc(b).");
  return inVerb("desc", () => exprOf(nodes.desc(columnNode(args[0]))));
}

/**
 * One value where a condition is true, and another where it is false. A null condition counts as false, unless
 * `{ missing }` gives its value. Strings are values here.
 *
 * @example
 * mutate(cars, { engine: ifElse(col.cyl.gt(6), "large", "small") });
 */
export function ifElse<
  If extends Test,
  Yes extends AnyOperand,
  No extends AnyOperand,
  Missing extends AnyOperand = never,
>(
  test: If,
  yes: Yes,
  no: No,
  options?: { readonly missing?: Missing },
): Expr<ValueOf<Yes | No | Missing>, ReadsOf<If | Yes | No | Missing>>;
export function ifElse(...args: unknown[]): Expression {
  assertArity("ifElse", args, 4, "For several conditions, use caseWhen.");
  const [test, yes, no, options] = args;
  if (options !== undefined && !isPlainObject(options))
    throw invalidArgument(
      `ifElse takes its value for a null condition as an option. Write { missing: ${show(options)} }.`,
    );
  const { missing } = inVerb("ifElse", () => readOptions(options, { missing: check.anything }));
  const [holds, whenTrue, whenFalse] = [condition("ifElse", test), valueNode(yes), valueNode(no)];
  const otherwise =
    missing === undefined
      ? whenFalse
      : nodes.call("ifElse", [whenFalse, valueNode(missing), nodes.call("not", [holds])]);
  return exprOf<never>(nodes.call("ifElse", [whenTrue, otherwise, holds]));
}

type Branch = readonly [condition: Test, value: AnyOperand];

/** The value of a branch, or of the options. */
type Outcome<Arg> = Arg extends Branch
  ? Arg[1]
  : Arg extends { otherwise: infer Value }
    ? Value
    : never;

/** `null`, unless the arguments end with an `otherwise`. */
type Unmatched<Args> = Args extends readonly [...unknown[], { otherwise: unknown }] ? never : null;

/**
 * The value of the first branch whose condition is true, or else `otherwise`, or else null.
 *
 * @example
 * mutate(cars, { size: caseWhen([col.wt.gt(4), "heavy"], [col.wt.gt(3), "middling"], { otherwise: "light" }) });
 */
export function caseWhen<
  const Args extends readonly (Branch | { readonly otherwise?: AnyOperand })[],
>(
  ...args: Args
): Expr<
  ValueOf<Outcome<Args[number]>> | Unmatched<Args>,
  ReadsOf<Outcome<Args[number]> | Extract<Args[number], Branch>[0]>
> {
  return inVerb("caseWhen", () => {
    const [branches, { otherwise = null }] = splitOptions(args, { otherwise: check.anything });
    if (branches.length === 0)
      throw invalidArgument("it needs at least one [condition, value] pair.");
    const addBranch = (rest: ExprNode, branch: unknown): ExprNode => {
      if (!isArray(branch) || branch.length !== 2)
        throw invalidArgument(
          `each branch must be a [condition, value] pair, not ${show(branch)}.`,
        );
      if (branch[0] === true)
        throw invalidArgument(
          "true is not a condition. For the remaining rows, end with { otherwise: value }.",
        );
      return nodes.call("ifElse", [valueNode(branch[1]), rest, condition("a branch", branch[0])]);
    };
    return exprOf(branches.reduceRight(addBranch, valueNode(otherwise)));
  });
}

/** `null` if the last of some values can be. */
type LastNull<Values> = Values extends readonly [...unknown[], infer Last]
  ? NullOf<ValueOf<Last>>
  : null;

/** The first of these that is not null, row by row. Strings are values here. */
export function coalesce<const Values extends AnyOperand[]>(
  ...values: Values
): Expr<NonNullable<ValueOf<Values[number]>> | LastNull<Values>, ReadsOf<Values[number]>> {
  return exprOf(nodes.call("coalesce", values.map(valueNode)));
}

/** Joins values as text, row by row. Strings are values here. A null makes the result null, unless `skipNulls`. */
export function concatStr<const Values extends readonly AnyOperand[]>(
  values: Values,
  options?: { sep?: string; skipNulls?: boolean },
): Expr<string | NullOf<ValueOf<Values[number]>>, ReadsOf<Values[number]>>;
export function concatStr(...args: unknown[]): Expression {
  assertArity("concatStr", args, 2, "The values go in one array, as in concatStr([a, b, c]).");
  const [values, options] = args;
  return inVerb("concatStr", () => {
    if (!isArray(values) && !nodeOf(values))
      throw invalidArgument(
        `the values go in an array, as in concatStr([a, b]), not ${show(values)}.`,
      );
    const params = {
      sep: "",
      skipNulls: false,
      ...readOptions(options, { sep: check.string, skipNulls: check.boolean }),
    };
    return exprOf<never>(nodes.call("concatStr", flatten([values]).map(valueNode), params));
  });
}

/** Columns and expressions as the fields of one struct. */
export function struct<const Fields extends Exprs[]>(
  ...fields: Fields
): Expr<Unchecked, NamedBy<Fields>> {
  return inVerb("struct", () => exprOf(nodes.call("struct", readExprs(fields, "columns"))));
}

/** Pearson's correlation of two columns, over the rows where neither is null. It is null if either is constant there. */
export function corr<const A extends Column, const B extends Column>(
  a: A,
  b: B,
): Expr<number | null, NamedBy<A | B>>;
export function corr(...args: unknown[]): Expression {
  assertArity(
    "corr",
    args,
    2,
    "For Spearman's, correlate the ranks, as in corr(a.rank(), b.rank()).",
  );
  return inVerb("corr", () =>
    exprOf<number>(nodes.call("corr", [args[0], args[1]].map(columnNode))).fillNan(null),
  );
}

/** The covariance of two columns, over the rows where neither is null. */
export function cov<const A extends Column, const B extends Column>(
  a: A,
  b: B,
): Expr<number | null, NamedBy<A | B>>;
export function cov(...args: unknown[]): Expression {
  assertArity("cov", args, 2, "It divides by n − 1.");
  return inVerb("cov", () => exprOf<never>(nodes.call("cov", [args[0], args[1]].map(columnNode))));
}

/** A function across the columns of each row. */
type Horizontal<T> = <const Picks extends Columns[]>(...columns: Picks) => Expr<T, NamedBy<Picks>>;

function horizontal<T>(name: `${"sum" | "mean" | "min" | "max"}Horizontal`): Horizontal<T> {
  return (...columns) => inVerb(name, () => exprOf(nodes.call(name, readUnnamed(columns))));
}

/** The sum across columns, skipping nulls. */
export const sumHorizontal = horizontal<number>("sumHorizontal");
/** The mean across columns, skipping nulls. */
export const meanHorizontal = horizontal<number | null>("meanHorizontal");
/** The least value across columns, skipping nulls. */
export const minHorizontal = horizontal<Unchecked>("minHorizontal");
/** The greatest value across columns, skipping nulls. */
export const maxHorizontal = horizontal<Unchecked>("maxHorizontal");

/**
 * A template of text, row by row. It is null where any part is.
 *
 * @example
 * select(cars, { label: glue`${col.name} (${col.year})` });
 */
export function glue<const Parts extends AnyOperand[]>(
  texts: TemplateStringsArray,
  ...parts: Parts
): Expr<string | NullOf<ValueOf<Parts[number]>>, ReadsOf<Parts[number]>> {
  return inVerb("glue", () => {
    const given: unknown = texts;
    if (!isArray(given) || given.length !== parts.length + 1)
      throw invalidArgument(
        "it is a tag, and takes no parentheses. Write glue`${col.a} and ${col.b}`.",
      );
    const pieces = texts.flatMap((text, position) => [
      ...(text === "" && parts.length > 0 ? [] : [text]),
      ...parts.slice(position, position + 1),
    ]);
    return exprOf(nodes.call("concatStr", pieces.map(valueNode), { sep: "", skipNulls: false }));
  });
}

/**
 * Numbers the runs of rows in which these columns stay the same, from 1. Null equals null here.
 *
 * @example
 * mutate(cars, { run: consecutiveId("cyl") });
 */
export function consecutiveId<const Picks extends Columns[]>(
  ...columns: Picks
): Expr<number, NamedBy<Picks>, "consecutive_id"> {
  return inVerb("consecutiveId", () => exprOf(nodes.call("consecutiveId", readUnnamed(columns))));
}

/**
 * The number of each row's group, from 1, in the order of the keys. Under `by`, it is in order of appearance.
 *
 * @example
 * query(cars, groupBy("origin"), mutate({ group: groupId() }));
 */
export function groupId(): Expr<number, never, "group_id">;
export function groupId(...args: unknown[]): Expr<number, never, "group_id"> {
  assertArity("groupId", args, 0, "Name the keys in groupBy or by.");
  return exprOf(nodes.call("groupId", []));
}
