import type { DuckDBAppender, DuckDBConnection, DuckDBDataChunk } from "@duckdb/node-api";
import { at, type Dtype } from "@tidyfloe/core/extend";
import type { Cell } from "../dialects/constants.js";
import { DUCKDB } from "../dialects/duckdb-dialect.js";
import { loadPackage, onAbort, type Batch, type Driver, type Session } from "./driver.js";

/** An interrupt is lost if it comes before the query has started, so it is repeated. */
const INTERRUPT_MILLISECONDS = 20;

function batchOf(chunk: DuckDBDataChunk): Batch {
  return Array.from({ length: chunk.columnCount }, (_, place) => {
    const vector = chunk.getColumnVector(place);
    const values = new Array<unknown>(chunk.rowCount);
    for (let row = 0; row < values.length; row++) {
      const value = vector.getItem(row);
      values[row] =
        typeof value === "object" && value !== null && "items" in value ? value.items : value;
    }
    return values;
  });
}

/** Before 2.0, the driver ends a stream without a word when its query fails. Only the transaction round it shows that. */
async function assertEndedWell(connection: DuckDBConnection, select: string): Promise<void> {
  try {
    await connection.run("select 1");
  } catch (cause) {
    await connection.run("rollback");
    // Computing every value again, without keeping any, fails with the engine's own words.
    await connection.run(`select bit_xor(hash(t)) from (${select}) as t`);
    throw new Error("the query failed part of the way through its result.", { cause });
  }
}

/** The appender casts text to the column's type. */
function appendCell(appender: DuckDBAppender, cell: Cell | undefined, { kind }: Dtype): void {
  if (cell === null || cell === undefined) appender.appendNull();
  else if (typeof cell === "number") appender.appendDouble(cell);
  else if (kind === "Binary") appender.appendBlob(Buffer.from(cell, "hex"));
  else appender.appendVarchar(cell);
}

function sessionOn(connection: DuckDBConnection): Session {
  return {
    async execute(statement) {
      await connection.run(statement);
    },
    async load(table, dtypes, cells) {
      const [name = "", schema, catalog] = table.toReversed();
      const appender = await connection.createAppender(name, schema, catalog);
      for (let row = 0; row < (cells[0]?.length ?? 0); row++) {
        for (let place = 0; place < cells.length; place++)
          appendCell(appender, at(cells, place)[row], at(dtypes, place));
        appender.endRow();
      }
      appender.closeSync();
    },
  };
}

/** Opens a DuckDB file, or with no path a database in memory. Each query has a connection of its own to it. */
export async function openDuckDB(path: string): Promise<Driver> {
  const { DuckDBInstance } = await loadPackage(
    "@duckdb/node-api",
    "DuckDB",
    () => import("@duckdb/node-api"),
  );
  // One process must not open a file twice.
  const instance = await (path === ""
    ? DuckDBInstance.create(":memory:")
    : DuckDBInstance.fromCache(path));
  const open = new Set<DuckDBConnection>();
  const acquire = async (): Promise<DuckDBConnection> => {
    const connection = await instance.connect();
    open.add(connection);
    return connection;
  };
  const release = (connection: DuckDBConnection): void => {
    open.delete(connection);
    connection.closeSync();
  };
  const using = async <T>(work: (connection: DuckDBConnection) => Promise<T>): Promise<T> => {
    const connection = await acquire();
    return work(connection).finally(() => release(connection));
  };

  return {
    dialect: DUCKDB,
    describe: (select) =>
      using(async (connection) => {
        const rows = (await connection.runAndReadAll(`describe ${select}`)).getRows() as [
          string,
          string,
        ][];
        return rows.map(([name, type]) => ({ name, type }));
      }),
    async *read(select, { signal, paced }) {
      const connection = await acquire();
      let timer: NodeJS.Timeout | undefined;
      const forget = onAbort(
        signal,
        () => (timer = setInterval(() => connection.interrupt(), INTERRUPT_MILLISECONDS)),
      );
      try {
        signal?.throwIfAborted();
        if (paced) await connection.run("begin");
        const result = await (paced ? connection.stream(select) : connection.run(select));
        for (
          let chunk = await result.fetchChunk();
          chunk && chunk.rowCount > 0;
          chunk = await result.fetchChunk()
        )
          yield batchOf(chunk);
        if (paced) await assertEndedWell(connection, select);
      } finally {
        forget();
        clearInterval(timer);
        release(connection);
      }
    },
    inSession: (work) => using((connection) => work(sessionOn(connection))),
    close() {
      for (const connection of open) connection.interrupt();
      instance.closeSync();
      return Promise.resolve();
    },
  };
}
