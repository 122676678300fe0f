import { setTimeout } from "node:timers/promises";
import type { QueryResult, Trino } from "trino-client";
import { at, messageOf } from "@tidyfloe/core/extend";
import { constantOf } from "../dialects/constants.js";
import { TRINO } from "../dialects/trino-dialect.js";
import { print } from "../text/fragment.js";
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

/** The protocol says to ask again after these, in 50 to 100 ms. */
const BUSY_STATUSES = new Set([429, 502, 503, 504]);
const [RETRY_MILLISECONDS, MOST_RETRIES] = [100, 50];
/** Trino takes a statement of up to a million characters. */
const LONGEST_INSERT = 500_000;

/** Makes a request. The HTTP library's own error holds the password, so only its words are kept. */
async function patiently<T>(request: () => Promise<T>): Promise<T> {
  for (let retries = 0; ; retries++) {
    try {
      return await request();
    } catch (error) {
      const { response, code } = error as {
        response?: { status: number; data?: unknown };
        code?: string;
      };
      if (!BUSY_STATUSES.has(response?.status ?? 0) || retries === MOST_RETRIES) {
        const said = typeof response?.data === "string" ? `: ${response.data.slice(0, 200)}` : "";
        // eslint-disable-next-line preserve-caught-error
        throw new Error(`${messageOf(error) || code}${said}`);
      }
      await setTimeout(RETRY_MILLISECONDS);
    }
  }
}

/** The pages of a statement's result. A failure arrives as a page, and a query is over only when a page names no next one. */
async function* pagesOf(
  trino: Trino,
  statement: string,
  running: Set<string>,
  signal?: AbortSignal,
): AsyncGenerator<QueryResult> {
  signal?.throwIfAborted();
  const pages = await patiently(() => trino.query(statement));
  // The client shows no page until one has rows, which is too late to cancel by its id.
  let page = (pages as unknown as { iter: { queryResult: QueryResult } }).iter.queryResult;
  const { id } = page;
  const cancel = (): Promise<unknown> => trino.cancel(id).catch(() => undefined);
  const forget = onAbort(signal, () => void cancel());
  running.add(id);
  try {
    signal?.throwIfAborted();
    for (;;) {
      if (page.error) throw new Error(page.error.message);
      yield page;
      if (!page.nextUri) return;
      page = (await patiently(() => pages.next())).value as QueryResult;
    }
  } finally {
    forget();
    running.delete(id);
    if (page.nextUri) await cancel();
  }
}

/** Rows as columns. */
const transposed = (rows: readonly (readonly unknown[])[]): Batch =>
  at(rows, 0).map((_, place) => rows.map((row) => row[place]));

/** Connects to Trino, at `trino://user@host:port/catalog/schema`. */
export async function openTrino(
  url: URL,
  { password, tls, timeout = DEFAULT_TIMEOUT }: ConnectOptions,
): Promise<Driver> {
  const { BasicAuth, Trino } = await loadPackage(
    "trino-client",
    "Trino",
    () => import("trino-client"),
  );
  const [catalog, schema] = url.pathname.split("/").filter(Boolean).map(decodeURIComponent);
  const secret = password ?? decodeURIComponent(url.password);
  const user = decodeURIComponent(url.username) || "tidyfloe";
  const trino = Trino.create({
    server: `${(tls ?? secret !== "") ? "https" : "http"}://${url.host}`,
    catalog,
    schema,
    source: "tidyfloe",
    auth: secret === "" ? undefined : new BasicAuth(user, secret),
    ssl: typeof tls === "object" ? tls : undefined,
    // Without this capability, Trino cuts the types of times to milliseconds.
    extraHeaders: {
      "X-Trino-User": user,
      "X-Trino-Time-Zone": "UTC",
      "X-Trino-Client-Capabilities": "PARAMETRIC_DATETIME",
    },
  });
  const running = new Set<string>();

  async function lastPage(statement: string): Promise<QueryResult | undefined> {
    let last: QueryResult | undefined;
    for await (const page of pagesOf(trino, statement, running)) last = page.columns ? page : last;
    return last;
  }

  const session: Session = {
    async execute(statement) {
      await lastPage(statement);
    },
    async load(table, dtypes, cells) {
      let [rows, length] = [[] as string[], 0];
      const height = cells[0]?.length ?? 0;
      for (let row = 0; row < height; row++) {
        const values = cells.map((column, place) =>
          print(constantOf(TRINO, column[row] ?? null, at(dtypes, place))),
        );
        length += at(rows, rows.push(`(${values.join(", ")})`) - 1).length;
        if (length < LONGEST_INSERT && row < height - 1) continue;
        await lastPage(`insert into ${quotePath(table)} values ${rows.join(", ")}`);
        [rows, length] = [[], 0];
      }
    },
  };

  const patience = new AbortController();
  const tooLate = setTimeout(timeout, undefined, patience).then(() =>
    Promise.reject(new Error(`no answer in ${timeout} ms`)),
  );
  await Promise.race([lastPage("select 1"), tooLate]).finally(() => patience.abort());
  return {
    dialect: TRINO,
    describe: async (select) => (await lastPage(`${select} limit 0`))?.columns ?? [],
    async *read(select, { signal }) {
      for await (const { data } of pagesOf(trino, select, running, signal))
        if (data?.length) yield transposed(data);
    },
    inSession: (work) => work(session),
    async close() {
      await Promise.allSettled([...running].map((id) => trino.cancel(id)));
    },
  };
}
