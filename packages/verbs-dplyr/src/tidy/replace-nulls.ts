import { NODE, bindAll, check, convert, extend, termOf, type Plan } from "@tidyfloe/core/extend";
import { dplyrVerb } from "../callbacks.js";
import { exactly } from "../helper-columns.js";
import type { At, ValuesFor } from "../types/arguments.js";
import type { Mentioned } from "../types/entries.js";
import type { Filled } from "../types/row.js";
import type { Missing, Signature, TypedVerb } from "../types/signature.js";

/** The columns that are given a constant, and so are left with no null. */
export type Constants<Values> = {
  [K in keyof Values]: Values[K] extends string | number | bigint | boolean | Date ? K : never;
}[keyof Values];

export interface ReplaceNulls extends Signature {
  readonly args: readonly [values: ValuesFor<this["row"]>];
  readonly problems: Missing<
    this["row"],
    keyof At<this["given"], "0"> | Mentioned<At<this["given"], "0">>
  >;
  readonly result: Filled<this["row"], Constants<At<this["given"], "0">>>;
}

export function replaceNullsIn(plan: Plan, values: unknown): Plan {
  const entries = Object.entries(check.object(values, "the values, as in { name: 0 },"));
  const outputs = bindAll(
    plan,
    entries.map(([name, value]) => exactly(name).fillNull(value as object)[NODE]),
  );
  return extend(
    plan,
    outputs.map(({ name, term }) => {
      const { dtype } = termOf(plan, name);
      return { name, term: dtype.kind === "Categorical" ? convert(term, dtype) : term };
    }),
  );
}

/**
 * Puts a value in place of the nulls of each column named. An expression is computed within groups.
 *
 * @example
 * query(penguins, replaceNulls({ sex: "unknown", mass: col.mass.median() }));
 */
export const replaceNulls = dplyrVerb<TypedVerb<ReplaceNulls>>("replaceNulls", replaceNullsIn, {
  arity: 1,
});
