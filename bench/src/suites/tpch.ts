import { query, read, scan, type DataFrame, type Frame } from "tidyfloe";
import { inDuckdb, runInDuckdb, scratch } from "../peers.js";
import { once, type Suite } from "../task.js";
import { TABLE_NAMES, writeTables, type TableName } from "../tpch/tpch-data.js";
import { QUESTIONS, type Tables } from "../tpch/tpch-queries.js";
import { SQL } from "../tpch/tpch-sql.js";

const LINE_ITEMS = 6_000_000;
/** Below this scale, some questions have no answer. */
const LEAST_SCALE = 0.02;

const pathOf = (table: TableName): string => scratch(`${table}.parquet`);

const tablesBy = (open: (name: TableName) => Frame): Tables =>
  Object.fromEntries(TABLE_NAMES.map((name) => [name, open(name)])) as Tables;

/** The 22 questions of TPC-H at a scale of 1, with the tables in memory or in Parquet files. */
export const tpch =
  (place: "memory" | "Parquet"): Suite =>
  (rows) => {
    const scale = Math.max(rows(LINE_ITEMS) / LINE_ITEMS, LEAST_SCALE);
    const written = once(() => writeTables(scale, pathOf));
    const inMemory = once(() => tablesBy((name) => read(pathOf(name))));
    // Each question gets copies, of which nothing has been learned.
    const ours = (): Tables =>
      tablesBy((name) => (place === "memory" ? inMemory()[name].clone() : scan(pathOf(name))));
    const theirs = once(async () => {
      const kind = place === "memory" ? "table" : "view";
      for (const name of TABLE_NAMES)
        await runInDuckdb(`create ${kind} ${name} as from '${pathOf(name).replaceAll("'", "''")}'`);
    });
    return Object.entries(QUESTIONS).map(([number, question]) => ({
      name: `TPC-H ${number}, ${place}`,
      contenders: {
        async Tidyfloe() {
          await written();
          const tables = ours();
          return { run: () => query(...question(tables)), answer: (result: DataFrame) => result };
        },
        async DuckDB() {
          await written();
          await theirs();
          return inDuckdb(SQL[Number(number)]);
        },
      },
    }));
  };
