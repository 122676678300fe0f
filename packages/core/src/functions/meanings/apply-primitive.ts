import { DTYPES, formatDtype } from "../../dtype/dtype.js";
import { inferDtype } from "../../dtype/infer.js";
import { TidyfloeError } from "../../errors/error.js";
import { describeTerm, fixForDtypes } from "../terms/advice.js";
import type { AsArguments, Signature } from "../terms/meaning.js";
import { convert, literalTerm, operationTerm, type Term } from "../terms/term.js";
import { PRIMITIVES, type PrimitiveName, type PrimitiveParams } from "./primitives.js";

function accept(name: string, { accepts }: Signature, subject: Term): Term {
  if (!accepts || subject.dtype.kind === "Unknown") return subject;
  const dtype = accepts.adapt(subject.dtype);
  if (dtype) return convert(subject, dtype);
  const fix = accepts.label.startsWith("numbers")
    ? fixForDtypes([subject.dtype], accepts.fix)
    : accepts.fix;
  throw new TidyfloeError(
    "wrong-dtype",
    `${name} needs ${accepts.label}, but ${describeTerm(subject)} is ${formatDtype(subject.dtype)}. ${fix}`,
  );
}

/** A window over one value for all rows could mean that value once or repeated, so it is refused. */
function assertHasRows(name: string, { kind }: Signature, subject: Term | undefined): void {
  if (
    kind !== "window" ||
    name === "over" ||
    (subject?.shape !== "constant" && subject?.shape !== "scalar")
  )
    return;
  throw new TidyfloeError(
    "wrong-length",
    `${name} needs a value for each row, but ${describeTerm(subject)} is one for all. Make it a column in an earlier step.`,
  );
}

/** Checks a function's arguments, and converts them to the dtypes that it accepts. */
export function acceptArguments(name: string, row: Signature, given: readonly Term[]): Term[] {
  assertHasRows(name, row, given[0]);
  return given.map((arg, position) =>
    position === 0 || row.acceptsAll ? accept(name, row, arg) : arg,
  );
}

/** Applies a primitive's row: checks and converts the arguments, and finds the result's dtype. */
export function applyPrimitive(name: PrimitiveName, given: readonly Term[], params: object): Term {
  const definition = PRIMITIVES[name];
  const accepted = acceptArguments(name, definition, given);
  const args = definition.coerce?.(accepted, name, params) ?? accepted;
  const { returns } = definition;
  const dtype =
    returns === "same"
      ? (args[0]?.dtype ?? DTYPES.null)
      : typeof returns === "function"
        ? returns(args, params)
        : returns;
  return operationTerm({ kind: "call", name, definition, params }, args, dtype);
}

/** A primitive on terms. A number, a string or a boolean among them is a constant. */
export function primitive<Name extends PrimitiveName>(
  name: Name,
  args: readonly (Term | number | string | boolean | null)[],
  ...[params]: AsArguments<PrimitiveParams<Name>>
): Term {
  const terms = args.map((arg) =>
    typeof arg === "object" && arg !== null
      ? arg
      : literalTerm(arg, inferDtype([arg], "the constant")),
  );
  return applyPrimitive(name, terms, params ?? {});
}
