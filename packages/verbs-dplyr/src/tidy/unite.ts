import {
  assertDistinct,
  callTerm,
  check,
  outputsOf,
  pickColumns,
  project,
  readOptions,
  termOf,
} from "@tidyfloe/core/extend";
import { dplyrVerb } from "../callbacks.js";
import type { At, ColumnArg } from "../types/arguments.js";
import type { Mentioned } from "../types/entries.js";
import type { Replaced } from "../types/row.js";
import type { Missing, Signature, TypedVerb } from "../types/signature.js";
import type { UsedUp } from "./separate.js";

/** The options of `unite`. */
export interface UniteOptions {
  /** Text between the values. `"_"` by default. */
  readonly sep?: string;
  /** Whether the columns themselves stay. */
  readonly keep?: boolean;
}

export interface Unite extends Signature {
  readonly args: readonly [name: string, columns: ColumnArg<this["row"]>, options?: UniteOptions];
  readonly problems: Missing<this["row"], Mentioned<At<this["given"], "1">>>;
  readonly result: Replaced<
    this["row"],
    UsedUp<At<this["given"], "1">, At<this["given"], "2">>,
    Record<At<this["given"], "0"> & string, string>
  >;
}

/**
 * Joins columns into one of text, in the place of the first. Nulls are skipped.
 *
 * @example
 * query(penguins, unite("who", ["species", "sex"], { sep: ", " }));
 */
export const unite = dplyrVerb<TypedVerb<Unite>>(
  "unite",
  (plan, given, columns, options) => {
    const name = check.string(given, "the new name");
    const { sep = "_", keep = false } = readOptions(options, {
      sep: check.string,
      keep: check.boolean,
    });
    const sources = pickColumns(plan.columns, columns);
    const united = {
      name,
      term: callTerm(
        "concatStr",
        sources.map((source) => termOf(plan, source)),
        { sep, skipNulls: true },
      ),
    };
    const place = [...plan.columns.keys()].findIndex((column) => sources.includes(column));
    const outputs = outputsOf(plan)
      .filter((output) => keep || !sources.includes(output.name))
      .toSpliced(place, 0, united);
    assertDistinct(
      outputs.map((output) => output.name),
      "Choose another name for the result.",
    );
    return project(plan, outputs);
  },
  { arity: 3 },
);
