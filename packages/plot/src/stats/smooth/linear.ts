import { col, n, type Expr } from "@tidyfloe/col";
import { agg, query, withColumns, type LazyFrame } from "@tidyfloe/core";
import type { StatGroup } from "../../layers/definition.js";
import { collected, perGroup, recordsByGroup, weight, x, y } from "../groups.js";
import { weightedMean } from "../weights.js";
import { dot, inverseOf, powersOf, predicted, type Fit } from "./fit.js";

/** Least-squares polynomials. They need only some moments of each group, which the engine finds in two passes. */
export function polynomialFits(
  rows: LazyFrame,
  groups: readonly StatGroup[],
  degree: number,
): (group: StatGroup) => Fit | undefined {
  const data = collected(rows);
  const centresOf = recordsByGroup<"x" | "y" | "spread" | "count">(
    query.lazy(data, agg({ x: weightedMean(x), y: weightedMean(y), spread: x.std(), count: n() })),
  );
  // Values around 0 of about 1 keep the equations well conditioned.
  const part = (name: "x" | "y" | "spread"): Expr =>
    perGroup(groups, (group) => centresOf(group)[0]?.[name] ?? 1);
  const [across, up] = [col("across"), col("up")] as [Expr, Expr];
  const terms = [weight];
  while (terms.length <= 2 * degree) terms.push((terms.at(-1) ?? weight).mul(across));
  const momentsOf = recordsByGroup<string>(
    query.lazy(
      data,
      withColumns({ across: x.sub(part("x")).div(part("spread")), up: y.sub(part("y")) }),
      agg(
        terms.map((term, power) => term.sum().alias(`x${power}`)),
        terms.slice(0, degree + 1).map((term, power) => term.mul(up).sum().alias(`y${power}`)),
        { squares: weight.mul(up).mul(up).sum() },
      ),
    ),
  );
  return (group) => {
    const [[centre], [moments]] = [centresOf(group), momentsOf(group)];
    if (!centre || !moments || !(centre.spread > 0)) return undefined;
    const powers = [...powersOf(1, degree).keys()];
    const inverse = inverseOf(
      powers.map((row) => powers.map((column) => moments[`x${row + column}`] ?? 0)),
    );
    const products = powers.map((power) => moments[`y${power}`] ?? 0);
    const coefficients = inverse.map((row) => dot(row, products));
    const degrees = centre.count - degree - 1;
    const variance = Math.max(0, (moments.squares ?? 0) - dot(coefficients, products)) / degrees;
    return {
      degrees,
      predict(place) {
        const { y: offset, se } = predicted(
          powersOf((place - centre.x) / centre.spread, degree),
          coefficients,
          inverse,
          variance,
        );
        return { y: centre.y + offset, se };
      },
    };
  };
}
