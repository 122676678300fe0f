import { frame, type Columns, type DataFrame } from "@tidyfloe/core";
import {
  asking,
  assertDistinct,
  check,
  collectFrame,
  columnSet,
  convert,
  distinctRows,
  extend,
  flatten,
  inVerb,
  invalidArgument,
  is,
  isPlainObject,
  joinPlans,
  keepColumns,
  pickColumns,
  planOf,
  regroup,
  show,
  sortByColumns,
  stackRows,
  termOf,
  type Plan,
  type RowFrom,
  type Work,
} from "@tidyfloe/core/extend";
import { assertArity, finishNow } from "@tidyfloe/core/internal";
import { dplyrVerb } from "../callbacks.js";
import { levelTable } from "../groups/levels.js";
import type { ColumnArg, Options, Positions } from "../types/arguments.js";
import type { Mentioned, Named } from "../types/entries.js";
import type { Grouped, Keys, Only, ValueIn } from "../types/row.js";
import type { Missing, Signature, TypedVerb } from "../types/signature.js";
import { FullSeq, fetchSequence } from "./full-seq.js";

/** What `nesting` gives. */
export class Nesting<Picks = unknown> {
  constructor(readonly together: Picks) {
    Object.freeze(this);
  }
}

/**
 * For `complete` and `expand`: columns that go together, so that only the combinations in the data are used.
 *
 * @example
 * expand(cars, "year", nesting("origin", "cyl"));
 */
export function nesting<const Picks extends readonly Columns[]>(...columns: Picks): Nesting<Picks> {
  inVerb("nesting", () => columnSet(columns));
  return new Nesting(columns);
}

/** One dimension of a grid: a column, columns that go together, or a column's values by name. */
export type GridArg<Row> =
  | ColumnArg<Row>
  | Nesting
  | Readonly<Record<string, Iterable<unknown> | FullSeq>>
  | readonly GridArg<Row>[];

/** The columns that some dimensions pick from the frame. */
export type GridPicks<Arg> = PicksOf<Items<Items<Arg>>>;

/** The items of an array, or anything else as it is. */
type Items<Arg> = Arg extends readonly (infer Each)[] ? Each : Arg;

type PicksOf<Arg> = Arg extends Nesting<infer Picks> ? Picks : Positions<[Arg]>;

/** The names that some dimensions give values for. */
export type GridNames<Arg> = KeysOf<Exclude<Options<[Items<Items<Arg>>]>, Nesting>>;

type KeysOf<Values> = Values extends unknown ? keyof Values & string : never;

export interface Expand extends Signature {
  readonly args: readonly GridArg<this["row"]>[];
  readonly problems: Missing<this["row"], Mentioned<GridPicks<this["given"]>>>;
  readonly result: Grouped<
    Only<this["row"], Keys<this["row"]> | Named<GridPicks<this["given"]>>> & {
      [K in GridNames<this["given"]>]: ValueIn<this["row"], K>;
    },
    Keys<this["row"]>
  >;
}

/** Joins on those of the keys that both sides have, or pairs all rows if there are none. */
function combine(left: Plan, right: Plan, groups: readonly string[]): Plan {
  const keys = groups.filter((key) => left.columns.has(key) && right.columns.has(key));
  return joinPlans(left, right, keys.length > 0 ? "inner" : "cross", {
    left: keys,
    right: keys,
    nullsEqual: keys.length > 0,
  });
}

const distinctOf = (plan: Plan, names: readonly string[]): Plan =>
  distinctRows(keepColumns(regroup(plan, []), names), names);

/** A dimension's values for every group. */
const inEachGroup = (plan: Plan, values: Plan): Plan =>
  plan.groups.length > 0 ? combine(distinctOf(plan, plan.groups), values, []) : values;

/** A column's values in each group, and all levels of a factor. */
function valuesIn(plan: Plan, name: string): Plan {
  const names = [...plan.groups, name];
  const { dtype } = termOf(plan, name);
  const seen = distinctOf(plan, names);
  return dtype.kind === "Enum"
    ? distinctOf(stackRows([seen, inEachGroup(plan, levelTable(name, dtype))]), names)
    : seen;
}

function tableOfColumn(name: string, values: unknown): Plan {
  if (typeof values !== "object" || values === null || !(Symbol.iterator in values))
    throw invalidArgument(`the values of ${show(name)} must be an array, not ${show(values)}.`);
  return planOf(frame({ [name]: Array.from(values as Iterable<unknown>) }));
}

/** Given values, in the dtype of the frame's column where they would otherwise change it. */
function givenValues(plan: Plan, name: string, values: unknown): Plan {
  const table = tableOfColumn(name, values);
  const [term, dtype] = [termOf(table, name), plan.columns.get(name)];
  const adapts =
    dtype && is.text(term.dtype)
      ? dtype.kind === "Enum" || is.dated(dtype)
      : dtype && is.dated(dtype) && is.dated(term.dtype);
  return inEachGroup(
    plan,
    distinctOf(dtype && adapts ? extend(table, [{ name, term: convert(term, dtype) }]) : table, [
      name,
    ]),
  );
}

/** Every combination of some dimensions' values within each group, in no order. The grouping keys come first. */
export function* gridOf(plan: Plan, args: readonly unknown[]): Work<Plan> {
  const dimensions: Plan[] = [];
  const taken = new Set(plan.groups);
  const pick = (columns: unknown): string[] =>
    pickColumns(plan.columns, columns).filter((name) => !taken.has(name) && taken.add(name));
  for (const arg of flatten(args)) {
    if (arg instanceof Nesting) {
      const names = pick(arg.together);
      if (names.length > 0) dimensions.push(distinctOf(plan, [...plan.groups, ...names]));
    } else if (isPlainObject(arg)) {
      for (const [name, values] of Object.entries(arg)) {
        assertDistinct([...taken, name], "Give each column once, and no grouping key.");
        taken.add(name);
        dimensions.push(
          values instanceof FullSeq
            ? regroup(yield* fetchSequence(plan, name, values), [])
            : givenValues(plan, name, values),
        );
      }
    } else dimensions.push(...pick(arg).map((name) => valuesIn(plan, name)));
  }
  if (dimensions.length === 0)
    throw invalidArgument(
      "there is no column to complete. Pick at least one that is not a grouping key.",
    );
  return dimensions.reduce((grid, next) => combine(grid, next, plan.groups));
}

/**
 * Every combination of some columns' values, within groups, sorted. A factor gives all its levels.
 *
 * @example
 * expand(cars, "origin", { year: fullSeq(1) });
 */
export const expand = dplyrVerb<TypedVerb<Expand>>(
  "expand",
  asking(function* (plan, ...args) {
    const grid = yield* gridOf(plan, args);
    return regroup(sortByColumns(grid, [...grid.columns.keys()], { total: true }), plan.groups);
  }),
);

/**
 * A frame of every combination of some values, as given, the first column changing most slowly.
 *
 * @example
 * expandGrid({ year: [2024, 2025], half: ["first", "second"] });
 */
export function expandGrid<Values extends Readonly<Record<string, ArrayLike<unknown> & object>>>(
  values: Values,
): DataFrame<RowFrom<Values>>;
export function expandGrid(...args: unknown[]): DataFrame {
  assertArity("expandGrid", args, 1, "Put all columns in one object.");
  return inVerb("expandGrid", () => {
    const tables = Object.entries(check.object(args[0], "the argument, as in { x: [1, 2] },")).map(
      ([name, values]) => tableOfColumn(name, values),
    );
    check.positive(tables.length, "the number of columns");
    return finishNow(collectFrame(tables.reduce((grid, next) => combine(grid, next, []))));
  });
}
