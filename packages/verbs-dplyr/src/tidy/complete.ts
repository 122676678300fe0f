import { lit, n } from "@tidyfloe/col";
import {
  asking,
  bindConditions,
  check,
  filterRows,
  keepColumns,
  readOptions,
  regroup,
  sortByColumns,
  stackRows,
  termOf,
} from "@tidyfloe/core/extend";
import { dplyrVerb } from "../callbacks.js";
import { exactly, withHelper } from "../helper-columns.js";
import type { At, Option, ValuesFor } from "../types/arguments.js";
import type { Mentioned, Named } from "../types/entries.js";
import type { Filled, Grouped, Keys } from "../types/row.js";
import type { Missing, Signature, TypedVerb } from "../types/signature.js";
import { gridOf, type GridArg, type GridNames, type GridPicks } from "./expand.js";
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
    columns: GridArg<this["row"]>,
    options?: Partial<Record<"fill", ValuesFor<this["row"]>>>,
  ];
  readonly problems: Missing<
    this["row"],
    | Mentioned<GridPicks<At<this["given"], "0">>>
    | GridNames<At<this["given"], "0">>
    | keyof Fills<this["given"]>
  >;
  readonly result: Filled<
    Padded<
      this["row"],
      | Keys<this["row"]>
      | Named<GridPicks<At<this["given"], "0">>>
      | GridNames<At<this["given"], "0">>
    >,
    Constants<Fills<this["given"]>>
  >;
}

/**
 * Adds a row for each missing combination of some columns' values, within groups, and sorts by them.
 * A factor gives all its levels; `nesting` and `{ name: values }` are as in `expand`. `fill` replaces the nulls of other columns.
 *
 * @example
 * query(cars, count("origin", "cyl"), complete(["origin", "cyl"], { fill: { n: 0 } }));
 */
export const complete = dplyrVerb<TypedVerb<Complete>>(
  "complete",
  asking(function* (plan, columns, options) {
    const { fill = {} } = readOptions(options, { fill: check.object });
    const grid = yield* gridOf(plan, [columns]);
    const keys = [...grid.columns.keys()];
    for (const key of keys) termOf(plan, key);
    // A join would not match null with null, but a group does.
    const [marked, given] = withHelper(plan, lit(true));
    const stacked = regroup(stackRows([grid, marked]), keys);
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
  }),
  { arity: 2 },
);
