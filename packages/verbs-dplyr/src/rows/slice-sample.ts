import { lit, n, rowNumber, type Expr, type SampleOptions } from "@tidyfloe/col";
import { anySeed } from "@tidyfloe/col/extend";
import type { Expression } from "@tidyfloe/core";
import {
  DTYPES,
  bindAll,
  bindConditions,
  callTerm,
  check,
  columnNode,
  convert,
  distinctRows,
  explodeRows,
  extend,
  filterRows,
  helperName,
  invalidArgument,
  joinPlans,
  keepColumns,
  numberRows,
  readOptions,
  regroup,
  sortByColumns,
  termOf,
  type ExprNode,
  type Plan,
  type PolarsExpr,
} from "@tidyfloe/core/extend";
import { op } from "@tidyfloe/core/internal";
import { groupingVerb } from "../groups/by.js";
import { exactly, withHelper } from "../helper-columns.js";
import type { SliceVerb } from "../types/signature.js";

/** A hash below this is spread evenly over any group, and fits an Int64. */
const HASH_RANGE = 2 ** 52;

const share = check.that(
  "a number from 0 up",
  (value): value is number => typeof value === "number" && value >= 0 && value < Infinity,
);

/** The options of `sliceSample`. */
export interface SliceSampleOptions extends SampleOptions {
  /** A column or an expression of numbers from 0 up, to which each row's chance is proportional. */
  readonly weight?: string | Expression | PolarsExpr;
}

/** A number between 0 and 1 for each row. */
const uniform = (seed: number): Expr<number> =>
  rowNumber().hash(seed).mod(HASH_RANGE).add(0.5).div(HASH_RANGE);

/** A plan with its weights, checked, in a helper column. */
function withWeights(plan: Plan, given: ExprNode): [Plan, string] {
  const [output, second] = bindAll(plan, [given]);
  if (!output || second) throw invalidArgument("weight must be one column.");
  const isUsable = op.and(callTerm("isFinite", [output.term]), op.gtEq(output.term, 0));
  const term = callTerm(
    "guard",
    [convert(output.term, DTYPES.float), op.when(isUsable, false, true)],
    {
      code: "invalid-data",
      message:
        "weight must hold finite numbers from 0 up, and no null. Fill or drop the others first.",
    },
  );
  const name = helperName();
  return [extend(plan, [{ name, term }]), name];
}

/**
 * All rows are shuffled as one, as the engine would shuffle every group of one size alike. With weights, each
 * waits an exponential time at its weight's rate, and the first to arrive are drawn.
 */
function withoutReplacement(plan: Plan, size: Expr<number>, seed: number, weight?: string): Plan {
  const [shuffled, ticket] = withHelper(
    regroup(plan, []),
    weight === undefined
      ? rowNumber().shuffle(seed)
      : uniform(seed).log().neg().div(exactly(weight).nullIf(0)),
  );
  const grouped = regroup(shuffled, plan.groups);
  const drawn = filterRows(
    grouped,
    bindConditions(grouped, [exactly(ticket).rank({ method: "min" }).ltEq(size)]),
  );
  return sortByColumns(drawn, [...plan.groups, ticket], { total: true });
}

/** The rows of each group lie end to end, each as long as its weight, and a draw is a point among them. */
function pickByWeight(draws: Plan, rows: Plan, group: string, weight: string, seed: number): Plan {
  const [summed, sum] = withHelper(rows, exactly(weight).cumSum());
  const [ended, end] = withHelper(summed, exactly(sum).div(exactly(sum).last().nullIf(0)));
  const [spans, start] = withHelper(ended, exactly(end).lag(1, { default: 0 }));
  const [points, point] = withHelper(draws, uniform(seed));
  const spot = termOf(points, point);
  return joinPlans(points, spans, "inner", {
    left: [group],
    right: [group],
    where: () => op.and(op.gtEq(spot, termOf(spans, start)), op.lt(spot, termOf(spans, end))),
  });
}

/** Each group gets a row for each draw, which then picks a position in it. */
function withReplacement(plan: Plan, size: Expr<number>, seed: number, weight?: string): Plan {
  const [numbered, row] = numberRows(plan);
  const [marked, group] = withHelper(numbered, exactly(row).min());
  const [placed, position] = withHelper(marked, rowNumber().sub(1));
  const [counted, rows] = withHelper(marked, n());
  const [sized, draws] = withHelper(counted, size);
  const groups = distinctRows(regroup(keepColumns(sized, [group, rows, draws]), []), [group]);
  const [listed, copies] = withHelper(groups, exactly(group).repeatBy(exactly(draws)));
  const each = explodeRows(listed, [copies]);
  const [drawn, pick] = withHelper(each, rowNumber().hash(seed).mod(HASH_RANGE).mod(exactly(rows)));
  const picked =
    weight === undefined
      ? joinPlans(drawn, placed, "inner", { left: [group, pick], right: [group, position] })
      : pickByWeight(each, marked, group, weight, seed);
  return sortByColumns(regroup(picked, plan.groups), plan.groups);
}

/**
 * Rows drawn at random from each group: `n` of them, one by default, or a `fraction`, rounded down.
 * With `weight`, a row's chance is in proportion to it, and a row of weight 0 is never drawn.
 *
 * @example
 * query(cars, groupBy("origin"), sliceSample({ n: 2, seed: 1 }));
 */
export const sliceSample = groupingVerb<SliceVerb<[options?: SliceSampleOptions]>>(
  "sliceSample",
  (plan, given) => {
    const options = readOptions(given, {
      n: check.count,
      fraction: share,
      replace: check.boolean,
      seed: check.count,
      weight: columnNode,
    });
    const { n: rows = 1, fraction, replace = false, seed = anySeed() } = options;
    if (options.n !== undefined && fraction !== undefined)
      throw invalidArgument("pass either n or fraction, not both.");
    if (!replace && fraction !== undefined && fraction > 1)
      throw invalidArgument(`a fraction of ${fraction} needs { replace: true }.`);
    const size =
      fraction === undefined
        ? lit(replace ? check.integer(rows, "n") : rows)
        : n().mul(fraction).floor();
    const [weighted, weight] = options.weight ? withWeights(plan, options.weight) : [plan];
    return keepColumns(
      (replace ? withReplacement : withoutReplacement)(weighted, size, seed, weight),
      plan.columns.keys(),
    );
  },
  { sorts: true, arity: 1 },
);
