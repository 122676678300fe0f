import { regularExpressions } from "./composed/regular-expressions.js";
import { PRIMITIVES, type PrimitiveName, type PrimitiveRows } from "./meanings/primitives.js";
import type { Composite, ParamsIn, Primitive } from "./terms/meaning.js";

const composites = { ...regularExpressions };

/** The name of a function that an expression can call. */
export type FunctionName = PrimitiveName | keyof typeof composites;

/** The parameters that a function takes beside its arguments. */
export type ParamsFor<Name extends FunctionName> = ParamsIn<
  (PrimitiveRows & typeof composites)[Name]
>;

/** Every function that an expression can call. `nodes.call` has checked that its parameters fit its row. */
export const FUNCTIONS = { ...PRIMITIVES, ...composites } as Readonly<
  Record<FunctionName, Primitive | Composite>
>;
