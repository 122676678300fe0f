import {
  aggregate,
  callTerm,
  check,
  invalidArgument,
  regroup,
  termOf,
} from "@tidyfloe/core/extend";
import { dplyrVerb } from "../callbacks.js";
import type { Flat, Grouped, Keys, Only, Without } from "../types/row.js";
import type { Signature, TypedVerb } from "../types/signature.js";

export interface Nest extends Signature {
  readonly args: readonly [name?: string];
  readonly problems: never;
  readonly result: Grouped<
    Only<this["row"], Keys<this["row"]>> &
      Record<
        this["given"] extends readonly [infer Name extends string] ? Name : "data",
        Flat<Without<this["row"], Keys<this["row"]>>>[]
      >,
    Keys<this["row"]>
  >;
}

/**
 * A row for each group, in order of appearance. The other columns become one list of structs, called `"data"`
 * by default. `unnest` undoes it.
 *
 * @example
 * query(cars, select("origin", "name", "mpg"), groupBy("origin"), nest(), mutate({ cars: col.data.list.length() }));
 */
export const nest = dplyrVerb<TypedVerb<Nest>>(
  "nest",
  (plan, given = "data") => {
    const name = check.string(given, "the new column's name");
    const names = [...plan.columns.keys()].filter((column) => !plan.groups.includes(column));
    if (names.length === 0)
      throw invalidArgument("every column is a grouping key, so there is none to nest.");
    const rows = callTerm(
      "struct",
      names.map((column) => termOf(plan, column)),
      { names },
    );
    return regroup(
      aggregate(plan, plan.groups, [{ name, term: callTerm("implode", [rows]) }]),
      plan.groups,
    );
  },
  { arity: 1 },
);
