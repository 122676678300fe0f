import { readUnnamed } from "../arguments/entries.js";
import { pickOrAll } from "../arguments/positions.js";
import { check } from "../errors/arguments.js";
import { invalidArgument } from "../errors/error.js";
import { callTerm } from "../functions/call.js";
import type { Term } from "../functions/terms/term.js";
import { bindAll, termOf } from "../plan/columns.js";
import { filterRows } from "../plan/compute.js";
import type { Plan } from "../plan/plan.js";
import { distinctRows, sliceRows } from "../plan/rows.js";
import { planVerb } from "../query/verb.js";
import type { Columns, Condition } from "../types/expression.js";
import type { RowVerb } from "../types/verb.js";

/** Binds a verb's conditions. */
export function bindConditions(plan: Plan, conditions: readonly unknown[]): Term[] {
  return readUnnamed(conditions).flatMap((node) => {
    const terms = bindAll(plan, [node]).map(({ term }) => term);
    if (terms.length === 1) return terms;
    throw invalidArgument(
      `a condition must give one column, but this one gives ${terms.length}. Say which must hold with ifAny or ifAll.`,
    );
  });
}

const keepMatching = (plan: Plan, ...conditions: unknown[]): Plan =>
  filterRows(plan, bindConditions(plan, conditions));

/**
 * Keeps the rows where every condition is true. A null condition drops its row.
 *
 * @example
 * query(cars, filter(col.cyl.eq(3)));
 */
export const filter = planVerb<RowVerb<Condition[]>>("filter", keepMatching, { reusable: true });

/**
 * Keeps the rows where every condition is true: another name for `filter`.
 *
 * @example
 * where(cars, col.origin.eq("Japan"), col.mpg.gt(40));
 */
export const where = planVerb<RowVerb<Condition[]>>("where", keepMatching, { reusable: true });

/**
 * Drops the rows that have a null in any of these columns, or with none given in any column.
 *
 * @example
 * query(cars, dropNulls("mpg", "hp"));
 */
export const dropNulls = planVerb<RowVerb<Columns[]>>(
  "dropNulls",
  (plan, ...columns) =>
    filterRows(
      plan,
      pickOrAll(plan, columns).map((name) => callTerm("isNotNull", [termOf(plan, name)])),
    ),
  { reusable: true },
);

/**
 * Keeps the first row for each value of these columns, or with none given each distinct row.
 *
 * @example
 * query(cars, unique("origin"));
 */
export const unique = planVerb<RowVerb<Columns[]>>("unique", (plan, ...columns) =>
  distinctRows(plan, [...new Set([...plan.groups, ...pickOrAll(plan, columns)])]),
);

/**
 * Keeps the first `n` rows, whatever the groups.
 *
 * @example
 * query(cars, limit(3));
 */
export const limit = planVerb<RowVerb<[n: number]>>(
  "limit",
  (plan, n) => sliceRows(plan, "start", check.count(n, "the number of rows")),
  { arity: 1 },
);
