import type { Columns } from "@tidyfloe/core";
import { check, readOptions, readUnnamed, valueNode, type ExprNode } from "@tidyfloe/core/extend";
import type { Expr } from "../expr.js";
import { anySeed } from "../operands.js";
import type { Average, Logical, NamedBy, NullOf, Numeric, Operand } from "../types.js";
import { Builder } from "./builder.js";

/** The options of `rank`. */
export interface RankOptions {
  /** What equal values get. `"ordinal"` ranks them in order of appearance. `"average"` by default. */
  readonly method?: "average" | "min" | "max" | "dense" | "ordinal";
  /** Whether the greatest value is first. */
  readonly descending?: boolean;
}

/** The options of `sort` and `argSort` on an expression. */
export interface OrderOptions {
  readonly descending?: boolean;
  /** True by default. */
  readonly nullsLast?: boolean;
}

const reversal = (options: unknown): { reverse: boolean } => ({
  reverse: false,
  ...readOptions(options, { reverse: check.boolean }),
});
const order = (options: unknown): Required<OrderOptions> => ({
  descending: false,
  nullsLast: true,
  ...readOptions(options, { descending: check.boolean, nullsLast: check.boolean }),
});

function shifting(n: number, options: unknown): [fill: ExprNode[], params: { n: number }] {
  const fill = readOptions(options, { default: check.anything }).default ?? null;
  return [fill === null ? [] : [valueNode(fill)], { n: check.integer(n, "the number of rows") }];
}

/** Functions that give a value a row, from the other rows of its group. */
export abstract class Window<T, Reads extends string, Name extends string> extends Builder<
  T,
  Reads,
  Name
> {
  /** Computes the expression within each group of these columns, and gives each row its group's value. */
  over<const Keys extends Columns[]>(...columns: Keys): Expr<T, Reads | NamedBy<Keys>, Name> {
    return this.apply("over", readUnnamed(columns));
  }

  /** The running sum. A null stays null, and the sum goes on after it. */
  cumSum(
    this: this & Numeric,
    options?: { reverse?: boolean },
  ): Expr<number | NullOf<T>, Reads, Name> {
    return this.apply("cumSum", [], reversal(options));
  }

  /** The running product. */
  cumProd(
    this: this & Numeric,
    options?: { reverse?: boolean },
  ): Expr<number | NullOf<T>, Reads, Name> {
    return this.apply("cumProd", [], reversal(options));
  }

  /** The least value so far. */
  cumMin(options?: { reverse?: boolean }): Expr<T, Reads, Name> {
    return this.apply("cumMin", [], reversal(options));
  }

  /** The greatest value so far. */
  cumMax(options?: { reverse?: boolean }): Expr<T, Reads, Name> {
    return this.apply("cumMax", [], reversal(options));
  }

  /** How many values so far are not null. */
  cumCount(options?: { reverse?: boolean }): Expr<number, Reads, Name> {
    return this.apply("cumCount", [], reversal(options));
  }

  /** The mean of the values so far. A null stays null, and the mean goes on after it. */
  cumMean(this: this & Numeric): Expr<number | NullOf<T>, Reads, Name> {
    return this.apply("cumMean");
  }

  /** Whether every value so far is true. After a null it is null, until a value is false. */
  cumAll(this: this & Logical): Expr<boolean | NullOf<T>, Reads, Name> {
    return this.apply("cumAll");
  }

  /** Whether any value so far is true. After a null it is null, until a value is true. */
  cumAny(this: this & Logical): Expr<boolean | NullOf<T>, Reads, Name> {
    return this.apply("cumAny");
  }

  /** Which of `n` buckets of near equal size each value is in, from 1. Equal values may be in different ones. */
  ntile(n: number): Expr<number | NullOf<T>, Reads, Name> {
    return this.apply("ntile", [], { buckets: check.positive(n, "the number of buckets") });
  }

  /** The share of the other values that are less than each, from 0 to 1. Of a single value it is NaN. */
  percentRank(): Expr<number | NullOf<T>, Reads, Name> {
    return this.apply("percentRank");
  }

  /** The share of all values that are at most each. */
  cumeDist(): Expr<number | NullOf<T>, Reads, Name> {
    return this.apply("cumeDist");
  }

  /** The value `n` rows before. */
  lag(n = 1, options?: { default?: Operand<T> | null }): Expr<T | null, Reads, Name> {
    return this.apply("shift", ...shifting(check.count(n, "the argument of lag"), options));
  }

  /** The value `n` rows after. */
  lead(n = 1, options?: { default?: Operand<T> | null }): Expr<T | null, Reads, Name> {
    return this.apply("shift", ...shifting(-check.count(n, "the argument of lead"), options));
  }

  /** The value `n` rows before, or for a negative `n` after. */
  shift(n = 1, options?: { default?: Operand<T> | null }): Expr<T | null, Reads, Name> {
    return this.apply("shift", ...shifting(n, options));
  }

  /** The change from `n` rows before. */
  diff(n = 1): Expr<number | null, Reads, Name> {
    return this.apply("diff", [], { n: check.integer(n, "the argument of diff") });
  }

  /** The change from `n` rows before, as a fraction of that value. */
  pctChange(this: this & Numeric, n = 1): Expr<number | null, Reads, Name> {
    return this.apply("pctChange", [], { n: check.integer(n, "the argument of pctChange") });
  }

  /** Each value's rank, from 1. A null has none. */
  rank(options?: RankOptions): Expr<number | NullOf<T>, Reads, Name> {
    const checks = {
      method: check.oneOf("average", "min", "max", "dense", "ordinal"),
      descending: check.boolean,
    };
    const { method = "average", descending = false } = readOptions(options, checks);
    return method === "ordinal"
      ? this.apply("ordinalRank", [], { descending })
      : this.apply("rank", [], { method, descending });
  }

  /** Fills nulls from the values on both sides. */
  interpolate(method: "linear" | "nearest" = "linear"): Expr<Average<T>, Reads, Name> {
    return this.apply("interpolate", [], {
      method: check.oneOf("linear", "nearest")(method, "the method of interpolate"),
    });
  }

  /** The values in order, apart from the other columns. To sort rows, use `arrange`. */
  sort(options?: OrderOptions): Expr<T, Reads, Name> {
    return this.apply("sort", [], order(options));
  }

  /** The positions, from 0, that would sort the values. */
  argSort(options?: OrderOptions): Expr<number, Reads, Name> {
    return this.apply("argSort", [], order(options));
  }

  /** The values in the order of other columns, which `desc` may mark. The sort is stable, with nulls last. */
  sortBy<const Keys extends [Columns, ...Columns[]]>(
    ...keys: Keys
  ): Expr<T, Reads | NamedBy<Keys>, Name> {
    return this.apply("sortBy", readUnnamed(keys));
  }

  /** The values from last to first. */
  reverse(): Expr<T, Reads, Name> {
    return this.apply("reverse");
  }

  /** The values in a random order, which a seed makes repeatable. */
  shuffle(seed = anySeed()): Expr<T, Reads, Name> {
    return this.apply("shuffle", [], { seed: check.count(seed, "the seed of shuffle") });
  }

  /** Fills each null with the last value before it. */
  forwardFill(): Expr<T, Reads, Name> {
    return this.apply("forwardFill");
  }

  /** Fills each null with the next value after it. */
  backwardFill(): Expr<T, Reads, Name> {
    return this.apply("backwardFill");
  }

  /** Whether each value comes more than once. */
  isDuplicated(): Expr<boolean, Reads, Name> {
    return this.apply("isDuplicated");
  }

  /** Whether each value comes only once. */
  isUnique(): Expr<boolean, Reads, Name> {
    return this.apply("isUnique");
  }

  /** Whether each value is the first of its kind. */
  isFirstDistinct(): Expr<boolean, Reads, Name> {
    return this.apply("isFirstDistinct");
  }

  /** Whether each value is below both of its neighbours. */
  peakMin(this: this & Numeric): Expr<boolean | null, Reads, Name> {
    return this.apply("peakMin");
  }

  /** Whether each value is above both of its neighbours. */
  peakMax(this: this & Numeric): Expr<boolean | null, Reads, Name> {
    return this.apply("peakMax");
  }
}
