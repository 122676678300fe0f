import type { Dtype } from "../dtype/dtype.js";
import type { KernelSignature } from "../functions/terms/term.js";
import type { Plan } from "../plan/plan.js";

/** What a kernel works on. */
export interface KernelInput {
  /** A column for each argument, already computed. Its rows come group after group. */
  readonly columns: Plan;
  /** How many rows each group has. Without groups, there is one size. */
  readonly sizes: readonly number[];
  /** A copy of one of the columns, if it is of integers or floats and has no null. It is the fastest way out. */
  readonly numbers: (position: number) => NodeJS.TypedArray | undefined;
}

/** A function that runs outside the engine, on whole columns. */
export interface Kernel extends KernelSignature {
  /** Computes the result, in the dtype that `returns` gave: as values, or as a plan of one column. */
  run(input: KernelInput, dtype: Dtype): ArrayLike<unknown> | Plan;
}
