import { afterAll } from "vitest";
import { arrange, connect, query, toColumns, type Database } from "tidyfloe";
import { formatDtype, planOf } from "@tidyfloe/core/extend";

/** DuckDB, and the servers that `.ci/databases start` has named. */
export const ENGINES = Object.entries({
  DuckDB: "duckdb:",
  PostgreSQL: process.env.TIDYFLOE_POSTGRES,
  Trino: process.env.TIDYFLOE_TRINO,
}).flatMap(([engine, url]) => (url ? [{ engine, url }] : []));

/** A connection that lasts as long as the enclosing `describe`. */
export function connection(url: string): () => Promise<Database> {
  let db: Promise<Database> | undefined;
  afterAll(async () => (await db)?.close());
  return () => (db ??= connect(url));
}

/** Stores a frame, and gives the table in the order of its column `id`. */
export async function stored(db: Database, name: string, data) {
  return query.lazy(await db.write(name, data, { mode: "replace" }), arrange("id"));
}

const isNear = (a, b) =>
  typeof a === "number" &&
  typeof b === "number" &&
  Number.isFinite(b) &&
  Math.abs(a - b) <= 1e-9 * Math.max(1e-3, Math.abs(b));

/** A frame's dtypes and values. A float that is within rounding of the one in `like` is given as that one. */
export function contentOf(frame, like?) {
  const settle = (value, wanted) => {
    if (Array.isArray(value)) return value.map((each, place) => settle(each, wanted?.[place]));
    return isNear(value, wanted) ? wanted : value;
  };
  const values = toColumns(frame);
  return [...planOf(frame).columns].map(([name, dtype], place) => ({
    name,
    dtype: formatDtype(dtype),
    values: formatDtype(dtype).includes("Float")
      ? settle(values[name], like?.[place]?.values)
      : values[name],
  }));
}

/** What a database gave and what a frame gave, to be compared. */
export function beside(remote, local) {
  const wanted = contentOf(local);
  return [contentOf(remote, wanted), wanted];
}
