import { DuckDBInstance } from "@duckdb/node-api";
import pg from "pg";
import {
  col,
  connect,
  frame,
  query,
  select,
  summarise,
  type DataFrame,
  type Database,
  type RemoteTable,
} from "tidyfloe";
import { scratch } from "../peers.js";
import { once, type Contender, type Suite, type Task } from "../task.js";
import { TABLE_NAMES, writeTables } from "../tpch/tpch-data.js";
import { QUESTIONS, type Tables } from "../tpch/tpch-queries.js";
import { SQL } from "../tpch/tpch-sql.js";

const LINE_ITEMS = 6_000_000;
/** Below this scale, some questions have no answer. */
const LEAST_SCALE = 0.02;

/** One DuckDB database, through us and through its driver. */
const duckdb = once(async () => {
  const path = scratch("database.duckdb");
  const driver = await (await DuckDBInstance.fromCache(path)).connect();
  return { driver, db: await connect(`duckdb:${path}`) };
});

/** A select of some rows with an integer, a float, text and a date. Both engines can read it. */
const generated = (rows: number): string => `
  select id::bigint as id, (id % 9973) / 8::float8 as amount, 'item ' || id % 1000 as item,
    date '2020-01-01' + (id % 1500)::integer as day
  from generate_series(1, ${rows}) as ids(id)`;

/** A select of our own text, passed as a template with no values in it. */
const tableOf = (db: Database, text: string): Promise<RemoteTable> =>
  db.sql(Object.assign([text], { raw: [text] }));

const digest = (rows: DataFrame): DataFrame => query(rows, select("amount", "item"));
const digestOfArrays = (rows: readonly (readonly unknown[])[]): DataFrame =>
  frame({ amount: rows.map((row) => row[1]), item: rows.map((row) => row[2]) });

/** The 22 questions of TPC-H in one DuckDB database: our verbs, and hand-written SQL. */
function questions(scale: number): Task[] {
  const tables = once(async (): Promise<Tables> => {
    const { driver, db } = await duckdb();
    const pathOf = (name: string): string => scratch(`${name}.parquet`);
    await writeTables(scale, pathOf);
    for (const name of TABLE_NAMES)
      await driver.run(`create table ${name} as from read_parquet($1)`, [pathOf(name)]);
    const opened = TABLE_NAMES.map(async (name) => [name, await db.table(name)] as const);
    return Object.fromEntries(await Promise.all(opened)) as Tables;
  });
  return Object.entries(QUESTIONS).map(([number, question]) => ({
    name: `TPC-H ${number}, in DuckDB`,
    contenders: {
      async Tidyfloe(): Promise<Contender> {
        const remote = await tables();
        return { run: () => query.async(...question(remote)), answer: (rows: DataFrame) => rows };
      },
      async "hand-written SQL"(): Promise<Contender> {
        const [{ driver, db }, text] = [await duckdb(), SQL[Number(number)]];
        return {
          run: async () => (await driver.runAndReadAll(text)).getRows(),
          answer: async () => query.async(await tableOf(db, text)),
        };
      },
    },
  }));
}

function fetchFromDuckdb(rows: number): Task {
  const made = once(async () =>
    (await duckdb()).driver.run(`create table fetched as ${generated(rows)}`),
  );
  return {
    name: "Fetching 1M rows from DuckDB",
    contenders: {
      async Tidyfloe(): Promise<Contender> {
        await made();
        const table = await (await duckdb()).db.table("fetched");
        return { run: () => query.async(table), answer: digest };
      },
      async "the driver's rows"(): Promise<Contender> {
        const { driver } = await duckdb();
        const run = async (): Promise<unknown> =>
          (await driver.runAndReadAll("from fetched")).getRows();
        return { run, answer: digestOfArrays };
      },
    },
  };
}

function fetchFromPostgres(url: string, rows: number): Task {
  const pool = new pg.Pool({ connectionString: url, allowExitOnIdle: true });
  const made = once(() =>
    pool.query(`drop table if exists fetched; create table fetched as ${generated(rows)}`),
  );
  return {
    name: "Fetching 1M rows from PostgreSQL",
    contenders: {
      async Tidyfloe(): Promise<Contender> {
        await made();
        const table = await (await connect(url)).table("fetched");
        return { run: () => query.async(table), answer: digest };
      },
      "the driver's rows": () => ({
        run: async () => (await pool.query({ text: "table fetched", rowMode: "array" })).rows,
        answer: digestOfArrays,
      }),
    },
  };
}

function batches(engine: string, url: string, rows: number): Task {
  async function Tidyfloe(): Promise<Contender> {
    const db = await connect(url);
    const table = await tableOf(db, generated(rows));
    const run = async (): Promise<DataFrame[]> => {
      const sums: DataFrame[] = [];
      for await (const batch of db.batches(table)) sums.push(summarise(batch, col.amount.sum()));
      return sums;
    };
    return { run, answer: (sums: DataFrame[]) => sums[0] };
  }
  return { name: `Batches of 10M rows from ${engine}`, memory: true, contenders: { Tidyfloe } };
}

/** Our verbs on a database. PostgreSQL takes part if `.ci/databases start` has named it. */
export const database: Suite = (rows) => {
  const postgres = process.env.TIDYFLOE_POSTGRES;
  return [
    ...questions(Math.max(rows(LINE_ITEMS) / LINE_ITEMS, LEAST_SCALE)),
    fetchFromDuckdb(rows(1e6)),
    batches("DuckDB", "duckdb:", rows(1e7)),
    ...(postgres
      ? [fetchFromPostgres(postgres, rows(1e6)), batches("PostgreSQL", postgres, rows(1e7))]
      : []),
  ];
};
