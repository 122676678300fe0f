import { FUNCTIONS, type FunctionName, type ParamsFor } from "./function-table.js";
import { acceptArguments, applyPrimitive } from "./meanings/apply-primitive.js";
import type { PrimitiveName } from "./meanings/primitives.js";
import type { AsArguments } from "./terms/meaning.js";
import type { Term } from "./terms/term.js";

/** Applies a row of the function table. The term that it gives calls primitives alone. */
export function applyFunction(name: FunctionName, given: readonly Term[], params: object): Term {
  const row = FUNCTIONS[name];
  return "compose" in row
    ? row.compose(acceptArguments(name, row, given), params)
    : applyPrimitive(name as PrimitiveName, given, params);
}

/** A function of the table on terms, for verbs that build plans by hand. */
export function callTerm<Name extends FunctionName>(
  name: Name,
  args: readonly Term[],
  ...[params]: AsArguments<ParamsFor<Name>>
): Term {
  return applyFunction(name, args, params ?? {});
}
