import {
  TidyfloeError,
  frame,
  type AnyRow,
  type DataFrame,
  type Frame,
  type LazyFrame,
  type Literal,
  type RowOf,
} from "@tidyfloe/core";
import {
  at,
  check,
  collectFrame,
  didYouMean,
  invalidArgument,
  isArray,
  lazyFrameOf,
  planOf,
  readOptions,
  show,
  showAll,
  type Plan,
  type RowFrom,
  type Ungrouped,
} from "@tidyfloe/core/extend";
import { finishLater, locate, withArity } from "@tidyfloe/core/internal";
import { Link } from "./connection/link.js";
import { readPath, sourceOn, tableNames } from "./connection/tables.js";
import { selectOfTemplate } from "./connection/template.js";
import { writeTable } from "./connection/write.js";
import { quotePath, type Driver } from "./drivers/driver.js";
import { inTablesOf } from "./values/parts.js";

/** The options of `db.write`. */
export interface WriteTableOptions {
  /** What to do if the table is there: refuse, as by default, replace it, or add the rows to it. */
  readonly mode?: "create" | "replace" | "append";
}

/** The options of `db.batches`. */
export interface BatchOptions {
  /** The most rows in a frame. 100,000 by default. */
  readonly rows?: number;
}

/** A table's name, or that with its schema before it, and on Trino its catalog before that. */
export type TableName =
  | string
  | readonly [schema: string, name: string]
  | readonly [catalog: string, schema: string, name: string];

/**
 * A table or a query in a database. Every verb takes it as it takes a lazy frame, and `query.async` runs it
 * there. Polars' own methods are errors on it.
 */
export type RemoteTable<Row = AnyRow> = LazyFrame<Row>;

/** A connection to a database. Its queries may overlap. */
export interface Database extends AsyncDisposable {
  /** A table or a view. Only its columns are fetched. A type argument states them for the compiler. */
  table<Row = AnyRow>(name: TableName): Promise<RemoteTable<Row>>;
  /** A select of your own as a table, written as a tagged template. Each `${}` is a value, never SQL. */
  sql<Row = AnyRow>(
    pieces: TemplateStringsArray,
    ...values: readonly Literal[]
  ): Promise<RemoteTable<Row>>;
  /** The names of the tables and views in the connection's schema. */
  tables(): Promise<string[]>;
  /** Stores a frame, records, or a remote table without fetching it, and gives the new table. */
  write<Data extends Frame | readonly object[]>(
    name: TableName,
    data: Data,
    options?: WriteTableOptions,
  ): Promise<RemoteTable<Data extends Frame ? Ungrouped<RowOf<Data>> : RowFrom<Data>>>;
  /** A remote table's rows, a frame at a time. Leaving the loop cancels the query. */
  batches<F extends Frame>(
    table: F,
    options?: BatchOptions,
  ): AsyncIterable<DataFrame<Ungrouped<RowOf<F>>>>;
  /** Ends the connection, and any query that is still running. `await using` does it too. */
  close(): Promise<void>;
}

const BATCH_ROWS = 100_000;

/** Does some work, and names `verb` in whatever it throws. */
export async function inCall<T>(verb: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw locate(error, { verb });
  }
}

async function openTable(link: Link, name: unknown): Promise<Plan> {
  const path = readPath(name);
  const last = at(path, path.length - 1);
  try {
    return await sourceOn(link, quotePath(path), last);
  } catch (cause) {
    const names = await tableNames(link, path.slice(0, -1).reverse()).catch(() => [last]);
    if (names.includes(last)) throw cause;
    const fix = last.includes(".")
      ? " For a table in a schema, pass [schema, name]."
      : didYouMean(last, names);
    throw new TidyfloeError(
      "database-failed",
      `there is no table ${show(last)}.${fix}\nTables: ${showAll(names) || "none"}`,
      { cause },
    );
  }
}

async function* batchesOf(link: Link, table: unknown, options: unknown): AsyncGenerator<DataFrame> {
  try {
    const plan = planOf(table, "the table");
    if (plan.backend !== link) throw invalidArgument("the table must be one of this connection's.");
    const { rows = BATCH_ROWS } = readOptions(options, { rows: check.positive });
    for await (const batch of inTablesOf(rows, plan.columns, link.read(plan, { paced: true })))
      yield await finishLater(collectFrame(batch));
  } catch (error) {
    throw locate(error, { verb: "db.batches" });
  }
}

/** A database that a driver has opened. `secrets` are kept out of messages. */
export function databaseOn(driver: Driver, secrets: readonly string[] = []): Database {
  const link = new Link(driver, secrets);
  // The caller's type argument, or the data's type, says what the columns are.
  const remote = (verb: string, work: () => Promise<Plan>): Promise<never> =>
    inCall(verb, async () => lazyFrameOf(await work()) as never);
  return {
    table: withArity(
      "db.table",
      1,
      (name) => remote("db.table", () => openTable(link, name)),
      "For a table in a schema, pass [schema, name].",
    ),
    sql: (pieces, ...values) =>
      remote("db.sql", () =>
        sourceOn(link, selectOfTemplate(link.dialect, pieces, values), "query"),
      ),
    tables: withArity("db.tables", 0, () => inCall("db.tables", () => tableNames(link))),
    write: (name, data, options) =>
      remote("db.write", () => {
        const { mode = "create" } = readOptions(options, {
          mode: check.oneOf("create", "replace", "append"),
        });
        return writeTable(
          link,
          readPath(name),
          planOf(isArray(data) ? frame(data) : data, "the data"),
          mode,
        );
      }),
    batches: (table, options) => batchesOf(link, table, options) as AsyncIterable<never>,
    close: () => inCall("db.close", () => link.close()),
    [Symbol.asyncDispose]: () => link.close(),
  };
}
