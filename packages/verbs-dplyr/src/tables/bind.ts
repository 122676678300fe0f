import type { AnyRow, Frame, RowOf, Verb } from "@tidyfloe/core";
import {
  DTYPES,
  assertDistinct,
  check,
  extend,
  flatten,
  inVerb,
  invalidArgument,
  isArray,
  isFrame,
  isPlainObject,
  keepColumns,
  literalTerm,
  planOf,
  planVerb,
  regroup,
  show,
  splitOptions,
  stackRows,
  type Build,
  type Like,
  type Plan,
} from "@tidyfloe/core/extend";
import { asks, assertArity, bindSideBySide, registerVerb } from "@tidyfloe/core/internal";
import type { Flat, Grouped, Keys } from "../types/row.js";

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

/** The options of `bindRows`. */
export interface BindRowsOptions<Id extends string = string> {
  /** The name of a first column that says which frame each row is from: its label, or its position from 0. */
  readonly id?: Id;
}

export interface BindRows extends BindVerb<null> {
  <Labelled extends Readonly<Record<string, Frame>>, const Id extends string = never>(
    frames: Labelled,
    options?: BindRowsOptions<Id>,
  ): Like<
    Labelled[keyof Labelled],
    Flat<Record<Id, keyof Labelled & string> & Bound<never, Labelled[keyof Labelled], null>>
  >;
  <F extends Frame, Others extends [Frames, ...Frames[]], const Id extends string = never>(
    first: F,
    ...others: [...Others, BindRowsOptions<Id>]
  ): Like<F, Record<Id, number> & Bound<RowOf<F>, Others[number], null>>;
  <Others extends Frames, const Id extends string = never, Row = AnyRow>(
    others: Others,
    options: BindRowsOptions<Id>,
  ): Verb<
    Row,
    NoInfer<Record<Id, number> & Bound<unknown extends Row ? AnyRow : Row, Others, null>>
  >;
}

function plansOf(args: readonly unknown[]): Plan[] {
  if (args.length === 0) throw invalidArgument("it needs a frame, or an array of frames.");
  const records = args.find((arg) => isArray(arg) && !arg.every(isFrame));
  return flatten(args).map((frame) =>
    planOf(isFrame(frame) ? frame : (records ?? frame), "each table"),
  );
}

function stacking(labels?: readonly string[]): (...args: unknown[]) => unknown {
  const build: Build = (plan, ...args) => {
    const [others, { id }] = splitOptions(args, { id: check.string });
    const plans = [plan, ...plansOf(others)];
    if (id === undefined) return regroup(stackRows(plans), plan.groups);
    const marked = plans.map((each, position) => {
      assertDistinct([id, ...each.columns.keys()], "Pass another as { id }.");
      const term = labels
        ? literalTerm(labels[position], DTYPES.string)
        : literalTerm(position, DTYPES.int);
      return keepColumns(extend(each, [{ name: id, term }]), [id, ...each.columns.keys()]);
    });
    return regroup(stackRows(marked), plan.groups);
  };
  return planVerb("bindRows", build, { frames: 2 });
}

const stackByPosition = stacking();

/**
 * Stacks frames by column name, in common dtypes. A column that a frame lacks is null in its rows, and factors
 * get the levels of all. With `{ label: frame }`, it runs at once.
 *
 * @example
 * query(cars, bindRows(frame([{ name: "prototype", hp: 300 }])), tail(2));
 * bindRows({ first: head(cars, 2), last: tail(cars, 2) }, { id: "end" });
 */
export const bindRows = registerVerb((...args: unknown[]): unknown => {
  const [labelled, ...options] = args;
  const [first, ...others] = isPlainObject(labelled) ? Object.values(labelled) : [];
  if (!isPlainObject(labelled) || !isFrame(first)) return stackByPosition(...args);
  inVerb("bindRows", () => {
    assertArity("it", args, 2);
    for (const [label, each] of Object.entries(labelled)) planOf(each, `the table ${show(label)}`);
  });
  return stacking(Object.keys(labelled))(
    first,
    others,
    ...options.filter((each) => each !== undefined),
  );
}, "bindRows") as BindRows;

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
