import { fetchColumns, fetchRecords, type PlainOptions } from "../data/fetch.js";
import { assertArity } from "../errors/arity.js";
import { inVerb } from "../errors/error.js";
import type { Plan, Work } from "../plan/plan.js";
import { finishNow } from "../plan/work.js";
import type { Int64Mode } from "../polars/values/series-out.js";
import { planOf } from "../query/frame-plans.js";
import { asks, registerStep } from "../query/step.js";
import type { Frame, RowOf } from "../types/frame.js";

/** A column's type once `Mode` has applied. Types do not tell integers from floats, so either may be a bigint. */
type Plain<T, Mode> = Mode extends "bigint" ? (T extends number ? number | bigint : T) : T;

/** A frame's row as a record. */
export type RecordOf<Row, Mode = "auto"> = {
  -readonly [K in keyof Row as K extends symbol ? never : K]: Plain<Row[K], Mode>;
} & {};

/** A frame's columns as arrays. */
export type ArraysOf<Row, Mode = "auto"> = {
  -readonly [K in keyof Row as K extends symbol ? never : K]: Plain<Row[K], Mode>[];
} & {};

function* fetchArrays(plan: Plan, options?: PlainOptions): Work<Record<string, unknown[]>> {
  return Object.fromEntries(yield* fetchColumns(plan, options));
}

/**
 * A frame's rows as plain records, with every value exact. Uncalled, it may end a query.
 *
 * @example
 * toRecords(cars);
 * query(cars, head(2), toRecords);
 */
export function toRecords<F extends Frame, Mode extends Int64Mode = "auto">(
  frame: F,
  options?: PlainOptions<Mode>,
): RecordOf<RowOf<F>, Mode>[];
export function toRecords(...args: [frame: Frame, options?: PlainOptions]): unknown {
  assertArity("toRecords", args, 2);
  return inVerb("toRecords", () => finishNow(fetchRecords(planOf(args[0]), args[1])));
}

/**
 * A frame's columns as plain arrays, with every value exact. Uncalled, it may end a query.
 *
 * @example
 * toColumns(cars).hp;
 * query(cars, select("hp"), toColumns);
 */
export function toColumns<F extends Frame, Mode extends Int64Mode = "auto">(
  frame: F,
  options?: PlainOptions<Mode>,
): ArraysOf<RowOf<F>, Mode>;
export function toColumns(...args: [frame: Frame, options?: PlainOptions]): unknown {
  assertArity("toColumns", args, 2);
  return inVerb("toColumns", () => finishNow(fetchArrays(planOf(args[0]), args[1])));
}

registerStep(toRecords, { name: "toRecords", apply: (plan) => asks(fetchRecords(plan)) });
registerStep(toColumns, { name: "toColumns", apply: (plan) => asks(fetchArrays(plan)) });
