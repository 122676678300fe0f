import {
  callTerm,
  check,
  extend,
  outputsOf,
  pickColumns,
  readOptions,
} from "@tidyfloe/core/extend";
import { groupingVerb } from "../groups/by.js";
import type { At, ColumnArg } from "../types/arguments.js";
import type { By } from "../types/by.js";
import type { Mentioned } from "../types/entries.js";
import type { Missing, MissingKeys, Signature, TypedVerb } from "../types/signature.js";

const PASSES = {
  down: ["forwardFill"],
  up: ["backwardFill"],
  downup: ["forwardFill", "backwardFill"],
  updown: ["backwardFill", "forwardFill"],
} as const;

export interface Fill extends Signature {
  readonly args: readonly [
    columns: ColumnArg<this["row"]>,
    options?: { readonly direction?: keyof typeof PASSES } | By,
    by?: By,
  ];
  readonly problems:
    | Missing<this["row"], Mentioned<At<this["given"], "0">>>
    | MissingKeys<this["row"], this["given"]>;
  readonly result: this["row"];
}

/**
 * Fills each null from the value above it, within groups. `direction` may also be `"up"`, `"downup"` or `"updown"`.
 *
 * @example
 * fill(frame({ year: [2024, null, 2025, null], half: [1, 2, 1, 2] }), "year");
 */
export const fill = groupingVerb<TypedVerb<Fill>>(
  "fill",
  (plan, columns, options) => {
    const { direction = "down" } = readOptions(options, {
      direction: check.oneOf("down", "up", "downup", "updown"),
    });
    const passes: readonly ("forwardFill" | "backwardFill")[] = PASSES[direction];
    const outputs = outputsOf(plan, pickColumns(plan.columns, columns));
    return extend(
      plan,
      outputs.map(({ name, term }) => ({
        name,
        term: passes.reduce((filled, pass) => callTerm(pass, [filled]), term),
      })),
    );
  },
  { arity: 2 },
);
