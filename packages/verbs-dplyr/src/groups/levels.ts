import { TidyfloeError } from "@tidyfloe/core";
import {
  formatDtype,
  pickColumn,
  show,
  termOf,
  type Dtype,
  type Plan,
} from "@tidyfloe/core/extend";
import { levelsOf, tableOfValues } from "@tidyfloe/core/internal";
import { dplyrVerb } from "../callbacks.js";
import type { Pull } from "../columns/pull.js";
import type { TypedFinalVerb } from "../types/signature.js";

/**
 * Ends a query with a factor's levels, in order. It runs nothing.
 *
 * @example
 * levels(mutate(cars, { origin: col.origin.fct.infreq() }), "origin");
 */
export const levels = dplyrVerb<TypedFinalVerb<Pull, string[]>>(
  "levels",
  (plan, column) => {
    const name = pickColumn(plan.columns, column);
    const { dtype } = termOf(plan, name);
    if (dtype.kind === "Enum") return [...levelsOf(dtype)];
    throw new TidyfloeError(
      "wrong-dtype",
      `only a factor has levels, but column ${show(name)} is ${formatDtype(dtype)}. Make it one with factor(), or use distinct for its values.`,
    );
  },
  { arity: 1 },
);

/** A table with a row for each level of a factor. */
export function levelTable(name: string, dtype: Dtype): Plan {
  return tableOfValues(new Map([[name, dtype]]), [levelsOf(dtype)]);
}
