import {
  NODE,
  check,
  columnNode,
  nodes,
  readOptions,
  type ExprNode,
  type PolarsExpr,
} from "@tidyfloe/core/extend";
import type { Expr } from "../expr.js";
import type { Average, Logical, Measured, NamedBy, Numeric } from "../types.js";
import { Builder } from "./builder.js";

/** The options of `first`, `last` and `nth`. */
export interface PickOptions {
  /** Whether rows whose value is null are passed over. */
  readonly skipNulls?: boolean;
}

/** The values that `first` or `last` picks from. */
function candidates(node: ExprNode, options: unknown): ExprNode {
  const { skipNulls } = readOptions(options, { skipNulls: check.boolean });
  return skipNulls ? nodes.call("dropNulls", [node]) : node;
}

/** Functions that give one value a group. All but `first`, `last`, `nth`, `nUnique` and `implode` skip nulls. */
export abstract class Aggregating<T, Reads extends string, Name extends string> extends Builder<
  T,
  Reads,
  Name
> {
  /** The sum, which of no values is 0. Of a condition, it counts the rows where it is true. */
  sum(this: this & Numeric): Expr<number, Reads, Name> {
    return this.apply("sum");
  }

  /** The product, which of no values is 1. */
  product(this: this & Numeric): Expr<number, Reads, Name> {
    return this.apply("product");
  }

  /** The mean, which of no values is null. */
  mean(this: this & Measured): Expr<Average<T>, Reads, Name> {
    return this.apply("mean");
  }

  /** The median. */
  median(this: this & Measured): Expr<Average<T>, Reads, Name> {
    return this.apply("median");
  }

  /** The least value, NaN aside. */
  min(): Expr<T | null, Reads, Name> {
    return this.apply("min");
  }

  /** The greatest value, NaN aside. */
  max(): Expr<T | null, Reads, Name> {
    return this.apply("max");
  }

  /** The position, from 0, of the least value. */
  argMin(): Expr<number | null, Reads, Name> {
    return this.apply("argMin");
  }

  /** The position, from 0, of the greatest value. */
  argMax(): Expr<number | null, Reads, Name> {
    return this.apply("argMax");
  }

  /** The standard deviation, dividing by n − 1. */
  std(this: this & Numeric): Expr<number | null, Reads, Name> {
    return this.apply("std");
  }

  /** The variance, dividing by n − 1. */
  var(this: this & Numeric): Expr<number | null, Reads, Name> {
    return this.apply("var");
  }

  /** How many values are not null. `n()` counts all rows. */
  count(): Expr<number, Reads, Name> {
    return this.apply("count");
  }

  /** How many distinct values there are, null being one. */
  nUnique(): Expr<number, Reads, Name> {
    return this.apply("nUnique");
  }

  /** How many values are null. */
  nullCount(): Expr<number, Reads, Name> {
    return this.apply("nullCount");
  }

  /** The value in the first row, null or not, or with `{ skipNulls: true }` the first that is not null. */
  first(options?: PickOptions): Expr<T | null, Reads, Name> {
    return this.wrap(nodes.call("first", [candidates(this[NODE], options)]));
  }

  /** The value in the last row, null or not, or with `{ skipNulls: true }` the last that is not null. */
  last(options?: PickOptions): Expr<T | null, Reads, Name> {
    return this.wrap(nodes.call("last", [candidates(this[NODE], options)]));
  }

  /** The value at a position from 0, which if negative counts from the end, or null if there is none. */
  nth(position: number, options?: PickOptions): Expr<T | null, Reads, Name> {
    const { skipNulls = false } = readOptions(options, { skipNulls: check.boolean });
    return this.apply("nth", [], { position: check.integer(position, "the position"), skipNulls });
  }

  /** The mean, weighted by another column, over the rows where neither is null. It is null if the weights sum to 0. */
  weightedMean<const O extends string | Numeric | PolarsExpr>(
    this: this & Numeric,
    weight: O,
  ): Expr<number | null, Reads | NamedBy<O>, Name> {
    return this.apply("weightedMean", [columnNode(weight)]);
  }

  /** The distance from the first quartile to the third. */
  iqr(this: this & Numeric): Expr<number | null, Reads, Name> {
    return this.apply("iqr");
  }

  /** The median distance from the median, times 1.4826 as in R, so that it estimates a standard deviation. */
  mad(this: this & Numeric): Expr<number | null, Reads, Name> {
    return this.apply("mad");
  }

  /** Whether any value is true. */
  any(this: this & Logical): Expr<boolean, Reads, Name> {
    return this.apply("any");
  }

  /** Whether no value is false. */
  all(this: this & Logical): Expr<boolean, Reads, Name> {
    return this.apply("all");
  }

  /** All values as one list. */
  implode(): Expr<T[], Reads, Name> {
    return this.apply("implode");
  }

  /** The value below which a fraction `q` of the values lie. By default it interpolates linearly, as R does. An array gives a value for each, as for `reframe`. */
  quantile(
    q: number | readonly number[],
    interpolation: "linear" | "nearest" | "lower" | "higher" | "midpoint" = "linear",
  ): Expr<Average<T>, Reads, Name> {
    const method = check.oneOf(
      "linear",
      "nearest",
      "lower",
      "higher",
      "midpoint",
    )(interpolation, "the interpolation of quantile");
    const one = (each: unknown): ExprNode =>
      nodes.call("quantile", [this[NODE]], {
        q: check.fraction(each, "the argument of quantile"),
        method,
      });
    if (!Array.isArray(q) || q.length === 0) return this.wrap(one(q));
    const list = q
      .map((each) => nodes.call("implode", [one(each)]))
      .reduce((all, next) => nodes.call("list.concat", [all, next]));
    return this.wrap(nodes.call("explode", [list]));
  }

  /** The skewness. With `{ bias: false }` it is corrected for the size of the sample. */
  skew(this: this & Numeric, options?: { bias?: boolean }): Expr<number | null, Reads, Name> {
    return this.apply("skew", [], { bias: true, ...readOptions(options, { bias: check.boolean }) });
  }

  /** The kurtosis, less 3 unless `fisher` is false. With `{ bias: false }` it is corrected for the size of the sample. */
  kurtosis(
    this: this & Numeric,
    options?: { fisher?: boolean; bias?: boolean },
  ): Expr<number | null, Reads, Name> {
    return this.apply("kurtosis", [], {
      fisher: true,
      bias: true,
      ...readOptions(options, { fisher: check.boolean, bias: check.boolean }),
    });
  }

  /** The sum of the products with another column. */
  dot<const O extends string | Numeric | PolarsExpr>(
    this: this & Numeric,
    other: O,
  ): Expr<number, Reads | NamedBy<O>, Name> {
    return this.wrap(nodes.call("sum", [nodes.call("mul", [this[NODE], columnNode(other)])]));
  }
}
