import { n, rowNumber } from "@tidyfloe/col";
import type { Expression } from "@tidyfloe/core";
import {
  DTYPES,
  bindConditions,
  check,
  dropColumns,
  filterRows,
  flatten,
  helperName,
  invalidArgument,
  isPlainObject,
  joinPlans,
  keepColumns,
  planVerb,
  readOptions,
  regroup,
  sliceRows,
  sortByColumns,
  stackRows,
  type Plan,
  type RowVerb,
} from "@tidyfloe/core/extend";
import { tableOfValues } from "@tidyfloe/core/internal";
import { groupingVerb } from "../groups/by.js";
import { withHelper } from "../helper-columns.js";
import type { SliceVerb } from "../types/signature.js";

type Slice = RowVerb<[n?: number]>;

/** How many rows of each group to take, as an option. Give one of the two. */
export interface SizeOptions {
  /** A number of rows. */
  readonly n?: number;
  /** A share of the group's rows, rounded down. */
  readonly fraction?: number;
}

type SliceEnd = SliceVerb<[n?: number | SizeOptions]>;

const GLANCE = 6;

export const readRows = (rows: unknown): number => check.count(rows, "the number of rows");

/** The rows that meet a condition within their group, group by group. */
function withinGroups(plan: Plan, condition: Expression): Plan {
  return sortByColumns(filterRows(plan, bindConditions(plan, [condition])), plan.groups);
}

export const SIZE_CHECKS = { n: check.count, fraction: check.fraction };

/** A slice's size, which may be given by itself or as an option. It is one row by default. */
export function readSize(
  rows: unknown,
  { n: option, fraction }: SizeOptions,
): { rows: number; fraction: number | undefined } {
  if ([rows, option, fraction].filter((each) => each !== undefined).length > 1)
    throw invalidArgument("pass either one number of rows or fraction, not both.");
  return { rows: readRows(rows === undefined ? (option ?? 1) : rows), fraction };
}

function slicing(verb: string, from: "start" | "end"): SliceEnd {
  const build = (plan: Plan, size?: unknown): Plan => {
    const { rows: count, fraction } = isPlainObject(size)
      ? readSize(undefined, readOptions(size, SIZE_CHECKS))
      : readSize(size, {});
    if (fraction === undefined && plan.groups.length === 0) return sliceRows(plan, from, count);
    const rows = fraction === undefined ? count : n().mul(fraction).floor();
    return withinGroups(
      plan,
      from === "start" ? rowNumber().ltEq(rows) : n().sub(rowNumber()).lt(rows),
    );
  };
  return groupingVerb(verb, build, { sorts: true, arity: 1 });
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
 * The first `n` rows of each group, one by default, or a `{ fraction }` of them.
 *
 * @example
 * query(cars, groupBy("origin"), sliceHead(2));
 */
export const sliceHead = slicing("sliceHead", "start");

/**
 * The last `n` rows of each group, one by default, or a `{ fraction }` of them.
 *
 * @example
 * query(cars, groupBy("origin"), sliceTail(2));
 */
export const sliceTail = slicing("sliceTail", "end");

/**
 * The rows of each group at these positions, in the order given. Positions count from 0, and a negative one
 * from the end. One that a group does not have gives no row.
 *
 * @example
 * query(cars, groupBy("origin"), sliceAt(0, -1));
 */
export const sliceAt = groupingVerb<SliceVerb<(number | readonly number[])[]>>(
  "sliceAt",
  (plan, ...args) => {
    const positions = check.arrayOf(check.integer)(flatten(args), "the positions");
    const [wanted, turn] = [helperName(), helperName()];
    const table = tableOfValues(
      new Map([
        [wanted, DTYPES.int],
        [turn, DTYPES.int],
      ]),
      [positions, [...positions.keys()]],
    );
    const places = [
      ...(positions.some((position) => position < 0) ? [rowNumber().sub(n()).sub(1)] : []),
      ...(positions.length > 0 && positions.every((position) => position < 0)
        ? []
        : [rowNumber().sub(1)]),
    ];
    const found = places.map((place) => {
      const [placed, name] = withHelper(plan, place);
      return dropColumns(joinPlans(placed, table, "inner", { left: [name], right: [wanted] }), [
        name,
      ]);
    });
    const sorted = sortByColumns(stackRows(found), [...plan.groups, turn], { total: true });
    return regroup(keepColumns(sorted, plan.columns.keys()), plan.groups);
  },
  { sorts: true },
);
