import { NODE, check, nodes } from "@tidyfloe/core/extend";
import type { Expr } from "../expr.js";
import { operand } from "../operands.js";
import type { NullOf, Numeric, Operand, ReadsOf, Sum, ValueOf } from "../types.js";
import { Builder } from "./builder.js";

/** A number from each value of an expression. */
export type Numbers<T, Reads extends string, Name extends string, Other = never> = Expr<
  number | NullOf<T | ValueOf<Other>>,
  Reads | ReadsOf<Other>,
  Name
>;

/** Arithmetic and mathematical functions. */
export abstract class Arithmetic<T, Reads extends string, Name extends string> extends Builder<
  T,
  Reads,
  Name
> {
  /** Adds numbers, a duration to a date, or text to text. Narrow integers are added as Int64. */
  add<O extends Operand<T extends Date ? number : T>>(
    other: O,
  ): Expr<Sum<T, ValueOf<O>>, Reads | ReadsOf<O>, Name> {
    return this.apply("add", [operand("add", other)]);
  }

  /** Subtracts. One date from another gives a duration. */
  sub<O extends Operand<T extends Date ? number | Date : T>>(
    other: O,
  ): Expr<Sum<T, ValueOf<O>>, Reads | ReadsOf<O>, Name> {
    return this.apply("sub", [operand("sub", other)]);
  }

  /** Multiplies. */
  mul<O extends Operand<number>>(this: this & Numeric, other: O): Numbers<T, Reads, Name, O> {
    return this.apply("mul", [operand("mul", other)]);
  }

  /** Divides, giving floats for integers too. */
  div<O extends Operand<number>>(this: this & Numeric, other: O): Numbers<T, Reads, Name, O> {
    return this.apply("div", [operand("div", other)]);
  }

  /** Divides and rounds down. An integer divided by 0 is null. */
  floorDiv<O extends Operand<number>>(this: this & Numeric, other: O): Numbers<T, Reads, Name, O> {
    return this.apply("floorDiv", [operand("floorDiv", other)]);
  }

  /** The remainder of `floorDiv`. As in R, it has the sign of the divisor. */
  mod<O extends Operand<number>>(this: this & Numeric, other: O): Numbers<T, Reads, Name, O> {
    return this.apply("mod", [operand("mod", other)]);
  }

  /** Raises to a power, giving floats. */
  pow<O extends Operand<number>>(this: this & Numeric, exponent: O): Numbers<T, Reads, Name, O> {
    return this.apply("pow", [operand("pow", exponent)]);
  }

  /** The logarithm, natural by default. */
  log(this: this & Numeric, base = Math.E): Numbers<T, Reads, Name> {
    return this.apply("log", [], { base: check.number(base, "the base of log") });
  }

  /** The logarithm to base 10. */
  log10(this: this & Numeric): Numbers<T, Reads, Name> {
    return this.apply("log", [], { base: 10 });
  }

  /** Rounds half to even. Negative `digits` round to tens, hundreds and so on. */
  round(this: this & Numeric, digits = 0): Numbers<T, Reads, Name> {
    return this.apply("round", [], { digits: check.integer(digits, "the digits of round") });
  }

  /** Rounds to a number of significant digits, giving floats. */
  signif(this: this & Numeric, digits = 6): Numbers<T, Reads, Name> {
    return this.apply("signif", [], { digits: check.positive(digits, "the digits of signif") });
  }

  /** Keeps values within bounds. Either bound may be null. */
  clip<Low extends Operand<T> | null, High extends Operand<T> | null = null>(
    low: Low,
    high?: High,
  ): Expr<T, Reads | ReadsOf<Low | High>, Name> {
    const [lowest, highest] = [low, high ?? null].map((bound) =>
      bound === null ? [] : [operand("clip", bound)],
    );
    const bounds = [...(lowest ?? []), ...(highest ?? [])];
    if (bounds.length === 0) return this.wrap(this[NODE]);
    if (typeof low === "number" && typeof high === "number")
      check.that(`at least ${low}`, (value): value is number => Number(value) >= low)(
        high,
        "the upper bound of clip",
      );
    return this.wrap(
      nodes.call("clip", [this[NODE], ...bounds], {
        low: low !== null,
        high: bounds.length > (lowest?.length ?? 0),
      }),
    );
  }

  /** The opposite sign. */
  neg(this: this & Numeric): Numbers<T, Reads, Name> {
    return this.apply("neg");
  }

  /** The absolute value. */
  abs(this: this & Numeric): Numbers<T, Reads, Name> {
    return this.apply("abs");
  }

  /** -1, 0 or 1. */
  sign(this: this & Numeric): Numbers<T, Reads, Name> {
    return this.apply("sign");
  }

  /** The square root. */
  sqrt(this: this & Numeric): Numbers<T, Reads, Name> {
    return this.apply("sqrt");
  }

  /** e to the power of each value. */
  exp(this: this & Numeric): Numbers<T, Reads, Name> {
    return this.apply("exp");
  }

  /** The natural logarithm of one more than each value. */
  log1p(this: this & Numeric): Numbers<T, Reads, Name> {
    return this.apply("log1p");
  }

  /** Rounds down. */
  floor(this: this & Numeric): Numbers<T, Reads, Name> {
    return this.apply("floor");
  }

  /** Rounds up. */
  ceil(this: this & Numeric): Numbers<T, Reads, Name> {
    return this.apply("ceil");
  }

  /** The sine, of radians. */
  sin(this: this & Numeric): Numbers<T, Reads, Name> {
    return this.apply("sin");
  }

  /** The cosine, of radians. */
  cos(this: this & Numeric): Numbers<T, Reads, Name> {
    return this.apply("cos");
  }

  /** The tangent, of radians. */
  tan(this: this & Numeric): Numbers<T, Reads, Name> {
    return this.apply("tan");
  }

  /** The cotangent, of radians. */
  cot(this: this & Numeric): Numbers<T, Reads, Name> {
    return this.apply("cot");
  }

  /** The hyperbolic sine. */
  sinh(this: this & Numeric): Numbers<T, Reads, Name> {
    return this.apply("sinh");
  }

  /** The hyperbolic cosine. */
  cosh(this: this & Numeric): Numbers<T, Reads, Name> {
    return this.apply("cosh");
  }

  /** The hyperbolic tangent. */
  tanh(this: this & Numeric): Numbers<T, Reads, Name> {
    return this.apply("tanh");
  }

  /** The inverse sine. */
  arcsin(this: this & Numeric): Numbers<T, Reads, Name> {
    return this.apply("arcsin");
  }

  /** The inverse cosine. */
  arccos(this: this & Numeric): Numbers<T, Reads, Name> {
    return this.apply("arccos");
  }

  /** The inverse tangent. */
  arctan(this: this & Numeric): Numbers<T, Reads, Name> {
    return this.apply("arctan");
  }

  /** The inverse hyperbolic sine. */
  arcsinh(this: this & Numeric): Numbers<T, Reads, Name> {
    return this.apply("arcsinh");
  }

  /** The inverse hyperbolic cosine. */
  arccosh(this: this & Numeric): Numbers<T, Reads, Name> {
    return this.apply("arccosh");
  }

  /** The inverse hyperbolic tangent. */
  arctanh(this: this & Numeric): Numbers<T, Reads, Name> {
    return this.apply("arctanh");
  }
}
