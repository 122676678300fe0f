import { LARGE, type Plan } from "../plan/plan.js";
import { aggregateBeforeJoin } from "./aggregate-before-join.js";
import { dropGroups } from "./drop-groups.js";
import { mergeSorts } from "./merge-sorts.js";
import { numbersBeforeText } from "./numbers-before-text.js";
import { orderJoins } from "./order-joins.js";
import { passKeys } from "./pass-keys.js";
import { pushFilters } from "./push-filters.js";
import { rewrite, sizeOf, type Rule } from "./rewrite.js";
import { windowsAsJoins } from "./windows-as-joins.js";

/** The rules call themselves for each input, and some visit a shared node at each use. */
const MAX_NODES = 600;

const RULES: readonly Rule[] = [
  aggregateBeforeJoin,
  dropGroups,
  passKeys,
  windowsAsJoins,
  numbersBeforeText,
  mergeSorts,
];

/** Whether a plan is of a size to have its rows estimated. */
export const canBeEstimated = (root: Plan): boolean => sizeOf(root) <= MAX_NODES;

/** A plan with the same result, by the rewrites that Polars' own optimiser lacks. */
export function optimise(root: Plan): Plan {
  if (root.sourceRows < LARGE || !canBeEstimated(root)) return root;
  return RULES.reduce(rewrite, root.forks > 0 ? orderJoins(pushFilters(root)) : pushFilters(root));
}

/**
 * The same for a lazy frame that only its user's own calls of Polars will run. One is made at every lazy
 * step, so no file is sampled for it, and the rules that count on parts being run first are left out.
 */
export function optimiseLightly(root: Plan): Plan {
  const suits = root.forks > 0 && root.sourceRows >= LARGE && root.sourceRows < Infinity;
  return suits && canBeEstimated(root) ? rewrite(root, aggregateBeforeJoin) : root;
}
