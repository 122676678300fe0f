import type { Work } from "@tidyfloe/core/extend";
import { finishNow } from "@tidyfloe/core/internal";
import type { StatInput } from "../layers/definition.js";

type Result = readonly object[];

/** A stat's `compute`, as work that asks for its counts. */
export type Counting<Params> = (input: StatInput<Params>) => Work<Result>;

const countings = new WeakMap<object, Counting<never>>();

/** The `compute` of a stat that only counts rows. A database can do that, so the rows need not be fetched. */
export function counting<Params>(work: Counting<Params>): (input: StatInput<Params>) => Result {
  const compute = (input: StatInput<Params>): Result => finishNow(work(input));
  countings.set(compute, work);
  return compute;
}

/** The work behind a stat's `compute`, if it only counts. */
export function countingOf(stat: { readonly compute: object }): Counting<object> | undefined {
  // The layer has checked the parameters against this very stat.
  return countings.get(stat.compute) as Counting<object> | undefined;
}
