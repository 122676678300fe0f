import { existsSync } from "node:fs";
import { basename } from "node:path";
import { lazy, type LazyFrame } from "@tidyfloe/core";
import { invalidArgument, show } from "@tidyfloe/core/extend";
import { read, scan, sheets, type ReadOptions } from "@tidyfloe/io";
import { connect, type Database, type TableName } from "@tidyfloe/sql";
import type { Address } from "../command-line.js";

/** What an address leads to. A database has no table until one is named. */
export interface Opened {
  readonly table: LazyFrame | undefined;
  /** What to call the table. It is never a URL, which may hold a password. */
  readonly name: string;
  /** A workbook's sheets or a database's tables, if the address names none. */
  readonly choices: readonly string[];
}

const WEB = /^https?:\/\//i;
/** Also what is meant for a database that we lack. `connect` refuses that without repeating it, as a file's error would. */
const DATABASE =
  /^(?:duckdb|postgres|postgresql|trino):|^(?!https?:|file:)(?:[^/]{2,}:\/\/|.*\bpassword=)/i;
const WORKBOOK = /\.xls[xm]$/i;

function readOptionsFor(path: string, table: string | undefined): ReadOptions {
  if (table === undefined) return {};
  if (/\.zip$/i.test(path)) return { entry: table };
  if (WORKBOOK.test(path)) return { sheet: table };
  throw invalidArgument(
    "only a database, a workbook or a zip archive has tables to name. For several files, put a glob in quotes.",
  );
}

async function openFile({ source, table }: Address): Promise<Opened> {
  const isOnWeb = WEB.test(source);
  const path = isOnWeb ? new URL(source).pathname : source;
  const options = readOptionsFor(path, table);
  return {
    table: isOnWeb ? lazy(await read.async(source, options)) : scan(source, options),
    name: WORKBOOK.test(path) && table ? table : basename(table ?? path).replace(/\..*/s, ""),
    choices: table === undefined && WORKBOOK.test(path) && existsSync(path) ? sheets(path) : [],
  };
}

async function openStored(db: Database, table: string | undefined): Promise<Opened> {
  if (table === undefined) return { table, name: "", choices: await db.tables() };
  const isQualified = table.includes(".") && !(await db.tables()).includes(table);
  const parts = isQualified ? table.split(".") : [table];
  return {
    // `db.table` checks the number of parts.
    table: await db.table(parts as unknown as TableName),
    name: parts.at(-1) ?? table,
    choices: [],
  };
}

/** Opens what an address names, for as long as `use` takes. */
export async function withTable(
  address: Address,
  use: (opened: Opened) => Promise<void>,
): Promise<void> {
  const url = address.source.replace(/^[^:]+\.duckdb$/i, "duckdb:$&");
  if (!DATABASE.test(url)) return use(await openFile(address));
  // DuckDB would make a new database of a misspelt name.
  const file = /^duckdb:(?:\/\/(?=\/))?(?![a-z][a-z\d+]+:|:memory:$)(.+)/is.exec(url)?.[1];
  if (file !== undefined && !existsSync(file))
    throw invalidArgument(`there is no file ${show(file)}.`);
  const db = await connect(url);
  try {
    await use(await openStored(db, address.table));
  } finally {
    await db.close();
  }
}
