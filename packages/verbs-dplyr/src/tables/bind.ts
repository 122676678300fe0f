import type { AnyRow, Frame, RowOf, Verb } from "@tidyfloe/core";
import {
  flatten,
  invalidArgument,
  isArray,
  isFrame,
  planOf,
  planVerb,
  regroup,
  stackRows,
  type Like,
  type Plan,
} from "@tidyfloe/core/extend";
import { asks, bindSideBySide } from "@tidyfloe/core/internal";
import type { Grouped, Keys } from "../types/row.js";

type Frames = Frame | readonly Frame[];

/** The row type of each of some frames, as a union. */
type RowsOf<Others> = Others extends readonly (infer Each)[] ? RowsOf<Each> : RowOf<Others>;

/** The names that any of some row types has. */
type NameInAny<Rows> = Rows extends unknown ? keyof Rows & string : never;

/** A column's values in each of some row types, and `Absent` for one that lacks it. */
type ValueInAny<Rows, Name, Absent> = Rows extends unknown
  ? Name extends keyof Rows
    ? Rows[Name]
    : Absent
  : never;

/** The row type of frames that are bound together. */
type Bound<Row, Others, Absent> = Grouped<
  { [K in NameInAny<Row | RowsOf<Others>>]: ValueInAny<Row | RowsOf<Others>, K, Absent> },
  Keys<Row>
>;

/** A verb that binds frames. `Absent` is what a column holds for a frame that lacks it. */
export interface BindVerb<Absent> {
  <F extends Frame, Others extends [Frames, ...Frames[]]>(
    first: F,
    ...others: Others
  ): Like<F, Bound<RowOf<F>, Others[number], Absent>>;
  <Others extends Frames, Row = AnyRow>(
    others: Others,
  ): Verb<Row, NoInfer<Bound<unknown extends Row ? AnyRow : Row, Others, Absent>>>;
}

function plansOf(args: readonly unknown[]): Plan[] {
  if (args.length === 0) throw invalidArgument("it needs a frame, or an array of frames.");
  const records = args.find((arg) => isArray(arg) && !arg.every(isFrame));
  return flatten(args).map((frame) =>
    planOf(isFrame(frame) ? frame : (records ?? frame), "each table"),
  );
}

/**
 * Stacks frames by column name, in common dtypes. A column that a frame lacks is null in its rows.
 *
 * @example
 * query(cars, bindRows(frame([{ name: "prototype", hp: 300 }])), tail(2));
 */
export const bindRows = planVerb<BindVerb<null>>(
  "bindRows",
  (plan, ...others) => regroup(stackRows([plan, ...plansOf(others)]), plan.groups),
  { frames: 2 },
);

/**
 * Puts frames of one height side by side. They run when the step is reached, to compare their heights.
 *
 * @example
 * bindCols(head(cars, 2), frame({ sold: [true, false] }));
 */
export const bindCols = planVerb<BindVerb<never>>(
  "bindCols",
  (plan, ...others) => asks(bindSideBySide([plan, ...plansOf(others)])),
  { frames: 2 },
);
