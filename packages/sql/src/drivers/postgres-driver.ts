import type * as Pg from "pg";
import { at, type Dtype } from "@tidyfloe/core/extend";
import type { Cell } from "../dialects/constants.js";
import { POSTGRES } from "../dialects/postgres-dialect.js";
import {
  DEFAULT_TIMEOUT,
  loadPackage,
  onAbort,
  quotePath,
  transposed,
  type ConnectOptions,
  type Driver,
  type Session,
} from "./driver.js";

const CONNECTIONS = 8;
const ROWS_A_FETCH = 20_000;
/** The ids of the types `smallint`, `integer` and `double precision`, and of `json`. */
const [NUMBERS, JSON_TYPE] = [new Set([21, 23, 701]), 114];

/** Our own parsers, since a user may have changed those of `pg`. All other types stay text. */
const TYPES = {
  getTypeParser: (id: number) =>
    NUMBERS.has(id) ? Number : id === JSON_TYPE ? JSON.parse : String,
};

/** The messages of the protocol that answer a `COPY … FROM STDIN`. */
interface CopyConnection {
  sendCopyFromChunk(chunk: Buffer): void;
  endCopyFrom(): void;
}

const ESCAPES: Readonly<Record<string, string>> = {
  "\\": "\\\\",
  "\t": "\\t",
  "\n": "\\n",
  "\r": "\\r",
};

/** A cell in the text format of `COPY`. */
function copyText(cell: Cell | undefined, { kind }: Dtype): string {
  if (cell === null || cell === undefined) return "\\N";
  if (typeof cell === "number") return Object.is(cell, -0) ? "-0" : String(cell);
  return kind === "Binary"
    ? `\\\\x${cell}`
    : cell.replace(/[\\\t\n\r]/g, (character) => ESCAPES[character] ?? character);
}

function sessionOn(client: Pg.PoolClient, { Query }: typeof Pg): Session {
  return {
    async execute(statement) {
      await client.query(statement);
    },
    load: (table, dtypes, cells) =>
      new Promise((resolve, reject) => {
        const lines = (cells[0] ?? []).map(
          (_, row) =>
            `${cells.map((column, place) => copyText(column[row], at(dtypes, place))).join("\t")}\n`,
        );
        const copy = new Query(`copy ${quotePath(table)} from stdin`)
          .on("error", reject)
          .on("end", () => resolve());
        const handleCopyInResponse = (connection: CopyConnection): void => {
          connection.sendCopyFromChunk(Buffer.from(lines.join("")));
          connection.endCopyFrom();
        };
        client.query(Object.assign(copy, { handleCopyInResponse }));
      }),
  };
}

/** Connects to PostgreSQL. Queries that overlap each get a connection from a pool. */
export async function openPostgres(
  url: URL,
  { password, tls, timeout = DEFAULT_TIMEOUT }: ConnectOptions,
): Promise<Driver> {
  const pg = (await loadPackage("pg", "PostgreSQL", () => import("pg"))).default as typeof Pg;
  // `pg` lets the URL win over its other settings.
  const address = new URL(url);
  if (password !== undefined) address.searchParams.set("password", password);
  if (tls !== undefined) address.searchParams.delete("sslmode");
  const config = {
    connectionString: address.href,
    connectionTimeoutMillis: timeout,
    keepAlive: true,
    ...(tls === undefined ? {} : { ssl: tls }),
  };
  // The pool's own limit on waiting would also end a query that is only in the queue.
  class Client extends pg.Client {
    constructor() {
      super(config);
    }
  }
  const pool = new pg.Pool({ Client, max: CONNECTIONS, allowExitOnIdle: true });
  // A connection that is lost says so through its query too. Unheard, the event would end the process.
  const ignore = (): void => undefined;
  pool.on("error", ignore).on("connect", (client) => client.on("error", ignore));
  const busy = new Set<Pg.PoolClient>();

  async function cancel(client: Pg.PoolClient): Promise<void> {
    const other = new Client().on("error", ignore);
    await other.connect();
    await other
      .query("select pg_cancel_backend($1)", [Reflect.get(client, "processID")])
      .finally(() => void other.end());
  }

  async function using<T>(work: (client: Pg.PoolClient) => Promise<T>): Promise<T> {
    const client = await pool.connect();
    let isSound = false;
    try {
      const result = await work(client);
      isSound = true;
      return result;
    } finally {
      // Ending the connection also rolls back whatever it had begun.
      client.release(!isSound);
    }
  }

  /** The extended protocol takes one statement, and no more. */
  const rowsOf = (
    client: Pg.PoolClient,
    text: string,
    values?: unknown[],
  ): Promise<Pg.QueryArrayResult> =>
    client.query({
      text,
      values,
      rowMode: "array",
      types: TYPES,
      queryMode: "extended",
    } as Pg.QueryArrayConfig);

  await using(() => Promise.resolve());
  return {
    dialect: POSTGRES,
    describe: (select) =>
      using(async (client) => {
        const { fields } = await rowsOf(client, `${select} limit 0`);
        const { rows } = await rowsOf(
          client,
          "select format_type(id, size) from unnest($1::oid[], $2::integer[]) as t(id, size)",
          [
            fields.map(({ dataTypeID }) => dataTypeID),
            fields.map(({ dataTypeModifier }) => dataTypeModifier),
          ],
        );
        return fields.map(({ name }, place) => ({ name, type: String(at(rows, place)[0]) }));
      }),
    async *read(select, { signal, paced }) {
      const client = await pool.connect();
      busy.add(client);
      const forget = onAbort(signal, () => void cancel(client).catch(ignore));
      let isSound = false;
      try {
        signal?.throwIfAborted();
        // A cursor keeps the server from running a query in parallel, so it serves only where memory matters.
        if (paced) {
          await client.query("begin");
          await rowsOf(client, `declare batches no scroll cursor for ${select}`);
          for (let count = ROWS_A_FETCH; count === ROWS_A_FETCH;) {
            const { rows } = await rowsOf(client, `fetch ${ROWS_A_FETCH} from batches`);
            count = rows.length;
            if (count > 0) yield transposed(rows);
          }
          await client.query("commit");
        } else yield transposed((await rowsOf(client, select)).rows);
        isSound = signal?.aborted !== true;
      } finally {
        forget();
        if (busy.delete(client)) client.release(!isSound);
      }
    },
    inSession: (work) => using((client) => work(sessionOn(client, pg))),
    async close() {
      for (const client of [...busy]) {
        busy.delete(client);
        await cancel(client).catch(ignore);
        client.release(true);
      }
      await pool.end();
    },
  };
}
