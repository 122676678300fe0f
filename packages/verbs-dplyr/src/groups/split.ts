import {
  frame,
  type AnyRow,
  type DataFrame,
  type Frame,
  type LazyFrame,
  type RowOf,
} from "@tidyfloe/core";
import {
  DTYPES,
  aggregate,
  asking,
  assertDistinct,
  callTerm,
  check,
  collectFrame,
  dropColumns,
  extend,
  fetchRecords,
  fetchTable,
  helperName,
  isArray,
  joinPlans,
  keepColumns,
  literalTerm,
  numberRows,
  planOf,
  planVerb,
  regroup,
  sliceRows,
  sortByColumns,
  stackRows,
  type Like,
  type Plan,
  type RowFrom,
  type Ungrouped,
  type Work,
} from "@tidyfloe/core/extend";
import { assertArity, rowsBetween } from "@tidyfloe/core/internal";
import type { Flat, Grouped, Keys, Only, Without } from "../types/row.js";

export interface GroupSplit {
  <F extends Frame>(frame: F): DataFrame<Ungrouped<RowOf<F>>>[];
  <Row = AnyRow>(): (frame: LazyFrame<Row>) => DataFrame<Ungrouped<Row>>[];
}

/** A function of one group: its rows less the keys, and the keys' values. */
type OfGroup<Row, Result> = (
  rows: DataFrame<Flat<Without<Row, Keys<Row>>>>,
  key: Flat<Only<Row, Keys<Row>>>,
) => Result;

/** The keys, and then the columns of what the function gives. */
type Mapped<Row, Result> = Grouped<
  Only<Row, Keys<Row>> & (Result extends Frame ? Ungrouped<RowOf<Result>> : RowFrom<Result>),
  Keys<Row>
>;

export interface GroupMap {
  <F extends Frame, Result extends Frame | readonly object[]>(
    frame: F,
    fn: OfGroup<RowOf<F>, Result>,
  ): Like<F, Mapped<RowOf<F>, Result>>;
  <Result extends Frame | readonly object[], Row = AnyRow>(
    fn: OfGroup<NoInfer<Row>, Result>,
  ): (frame: LazyFrame<Row>) => LazyFrame<Mapped<Row, Result>>;
}

/** Runs a plan. Gives a table with a row for each group, in the keys' order, and each group's rows. */
function* fetchGroups(plan: Plan): Work<[keys: Plan, groups: Plan[]]> {
  const table = yield* fetchTable(sortByColumns(regroup(plan, []), plan.groups));
  const size = helperName();
  const keys = yield* fetchTable(
    aggregate(table, plan.groups, [{ name: size, term: callTerm("n", []) }]),
  );
  let end = 0;
  const groups = (yield* fetchRecords(keepColumns(keys, [size]))).map((record) => {
    const rows = Number(record[size]);
    end += rows;
    return rowsBetween(table, end - rows, end);
  });
  return [keys, groups];
}

/**
 * Ends a query with an eager frame for each group, in the keys' order.
 *
 * @example
 * query(cars, groupBy("origin"), groupSplit()).map((df) => df.height);
 */
export const groupSplit = planVerb<GroupSplit>(
  "groupSplit",
  asking(function* (plan, ...surplus) {
    assertArity("it", surplus, 0, "Name the keys in a groupBy before it.");
    const frames: DataFrame[] = [];
    for (const group of (yield* fetchGroups(plan))[1]) frames.push(yield* collectFrame(group));
    return frames;
  }),
);

/**
 * Runs a function on each group's eager frame, less its keys, and stacks the frames or records that it gives
 * after the keys. It is for work that expressions cannot do, and much slower than they are.
 *
 * @example
 * query(cars, groupBy("origin"), groupMap((rows, key) => [{ label: `${key.origin}: ${rows.height} cars` }]));
 */
export const groupMap = planVerb<GroupMap>(
  "groupMap",
  asking(function* (plan, given) {
    const apply = check.function(given, "the argument");
    const [summary, groups] = yield* fetchGroups(plan);
    const records = yield* fetchRecords(keepColumns(summary, plan.groups));
    const [keys, place] = numberRows(summary);
    const results: Plan[] = [];
    for (const [position, group] of groups.entries()) {
      const result = apply(
        yield* collectFrame(dropColumns(group, plan.groups)),
        records[position] ?? {},
      );
      const rows = regroup(
        planOf(isArray(result) ? frame(result as object[]) : result, "what the function gives"),
        [],
      );
      assertDistinct(
        [...plan.groups, ...rows.columns.keys()],
        "Leave the keys out of what the function gives.",
      );
      if (rows.columns.size > 0)
        results.push(extend(rows, [{ name: place, term: literalTerm(position + 1, DTYPES.int) }]));
    }
    const heads = keepColumns(keys, [...plan.groups, place]);
    const stacked =
      results.length === 0
        ? sliceRows(heads, "start", 0)
        : joinPlans(heads, stackRows(results), "inner", { left: [place], right: [place] });
    return regroup(dropColumns(stacked, [place]), plan.groups);
  }),
  { arity: 1 },
);
