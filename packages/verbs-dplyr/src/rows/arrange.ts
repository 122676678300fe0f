import * as core from "@tidyfloe/core";
import { sortBy } from "@tidyfloe/core/extend";
import { dplyrVerb, fromCore } from "../callbacks.js";
import type { ColumnArg, Positions } from "../types/arguments.js";
import type { Mentioned } from "../types/entries.js";
import type { Missing, Signature, TypedVerb } from "../types/signature.js";

export interface Arrange extends Signature {
  readonly args: readonly (ColumnArg<this["row"]> | core.SortOptions)[];
  readonly problems: Missing<this["row"], Mentioned<Positions<this["given"]>>>;
  readonly result: this["row"];
}

/**
 * Sorts the rows, whatever the groups. The sort is stable, and nulls come last in both directions.
 *
 * @example
 * query(cars, arrange("cyl", desc("mpg")));
 * arrange(cars, col.hp.div(col.wt), { descending: true });
 */
export const arrange = dplyrVerb<TypedVerb<Arrange>>("arrange", sortBy, { reusable: true });

/**
 * Polars' name for `arrange`.
 *
 * @example
 * query(cars, sort("mpg", { descending: true }));
 */
export const sort = fromCore<TypedVerb<Arrange>>(core.sort);
