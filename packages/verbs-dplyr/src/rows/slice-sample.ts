import { lit, n, rowNumber, type Expr, type SampleOptions } from "@tidyfloe/col";
import { anySeed } from "@tidyfloe/col/extend";
import {
  bindConditions,
  check,
  distinctRows,
  explodeRows,
  filterRows,
  invalidArgument,
  joinPlans,
  keepColumns,
  numberRows,
  readOptions,
  regroup,
  sortByColumns,
  type Plan,
} from "@tidyfloe/core/extend";
import { groupingVerb } from "../groups/by.js";
import { exactly, withHelper } from "../helper-columns.js";
import type { SliceVerb } from "../types/signature.js";

/** A hash below this is spread evenly over any group, and fits an Int64. */
const HASH_RANGE = 2 ** 52;

const share = check.that(
  "a number from 0 up",
  (value): value is number => typeof value === "number" && value >= 0 && value < Infinity,
);

/** All rows are shuffled as one, as the engine would shuffle every group of one size alike. */
function withoutReplacement(plan: Plan, size: Expr<number>, seed: number): Plan {
  const [shuffled, ticket] = withHelper(regroup(plan, []), rowNumber().shuffle(seed));
  const grouped = regroup(shuffled, plan.groups);
  const drawn = filterRows(
    grouped,
    bindConditions(grouped, [exactly(ticket).rank({ method: "min" }).ltEq(size)]),
  );
  return sortByColumns(drawn, [...plan.groups, ticket], { total: true });
}

/** Each group gets a row for each draw, which then picks a position in it. */
function withReplacement(plan: Plan, size: Expr<number>, seed: number): Plan {
  const [numbered, row] = numberRows(plan);
  const [marked, group] = withHelper(numbered, exactly(row).min());
  const [placed, position] = withHelper(marked, rowNumber().sub(1));
  const [counted, rows] = withHelper(marked, n());
  const [sized, draws] = withHelper(counted, size);
  const groups = distinctRows(regroup(keepColumns(sized, [group, rows, draws]), []), [group]);
  const [listed, copies] = withHelper(groups, exactly(group).repeatBy(exactly(draws)));
  const [drawn, pick] = withHelper(
    explodeRows(listed, [copies]),
    rowNumber().hash(seed).mod(HASH_RANGE).mod(exactly(rows)),
  );
  const picked = joinPlans(drawn, placed, "inner", {
    left: [group, pick],
    right: [group, position],
  });
  return sortByColumns(regroup(picked, plan.groups), plan.groups);
}

/**
 * Rows drawn at random from each group: `n` of them, one by default, or a `fraction`, rounded down.
 *
 * @example
 * query(cars, groupBy("origin"), sliceSample({ n: 2, seed: 1 }));
 */
export const sliceSample = groupingVerb<SliceVerb<[options?: SampleOptions]>>(
  "sliceSample",
  (plan, given) => {
    const options = readOptions(given, {
      n: check.count,
      fraction: share,
      replace: check.boolean,
      seed: check.count,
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
    return keepColumns(
      (replace ? withReplacement : withoutReplacement)(plan, size, seed),
      plan.columns.keys(),
    );
  },
  { sorts: true, arity: 1 },
);
