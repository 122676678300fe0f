import { linearAlgebra } from "../../libraries.js";

/** A smoother fitted to one group. */
export interface Fit {
  /** The fitted value at a place, and its standard error. */
  predict(x: number): { readonly y: number; readonly se: number };
  /** The degrees of freedom of its band. With Infinity, the band is normal. */
  readonly degrees: number;
  /** From the scale that it is fitted on to that of y, if they differ. */
  readonly respond?: (fitted: number) => number;
}

/** The sum of the products of two lists. */
export function dot(left: readonly number[], right: readonly number[]): number {
  return left.reduce((sum, value, index) => sum + value * (right[index] ?? 0), 0);
}

/** The inverse of a symmetric matrix, or its nearest stand-in if it has none. */
export function inverseOf(matrix: number[][]): number[][] {
  return linearAlgebra().pseudoInverse(matrix).to2DArray();
}

/** The sums of the products of the columns of a design, whose rows have weights. */
export function crossProducts(
  design: readonly (readonly number[])[],
  weights: readonly number[],
): number[][] {
  const columns = (design[0] ?? []).map((_, column) => design.map((row) => row[column] ?? 0));
  return columns.map((left) => {
    const weighed = left.map((value, index) => value * (weights[index] ?? 0));
    return columns.map((right) => dot(weighed, right));
  });
}

/** The sum of the rows of a design, each times its factor. */
export function combined(
  design: readonly (readonly number[])[],
  factors: readonly number[],
): number[] {
  return (design[0] ?? []).map((_, column) =>
    dot(
      design.map((row) => row[column] ?? 0),
      factors,
    ),
  );
}

/** The value and the standard error of a linear model, where its design has this row. */
export function predicted(
  row: readonly number[],
  coefficients: readonly number[],
  inverse: readonly number[][],
  variance: number,
): { y: number; se: number } {
  return {
    y: dot(row, coefficients),
    se: Math.sqrt(
      variance *
        dot(
          row,
          inverse.map((each) => dot(each, row)),
        ),
    ),
  };
}

/** The powers of a number from 0 up to `degree`. */
export function powersOf(value: number, degree: number): number[] {
  return Array.from({ length: degree + 1 }, (_, power) => value ** power);
}
