// The model that mgcv fits for `y ~ s(x, bs = "cs")` by REML.
// See Wood, "Generalized Additive Models" (2017), sections 5.3.1 and 6.2.

import { at } from "@tidyfloe/core/extend";
import { linearAlgebra } from "../../libraries.js";
import { clamp, evenly, interpolate, total } from "../../numbers.js";
import { combined, crossProducts, dot, inverseOf, predicted, type Fit } from "./fit.js";
import type { Pool } from "./pool.js";

const KNOTS = 10;
/** A line is penalised this much less than the gentlest bend, so that a curve can shrink to nothing. */
const SHRINKAGE = 0.1;

/** A natural cubic spline by its values at the knots: its row of the design at any place, and the matrix of its roughness. */
function splineOver(knots: readonly number[]): {
  rowAt: (place: number) => number[];
  roughness: number[][];
} {
  const gaps = knots.slice(1).map((knot, index) => knot - at(knots, index));
  const inner = gaps.slice(1).map((after, index) => [at(gaps, index), after] as const);
  const differences = inner.map(([before, after], row) =>
    knots.map((_, column) => [1 / before, -1 / before - 1 / after, 1 / after][column - row] ?? 0),
  );
  const bands = inner.map(([before, after], row) =>
    inner.map((_, column) => [before / 6, (before + after) / 3, after / 6][column - row + 1] ?? 0),
  );
  const solved = inverseOf(bands).map((row) => combined(differences, row));
  const bends = [knots.map(() => 0), ...solved, knots.map(() => 0)];
  const within = (place: number): number[] => {
    const index = clamp(
      knots.findLastIndex((knot) => knot <= place),
      [0, gaps.length - 1],
    );
    const gap = at(gaps, index);
    const done = (place - at(knots, index)) / gap;
    // Beyond its ends it goes on straight.
    const cubic = (share: number): number =>
      (gap * gap * (share < 0 ? -share : share > 1 ? 2 * (share - 1) : share ** 3 - share)) / 6;
    return knots.map(
      (_, column) =>
        ([1 - done, done][column - index] ?? 0) +
        cubic(1 - done) * at(at(bends, index), column) +
        cubic(done) * at(at(bends, index + 1), column),
    );
  };
  return {
    rowAt: within,
    roughness: knots.map((_, row) =>
      combined(
        solved,
        differences.map((each) => at(each, row)),
      ),
    ),
  };
}

/** The roughness with its two directions that cost nothing given a small cost. */
function shrinking(roughness: number[][]): number[][] {
  const { realEigenvalues: sizes, eigenvectorMatrix } =
    new (linearAlgebra().EigenvalueDecomposition)(roughness, { assumeSymmetric: true });
  const costs = sizes.map((size, index) =>
    index < 2 ? at(sizes, 2) * SHRINKAGE ** (2 - index) : size,
  );
  return crossProducts(eigenvectorMatrix.transpose().to2DArray(), costs);
}

/** The place in some evenly spaced ones where a function is least, found again on finer and finer grids. */
function leastOf(score: (place: number) => number, low: number, high: number): number {
  const places = evenly([low, high], 21);
  const scores = places.map(score);
  const [best, step] = [
    at(places, Math.max(0, scores.indexOf(Math.min(...scores)))),
    (high - low) / 20,
  ];
  return step < 1e-3 ? best : leastOf(score, best - step, best + step);
}

/** A penalised regression spline, as smooth as the restricted likelihood says. It needs three pools. */
export function gam(pools: readonly Pool[]): Fit {
  const [low, high] = [at(pools, 0).x, at(pools, pools.length - 1).x];
  const unit = (x: number): number => (x - low) / (high - low);
  const places = pools.map(({ x }) => unit(x));
  const knots = evenly([0, places.length - 1], Math.min(KNOTS, places.length)).map((rank) =>
    interpolate([...places.keys()], places, rank),
  );
  const spline = splineOver(knots);
  const [weights, rows] = [
    pools.map(({ weight }) => weight),
    total(pools.map(({ count }) => count)),
  ];
  const mean =
    dot(
      pools.map(({ y }) => y),
      weights,
    ) / total(weights);
  const offsets = pools.map(({ y }) => y - mean);

  // The coefficients are the curve's values at the knots. Its mean over the rows is not penalised.
  const design = places.map(spline.rowAt);
  const averages = combined(
    design,
    pools.map(({ count }) => count / rows),
  );
  const centring = knots.map((_, row) =>
    averages.map((average, column) => Number(row === column) - average),
  );
  const shrunk = shrinking(spline.roughness).map((row) => combined(centring, row));
  const penalty = knots.map((_, row) =>
    combined(
      shrunk,
      centring.map((each) => at(each, row)),
    ),
  );
  const gram = crossProducts(design, weights);
  const products = combined(
    design,
    offsets.map((offset, index) => offset * at(weights, index)),
  );
  const squares = total(
    pools.map(({ scatter, weight }, index) => scatter + weight * at(offsets, index) ** 2),
  );
  const traceOf = (matrix: number[][]): number => total(matrix.map((row, index) => at(row, index)));
  const systemAt = (power: number): number[][] =>
    gram.map((row, index) =>
      row.map(
        (value, column) =>
          value +
          ((Math.exp(power) * traceOf(gram)) / traceOf(penalty)) * at(at(penalty, index), column),
      ),
    );
  const power = leastOf(
    (each) => {
      const factors = new (linearAlgebra().CholeskyDecomposition)(symmetric(systemAt(each)));
      if (!factors.isPositiveDefinite()) return Infinity;
      const coefficients = factors
        .solve(linearAlgebra().Matrix.columnVector(products))
        .getColumn(0);
      const unexplained = Math.max(
        squares - dot(coefficients, products),
        1e-14 * squares,
        Number.MIN_VALUE,
      );
      return (
        (rows - 1) * Math.log(unexplained) +
        2 * total(factors.lowerTriangularMatrix.diag().map(Math.log)) -
        (knots.length - 1) * each
      );
    },
    -18,
    22,
  );

  const inverse = linearAlgebra().inverse(systemAt(power)).to2DArray();
  const coefficients = inverse.map((row) => dot(row, products));
  const residuals = total(
    pools.map(
      ({ scatter, weight }, index) =>
        scatter + weight * (at(offsets, index) - dot(at(design, index), coefficients)) ** 2,
    ),
  );
  const left = rows - total(inverse.map((row, index) => dot(row, at(gram, index))));
  return {
    degrees: left > 0.5 ? Infinity : 0,
    predict(x) {
      const { y, se } = predicted(spline.rowAt(unit(x)), coefficients, inverse, residuals / left);
      return { y: mean + y, se };
    },
  };
}

/** A matrix without the rounding errors that keep it from being symmetric. */
function symmetric(matrix: readonly number[][]): number[][] {
  return matrix.map((row, index) =>
    row.map((value, column) => (column < index ? at(at(matrix, column), index) : value)),
  );
}
