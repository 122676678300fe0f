import { concatStr, rowNumber } from "@tidyfloe/col";
import {
  NODE,
  assertDistinct,
  bindAll,
  check,
  extend,
  keepColumns,
  nodes,
  planVerb,
  readOptions,
  regroup,
} from "@tidyfloe/core/extend";
import type { At, Option } from "../types/arguments.js";
import type { Replaced } from "../types/row.js";
import type { Signature, TypedVerb } from "../types/signature.js";

/** The options of `index`. */
export interface IndexOptions {
  /** The column's name. `"id"` by default. */
  readonly name?: string;
  /** The first number. 1 by default. */
  readonly start?: number;
  /** Text before each number, which makes the column text. */
  readonly prefix?: string;
}

/** The column that `index` adds. */
type Numbering<Given> = Record<
  Option<Given, "name", "id"> & string,
  [Option<Given, "prefix">] extends [never] ? number : string
>;

export interface Index extends Signature {
  readonly args: readonly [options?: IndexOptions];
  readonly problems: never;
  readonly result: Replaced<this["row"], never, Numbering<At<this["given"], "0">>>;
}

/**
 * Numbers all rows in a new first column, whatever the groups.
 *
 * @example
 * query(cars, index({ name: "car", prefix: "no. " }));
 */
export const index = planVerb<TypedVerb<Index>>(
  "index",
  (plan, given) => {
    const {
      name = "id",
      start = 1,
      prefix,
    } = readOptions(given, { name: check.string, start: check.integer, prefix: check.string });
    const names = [name, ...plan.columns.keys()];
    assertDistinct(names, "Pass another as { name }.");
    const numbers = rowNumber().add(start - 1);
    const values = prefix === undefined ? numbers : concatStr([prefix, numbers]);
    const numbered = extend(regroup(plan, []), bindAll(plan, [nodes.alias(values[NODE], name)]));
    return regroup(keepColumns(numbered, names), plan.groups);
  },
  { arity: 1 },
);
