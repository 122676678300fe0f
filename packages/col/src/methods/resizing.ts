import {
  check,
  invalidArgument,
  readOptions,
  valueNode,
  type PolarsExpr,
} from "@tidyfloe/core/extend";
import type { Expr } from "../expr.js";
import { anySeed, checked, condition } from "../operands.js";
import type { ElementOf, Logical, Numeric, Operand, ReadsOf } from "../types.js";
import { Builder } from "./builder.js";

/** How many values or rows to draw at random. */
export interface SampleOptions {
  /** How many to draw. */
  readonly n?: number;
  /** What share to draw, in place of `n`. */
  readonly fraction?: number;
  /** Whether one may be drawn again. */
  readonly replace?: boolean;
  /** Makes the draw repeatable. */
  readonly seed?: number;
}

/** Functions that change the number of values. They belong in `select`, or before an aggregation. */
export abstract class Resizing<T, Reads extends string, Name extends string> extends Builder<
  T,
  Reads,
  Name
> {
  /** The values where a condition is true. */
  filter<O extends Logical | PolarsExpr>(test: O): Expr<T, Reads | ReadsOf<O>, Name> {
    return this.apply("filter", [condition("filter", test)]);
  }

  /** The values that are not null. */
  dropNulls(): Expr<NonNullable<T>, Reads, Name> {
    return this.apply("dropNulls");
  }

  /** The distinct values, in order of appearance. */
  unique(): Expr<T, Reads, Name> {
    return this.apply("unique");
  }

  /** The position, from 0, of the first of each distinct value. */
  argUnique(): Expr<number, Reads, Name> {
    return this.apply("argUnique");
  }

  /** The most frequent values, nulls aside. There are several if they tie. */
  mode(): Expr<NonNullable<T>, Reads, Name> {
    return this.apply("mode");
  }

  /** The elements of each list, one after another. */
  explode(): Expr<ElementOf<T>, Reads, Name> {
    return this.apply("explode");
  }

  /** The first `n` values. */
  head(n = 10): Expr<T, Reads, Name> {
    return this.slice(0, n);
  }

  /** The last `n` values. */
  tail(n = 10): Expr<T, Reads, Name> {
    return n === Infinity ? this.slice(0) : this.apply("reverse").head(n).reverse();
  }

  /** `length` values from a position, which if negative counts from the end. */
  slice(offset: number, length = Infinity): Expr<T, Reads, Name> {
    return this.apply("slice", [], {
      offset: check.integer(offset, "the offset"),
      length: check.count(length, "the number of values"),
    });
  }

  /** The values at these positions, from 0. */
  gather<O extends readonly number[] | Numeric | PolarsExpr>(
    positions: O,
  ): Expr<T, Reads | ReadsOf<O>, Name> {
    return this.apply("gather", [
      checked(positions, "the positions", check.arrayOf(check.integer)),
    ]);
  }

  /** Every `n`th value, from a position. */
  gatherEvery(n: number, offset = 0): Expr<T, Reads, Name> {
    return this.apply("gatherEvery", [], {
      n: check.positive(n, "the step"),
      offset: check.count(offset, "the offset"),
    });
  }

  /** The values, and then `n` copies of a constant. */
  extendConstant(value: Operand<T> | null, n: number): Expr<T | null, Reads, Name> {
    return this.apply("extendConstant", [valueNode(value)], {
      n: check.count(n, "the number of copies"),
    });
  }

  /** Values drawn at random. */
  sample(options: SampleOptions): Expr<T, Reads, Name> {
    const {
      n,
      fraction,
      replace = false,
      seed = anySeed(),
    } = readOptions(options, {
      n: check.count,
      fraction: check.fraction,
      replace: check.boolean,
      seed: check.count,
    });
    if ((n === undefined) === (fraction === undefined))
      throw invalidArgument("sample needs either n or fraction.");
    return this.apply("sample", [], {
      size: n ?? fraction ?? 0,
      isFraction: n === undefined,
      replace,
      seed,
    });
  }
}
