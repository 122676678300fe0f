import { binning } from "./composed/bins.js";
import { calendarFunctions } from "./composed/calendar.js";
import { factors } from "./composed/factors.js";
import { periodWindows } from "./composed/period-windows.js";
import { regularExpressions } from "./composed/regular-expressions.js";
import { statistics } from "./composed/statistics.js";
import { textTools } from "./composed/text-tools.js";
import { PRIMITIVES, type PrimitiveName, type PrimitiveRows } from "./meanings/primitives.js";
import type { Composite, ParamsIn, Primitive } from "./terms/meaning.js";

const composites = {
  ...regularExpressions,
  ...textTools,
  ...statistics,
  ...periodWindows,
  ...binning,
  ...factors,
  ...calendarFunctions,
};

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
