import type { Expr } from "@tidyfloe/col";
import { invalidArgument, show } from "@tidyfloe/core/extend";
import type { Extent } from "../numbers.js";
import { binaryBreaks, logBreaks, signedLogBreaks } from "./breaks/numbers.js";

/** How a continuous scale bends its values. Stats and geoms see only the result. */
export interface Transform {
  readonly name: "identity" | "log10" | "log2" | "pseudoLog" | "sqrt" | "reverse";
  readonly forward: (value: number) => number;
  readonly inverse: (value: number) => number;
  readonly column: (values: Expr) => Expr;
  /** How far from zero a pseudo-logarithm is about straight. */
  readonly sigma?: number;
  /** About `wanted` breaks within an extent in the data's units, if evenly spaced ones do not suit it. */
  readonly breaks?: (extent: Extent, wanted: number) => number[];
  /** The values that it cannot show, if there are any. */
  readonly refuses?: { readonly test: (values: Expr) => Expr; readonly description: string };
}

const same = <T>(value: T): T => value;

/** Straight within about `sigma` of zero, and logarithmic beyond on both sides. */
export function pseudoLog(sigma = 1, base = Math.E): Transform {
  const unit = Math.log(base);
  return {
    name: "pseudoLog",
    sigma,
    forward: (value) => Math.asinh(value / (2 * sigma)) / unit,
    inverse: (value) => 2 * sigma * Math.sinh(value * unit),
    column(values) {
      const size = values.abs().div(2 * sigma);
      return size.add(size.mul(size).add(1).sqrt()).log().div(unit).mul(values.sign());
    },
    breaks: (extent, wanted) => signedLogBreaks(extent, wanted, 2 * sigma),
  };
}

/** The transforms, by name. */
export const TRANSFORMS: Readonly<Record<Transform["name"], Transform>> = {
  identity: { name: "identity", forward: same, inverse: same, column: same },
  reverse: {
    name: "reverse",
    forward: (value) => 0 - value,
    inverse: (value) => 0 - value,
    column: (values) => values.neg(),
  },
  log10: {
    name: "log10",
    forward: (value) => (value > 0 ? Math.log10(value) : NaN),
    inverse: (value) => 10 ** value,
    column: (values) => values.log10(),
    breaks: logBreaks,
    refuses: { test: (values) => values.ltEq(0), description: "not positive" },
  },
  log2: {
    name: "log2",
    forward: (value) => (value > 0 ? Math.log2(value) : NaN),
    inverse: (value) => 2 ** value,
    column: (values) => values.log(2),
    breaks: binaryBreaks,
    refuses: { test: (values) => values.ltEq(0), description: "not positive" },
  },
  pseudoLog: pseudoLog(),
  sqrt: {
    name: "sqrt",
    forward: Math.sqrt,
    inverse: (value) => Math.max(0, value) ** 2,
    column: (values) => values.sqrt(),
    refuses: { test: (values) => values.lt(0), description: "negative" },
  },
};

/** Whether sums and straight lines on a scale are not those of the data. */
export function isBent({ name }: Pick<Transform, "name">): boolean {
  return name !== "identity" && name !== "reverse";
}

/** −1 for a scale that is turned round, and else 1. */
export function signOf({ name }: Pick<Transform, "name">): number {
  return name === "reverse" ? -1 : 1;
}

/** An extent whose ends are replaced by those limits that are given. The limits are in the data's units. */
export function limited(
  [low, high]: Extent,
  limits: readonly (number | null)[] | undefined,
  transform: Transform,
): Extent {
  const ends = (limits ?? [null, null]).map((end) =>
    end === null ? null : transform.forward(end),
  );
  if (ends.some(Number.isNaN))
    throw invalidArgument(
      `a ${transform.name} scale cannot have the limits ${show(limits)}. Give null for an end that the data should decide.`,
    );
  const [from, to] = transform.name === "reverse" ? ends.reverse() : ends;
  return [from ?? Math.min(low, to ?? low), to ?? Math.max(high, from ?? high)];
}
