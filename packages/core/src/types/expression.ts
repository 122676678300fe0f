import type { DataType, Expr as PolarsExpr } from "nodejs-polars";
import type { ExprNode, NODE } from "../expr/node.js";
import type { DtypeLike } from "../polars/binding/dtypes.js";
import type { Unchecked } from "./frame.js";

/**
 * What every expression is, whichever package built it. `Value` is the type of its values, `Reads` the
 * columns that the compiler is to check, and `Name` the name of its result; `string` means not known.
 */
export interface Expression<
  Value = Unchecked,
  Reads extends string = string,
  Name extends string = string,
> {
  readonly [NODE]: ExprNode;
  /** Carries the types. It never exists at run time. */
  readonly "~types"?: { readonly value: Value; readonly reads: Reads; readonly name: Name };
}

/** A constant that can stand in an expression. */
export type Literal =
  string | number | bigint | boolean | Date | null | Uint8Array | readonly unknown[];

/** One thing that picks columns. */
export type Column = string | RegExp | DtypeLike | Expression | PolarsExpr;

/** A column position: a name, `col.x`, a pattern, a dtype, a selector, `pl.col("x")`, or an array of those. */
export type Columns = Column | readonly Columns[];

/** New columns by name. */
export type NamedExprs = Readonly<Record<string, Expression | PolarsExpr | Literal>>;

/** Expressions, names and `{ name: expression }` objects, or arrays and generators of those. */
export type Exprs = Column | NamedExprs | readonly Exprs[] | IterableIterator<Exprs>;

/** An expression that gives true or false, or an array of those. */
export type Condition = string | Expression | PolarsExpr | readonly Condition[];

/** The JavaScript type of the values in a column of a Polars dtype. */
export type ValueOfDtype<D> = D extends (...parameters: never[]) => infer Called
  ? ValueOfDtype<Called>
  : D extends DataType & { variant: infer Variant }
    ? [Variant] extends [`${"Int" | "UInt" | "Float"}${number}` | "Duration"]
      ? number
      : [Variant] extends ["String" | "Utf8" | "Categorical" | "Time"]
        ? string
        : [Variant] extends ["Bool"]
          ? boolean
          : [Variant] extends ["Date" | "Datetime"]
            ? Date
            : Unchecked
    : Unchecked;
