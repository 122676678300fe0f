import { invalidArgument } from "../errors/error.js";
import { assertNoGroupId } from "./composed/group-id.js";
import { FUNCTIONS, type FunctionName, type ParamsFor } from "./function-table.js";
import { acceptArguments, applyPrimitive } from "./meanings/apply-primitive.js";
import type { PrimitiveName } from "./meanings/primitives.js";
import type { AsArguments } from "./terms/meaning.js";
import { NO_SURVEYOR, type Surveyor } from "./terms/survey.js";
import type { Term } from "./terms/term.js";

function cannotSurvey(): never {
  throw invalidArgument(NO_SURVEYOR);
}

/** Applies a row of the function table. The term that it gives calls primitives alone. */
export function applyFunction(
  name: FunctionName,
  given: readonly Term[],
  params: object,
  surveyor: Surveyor = cannotSurvey,
): Term {
  const row = FUNCTIONS[name];
  if (row.kind !== "elementwise") assertNoGroupId(name, given);
  return "compose" in row
    ? row.compose(acceptArguments(name, row, given), params, surveyor)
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
