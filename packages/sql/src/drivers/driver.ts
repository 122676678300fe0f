import type { ConnectionOptions } from "node:tls";
import { TidyfloeError } from "@tidyfloe/core";
import { messageOf, type Dtype, type Waiting } from "@tidyfloe/core/extend";
import type { Cell } from "../dialects/constants.js";
import { quoteName, type Dialect } from "../dialects/dialect.js";

/** Some rows of a result, column by column. A value is a number, a bigint, text, an array of text, or null. */
export type Batch = readonly (readonly unknown[])[];

/** A column of a result, with the engine's name for its type. */
export interface ColumnInfo {
  readonly name: string;
  readonly type: string;
}

/** A table's name, with its schema and catalog before it if they are given. */
export type TablePath = readonly string[];

/** Statements that run one after another on one connection. */
export interface Session {
  execute(statement: string): Promise<void>;
  /** Adds rows to a table by the engine's bulk path. The cells go by the table's columns, in its order. */
  load(
    table: TablePath,
    dtypes: readonly Dtype[],
    cells: readonly (readonly Cell[])[],
  ): Promise<void>;
}

/** How statements reach one database. Calls may overlap. Each fails with the server's own error. */
export interface Driver {
  readonly dialect: Dialect;
  /** The columns of a select, which is not run for its rows. */
  describe(select: string): Promise<ColumnInfo[]>;
  /** The rows of a select. Leaving the loop, or the signal, cancels it. With `paced`, rows are read only as they are asked for. */
  read(select: string, options: Waiting & { readonly paced: boolean }): AsyncIterable<Batch>;
  inSession<T>(work: (session: Session) => Promise<T>): Promise<T>;
  close(): Promise<void>;
}

/** The options of `connect`. */
export interface ConnectOptions {
  /** The password, if it is not in the URL. */
  readonly password?: string;
  /** Whether to use TLS, or the options of Node's `tls.connect` for it. */
  readonly tls?: boolean | ConnectionOptions;
  /** How many milliseconds to wait for a server to accept a connection. 10,000 by default. */
  readonly timeout?: number;
}

export const DEFAULT_TIMEOUT = 10_000;

/** A table's name as SQL. */
export const quotePath = (path: TablePath): string => path.map(quoteName).join(".");

/** Loads a driver's package, which is the user's to install. */
export async function loadPackage<T>(
  name: string,
  engine: string,
  load: () => Promise<T>,
): Promise<T> {
  try {
    return await load();
  } catch (cause) {
    if (
      !/Cannot find (package|module)|Could not (resolve|find)/i.test(messageOf(cause)) ||
      !messageOf(cause).includes(name)
    )
      throw cause;
    throw new TidyfloeError(
      "unsupported",
      `${engine} needs its driver, which is not installed. Run: npm install ${name}`,
      { cause },
    );
  }
}

/** Calls `stop` if a signal fires before the result is disposed of. */
export function onAbort(signal: AbortSignal | undefined, stop: () => void): () => void {
  signal?.addEventListener("abort", stop, { once: true });
  return () => signal?.removeEventListener("abort", stop);
}
