import * as core from "@tidyfloe/core";
import { planVerb, regroup } from "@tidyfloe/core/extend";
import { fromCore } from "../callbacks.js";
import type { Each, ExprArg } from "../types/arguments.js";
import type { Entries, Mentioned, Named, Put } from "../types/entries.js";
import type { Flat, Grouped } from "../types/row.js";
import type { Missing, Signature, TypedVerb } from "../types/signature.js";

/** Columns with the computed keys added. A key that is not known may be a new column. */
export type WithKeys<Row, Arg> =
  string extends Named<Arg, "columns"> ? Row & core.AnyRow : Put<Row, Entries<Row, Arg, "columns">>;

export interface GroupBy extends Signature {
  readonly args: readonly ExprArg<this["row"]>[];
  readonly problems: Missing<this["row"], Mentioned<Each<this["given"]>, "columns">>;
  readonly result: Grouped<
    WithKeys<this["row"], Each<this["given"]>>,
    Named<Each<this["given"]>, "columns">
  >;
}

export interface Ungroup extends Signature {
  readonly args: readonly [];
  readonly problems: never;
  readonly result: Flat<this["row"]>;
}

/**
 * Groups the rows by columns or by computed keys, in place of any earlier groups.
 *
 * @example
 * query(cars, groupBy("origin", { large: col.cyl.gt(4) }), summarise({ n: n() }));
 */
export const groupBy = fromCore<TypedVerb<GroupBy>>(core.groupBy);

/**
 * Ends the groups.
 *
 * @example
 * query(cars, groupBy("origin"), sliceMax("mpg"), ungroup(), mutate({ rank: col.mpg.rank() }));
 */
export const ungroup = planVerb<TypedVerb<Ungroup>>("ungroup", (plan) => regroup(plan, []), {
  arity: 0,
});
