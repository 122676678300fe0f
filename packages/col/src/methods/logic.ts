import type { Expression } from "@tidyfloe/core";
import { NODE, check, nodeOf, nodes, readOptions, type PolarsExpr } from "@tidyfloe/core/extend";
import type { Expr } from "../expr.js";
import { comparand, condition } from "../operands.js";
import type { Logical, Members, NullOf, Numeric, Operand, ReadsOf, ValueOf } from "../types.js";
import { Builder } from "./builder.js";

/** True or false for each value of an expression. */
export type Truths<T, Reads extends string, Name extends string, Other = never> = Expr<
  boolean | NullOf<T | ValueOf<Other>>,
  Reads | ReadsOf<Other>,
  Name
>;

/** Comparisons and logic. */
export abstract class Logic<T, Reads extends string, Name extends string> extends Builder<
  T,
  Reads,
  Name
> {
  /** Whether each value equals another. A string is a value, not a column. */
  eq<O extends Operand<T>>(other: O): Truths<T, Reads, Name, O> {
    return this.apply("eq", [comparand("eq", other)]);
  }

  /** Whether each number is less than `tolerance` from another. By default that is about 1.5e-8, as in dplyr. */
  near<O extends Operand<number>>(
    this: this & Numeric,
    other: O,
    options?: { tolerance?: number },
  ): Truths<T, Reads, Name, O> {
    const { tolerance = Math.sqrt(Number.EPSILON) } = readOptions(options, {
      tolerance: check.number,
    });
    return this.apply("near", [comparand("near", other)], { tolerance });
  }

  /** Whether each value differs from another. */
  neq<O extends Operand<T>>(other: O): Truths<T, Reads, Name, O> {
    return this.apply("neq", [comparand("neq", other)]);
  }

  /** Whether each value is greater than another. */
  gt<O extends Operand<T>>(other: O): Truths<T, Reads, Name, O> {
    return this.apply("gt", [comparand("gt", other)]);
  }

  /** Whether each value is at least another. */
  gtEq<O extends Operand<T>>(other: O): Truths<T, Reads, Name, O> {
    return this.apply("gtEq", [comparand("gtEq", other)]);
  }

  /** Another name for `gtEq`. */
  gte<O extends Operand<T>>(other: O): Truths<T, Reads, Name, O> {
    return this.apply("gtEq", [comparand("gte", other)]);
  }

  /** Whether each value is less than another. */
  lt<O extends Operand<T>>(other: O): Truths<T, Reads, Name, O> {
    return this.apply("lt", [comparand("lt", other)]);
  }

  /** Whether each value is at most another. */
  ltEq<O extends Operand<T>>(other: O): Truths<T, Reads, Name, O> {
    return this.apply("ltEq", [comparand("ltEq", other)]);
  }

  /** Another name for `ltEq`. */
  lte<O extends Operand<T>>(other: O): Truths<T, Reads, Name, O> {
    return this.apply("ltEq", [comparand("lte", other)]);
  }

  /** Whether each value is from `low` to `high`, both included. */
  between<Low extends Operand<T>, High extends Operand<T>>(
    low: Low,
    high: High,
  ): Truths<T, Reads, Name, Low | High> {
    const above = nodes.call("gtEq", [this[NODE], comparand("between", low)]);
    return this.wrap(
      nodes.call("and", [above, nodes.call("ltEq", [this[NODE], comparand("between", high)])]),
    );
  }

  /** Whether each value is among `values`, or among those of another column. As with R's `%in%`, it is never null. */
  isIn<O extends Members<T> | Expression | PolarsExpr>(
    values: O,
  ): Expr<boolean, Reads | ReadsOf<O>, Name> {
    const column = nodeOf(values);
    if (column) return this.apply("isIn", [nodes.call("implode", [column])]);
    const iterable = check.that(
      "an array",
      (value): value is Iterable<unknown> =>
        typeof value === "object" && value !== null && Symbol.iterator in value,
    );
    return this.apply("isIn", [nodes.literal([...iterable(values, "the argument of isIn")])]);
  }

  /** Whether each value is null. */
  isNull(): Expr<boolean, Reads, Name> {
    return this.apply("isNull");
  }

  /** Whether each value is not null. */
  isNotNull(): Expr<boolean, Reads, Name> {
    return this.apply("isNotNull");
  }

  /** Whether each value is NaN, which is not null. */
  isNan(this: this & Numeric): Truths<T, Reads, Name> {
    return this.apply("isNan");
  }

  /** Whether each value is not NaN. */
  isNotNan(this: this & Numeric): Truths<T, Reads, Name> {
    return this.apply("isNotNan");
  }

  /** Whether each value is neither infinite nor NaN. */
  isFinite(this: this & Numeric): Truths<T, Reads, Name> {
    return this.apply("isFinite");
  }

  /** Whether each value is infinite. */
  isInfinite(this: this & Numeric): Truths<T, Reads, Name> {
    return this.apply("isInfinite");
  }

  /** Whether both are true. False and null is false. */
  and<O extends Logical | PolarsExpr>(this: this & Logical, other: O): Truths<T, Reads, Name, O> {
    return this.apply("and", [condition("and", other)]);
  }

  /** Whether either is true. True or null is true. */
  or<O extends Logical | PolarsExpr>(this: this & Logical, other: O): Truths<T, Reads, Name, O> {
    return this.apply("or", [condition("or", other)]);
  }

  /** Whether just one is true. */
  xor<O extends Logical | PolarsExpr>(this: this & Logical, other: O): Truths<T, Reads, Name, O> {
    return this.apply("xor", [condition("xor", other)]);
  }

  /** Whether each value is false. */
  not(this: this & Logical): Truths<T, Reads, Name> {
    return this.apply("not");
  }
}
