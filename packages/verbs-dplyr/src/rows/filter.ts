import * as core from "@tidyfloe/core";
import {
  DTYPES,
  bindConditions,
  callTerm,
  filterRows,
  literalTerm,
  type Plan,
} from "@tidyfloe/core/extend";
import { fromCore } from "../callbacks.js";
import { groupingVerb } from "../groups/by.js";
import type { ConditionArg, Each } from "../types/arguments.js";
import type { By } from "../types/by.js";
import type { Certain, Entries, Entry, Mentioned } from "../types/entries.js";
import type { Filled, NamesOf } from "../types/row.js";
import type { Missing, Signature, TakesColumns, TypedVerb } from "../types/signature.js";

/** A sentence for each entry that does not give true or false. */
type NotLogical<Found> =
  Found extends Entry<infer Name extends string, infer Value>
    ? [Value] extends [boolean | null]
      ? never
      : `a condition must be true or false, which ${string extends Name ? "this one" : `'${Name}'`} is not`
    : never;

export interface Filter extends Signature {
  readonly args: readonly (ConditionArg<this["row"]> | By)[];
  readonly problems:
    | Missing<this["row"], Mentioned<Each<this["given"]>>>
    | NotLogical<Entries<this["row"], Each<this["given"]>>>;
  readonly result: this["row"];
}

const keepMatching = (plan: Plan, ...conditions: unknown[]): Plan =>
  filterRows(plan, bindConditions(plan, conditions));

export interface DropNulls extends TakesColumns {
  readonly result: Filled<
    this["row"],
    this["given"] extends readonly [] ? NamesOf<this["row"]> : Certain<this["given"]>
  >;
}

/**
 * Keeps the rows where every condition is true, within groups. A null condition drops its row.
 *
 * @example
 * query(cars, where((c) => c.hp.gt(200)));
 * where(cars, col.origin.eq("Japan"), col.mpg.gt(40));
 */
export const where = groupingVerb<TypedVerb<Filter>>("where", keepMatching, { reusable: true });

/**
 * Another name for `where`.
 *
 * @example
 * query(cars, filter(col.cyl.eq(3)));
 */
export const filter = groupingVerb<TypedVerb<Filter>>("filter", keepMatching, { reusable: true });

/**
 * Drops the rows where every condition is true, and so keeps those that `where` would not, nulls too.
 *
 * @example
 * query(penguins, filterOut(col.sex.eq("male")));
 */
export const filterOut = groupingVerb<TypedVerb<Filter>>("filterOut", (plan, ...conditions) => {
  const terms = bindConditions(plan, conditions);
  if (terms.length === 0) return plan;
  const matches = callTerm("fillNull", [
    callTerm("allHorizontal", terms),
    literalTerm(false, DTYPES.bool),
  ]);
  return filterRows(plan, [callTerm("not", [matches])]);
});

/**
 * Drops the rows that have a null in any of these columns, or with none given in any column.
 *
 * @example
 * query(cars, dropNulls("mpg", "hp"));
 */
export const dropNulls = fromCore<TypedVerb<DropNulls>>(core.dropNulls);
