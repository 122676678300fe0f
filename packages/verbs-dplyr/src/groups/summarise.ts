import * as core from "@tidyfloe/core";
import {
  aggregate,
  bindSummaries,
  readExprs,
  sortByColumns,
  type Plan,
  type Unchecked,
} from "@tidyfloe/core/extend";
import { fromCore } from "../callbacks.js";
import type { KeysAndMade } from "../columns/mutate.js";
import type { Each } from "../types/arguments.js";
import type { Named } from "../types/entries.js";
import type { Flat, Keys, Only } from "../types/row.js";
import type { SequentialVerb, Signature, TakesExprs, TypedVerb } from "../types/signature.js";
import { groupingVerb, warnOfOptions } from "./by.js";

export interface Summarise extends Signature {
  readonly result: Flat<KeysAndMade<this["row"], this["given"]>>;
}

/** An entry of `agg` may give a list, which the types of expressions do not tell. */
export interface Agg extends TakesExprs {
  readonly result: Flat<
    Only<this["row"], Keys<this["row"]>> & Record<Named<Each<this["given"]>> & string, Unchecked>
  >;
}

function summarising(verb: string): SequentialVerb<Summarise> {
  const unsorted = (plan: Plan, ...exprs: unknown[]): Plan => {
    const summaries = bindSummaries(plan, readExprs(exprs, "values"));
    warnOfOptions(verb, exprs);
    return aggregate(plan, plan.groups, summaries);
  };
  return groupingVerb(
    verb,
    (plan, ...exprs) => sortByColumns(unsorted(plan, ...exprs), plan.groups, { total: true }),
    { unsorted, reusable: true },
  );
}

/**
 * One row for each group, sorted by the keys, and no longer grouped. Inside an aggregation a name means
 * the input column; outside one it means an earlier summary or a key.
 *
 * @example
 * query(cars, groupBy("origin"), summarise({ n: n(), mpg: col.mpg.mean(), sd: col.mpg.std() }));
 */
export const summarise = summarising("summarise");

/**
 * Another spelling of `summarise`.
 *
 * @example
 * summarize(cars, { heaviest: col.wt.max() });
 */
export const summarize = summarising("summarize");

/**
 * One row for each group, in no promised order. An entry with many values a group gives a list.
 *
 * @example
 * query(cars, groupBy("origin"), agg(col.cyl.unique()));
 */
export const agg = fromCore<TypedVerb<Agg>>(core.agg);
