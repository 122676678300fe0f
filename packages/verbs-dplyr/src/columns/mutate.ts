import * as core from "@tidyfloe/core";
import { extendInSequence, keepColumns, readExprs, type Plan } from "@tidyfloe/core/extend";
import { fromCore } from "../callbacks.js";
import { groupingVerb, warnOfOptions } from "../groups/by.js";
import type { Each } from "../types/arguments.js";
import type { ByKeys, Entries, Named, Put, PutInTurn } from "../types/entries.js";
import type { Grouped, Keys, Only } from "../types/row.js";
import type { SequentialVerb, Signature, TakesExprs, TypedVerb } from "../types/signature.js";

/** The grouping keys, and the columns that the arguments make in turn. */
export type KeysAndMade<Row, Given, Kept = Keys<Row> | ByKeys<Each<Given>>> =
  string extends Named<Each<Given>>
    ? PutInTurn<Row, Given>
    : Only<PutInTurn<Row, Given>, Named<Each<Given>>> &
        Only<Row, string extends Kept ? string : Exclude<Kept, Named<Each<Given>>>>;

function addColumns(verb: string, plan: Plan, exprs: readonly unknown[]): [Plan, string[]] {
  const result = extendInSequence(plan, readExprs(exprs, "values"));
  warnOfOptions(verb, exprs);
  return result;
}

export interface Mutate extends Signature {
  readonly result: Grouped<PutInTurn<this["row"], this["given"]>, Keys<this["row"]>>;
}

export interface Transmute extends Signature {
  readonly result: Grouped<KeysAndMade<this["row"], this["given"]>, Keys<this["row"]>>;
}

export interface WithColumns extends TakesExprs {
  readonly result: Grouped<
    Put<this["row"], Entries<this["row"], Each<this["given"]>>>,
    Keys<this["row"]>
  >;
}

/**
 * Adds or replaces columns, within groups. Each entry sees those before it, and those that are
 * independent run in one parallel step. A string is a value here.
 *
 * @example
 * query(cars, mutate({ kw: col.hp.mul(0.7457), per_ton: col.kw.div(col.wt).mul(2205) }));
 * mutate(cars, (c) => ({ kw: c.hp.mul(0.7457) }), (c) => ({ strong: c.kw.gt(100) }));
 */
export const mutate = groupingVerb<SequentialVerb<Mutate>>(
  "mutate",
  (plan, ...exprs) => addColumns("mutate", plan, exprs)[0],
  { reusable: true },
);

/**
 * As `mutate`, but keeps only its entries and the grouping keys.
 *
 * @example
 * query(cars, transmute("name", { kw: col.hp.mul(0.7457) }));
 */
export const transmute = groupingVerb<SequentialVerb<Transmute>>("transmute", (plan, ...exprs) => {
  const [extended, names] = addColumns("transmute", plan, exprs);
  return keepColumns(extended, [...plan.groups.filter((key) => !names.includes(key)), ...names]);
});

/**
 * Adds or replaces columns as Polars does: every entry sees the input, and none sees another.
 *
 * @example
 * query(cars, withColumns({ hp: col.wt, wt: col.hp }));
 */
export const withColumns = fromCore<TypedVerb<WithColumns>>(core.withColumns);
