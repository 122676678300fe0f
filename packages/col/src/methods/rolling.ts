import { check, invalidArgument, readOptions, type ParamsOf } from "@tidyfloe/core/extend";
import type { Expr } from "../expr.js";
import type { Numeric } from "../types.js";
import { Builder } from "./builder.js";

/** The options of the `rolling…` methods. */
export interface RollingOptions {
  /** How many values a window needs to give a result. By default, all of them. */
  readonly minPeriods?: number;
  /** Whether a row is in the middle of its window, not at its end. */
  readonly center?: boolean;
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

function windowOf(given: number, options: unknown): ParamsOf<"rollingSum">[0] {
  const size = check.positive(given, "the size of a rolling window");
  const { minPeriods = size, center = false } = readOptions(options, {
    minPeriods: check.positive,
    center: check.boolean,
  });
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
  /** The sum of each row's last `n` values. */
  rollingSum(
    this: this & Numeric,
    n: number,
    options?: RollingOptions,
  ): Expr<number | null, Reads, Name> {
    return this.apply("rollingSum", [], windowOf(n, options));
  }

  /** The mean of each row's last `n` values. */
  rollingMean(
    this: this & Numeric,
    n: number,
    options?: RollingOptions,
  ): Expr<number | null, Reads, Name> {
    return this.apply("rollingMean", [], windowOf(n, options));
  }

  /** The least of each row's last `n` values. */
  rollingMin(
    this: this & Numeric,
    n: number,
    options?: RollingOptions,
  ): Expr<number | null, Reads, Name> {
    return this.apply("rollingMin", [], windowOf(n, options));
  }

  /** The greatest of each row's last `n` values. */
  rollingMax(
    this: this & Numeric,
    n: number,
    options?: RollingOptions,
  ): Expr<number | null, Reads, Name> {
    return this.apply("rollingMax", [], windowOf(n, options));
  }

  /** The standard deviation of each row's last `n` values. */
  rollingStd(
    this: this & Numeric,
    n: number,
    options?: RollingOptions,
  ): Expr<number | null, Reads, Name> {
    return this.apply("rollingStd", [], windowOf(n, options));
  }

  /** The variance of each row's last `n` values. */
  rollingVar(
    this: this & Numeric,
    n: number,
    options?: RollingOptions,
  ): Expr<number | null, Reads, Name> {
    return this.apply("rollingVar", [], windowOf(n, options));
  }

  /** The skewness of each row's last `n` values. */
  rollingSkew(
    this: this & Numeric,
    n: number,
    options?: RollingOptions,
  ): Expr<number | null, Reads, Name> {
    return this.apply("rollingSkew", [], windowOf(n, options));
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

  /** The median of each row's last `n` values. */
  rollingMedian(
    this: this & Numeric,
    n: number,
    options?: RollingOptions,
  ): Expr<number | null, Reads, Name> {
    return this.apply("rollingQuantile", [], { ...windowOf(n, options), q: 0.5 });
  }

  /** The quantile `q` of each row's last `n` values, interpolated linearly. */
  rollingQuantile(
    this: this & Numeric,
    q: number,
    n: number,
    options?: RollingOptions,
  ): Expr<number | null, Reads, Name> {
    return this.apply("rollingQuantile", [], {
      ...windowOf(n, options),
      q: check.fraction(q, "the quantile"),
    });
  }
}
