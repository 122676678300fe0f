import * as core from "@tidyfloe/core";
import { asking, type Series } from "@tidyfloe/core/extend";
import { fetchSeries } from "@tidyfloe/core/internal";
import { dplyrVerb, fromCore } from "../callbacks.js";
import type { ColumnArg } from "../types/arguments.js";
import type { TakesColumns, TypedFinalVerb } from "../types/signature.js";

export interface Pull extends TakesColumns {
  readonly args: readonly [column: ColumnArg<this["row"]>];
}

/**
 * Ends a query with one column, as a Series.
 *
 * @example
 * query(cars, head(3), pull("name")).toArray();
 */
export const pull = dplyrVerb<TypedFinalVerb<Pull, Series>>("pull", asking(fetchSeries), {
  arity: 1,
});

/**
 * Polars' name for `pull`.
 *
 * @example
 * getColumn(cars, "hp").max();
 */
export const getColumn = fromCore<TypedFinalVerb<Pull, Series>>(core.getColumn);
