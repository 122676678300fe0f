import type { ParamsIn, Primitive } from "../terms/meaning.js";
import type { Call } from "../terms/term.js";
import { aggregations } from "./aggregations.js";
import { arithmetic } from "./arithmetic.js";
import { logic } from "./logic.js";
import { nested } from "./nested.js";
import { resizers } from "./resizers.js";
import { strings } from "./strings.js";
import { temporal } from "./temporal.js";
import { windows } from "./windows.js";

const rows = {
  ...arithmetic,
  ...logic,
  ...aggregations,
  ...windows,
  ...resizers,
  ...strings,
  ...temporal,
  ...nested,
};

/** The rows of the primitives, each with the type of its parameters. */
export type PrimitiveRows = typeof rows;

/** The name of a function that back ends compute. */
export type PrimitiveName = keyof typeof rows;

/** The parameters that a primitive takes beside its arguments. */
export type PrimitiveParams<Name extends PrimitiveName> = ParamsIn<(typeof rows)[Name]>;

/** What each primitive means. */
export const PRIMITIVES = rows as Readonly<Record<PrimitiveName, Primitive>>;

/**
 * A back end's way to compute each primitive, or `"cannot"`. `Code` is whatever it makes of a term. The
 * compiler finds a function that the table lacks.
 */
export type Lowerings<Code> = {
  readonly [Name in PrimitiveName]: Lowering<Code, PrimitiveParams<Name>> | "cannot";
};

/** Makes the code of a call from that of its arguments. It reads as many of them as the function takes. */
export type Lowering<Code, Params = object> = (
  args: readonly [Code, Code, Code, ...Code[]],
  params: Params,
  call: Call,
) => Code;

/** Lowers a call by a back end's table. It gives undefined for a function that the back end cannot compute. */
export function lowerCall<Code>(
  table: Partial<Lowerings<Code>>,
  call: Call,
  args: readonly Code[],
): Code | undefined {
  // A call is made only by `applyPrimitive`, from a row of this name and its parameters.
  const lower = table[call.name as PrimitiveName] as Lowering<Code> | "cannot" | undefined;
  return typeof lower === "function"
    ? lower(args as readonly [Code, Code, Code], call.params, call)
    : undefined;
}
