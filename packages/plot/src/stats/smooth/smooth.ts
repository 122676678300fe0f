import { check, invalidArgument } from "@tidyfloe/core/extend";
import type { StatDefinition, StatGroup, StatInput } from "../../layers/definition.js";
import { distributions } from "../../libraries.js";
import { evenly } from "../../numbers.js";
import { checkAboveZero, checkProbability } from "../../plot/checks.js";
import { groupsWith } from "../groups.js";
import { weighted } from "../weights.js";
import type { Fit } from "./fit.js";
import { gam } from "./gam.js";
import { FAMILIES, glm } from "./glm.js";
import { polynomialFits } from "./linear.js";
import { loess } from "./loess.js";
import { pools } from "./pool.js";

/** The parameters of a smoother. */
export interface SmoothParams {
  /** Local regression (`"loess"`, the default), least squares (`"lm"`), a generalised linear model (`"glm"`) or a penalised spline (`"gam"`). */
  readonly method: "loess" | "lm" | "glm" | "gam";
  /** The degree of the polynomial: by default 2 for loess, and 1 for the linear models. */
  readonly degree: number;
  /** What y is, for `"glm"`: outcomes from 0 to 1, or counts. */
  readonly family: "binomial" | "poisson";
  /** The share of the rows that loess looks at for each point: 0.75 by default. Less gives more bends. */
  readonly span: number;
  /** Whether there is a confidence band, as there is by default. */
  readonly se: boolean;
  /** The confidence of the band: 0.95 by default. */
  readonly level: number;
  /** At how many points the curve is given: 80 by default. */
  readonly n: number;
  /** Draws the curve all along the x scale, and not only where the group has values. */
  readonly fullrange: boolean;
}

/** Past this, t is normal to six digits, and jStat's search for its quantile starts to lose some. */
const MAX_DEGREES = 1e6;

const HIGHEST_DEGREE = { loess: 2, lm: 8, glm: 8, gam: 0 };

function assertSuits({
  groups,
  axes,
  params: { method = "loess", degree, family },
}: StatInput<SmoothParams>): void {
  if ((method === "glm") !== (family !== undefined))
    throw invalidArgument(
      'method "glm" and family go together, as in { method: "glm", family: "binomial" }.',
    );
  if (degree !== undefined && degree > HIGHEST_DEGREE[method])
    throw invalidArgument(
      method === "gam"
        ? 'method "gam" finds its own shape, and takes no degree.'
        : `degree is at most ${HIGHEST_DEGREE[method]} for method "${method}". For more bends, use "gam".`,
    );
  if (!family) return;
  const [low, high] = FAMILIES[family].range;
  if (axes.y.name !== "identity")
    throw invalidArgument(
      `family "${family}" needs y as it is, and not on a ${axes.y.name} scale.`,
    );
  if (groups.some(({ extent }) => extent.y[0] < low || extent.y[1] > high))
    throw invalidArgument(
      `family "${family}" needs y to be ${family === "binomial" ? "from 0 to 1" : "0 or more"}.`,
    );
}

/** The fit of each group that has enough different x values for one. */
function fits(input: StatInput<SmoothParams>): Map<StatGroup, Fit | undefined> {
  const { groups, warn, params } = input;
  const { method = "loess", span = 0.75, family, degree = method === "loess" ? 2 : 1 } = params;
  const data = weighted(input);
  const polynomialOf = method === "lm" ? polynomialFits(data, groups, degree) : undefined;
  const poolsOf = polynomialOf && degree === 1 ? undefined : pools(data, groups);
  const fitOf = (group: StatGroup): Fit | undefined => {
    const own = poolsOf?.(group);
    if (
      group.extent.x[0] === group.extent.x[1] ||
      (own && own.length <= ((polynomialOf ?? family) ? degree : 1))
    )
      return undefined;
    if (!own || method === "lm") return polynomialOf?.(group);
    if (family) return glm(own, family, degree, warn);
    return method === "gam" && own.length > 2 ? gam(own) : loess(own, span, degree);
  };
  return new Map(groups.map((group) => [group, fitOf(group)]));
}

/** How many standard errors the band reaches each way. A curve through every point says nothing of its error. */
function criticalValue({ degrees }: Fit, level: number): number {
  if (degrees === Infinity) return distributions().normal.inv((1 + level) / 2, 0, 1);
  return degrees >= 0.5
    ? distributions().studentt.inv((1 + level) / 2, Math.min(degrees, MAX_DEGREES))
    : NaN;
}

/** Fits a curve to each group, with a confidence band. */
export const smooth: StatDefinition<SmoothParams> = {
  name: "smooth",
  required: ["x", "y"],
  optional: ["weight"],
  continuous: ["y"],
  flips: true,
  params: {
    method: check.oneOf("loess", "lm", "glm", "gam"),
    degree: check.positive,
    family: check.oneOf("binomial", "poisson"),
    span: checkAboveZero,
    se: check.boolean,
    level: checkProbability,
    n: check.positive,
    fullrange: check.boolean,
  },
  compute(input) {
    const { se: banded = true, level = 0.95, n = 80, fullrange = false } = input.params;
    assertSuits(input);
    const { method, degree = 1 } = input.params;
    const fitted = fits(input);
    const least = degree > 1 && (method === "lm" || method === "glm") ? degree + 1 : "two";
    groupsWith(input, `${least} different x values`, (group) => fitted.get(group) !== undefined);
    return [...fitted].flatMap(([{ group, extent, scale }, fit]) => {
      if (!fit) return [];
      const { respond = (value: number): number => value } = fit;
      const critical = banded ? criticalValue(fit, level) : NaN;
      return evenly(fullrange ? scale.x : extent.x, n).map((x) => {
        const { y, se } = fit.predict(x);
        const band = {
          ymin: respond(y - critical * se),
          ymax: respond(y + critical * se),
          se: Number.isNaN(critical) ? NaN : se,
        };
        return { group, x, y: respond(y), ...(banded && band) };
      });
    });
  },
};
