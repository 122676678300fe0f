import { DuckDBInstance } from "@duckdb/node-api";

const instance = await DuckDBInstance.create(":memory:", { autoinstall_known_extensions: "false" });
const connection = await instance.connect();

/** The rows of a statement in DuckDB, which stands for other readers and writers. */
export const duck = async (sql) => (await connection.runAndReadAll(sql)).getRowsJson();
