import type { ColumnTypes } from "../dtype/dtype.js";
import { check, readOptions } from "../errors/arguments.js";
import { TidyfloeError } from "../errors/error.js";
import { show } from "../errors/wording.js";
import { callTerm } from "../functions/call.js";
import { at } from "../graph/fold.js";
import { aggregate } from "../plan/compute.js";
import { isPlan, type Backend, type Plan, type Rows, type Work } from "../plan/plan.js";
import { perform } from "../plan/work.js";
import { POLARS, tableNode } from "../polars/backend.js";
import { weigh } from "../polars/binding/ballast.js";
import { eagerTypes } from "../polars/binding/frames.js";
import { binding, type NativeFrame } from "../polars/binding/native.js";
import { runOnPolars } from "../polars/run/run.js";
import { runToTable, type LocalTable } from "../polars/run/sources.js";
import { renamed } from "../polars/values/series.js";
import { seriesOf } from "../polars/values/series-in.js";
import { valuesOf, type Int64Mode } from "../polars/values/series-out.js";

/** The options of `toRecords` and `toColumns`. */
export interface PlainOptions<Mode extends Int64Mode = Int64Mode> {
  /**
   * How 64-bit integers come out. `"auto"` gives numbers, or bigints throughout a column in which one
   * value is unsafe; `"number"` throws then; `"bigint"` always gives bigints.
   */
  readonly int64?: Mode;
}

/** The error for a call that needs a remote table's rows at once. */
export function needsWaiting({ name }: Backend): TidyfloeError {
  return new TidyfloeError(
    "unsupported",
    `the table is on ${name}, so its rows have to be waited for. Use await query.async(table, …).`,
  );
}

/** A plan that starts from these values, a list for each of `columns`. */
export function tableOfValues(
  columns: ColumnTypes,
  values: readonly ArrayLike<unknown>[],
): LocalTable {
  const series = [...columns].map(([name, dtype], position) =>
    renamed(seriesOf(`column ${show(name)}`, at(values, position), dtype), name),
  );
  return tableNode(weigh(new binding.JsDataFrame(series)), [], columns);
}

/** Runs a plan on its back end, and gives one that goes on from the result in memory, with the same groups. */
export function* fetchTable(plan: Plan): Work<LocalTable> {
  const { backend } = plan;
  if (backend === POLARS) return yield* runToTable(plan, runOnPolars);
  const now = (): Rows => {
    if (!backend.run) throw needsWaiting(backend);
    return backend.run(plan);
  };
  const rows = yield* perform({
    now,
    later: async (waiting) => backend.runAsync?.(plan, waiting) ?? now(),
  });
  const { frame, columns } = isPlan(rows)
    ? yield* fetchTable(rows)
    : tableOfValues(plan.columns, rows);
  return tableNode(frame, plan.groups, columns);
}

/** Runs a plan, and gives the result as Polars' own frame, which is the caller's to change. */
export function* fetchFrame(plan: Plan): Work<NativeFrame> {
  return plan.backend === POLARS ? yield* runOnPolars(plan) : (yield* fetchTable(plan)).frame;
}

/** The same rows on Polars. They are fetched if they are elsewhere. */
export function* onPolars(plan: Plan): Work<Plan> {
  return plan.backend === POLARS ? plan : yield* fetchTable(plan);
}

/** A plan that is cheap to read several times. One on Polars is run; a database keeps its own rows. */
export function* hold(plan: Plan): Work<Plan> {
  return plan.backend === POLARS ? yield* fetchTable(plan) : plan;
}

/** Runs a plan, and gives each of its columns as an array. */
export function* fetchColumns(
  plan: Plan,
  options?: PlainOptions,
): Work<[name: string, values: unknown[]][]> {
  const { int64 = "auto" } = readOptions(options, {
    int64: check.oneOf("auto", "number", "bigint"),
  });
  const table = yield* fetchFrame(plan);
  const series = table.getColumns();
  return [...eagerTypes(table)].map(([name, dtype], position) => [
    name,
    valuesOf(at(series, position), dtype, int64, `column ${show(name)}`),
  ]);
}

/** Runs a plan, and gives each of its rows as a record. */
export function* fetchRecords(plan: Plan, options?: PlainOptions): Work<Record<string, unknown>[]> {
  const columns = yield* fetchColumns(plan, options);
  // Copies of one template share their shape, and in them `__proto__` is a key like any other.
  const template: Record<string, unknown> = Object.fromEntries(
    columns.map(([name]) => [name, null]),
  );
  return Array.from({ length: columns[0]?.[1].length ?? 0 }, (_, row) => {
    const record = { ...template };
    for (const column of columns) record[column[0]] = column[1][row];
    return record;
  });
}

/** Runs a plan for the number of its rows. */
export function* fetchHeight(plan: Plan): Work<number> {
  if (plan.kind === "table") return plan.frame.height;
  const [row] = yield* fetchRecords(aggregate(plan, [], [{ name: "n", term: callTerm("n", []) }]));
  return Number(row?.n);
}

/** The rows of a table in memory from one position up to another. They share its data. */
export function rowsBetween(table: LocalTable, start: number, end: number): LocalTable {
  return tableNode(table.frame.slice(start, end - start), table.groups, table.columns);
}
