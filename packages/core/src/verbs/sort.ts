import { readUnnamed } from "../arguments/entries.js";
import { check, isArray, splitOptions } from "../errors/arguments.js";
import { invalidArgument } from "../errors/error.js";
import { bindKeys } from "../expr/bind.js";
import { regroup } from "../plan/columns.js";
import { sortRows } from "../plan/compute.js";
import type { Plan } from "../plan/plan.js";
import { surveyorOf } from "../plan/surveys.js";
import { planVerb } from "../query/verb.js";
import type { Columns } from "../types/expression.js";
import type { RowVerb } from "../types/verb.js";

/** The options of `sort` and `arrange`. */
export interface SortOptions {
  /** Reverses every key, or with an array each key in turn. */
  readonly descending?: boolean | readonly boolean[];
  /** Whether nulls come last, in either direction. True by default. */
  readonly nullsLast?: boolean;
}

const directions = (value: unknown, what: string): boolean | boolean[] =>
  isArray(value) ? check.arrayOf(check.boolean)(value, what) : check.boolean(value, what);

/** Reads keys and options, and sorts by them. */
export function sortBy(plan: Plan, ...args: unknown[]): Plan {
  const [exprs, { descending = false, nullsLast = true }] = splitOptions(args, {
    descending: directions,
    nullsLast: check.boolean,
  });
  const keys = readUnnamed(exprs).flatMap((node) =>
    bindKeys(node, { columns: plan.columns, surveyor: surveyorOf(() => regroup(plan, [])) }),
  );
  if (isArray(descending) && descending.length !== keys.length) {
    throw invalidArgument(
      `descending has ${descending.length} values for ${keys.length} keys. Give one for each, or mark keys with desc.`,
    );
  }
  const reversed = (position: number): boolean =>
    typeof descending === "boolean" ? descending : descending[position] === true;
  return sortRows(
    plan,
    keys.map((key, position) => ({
      term: key.term,
      descending: key.descending !== reversed(position),
    })),
    { nullsLast },
  );
}

/**
 * Sorts the rows. The sort is stable, and nulls come last in both directions.
 *
 * @example
 * query(cars, sort("cyl", "mpg", { descending: [false, true] }));
 */
export const sort = planVerb<RowVerb<Columns[] | [...keys: Columns[], options: SortOptions]>>(
  "sort",
  sortBy,
  { reusable: true },
);
