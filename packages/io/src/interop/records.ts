import {
  frame,
  TidyfloeError,
  type AnyRow,
  type Frame,
  type RowOf,
  type Verb,
} from "@tidyfloe/core";
import {
  check,
  continueFrom,
  fetchRecords,
  fetchTable,
  invalidArgument,
  isArray,
  planVerb,
  show,
  sliceRows,
  type Like,
  type RowFrom,
  type Ungrouped,
} from "@tidyfloe/core/extend";
import { finishNow, refuseSurplus } from "@tidyfloe/core/internal";

interface ViaRecords {
  <F extends Frame, Out extends readonly object[]>(
    frame: F,
    fn: (rows: Ungrouped<RowOf<F>>[]) => Out,
  ): Like<F, RowFrom<Out>>;
  <Row = AnyRow, Out extends readonly object[] = AnyRow[]>(
    fn: (rows: Ungrouped<Row>[]) => Out,
  ): Verb<Row, RowFrom<Out>>;
}

/**
 * Lends the data to a function as plain records, and goes on from those that it gives back, whose
 * dtypes are inferred as `frame` does. The steps before it run when it is reached.
 *
 * @example
 * query(cars, viaRecords((rows) => rows.toReversed()));
 */
export const viaRecords = planVerb<ViaRecords>(
  "viaRecords",
  (plan, given, ...surplus) => {
    refuseSurplus(surplus, "viaRecords(fn)");
    const fn = check.function(given, "the argument");
    const table = finishNow(fetchTable(plan));
    const rows = fn(finishNow(fetchRecords(table)));
    if (!isArray(rows)) {
      const found = rows instanceof Promise ? "a promise. It cannot be async" : show(rows);
      throw invalidArgument(`its function must give an array of records, not ${found}.`);
    }
    // No records say nothing of their columns, and the steps that follow still need some.
    if (rows.length === 0) return sliceRows(table, "start", 0);
    try {
      return continueFrom(plan, frame(rows as readonly object[]));
    } catch (error) {
      if (!(error instanceof TidyfloeError)) throw error;
      throw new TidyfloeError(
        error.code,
        `in its function's result, ${error.message.replace(/^frame: /, "")}`,
        { cause: error },
      );
    }
  },
  { readsData: true },
);
