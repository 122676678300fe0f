import { DTYPES } from "../../dtype/dtype.js";
import { primitive } from "../../functions/meanings/apply-primitive.js";
import {
  convert,
  isCall,
  literalTerm,
  type Output,
  type Term,
} from "../../functions/terms/term.js";
import { at } from "../../graph/fold.js";
import { isHarmless } from "../../optimise/conditions.js";
import { COSTS } from "../../optimise/costs.js";
import { rowsOf } from "../../optimise/estimate.js";
import { canBeReread } from "../../optimise/key-filter.js";
import { lookThrough } from "../../optimise/look-through.js";
import { extendNode, outputsOf, projectNode, termOf } from "../../plan/columns.js";
import { aggregate, filterRows } from "../../plan/compute.js";
import type { Demand } from "../../plan/demand.js";
import { helperName } from "../../plan/helper-name.js";
import type { Plan, Work } from "../../plan/plan.js";
import { sliceRows } from "../../plan/rows.js";
import { runWanted, type Run } from "./sources.js";

// Polars gathers each group's rows to correlate them. Sums stream, but a spread that is found from sums loses
// digits if the values lie far from zero for their spread. So they are taken about a typical value, and
// afterwards each group is checked. If one has lost more than four bits, Polars' own way is run after all.

type Summary = Plan & { kind: "aggregate" };

const MOST_CANCELLED = 2 ** 4;
/** Smaller groups are as quick to gather, and some of them will lie far from the typical value by chance. */
const LEAST_ROWS_A_GROUP = 500;
const FIRST_ROWS = 4096;

const isAssociation = ({ term }: Output): boolean =>
  (isCall(term, "corr") || isCall(term, "cov")) &&
  term.dtype.kind === "Float64" &&
  term.args.every((arg) => arg.shape === "rows" && isHarmless(arg));

const minus = (a: Term, b: Term): Term => primitive("sub", [a, b]);
const times = (a: Term, b: Term): Term => primitive("mul", [a, b]);

/** For each term, a round number near the mean of a plan's first rows. Whole numbers then still have exact sums. */
function* typicalValues(input: Plan, terms: readonly Term[], run: Run): Work<number[]> {
  const outputs = terms
    .flatMap((term) => [primitive("mean", [term]), primitive("std", [term])])
    .map((term) => ({ name: helperName(), term }));
  const frame = yield* run(aggregate(sliceRows(input, "start", FIRST_ROWS), [], outputs));
  const found = frame.getColumns().map((each) => Number(each.toArray()[0]));
  return terms.map((_, position) => {
    const unit = 2 ** Math.floor(Math.log2(at(found, 2 * position + 1) / 2));
    return Math.round(at(found, 2 * position) / unit) * unit;
  });
}

/** One correlation or covariance: the sums that it needs, and what is made of them. */
interface Recipe {
  readonly sums: readonly Output[];
  finish(sums: readonly Term[]): { result: Term; isAccurate: Term };
}

function recipeFor(association: Term, x: Term, y: Term): Recipe {
  const parts = [x, y, times(x, x), times(y, y), times(x, y)];
  const sums = [primitive("count", [x]), ...parts.map((part) => primitive("sum", [part]))];
  return {
    sums: sums.map((term) => ({ name: helperName(), term })),
    finish(found) {
      const [n, sx, sy, sxx, syy, sxy] = found as [Term, Term, Term, Term, Term, Term];
      const centred = (products: Term, a: Term, b: Term): Term =>
        minus(products, times(a, primitive("div", [b, n])));
      const [xx, yy, xy] = [centred(sxx, sx, sx), centred(syy, sy, sy), centred(sxy, sx, sy)];
      // NaN counts as the greatest of numbers, and squares near the least have lost digits of their own.
      const keepsDigits = (spread: Term, squares: Term): Term =>
        primitive("allHorizontal", [
          primitive("isFinite", [spread]),
          primitive("gt", [spread, 1e-200]),
          primitive("gt", [spread, primitive("div", [squares, MOST_CANCELLED])]),
        ]);
      const scale = times(primitive("sqrt", [xx]), primitive("sqrt", [yy]));
      return {
        result: isCall(association, "cov")
          ? primitive("div", [xy, primitive("sub", [n, 1])])
          : primitive("clip", [primitive("div", [xy, scale]), -1, 1], { low: true, high: true }),
        isAccurate: primitive("and", [keepsDigits(xx, sxx), keepsDigits(yy, syy)]),
      };
    },
  };
}

function* bySums(plan: Summary, { ordered }: Demand, run: Run): Work<Plan> {
  const associations = plan.outputs.filter(isAssociation);
  const values = associations.flatMap(({ term }) =>
    term.args.map((arg) => convert(arg, DTYPES.float)),
  );
  const typical = yield* typicalValues(at(plan.inputs, 0), values, run);
  if (!typical.every(Number.isFinite)) return plan;
  // Only complete pairs count. A value's partner is at the position that differs in its last bit.
  const deviations = values.map((value, position) => ({
    name: helperName(),
    term: primitive("ifElse", [
      null,
      minus(value, literalTerm(at(typical, position), DTYPES.float)),
      primitive("isNull", [at(values, position ^ 1)]),
    ]),
  }));
  const input = extendNode(at(plan.inputs, 0), deviations);
  const deviation = (position: number): Term => termOf(input, at(deviations, position).name);
  const recipes = associations.map(({ term }, position) =>
    recipeFor(term, deviation(2 * position), deviation(2 * position + 1)),
  );
  const others = plan.outputs.filter((output) => !associations.includes(output));
  const summary = aggregate(input, plan.keys, [...others, ...recipes.flatMap(({ sums }) => sums)]);
  const [groups] = yield* runWanted(
    summary,
    { columns: new Set(summary.columns.keys()), ordered },
    run,
  );

  const finished = recipes.map((recipe) =>
    recipe.finish(recipe.sums.map(({ name }) => termOf(groups, name))),
  );
  const areAccurate = primitive(
    "allHorizontal",
    finished.map(({ isAccurate }) => isAccurate),
  );
  const inaccurate = yield* run(
    filterRows(groups, [primitive("not", [primitive("fillNull", [areAccurate, false])])]),
  );
  if (inaccurate.height > 0) return plan;
  const results = associations.map(({ name }, position) => ({
    name,
    term: at(finished, position).result,
  }));
  const whole = extendNode(groups, results);
  return projectNode(whole, outputsOf(whole, plan.columns.keys()));
}

/** Runs a summary of large groups that has correlations or covariances, and gives a plan that goes on from its result. */
export function correlateBySums(
  plan: Plan,
  written: Plan,
  demand: Demand,
  run: Run,
): Work<Plan> | undefined {
  if (plan.kind !== "aggregate" || plan.keys.length === 0 || !plan.outputs.some(isAssociation))
    return undefined;
  const input = at(written.inputs, 0);
  const pays = rowsOf(input) >= Math.max(COSTS.run, rowsOf(written) * LEAST_ROWS_A_GROUP);
  return pays && "source" in lookThrough(input).source && canBeReread(input)
    ? bySums(plan, demand, run)
    : undefined;
}
