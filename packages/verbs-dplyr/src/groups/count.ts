import { TidyfloeError } from "@tidyfloe/core";
import {
  addKeys,
  aggregate,
  assertDistinct,
  at,
  bindAll,
  callTerm,
  check,
  columnNode,
  distinctRows,
  extend,
  flatten,
  invalidArgument,
  isPlainObject,
  joinPlans,
  keepColumns,
  nodeOf,
  nodes,
  readOptions,
  readUnnamed,
  regroup,
  sortRows,
  stackRows,
  termOf,
  type ExprNode,
  type OptionsOf,
  type Output,
  type Plan,
  type Term,
} from "@tidyfloe/core/extend";
import { op } from "@tidyfloe/core/internal";
import { dplyrVerb } from "../callbacks.js";
import type { ColumnArg, Option, Options, Positions } from "../types/arguments.js";
import type { Mentioned, Named } from "../types/entries.js";
import type { Grouped, Keys, Only, Without } from "../types/row.js";
import type { Missing, Signature, TypedVerb } from "../types/signature.js";
import type { WithKeys } from "./group-by.js";
import { levelTable } from "./levels.js";

/** The options of `count` and `addCount`. */
export interface CountOptions<Row> {
  /** The name of the column of counts. `"n"` by default. */
  readonly name?: string;
  /** Whether the largest counts come first. */
  readonly sort?: boolean;
  /** A column to sum, in place of counting rows. */
  readonly weight?: ColumnArg<Row>;
  /** With false, `count` keeps the levels of a factor that no row has. */
  readonly drop?: boolean;
}

type OptionName = keyof CountOptions<never>;

/** An object of options and computed keys. */
type KeysAndOptions<Row> = CountOptions<Row> &
  Readonly<Record<string, ColumnArg<Row> | boolean | undefined>>;

/** The computed keys of each object. */
type Computed<Given> = Given extends unknown ? Omit<Given, OptionName> : never;

/** The arguments that are keys. */
type KeyArguments<Given> = Positions<Given> | Computed<Options<Given>>;

/** An option, from whichever object has it. */
type Setting<Given, Key extends string, Default = never> = Option<
  Extract<Options<Given>, Partial<Record<Key, unknown>>>,
  Key,
  Default
>;

/** Some columns, and the counts beside them. */
type Counted<Columns, Row, Given, Name = Setting<Given, "name", "n">> = Grouped<
  Without<Columns, Name> & (string extends Name ? unknown : Record<Name & string, number>),
  Keys<Row>
>;

export interface Counting extends Signature {
  readonly args: readonly (
    ColumnArg<this["row"]> | CountOptions<this["row"]> | KeysAndOptions<this["row"]>
  )[];
  readonly problems: Missing<
    this["row"],
    Mentioned<KeyArguments<this["given"]> | Setting<this["given"], "weight">>
  >;
}

export interface Count extends Counting {
  readonly result: Counted<
    Only<
      WithKeys<this["row"], KeyArguments<this["given"]>>,
      Keys<this["row"]> | Named<KeyArguments<this["given"]>>
    >,
    this["row"],
    this["given"]
  >;
}

export interface AddCount extends Counting {
  readonly result: Counted<
    WithKeys<this["row"], KeyArguments<this["given"]>>,
    this["row"],
    this["given"]
  >;
}

const NAME_FIX = "Give the counts another name, as { name }.";

function tally(plan: Plan, weight: unknown): Term {
  if (weight === undefined) return callTerm("n", []);
  const weights = bindAll(plan, readUnnamed([weight]));
  if (weights.length !== 1)
    throw invalidArgument(`weight must be one column, but it gives ${weights.length}.`);
  return callTerm("sum", [at(weights, 0).term]);
}

const CHECKS = {
  name: check.string,
  sort: check.boolean,
  weight: check.anything,
  drop: check.boolean,
};

/** Parts the keys from the options. In an object, an expression under any name but an option's is a key. */
function readArguments(args: readonly unknown[]): [keys: ExprNode[], OptionsOf<typeof CHECKS>] {
  const settings: [string, unknown][] = [];
  const keys = flatten(args).flatMap((arg) => {
    if (!isPlainObject(arg)) return [columnNode(arg)];
    return Object.entries(arg).flatMap(([name, value]) => {
      if (name === "wt")
        throw new TidyfloeError(
          "unknown-option",
          'there is no option "wt". To sum a column, write { weight }.',
        );
      const node = Object.hasOwn(CHECKS, name) ? undefined : nodeOf(value);
      if (!node) settings.push([name, value]);
      return node ? [nodes.alias(node, name)] : [];
    });
  });
  try {
    return [keys, readOptions(Object.fromEntries(settings), CHECKS)];
  } catch (error) {
    if (error instanceof TidyfloeError && error.code === "unknown-option")
      error.message += "\nA computed key needs an expression, as in { big: col.x.gt(9) }.";
    throw error;
  }
}

/** The plan grouped by its own keys and the given ones, what to count, and the other options. */
function readCount(
  plan: Plan,
  args: readonly unknown[],
): [Plan, Output, { sort?: boolean; drop?: boolean }] {
  const [exprs, { name = "n", weight, ...options }] = readArguments(args);
  const [keyed, keys] = addKeys(plan, exprs);
  return [
    regroup(keyed, [...new Set([...plan.groups, ...keys])]),
    { name, term: tally(keyed, weight) },
    options,
  ];
}

/** Counts with a row of 0 for each level that has none. As in dplyr, a later key that is no factor is null there. */
function withEmptyLevels(counted: Plan, keys: readonly string[], name: string): Plan {
  if (!keys.some((key) => termOf(counted, key).dtype.kind === "Enum")) return counted;
  const on = (names: readonly string[]) => ({ left: names, right: names, nullsEqual: true });
  let grid: Plan | undefined;
  for (const [position, key] of keys.entries()) {
    const [before, through] = [keys.slice(0, position), keys.slice(0, position + 1)];
    const seen = distinctRows(keepColumns(counted, through), through);
    const { dtype } = termOf(counted, key);
    if (dtype.kind !== "Enum") grid = grid ? joinPlans(grid, seen, "left", on(before)) : seen;
    else {
      const all = grid
        ? joinPlans(grid, levelTable(key, dtype), "cross", on([]))
        : levelTable(key, dtype);
      grid = distinctRows(stackRows([seen, all]), through);
    }
  }
  const joined = joinPlans(grid ?? counted, counted, "left", on(keys));
  return extend(joined, [{ name, term: op.fillNull(termOf(joined, name), 0) }]);
}

/**
 * How many rows there are for each value of some columns, within groups, sorted by those values.
 *
 * @example
 * query(cars, count("origin", "cyl", { sort: true }));
 * count(cars, { thrifty: col.mpg.gt(30) });
 */
export const count = dplyrVerb<TypedVerb<Count>>("count", (plan, ...args) => {
  const [grouped, counts, { sort, drop = true }] = readCount(plan, args);
  assertDistinct([...grouped.groups, counts.name], NAME_FIX);
  const found = aggregate(grouped, grouped.groups, [counts]);
  const counted = drop ? found : withEmptyLevels(found, grouped.groups, counts.name);
  const order = [...(sort ? [counts.name] : []), ...grouped.groups].map((name) => ({
    term: termOf(counted, name),
    descending: name === counts.name,
  }));
  return regroup(sortRows(counted, order, { total: true }), plan.groups);
});

/**
 * Gives each row the count of its value of some columns, within groups.
 *
 * @example
 * query(cars, addCount("name", { name: "years_made" }));
 */
export const addCount = dplyrVerb<TypedVerb<AddCount>>("addCount", (plan, ...args) => {
  const [grouped, counts, { sort, drop }] = readCount(plan, args);
  if (drop === false)
    throw invalidArgument("it adds no rows, so it cannot keep empty levels. Use count.");
  assertDistinct([...grouped.columns.keys(), counts.name], NAME_FIX);
  const counted = regroup(extend(grouped, [counts]), plan.groups);
  return sort
    ? sortRows(counted, [{ term: termOf(counted, counts.name), descending: true }])
    : counted;
});
