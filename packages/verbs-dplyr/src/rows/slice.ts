import { n, rowNumber } from "@tidyfloe/col";
import type { Expression } from "@tidyfloe/core";
import {
  bindConditions,
  check,
  filterRows,
  planVerb,
  sliceRows,
  sortByColumns,
  type Plan,
  type RowVerb,
} from "@tidyfloe/core/extend";

type Slice = RowVerb<[n?: number]>;

const GLANCE = 6;

export const readRows = (rows: unknown): number => check.count(rows, "the number of rows");

/** The rows that meet a condition within their group, group by group. */
function withinGroups(plan: Plan, condition: Expression): Plan {
  return sortByColumns(filterRows(plan, bindConditions(plan, [condition])), plan.groups);
}

/**
 * The first `n` rows, six by default, whatever the groups.
 *
 * @example
 * query(cars, head(3));
 */
export const head = planVerb<Slice>(
  "head",
  (plan, rows = GLANCE) => sliceRows(plan, "start", readRows(rows)),
  { arity: 1 },
);

/**
 * The last `n` rows, six by default, whatever the groups.
 *
 * @example
 * query(cars, tail(3));
 */
export const tail = planVerb<Slice>(
  "tail",
  (plan, rows = GLANCE) => sliceRows(plan, "end", readRows(rows)),
  { arity: 1 },
);

/**
 * The first `n` rows of each group, one by default.
 *
 * @example
 * query(cars, groupBy("origin"), sliceHead(2));
 */
export const sliceHead = planVerb<Slice>(
  "sliceHead",
  (plan, rows = 1) =>
    plan.groups.length === 0
      ? sliceRows(plan, "start", readRows(rows))
      : withinGroups(plan, rowNumber().ltEq(readRows(rows))),
  { arity: 1 },
);

/**
 * The last `n` rows of each group, one by default.
 *
 * @example
 * query(cars, groupBy("origin"), sliceTail(2));
 */
export const sliceTail = planVerb<Slice>(
  "sliceTail",
  (plan, rows = 1) =>
    plan.groups.length === 0
      ? sliceRows(plan, "end", readRows(rows))
      : withinGroups(plan, n().sub(rowNumber()).lt(readRows(rows))),
  { arity: 1 },
);
