import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DuckDBInstance } from "@duckdb/node-api";
import * as aq from "arquero";
import {
  frame,
  read,
  toColumns,
  toRecords,
  write,
  type AnyRow,
  type DataFrame,
  type Frame,
} from "tidyfloe";
import { once, type Contender, type Setup } from "./task.js";

/** The JavaScript peers run out of memory or patience above this. */
const MOST_FOR_JAVASCRIPT = 3_000_000;

const folder = once(() => {
  const path = mkdtempSync(join(tmpdir(), "tidyfloe-bench-"));
  process.once("exit", () => rmSync(path, { recursive: true }));
  return path;
});
const connection = once(async () => (await DuckDBInstance.create()).connect());

/** A path for a file that lasts as long as this process. */
export const scratch = (name: string): string => join(folder(), name);

/** One table, in the form that each library takes. */
export class Table {
  readonly frame: () => DataFrame;
  readonly records = once((): AnyRow[] => toRecords(this.frame()));
  readonly arquero = once(() => aq.table(toColumns(this.frame())));
  readonly duckdb = once(async () => {
    const path = scratch(`${this.name}.parquet`);
    write(this.frame(), path);
    await (
      await connection()
    ).run(`create or replace table ${this.name} as from read_parquet($1)`, [path]);
    rmSync(path);
  });

  constructor(
    readonly name: string,
    readonly rows: number,
    make: () => DataFrame,
  ) {
    this.frame = once(make);
  }
}

const fitJavaScript = (tables: readonly Table[]): boolean =>
  tables.every(({ rows }) => rows <= MOST_FOR_JAVASCRIPT);

/** A contender that works on Polars frames: ours, or plain nodejs-polars. */
export function onFrames(tables: readonly Table[], run: (...frames: DataFrame[]) => Frame): Setup {
  return () => {
    // Nothing has been learned of a copy.
    const frames = tables.map((table) => table.frame().clone());
    return { run: () => run(...frames), answer: (result: DataFrame) => result };
  };
}

/** Runs a statement on the one connection of this process. */
export const runInDuckdb = async (sql: string, values?: string[]): Promise<unknown> =>
  (await connection()).run(sql, values);

/** DuckDB, which leaves its result in a table of its own, as we leave ours in a frame. */
export function inDuckdb(sql: string): Contender {
  return {
    run: () => runInDuckdb(`create or replace temp table answer as ${sql}`),
    async answer() {
      await runInDuckdb("copy answer to $1", [scratch("answer.parquet")]);
      return read(scratch("answer.parquet"));
    },
  };
}

/** The same, on copies of these tables. */
export function duckdb(tables: readonly Table[], sql: string): Setup {
  return async () => {
    for (const table of tables) await table.duckdb();
    return inDuckdb(sql);
  };
}

/** Arquero. `reify` makes it do the work that it would put off. */
export function arquero(
  tables: readonly Table[],
  run: (...tables: aq.ColumnTable[]) => aq.ColumnTable,
): Setup | undefined {
  if (!fitJavaScript(tables)) return undefined;
  return () => {
    const inputs = tables.map((table) => table.arquero());
    return {
      run: () => run(...inputs).reify(),
      answer: (result: aq.ColumnTable) => frame(result.objects()),
    };
  };
}

/** A contender that works on records, as tidy.js does. */
export function onRecords(
  tables: readonly Table[],
  run: (...tables: AnyRow[][]) => object[],
): Setup | undefined {
  if (!fitJavaScript(tables)) return undefined;
  return () => {
    const inputs = tables.map((table) => table.records());
    return { run: () => run(...inputs), answer: (result: object[]) => frame(result) };
  };
}
