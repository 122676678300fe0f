import { lit, n } from "@tidyfloe/col";
import {
  aggregate,
  bindConditions,
  callTerm,
  check,
  explodeRows,
  filterRows,
  invalidArgument,
  keepColumns,
  outputsOf,
  pickColumns,
  readOptions,
  regroup,
  sortByColumns,
  stackRows,
  type Plan,
} from "@tidyfloe/core/extend";
import { dplyrVerb } from "../callbacks.js";
import { exactly, withHelper } from "../helper-columns.js";
import type { At, ColumnArg, Option, ValuesFor } from "../types/arguments.js";
import type { Mentioned, Named } from "../types/entries.js";
import type { Filled, Grouped, Keys } from "../types/row.js";
import type { Missing, Signature, TypedVerb } from "../types/signature.js";
import { replaceNullsIn, type Constants } from "./replace-nulls.js";

/** A row in which all columns but `Whole` may be null. */
type Padded<Row, Whole> = Grouped<
  {
    [K in keyof Row]: string extends Whole
      ? Row[K] | null
      : K extends Whole
        ? Row[K]
        : Row[K] | null;
  },
  Keys<Row>
>;

/** The values that `complete` fills in. */
type Fills<Given> = Option<At<Given, "1">, "fill", unknown>;

export interface Complete extends Signature {
  readonly args: readonly [
    columns: ColumnArg<this["row"]>,
    options?: Partial<Record<"fill", ValuesFor<this["row"]>>>,
  ];
  readonly problems: Missing<
    this["row"],
    Mentioned<At<this["given"], "0">> | keyof Fills<this["given"]>
  >;
  readonly result: Filled<
    Padded<this["row"], Keys<this["row"]> | Named<At<this["given"], "0">>>,
    Constants<Fills<this["given"]>>
  >;
}

/** Every combination of the values that some columns have in each group. */
function combinations(plan: Plan, names: readonly string[]): Plan {
  const lists = outputsOf(plan, names).map(({ name, term }) => ({
    name,
    term: callTerm("unique", [term]),
  }));
  return names.reduce(
    (grid, name) => explodeRows(grid, [name]),
    aggregate(plan, plan.groups, lists),
  );
}

/**
 * Adds a row for each missing combination of some columns' values, within groups, and sorts by them.
 * `fill` replaces the nulls of other columns.
 *
 * @example
 * query(cars, count("origin", "cyl"), complete(["origin", "cyl"], { fill: { n: 0 } }));
 */
export const complete = dplyrVerb<TypedVerb<Complete>>(
  "complete",
  (plan, columns, options) => {
    const { fill = {} } = readOptions(options, { fill: check.object });
    const names = pickColumns(plan.columns, columns).filter((name) => !plan.groups.includes(name));
    if (names.length === 0)
      throw invalidArgument(
        "there is no column to complete. Pick at least one that is not a grouping key.",
      );
    const keys = [...plan.groups, ...names];
    // A join would not match null with null, but a group does.
    const [marked, given] = withHelper(plan, lit(true));
    const stacked = regroup(stackRows([combinations(plan, names), marked]), keys);
    const rows = filterRows(
      stacked,
      bindConditions(stacked, [exactly(given).isNotNull().or(n().eq(1))]),
    );
    return replaceNullsIn(
      regroup(
        keepColumns(sortByColumns(rows, keys), new Set([...keys, ...plan.columns.keys()])),
        plan.groups,
      ),
      fill,
    );
  },
  { arity: 2 },
);
