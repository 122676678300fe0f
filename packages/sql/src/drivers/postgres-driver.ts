import type * as Pg from "pg";
import { at, type Dtype } from "@tidyfloe/core/extend";
import type { Cell } from "../dialects/constants.js";
import { POSTGRES } from "../dialects/postgres-dialect.js";
import {
  DEFAULT_TIMEOUT,
  loadPackage,
  onAbort,
  quotePath,
  type Batch,
  type ConnectOptions,
  type Driver,
  type Session,
} from "./driver.js";

const CONNECTIONS = 8;
const ROWS_A_FETCH = 20_000;
/** How text is read, by the id of its type: `smallint`, `integer`, `double precision` and `json`. All others stay text. */
const PARSERS: Readonly<Record<number, (text: string) => unknown>> = {
  21: Number,
  23: Number,
  701: Number,
  114: JSON.parse,
};

/** Runs one statement, and no more, as the extended protocol does. Its values go straight into columns, past the parsers of `pg`, which a user may have changed. */
function fetchResult(
  client: Pg.PoolClient,
  { Query }: typeof Pg,
  text: string,
  values?: unknown[],
): Promise<{ fields: readonly Pg.FieldDef[]; columns: Batch }> {
  return new Promise((resolve, reject) => {
    let [fields, columns] = [[] as Pg.FieldDef[], [] as unknown[][]];
    let parsers: (((text: string) => unknown) | undefined)[] = [];
    const query = new Query({ text, values, queryMode: "extended" } as Pg.QueryConfig)
      .on("error", reject)
      .on("end", () => resolve({ fields, columns }));
    function handleRowDescription(message: { fields: Pg.FieldDef[] }): void {
      fields = message.fields;
      columns = fields.map(() => []);
      parsers = fields.map(({ dataTypeID }) => PARSERS[dataTypeID]);
    }
    function handleDataRow({ fields: cells }: { fields: (string | null)[] }): void {
      for (let place = 0; place < cells.length; place++) {
        const [cell, parse] = [cells[place], parsers[place]];
        columns[place]?.push(parse && cell ? parse(cell) : cell);
      }
    }
    client.query(Object.assign(query, { handleRowDescription, handleDataRow }));
  });
}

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

  await using(() => Promise.resolve());
  return {
    dialect: POSTGRES,
    describe: (select) =>
      using(async (client) => {
        const { fields } = await fetchResult(client, pg, `${select} limit 0`);
        const {
          columns: [types = []],
        } = await fetchResult(
          client,
          pg,
          "select format_type(id, size) from unnest($1::oid[], $2::integer[]) as t(id, size)",
          [
            fields.map(({ dataTypeID }) => dataTypeID),
            fields.map(({ dataTypeModifier }) => dataTypeModifier),
          ],
        );
        return fields.map(({ name }, place) => ({ name, type: String(types[place]) }));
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
          await fetchResult(client, pg, `declare batches no scroll cursor for ${select}`);
          for (let count = ROWS_A_FETCH; count === ROWS_A_FETCH;) {
            const { columns } = await fetchResult(client, pg, `fetch ${ROWS_A_FETCH} from batches`);
            count = columns[0]?.length ?? 0;
            yield columns;
          }
          await client.query("commit");
        } else yield (await fetchResult(client, pg, select)).columns;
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
