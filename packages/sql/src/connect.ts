import { TidyfloeError } from "@tidyfloe/core";
import { check, invalidArgument, isPlainObject, readOptions } from "@tidyfloe/core/extend";
import { databaseFailure } from "./connection/failure.js";
import { databaseOn, inCall, type Database } from "./database.js";
import type { ConnectOptions, Driver } from "./drivers/driver.js";
import { openDuckDB } from "./drivers/duckdb-driver.js";
import { openPostgres } from "./drivers/postgres-driver.js";
import { openTrino } from "./drivers/trino-driver.js";

const isTls = (value: unknown): value is ConnectOptions["tls"] =>
  typeof value === "boolean" || isPlainObject(value);
const OPTIONS = {
  password: check.string,
  tls: check.that("true, false or an object", isTls),
  timeout: check.positive,
};

const SERVERS: Readonly<Record<string, readonly [engine: string, open: typeof openPostgres]>> = {
  "postgres:": ["PostgreSQL", openPostgres],
  "postgresql:": ["PostgreSQL", openPostgres],
  "trino:": ["Trino", openTrino],
};

async function open(
  engine: string,
  secrets: readonly string[],
  start: () => Promise<Driver>,
): Promise<Database> {
  try {
    return databaseOn(await start(), secrets);
  } catch (error) {
    const failure = databaseFailure(engine, error, secrets);
    if (failure.code !== "database-failed") throw failure;
    const fix = "Check the address, the user and the password, and that the database is running.";
    throw new TidyfloeError(failure.code, `cannot connect. ${failure.message}\n${fix}`, {
      cause: failure.cause,
    });
  }
}

/**
 * Connects to a database: `duckdb:` for one in memory, `duckdb:path` for a file, `postgres://user@host/database`, or
 * `trino://user@host:port/catalog/schema`. The engine's driver is loaded now, and has to be installed.
 *
 * @example
 * const db = await connect("duckdb:");
 * const stored = await db.write("cars", cars);
 * await query.async(stored, count("origin"));
 */
export function connect(url: string | URL, options?: ConnectOptions): Promise<Database> {
  return inCall("connect", () => {
    const given = readOptions(options, OPTIONS);
    const text = url instanceof URL ? url.href : check.string(url, "the URL");
    if (text.startsWith("duckdb:")) {
      const path = text.slice("duckdb:".length).replace(/^\/\/(?=\/|$)|^:memory:$/, "");
      if (/^[a-z][a-z\d+]+:/i.test(path))
        throw invalidArgument("DuckDB's database must be a local file, as in duckdb:shop.db.");
      return open("DuckDB", [], () => openDuckDB(path));
    }
    // The URL may hold a password, so no message shows it.
    const address = URL.canParse(text) ? new URL(text) : undefined;
    const server = address && SERVERS[address.protocol];
    if (!server)
      throw invalidArgument(
        "the URL must be duckdb:, duckdb:path, postgres://user@host/database or trino://user@host:port/catalog/schema.",
      );
    const secrets = [
      given.password,
      address.password,
      address.searchParams.get("password"),
    ].flatMap((secret) => (secret ? [secret] : []));
    return open(server[0], secrets, () => server[1](address, given));
  });
}
