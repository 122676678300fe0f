import type { Expression } from "@tidyfloe/core";
import {
  NODE,
  check,
  columnNode,
  invalidArgument,
  nodes,
  readOptions,
  show,
  type ExprNode,
  type ParamsOf,
  type PolarsExpr,
} from "@tidyfloe/core/extend";
import { parsePeriod } from "@tidyfloe/core/internal";
import type { Expr } from "../expr.js";
import type { Numeric } from "../types.js";
import { Builder } from "./builder.js";

/** The options of the `rolling…` methods. */
export interface RollingOptions {
  /** How many values a window needs to give a result. By default, all of them. */
  readonly minPeriods?: number;
  /** Whether a row is in the middle of its window, not at its end. */
  readonly center?: boolean;
  /** For a window of a period such as `"7d"`, the column of times. Such a window needs one value by default. */
  readonly by?: string | Expression | PolarsExpr;
}

/** The options of the `ewm…` methods. */
export interface DecayOptions {
  /** The weight of the newest value, above 0 and up to 1. By default 0.5. */
  readonly alpha?: number;
  /** Whether weights are rescaled while there are few values. True by default. */
  readonly adjust?: boolean;
  /** Whether a variance is left uncorrected. False by default. */
  readonly bias?: boolean;
  /** How many values it takes to give a result. By default 1. */
  readonly minPeriods?: number;
  /** Whether weights pass over nulls. True by default. */
  readonly ignoreNulls?: boolean;
}

type Statistic = "Sum" | "Mean" | "Min" | "Max" | "Std" | "Var" | "Skew" | "Quantile";

/** A window of a number of rows, or of a period. */
function rollingNode(
  subject: ExprNode,
  statistic: Statistic,
  size: number | string,
  options: unknown,
  quantile?: { q: number },
): ExprNode {
  const { by, ...rest } = readOptions(options, {
    by: columnNode,
    minPeriods: check.positive,
    center: check.boolean,
  });
  if (typeof size !== "string" && !by)
    return nodes.call(`rolling${statistic}`, [subject], { ...windowOf(size, rest), ...quantile });
  if (typeof size !== "string" || !by || !/^0*[1-9]/.test(size) || !parsePeriod(size))
    throw invalidArgument(
      `a rolling window is a number of rows, or a period with a column of times, as in rolling${statistic}("7d", { by: "day" }), not ${show(size)}${by ? " with" : " without"} by.`,
    );
  if (rest.center)
    throw invalidArgument("a window of a period ends at its row, so it takes no center.");
  return nodes.call("rollingByPeriod", [subject, by], {
    statistic: statistic.toLowerCase() as Lowercase<Statistic>,
    period: size,
    minPeriods: rest.minPeriods ?? 1,
    ...quantile,
  });
}

function windowOf(given: number, options: RollingOptions): ParamsOf<"rollingSum">[0] {
  const size = check.positive(given, "the size of a rolling window");
  const { minPeriods = size, center = false } = options;
  if (minPeriods > size)
    throw invalidArgument(`minPeriods is ${minPeriods}, but a window has only ${size} rows.`);
  return { size, minPeriods, center };
}

function decayOf(options: unknown): Required<DecayOptions> {
  const checks = {
    alpha: check.fraction,
    adjust: check.boolean,
    bias: check.boolean,
    minPeriods: check.positive,
    ignoreNulls: check.boolean,
  };
  return {
    alpha: 0.5,
    adjust: true,
    bias: false,
    minPeriods: 1,
    ignoreNulls: true,
    ...readOptions(options, checks),
  };
}

/** Moving and exponentially weighted windows. */
export abstract class Rolling<T, Reads extends string, Name extends string> extends Builder<
  T,
  Reads,
  Name
> {
  /** The sum of each row's last `n` values, or of those in a period. */
  rollingSum(
    this: this & Numeric,
    n: number | string,
    options?: RollingOptions,
  ): Expr<number | null, Reads, Name> {
    return this.wrap(rollingNode(this[NODE], "Sum", n, options));
  }

  /** The mean of each row's last `n` values, or of those in a period. */
  rollingMean(
    this: this & Numeric,
    n: number | string,
    options?: RollingOptions,
  ): Expr<number | null, Reads, Name> {
    return this.wrap(rollingNode(this[NODE], "Mean", n, options));
  }

  /** The least of each row's last `n` values, or of those in a period. */
  rollingMin(
    this: this & Numeric,
    n: number | string,
    options?: RollingOptions,
  ): Expr<number | null, Reads, Name> {
    return this.wrap(rollingNode(this[NODE], "Min", n, options));
  }

  /** The greatest of each row's last `n` values, or of those in a period. */
  rollingMax(
    this: this & Numeric,
    n: number | string,
    options?: RollingOptions,
  ): Expr<number | null, Reads, Name> {
    return this.wrap(rollingNode(this[NODE], "Max", n, options));
  }

  /** The standard deviation of each row's last `n` values, or of those in a period. */
  rollingStd(
    this: this & Numeric,
    n: number | string,
    options?: RollingOptions,
  ): Expr<number | null, Reads, Name> {
    return this.wrap(rollingNode(this[NODE], "Std", n, options));
  }

  /** The variance of each row's last `n` values, or of those in a period. */
  rollingVar(
    this: this & Numeric,
    n: number | string,
    options?: RollingOptions,
  ): Expr<number | null, Reads, Name> {
    return this.wrap(rollingNode(this[NODE], "Var", n, options));
  }

  /** The skewness of each row's last `n` values, or of those in a period. */
  rollingSkew(
    this: this & Numeric,
    n: number | string,
    options?: RollingOptions,
  ): Expr<number | null, Reads, Name> {
    return this.wrap(rollingNode(this[NODE], "Skew", n, options));
  }

  /** The exponentially weighted mean. */
  ewmMean(this: this & Numeric, options?: DecayOptions): Expr<number | null, Reads, Name> {
    return this.apply("ewmMean", [], decayOf(options));
  }

  /** The exponentially weighted standard deviation. */
  ewmStd(this: this & Numeric, options?: DecayOptions): Expr<number | null, Reads, Name> {
    return this.apply("ewmStd", [], decayOf(options));
  }

  /** The exponentially weighted variance. */
  ewmVar(this: this & Numeric, options?: DecayOptions): Expr<number | null, Reads, Name> {
    return this.apply("ewmVar", [], decayOf(options));
  }

  /** The median of each row's last `n` values, or of those in a period. */
  rollingMedian(
    this: this & Numeric,
    n: number | string,
    options?: RollingOptions,
  ): Expr<number | null, Reads, Name> {
    return this.wrap(rollingNode(this[NODE], "Quantile", n, options, { q: 0.5 }));
  }

  /** The quantile `q` of each row's last `n` values, or of those in a period, interpolated linearly. */
  rollingQuantile(
    this: this & Numeric,
    q: number,
    n: number | string,
    options?: RollingOptions,
  ): Expr<number | null, Reads, Name> {
    return this.wrap(
      rollingNode(this[NODE], "Quantile", n, options, { q: check.fraction(q, "the quantile") }),
    );
  }
}
