import { at } from "@tidyfloe/core/extend";
import { clamp, total } from "../../numbers.js";
import { combined, crossProducts, dot, inverseOf, powersOf, predicted, type Fit } from "./fit.js";
import type { Pool } from "./pool.js";

/** For each family, its canonical link, the way back, the variance at a mean, a mean to start from, and the values that y may have. */
export const FAMILIES = {
  binomial: {
    link: (mean: number): number => Math.log(mean / (1 - mean)),
    respond: (fitted: number): number => 1 / (1 + Math.exp(-clamp(fitted, [-30, 30]))),
    variance: (mean: number): number => mean * (1 - mean),
    start: (y: number): number => (y + 0.5) / 2,
    range: [0, 1],
  },
  poisson: {
    link: Math.log,
    respond: (fitted: number): number => Math.exp(clamp(fitted, [-30, 700])),
    variance: (mean: number): number => mean,
    start: (y: number): number => y + 0.1,
    range: [0, Infinity],
  },
} as const;

const ROUNDS = 25;

/** A generalised linear model, by iteratively reweighted least squares. */
export function glm(
  pools: readonly Pool[],
  family: keyof typeof FAMILIES,
  degree: number,
  warn: (message: string) => void,
): Fit {
  const { link, respond, variance, start } = FAMILIES[family];
  const [low, high] = [at(pools, 0).x, at(pools, pools.length - 1).x];
  const rowAt = (x: number): number[] => powersOf((2 * x - low - high) / (high - low), degree);
  const design = pools.map(({ x }) => rowAt(x));
  let fitted = pools.map(({ y }) => link(start(y)));
  for (let round = 1; ; round++) {
    const before = fitted;
    const means = before.map(respond);
    const weights = pools.map(({ weight }, index) => weight * variance(at(means, index)));
    const inverse = inverseOf(crossProducts(design, weights));
    const products = combined(
      design,
      pools.map(
        ({ y, weight }, index) =>
          at(weights, index) * at(before, index) + weight * (y - at(means, index)),
      ),
    );
    const coefficients = inverse.map((row) => dot(row, products));
    fitted = design.map((row) => dot(row, coefficients));
    const settled =
      total(fitted.map((each, index) => Math.abs(each - at(before, index)))) < 1e-8 * pools.length;
    if (!settled && round < ROUNDS) continue;
    if (!settled)
      warn(
        "the fit did not settle, as happens when x tells the outcomes apart without fail. Its band means nothing.",
      );
    return {
      degrees: Infinity,
      respond,
      predict: (x) => predicted(rowAt(x), coefficients, inverse, 1),
    };
  }
}
