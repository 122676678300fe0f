import type { Series } from "nodejs-polars";
import { pickColumn } from "../arguments/positions.js";
import { fetchFrame } from "../data/fetch.js";
import { check } from "../errors/arguments.js";
import { invalidArgument } from "../errors/error.js";
import { didYouMean, show } from "../errors/wording.js";
import { at } from "../graph/fold.js";
import { keepColumns } from "../plan/columns.js";
import { withPlainHelpers } from "../plan/helper-name.js";
import type { Plan, Work } from "../plan/plan.js";
import { printPlan } from "../plan/print-plan.js";
import { callEngine } from "../polars/binding/failure.js";
import { isFrame, wrapSeries } from "../polars/binding/frames.js";
import { collectFrame, continueFrom, lazyFrameOf } from "../query/frame-plans.js";
import { asking, planVerb } from "../query/verb.js";
import type { Columns } from "../types/expression.js";
import type { AnyRow, DataFrame, Frame, LazyFrame, RowOf, Unchecked } from "../types/frame.js";
import type { FinalVerb, Verb } from "../types/verb.js";

/** Runs a plan for one of its columns. */
export function* fetchSeries(plan: Plan, column: unknown): Work<Series> {
  const frame = yield* fetchFrame(keepColumns(plan, [pickColumn(plan.columns, column)]));
  return wrapSeries(at(frame.getColumns(), 0));
}

/**
 * Ends a query with one column, as a Series.
 *
 * @example
 * getColumn(cars, "hp").max();
 */
export const getColumn = planVerb<FinalVerb<[column: Columns], Series>>(
  "getColumn",
  asking(fetchSeries),
  { arity: 1 },
);

/**
 * Ends a query with its plan as text, without running it: Tidyfloe's, with estimated rows, and then the engine's.
 *
 * @example
 * query(cars, where(col.hp.gt(100)), select("name"), explain());
 */
export const explain = planVerb<FinalVerb<[], string>>(
  "explain",
  (plan) => withPlainHelpers(plan.backend.explain?.(plan) ?? printPlan(plan)),
  { arity: 0 },
);

interface Lazy {
  <F extends Frame>(frame: F): LazyFrame<RowOf<F>>;
  <Row = AnyRow>(): Verb<Row, Row>;
}

/**
 * Gives a frame as a lazy one. Inside a query, which is lazy already, it does nothing.
 *
 * @example
 * query(lazy(cars), limit(3));
 */
export const lazy = planVerb<Lazy>("lazy", (plan) => plan, { gives: "lazy", arity: 0 });

interface Collect {
  <F extends Frame>(frame: F): DataFrame<RowOf<F>>;
  <Row = AnyRow>(): (frame: LazyFrame<Row>) => DataFrame<Row>;
}

/**
 * Gives a frame as an eager one. Inside a query, it runs the steps so far.
 *
 * @example
 * collect(query.lazy(cars, limit(3)));
 */
export const collect = planVerb<Collect>("collect", (plan) => plan, {
  arity: 0,
  gives: "eager",
  readsData: true,
});

interface Invoke {
  (frame: Frame, method: string, ...args: unknown[]): Unchecked;
  (method: string, ...args: unknown[]): (frame: Frame) => Unchecked;
}

/**
 * Calls a Polars frame method by name. One that only eager frames have runs the steps before it.
 *
 * @example
 * query(cars, select("mpg", "hp"), invoke("describe"));
 */
export const invoke = planVerb<Invoke>(
  "invoke",
  asking(function* (plan, given, ...args) {
    const name = check.string(given, "the method's name");
    const lazyFrame = lazyFrameOf(plan);
    const frame =
      typeof Reflect.get(lazyFrame, name) === "function" ? lazyFrame : yield* collectFrame(plan);
    const method: unknown = Reflect.get(frame, name);
    if (typeof method !== "function")
      throw invalidArgument(
        `Polars frames have no method ${show(name)}.${didYouMean(name, Object.keys(lazyFrame))}`,
      );
    const result = callEngine((): unknown => Reflect.apply(method, frame, args));
    return isFrame(result) ? continueFrom(plan, result) : result;
  }),
);
