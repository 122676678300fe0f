import { col, lit, type Expr } from "@tidyfloe/col";
import { agg, query, withColumns, type LazyFrame } from "@tidyfloe/core";
import { check, invalidArgument } from "@tidyfloe/core/extend";
import type { StatDefinition, StatGroup } from "../layers/definition.js";
import { evenly, share } from "../numbers.js";
import { checkAboveZero } from "../plot/checks.js";
import {
  collected,
  groupsWith,
  perGroup,
  recordsByGroup,
  weight,
  x,
  y,
  type Numbers,
} from "./groups.js";
import { weighted, weightedMean } from "./weights.js";

/** The parameters of an ellipse. */
export interface EllipseParams {
  /** The distribution that is fitted: `"t"`, the default, resists outliers. `"euclid"` is a circle whose radius is `level`. */
  readonly type: "t" | "norm" | "euclid";
  /** The share of the distribution that it holds: 0.95 by default. */
  readonly level: number;
  /** How many straight pieces it has: 51 by default. */
  readonly segments: number;
}

type Spread = Numbers<"x" | "y" | "xx" | "xy" | "yy">;
type Spreads = (group: StatGroup) => Spread | undefined;

/** The degrees of freedom of the t distribution, the change in weights at which its fit stops, and its most rounds, as in MASS's `cov.trob`. */
const [DEGREES, TOLERANCE, ROUNDS] = [5, 0.01, 25];

/** The means of x and y, and their moments around another centre, by the column `weight`. */
function momentsAround(across: Expr, up: Expr): Record<keyof Omit<Spread, "group">, Expr> {
  return {
    x: weightedMean(x),
    y: weightedMean(y),
    xx: weightedMean(across.mul(across)),
    xy: weightedMean(across.mul(up)),
    yy: weightedMean(up.mul(up)),
  };
}

const determinantOf = ({ xx, xy, yy }: Spread): number => xx * yy - xy * xy;

/** A t distribution's centre and spread. Each round weighs rows down by their distance from the last fit. */
function robust(data: LazyFrame, groups: readonly StatGroup[], plain: Spreads): Spreads {
  let [fits, before] = [plain, lit(1 + 2 / DEGREES) as Expr];
  const done = new Map<number, Spread | undefined>();
  for (let round = 1; done.size < groups.length; round++) {
    const last = fits;
    const part = (of: (fit: Spread) => number): Expr =>
      perGroup(groups, (group) => {
        const fit = last(group);
        return fit && determinantOf(fit) > 0 ? of(fit) : 0;
      });
    const [across, up] = [x.sub(part((fit) => fit.x)), y.sub(part((fit) => fit.y))];
    const inverse = (entry: "xx" | "xy" | "yy"): Expr =>
      part((fit) => fit[entry] / determinantOf(fit));
    const distance = across
      .mul(across)
      .mul(inverse("yy"))
      .sub(across.mul(up).mul(inverse("xy")).mul(2))
      .add(up.mul(up).mul(inverse("xx")));
    const trust = lit(DEGREES + 2).div(distance.add(DEGREES));
    const found = recordsByGroup<keyof Spread | "change" | "kept">(
      query.lazy(
        data,
        withColumns({ given: weight, weight: weight.mul(trust), change: trust.sub(before).abs() }),
        agg({
          ...momentsAround(across, up),
          change: col("change").max(),
          kept: weight.sum().div(col("given").sum()),
        }),
      ),
    );
    for (const group of groups.filter((each) => !done.has(each.group))) {
      const [[fit], old] = [found(group), last(group)];
      if (!fit || !old || !(determinantOf(old) > 0)) done.set(group.group, old);
      else if (fit.change < TOLERANCE || round === ROUNDS)
        done.set(group.group, {
          ...fit,
          xx: fit.xx * fit.kept,
          xy: fit.xy * fit.kept,
          yy: fit.yy * fit.kept,
        });
    }
    fits = (group) => {
      const [[fit], old] = [found(group), last(group)];
      if (!fit || !old) return undefined;
      const [shiftX, shiftY] = [fit.x - old.x, fit.y - old.y];
      return {
        ...fit,
        xx: fit.xx - shiftX ** 2,
        xy: fit.xy - shiftX * shiftY,
        yy: fit.yy - shiftY ** 2,
      };
    };
    before = trust;
  }
  return ({ group }) => done.get(group);
}

/** The ellipse that holds a share of a distribution that is fitted to each group. */
export const ellipse: StatDefinition<EllipseParams> = {
  name: "ellipse",
  required: ["x", "y"],
  optional: ["weight"],
  continuous: ["x", "y"],
  params: {
    type: check.oneOf("t", "norm", "euclid"),
    level: checkAboveZero,
    segments: check.positive,
  },
  compute(input) {
    const { type = "t", level = 0.95, segments = 51 } = input.params;
    if (type !== "euclid" && level >= 1)
      throw invalidArgument(`level must be a number between 0 and 1, not ${level}.`);
    const data = collected(weighted(input));
    const plainOf = recordsByGroup<keyof Spread | "overlap">(
      query.lazy(
        data,
        withColumns({ across: x.sub(weightedMean(x)), up: y.sub(weightedMean(y)) }),
        agg({
          ...momentsAround(col("across"), col("up")),
          overlap: weightedMean(weight).div(weight.sum()),
        }),
      ),
    );
    const spreadOf =
      type === "t" ? robust(data, input.groups, (group) => plainOf(group)[0]) : undefined;
    return groupsWith(input, "four rows", ({ count }) => count >= 4).flatMap((group) => {
      const [plain] = plainOf(group);
      const fit = spreadOf?.(group) ?? plain;
      if (!fit || !plain) return [];
      // The quantile of the F distribution with two degrees of freedom has a closed form.
      const squared = (group.count - 1) * ((1 - level) ** (-2 / (group.count - 1)) - 1);
      const radius =
        type === "euclid" ? level : Math.sqrt(squared / (type === "t" ? 1 : 1 - plain.overlap));
      const { xx, xy, yy } = type === "euclid" ? { xx: 1, xy: 0, yy: 1 } : fit;
      const lean = share(xy, Math.sqrt(xx));
      return evenly([0, 2 * Math.PI], segments + 1).map((turn) => ({
        group: group.group,
        x: fit.x + radius * Math.sqrt(xx) * Math.cos(turn),
        y:
          fit.y +
          radius *
            (lean * Math.cos(turn) + Math.sqrt(Math.max(0, yy - lean * lean)) * Math.sin(turn)),
      }));
    });
  },
};
