import { TidyfloeError } from "@tidyfloe/core";
import { at, fetchTable, sliceRows, type Plan } from "@tidyfloe/core/extend";
import { finishNow } from "@tidyfloe/core/internal";
import { print, raw, upwards, type Sql } from "../text/fragment.js";
import { cellAsSql, fetchCells } from "../values/storing.js";
import { columnOf, selectFrom, type Select, type Statement } from "./statement.js";

/** The most rows of a local frame that are sent as part of a query. */
export const MOST_ROWS_SENT = 10_000;

/** What a source on a database holds. */
export interface Stored {
  /** A quoted name, or a select in parentheses. */
  readonly from: string;
  /** A word for its alias. */
  readonly hint: string;
  /** Its columns, in the plan's order. One of a type that we lack has that type. */
  readonly columns: readonly { readonly name: string; readonly foreignType?: string | undefined }[];
}

/** A select of a table or a query in the database. */
export function selectStored(statement: Statement, plan: Plan & { kind: "scan" }): Select {
  // A source on this back end is made by `Database`.
  const { from, hint, columns } = plan.frame as Stored;
  const alias = statement.name(hint);
  const values = [...plan.columns.keys()].map((name, place): [string, Sql] => {
    const stored = at(columns, place);
    const value = columnOf(alias, stored.name);
    return [
      name,
      stored.foreignType === undefined
        ? value
        : statement.dialect.asText(value, stored.foreignType),
    ];
  });
  // Only a stand-in for steps that have been checked has an order, and its SQL is never sent.
  const order = plan.source.ordered ? [upwards(columnOf(alias, "row"))] : undefined;
  return selectFrom(raw(`${from} as ${alias}`), new Map(values), order);
}

const sent = new WeakMap<Plan, unknown[][]>();

function rowsToSend(plan: Plan): unknown[][] {
  const table = finishNow(fetchTable(sliceRows(plan, "start", MOST_ROWS_SENT + 1)));
  if (table.frame.height > MOST_ROWS_SENT)
    throw new TidyfloeError(
      "limit-exceeded",
      `a local frame of more than ${MOST_ROWS_SENT.toLocaleString("en")} rows is not sent with a query. Store it with db.write, and use the table that it gives.`,
    );
  return finishNow(fetchCells(table));
}

/** A select of a local frame's rows, which are written into the statement. They are numbered if their order counts. */
export function selectLocal(statement: Statement, plan: Plan, isOrdered: boolean): Select {
  const { dialect } = statement;
  const cells = sent.get(plan) ?? rowsToSend(plan);
  sent.set(plan, cells);
  const dtypes = [...plan.columns.values()];
  const height = cells[0]?.length ?? 0;
  // SQL has no empty list of rows, so one of nulls is written and then filtered out.
  const rows = Array.from({ length: Math.max(height, 1) }, (_, row) => {
    const values = dtypes.map((dtype, place) =>
      print(cellAsSql(dialect, at(cells, place)[row] ?? null, dtype)),
    );
    return `(${[...values, ...(isOrdered || dtypes.length === 0 ? [row] : [])].join(", ")})`;
  });
  const alias = statement.name("local");
  const names = Array.from(
    { length: dtypes.length + Number(isOrdered || dtypes.length === 0) },
    (_, place) => `c${place + 1}`,
  );
  const from = raw(`(values ${rows.join(", ")}) as ${alias}(${names.join(", ")})`);
  const columns = new Map(
    [...plan.columns.keys()].map((name, place) => [name, columnOf(alias, at(names, place))]),
  );
  const order = isOrdered ? [upwards(columnOf(alias, at(names, dtypes.length)))] : undefined;
  return { ...selectFrom(from, columns, order), where: height === 0 ? [raw("false")] : [] };
}
