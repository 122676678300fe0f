import { once } from "node:events";
import { connect as dial, createServer } from "node:net";
import { inspect } from "node:util";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import * as T from "tidyfloe";
import { ENGINES } from "./engines.js";

const { col, connect, query } = T;

/** A server on the loopback, with a way to drop all its connections. */
async function listen(serve) {
  const sockets = new Set();
  const server = createServer((socket) => {
    sockets.add(socket.on("error", () => undefined));
    serve(socket);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const stop = () => {
    server.close();
    for (const socket of sockets) socket.destroy();
  };
  onTestFinished(stop);
  return { port: server.address().port, stop };
}

async function opened(url, options) {
  const db = await connect(url, options);
  onTestFinished(() => db.close());
  return db;
}

/** A table of `1000 ** power` rows that takes no room. */
async function crossed(db, power) {
  const side = await db.write(
    "thousand",
    T.frame({ n: Array.from({ length: 1000 }, (_, n) => n) }),
    { mode: "replace" },
  );
  const others = Array.from({ length: power - 1 }, (_, place) => [
    T.crossJoin(T.rename(side, { n: `m${place}` })),
    T.mutate({ n: col.n.add(col(`m${place}`)) }),
  ]);
  return query.lazy(side, others, T.select("n"));
}

describe.each(["postgres", "trino"])("connecting by %s", (scheme) => {
  it("fails at once when it is refused, and shows no password", async () => {
    const { port, stop } = await listen(() => undefined);
    stop();
    const error = await connect(`${scheme}://me:hunter2@127.0.0.1:${port}/a/b`).catch(
      (thrown) => thrown,
    );
    expect(error).toMatchObject({
      code: "database-failed",
      message: expect.stringContaining("ECONNREFUSED"),
    });
    expect(inspect(error, { depth: 9 })).not.toContain("hunter2");
  });

  it("gives up on a server that says nothing", async () => {
    const { port } = await listen(() => undefined);
    await expect(connect(`${scheme}://me@127.0.0.1:${port}/a/b`, { timeout: 100 })).rejects.toThrow(
      "cannot connect",
    );
  });
});

describe.each(ENGINES)("$engine", ({ engine, url }) => {
  const RUNNING = {
    PostgreSQL: (db) =>
      db.sql`select pid from pg_stat_activity where state = 'active' and query like '%"thousand"%' and pid <> pg_backend_pid()`,
    Trino: (db) =>
      db.sql`select query_id from system.runtime.queries where state = 'RUNNING' and query like '%"thousand"%' and query not like '%runtime%'`,
  }[engine];

  it("cancels a query, on the server too", async () => {
    const db = await opened(url);
    const endless = await crossed(db, 4);
    const signal = AbortSignal.timeout(500);
    await expect(
      query.async.with({ signal })(endless, T.summarise({ n: col.n.sum() })),
    ).rejects.toMatchObject({ code: "cancelled" });
    if (RUNNING)
      await vi.waitFor(
        async () => expect((await query.async(await RUNNING(db))).height).toBe(0),
        20_000,
      );
    expect(await db.tables()).toContain("thousand");
  });

  it("ends a running query with an error when it is closed, and refuses any after", async () => {
    const db = await connect(url);
    const endless = await crossed(db, 4);
    const running = query.async(endless, T.summarise({ n: col.n.sum() })).catch((error) => error);
    await new Promise((done) => setTimeout(done, 300));
    await db.close();
    expect(await running).toMatchObject({ code: "database-failed" });
    await expect(query.async(endless)).rejects.toThrow("is closed");
  });

  it("gives an error, not a short result, when a late row fails", async () => {
    const db = await opened(url);
    const rows = await {
      DuckDB: () => db.sql`select range as n from range(3000000)`,
      PostgreSQL: () => db.sql`select generate_series(0, 2999999)::bigint as n`,
      Trino: () => crossed(db, 2),
    }[engine]();
    const limit = engine === "Trino" ? 1997 : 2_999_990;
    const failing = T.mutate(rows, { n: T.ifElse(col.n.gt(limit), 1000, 0).cast(T.pl.Int8) });
    const drain = async () => {
      for await (const batch of db.batches(failing)) expect(batch.width).toBe(1);
    };
    await expect(drain()).rejects.toThrow("does not fit");
    await expect(query.async(failing)).rejects.toThrow("does not fit");
  });

  it.runIf(engine !== "DuckDB")(
    "gives an error, not a short result, when the server goes in the middle of one",
    async () => {
      const server = new URL(url);
      let passed = 0;
      const relay = await listen((socket) => {
        const upstream = dial(Number(server.port), server.hostname).on("error", () => undefined);
        upstream.on("data", (bytes) => (passed += bytes.length) > 200_000 && relay.stop());
        socket
          .on("close", () => upstream.destroy())
          .pipe(upstream)
          .pipe(socket);
      });
      const db = await opened(url.replace(`:${server.port}`, `:${relay.port}`));
      const rows = T.mutate(await crossed(db, 2), { n: col.n.hash() });
      await expect(query.async(rows)).rejects.toMatchObject({ code: "database-failed" });
      expect(passed).toBeGreaterThan(200_000);
    },
  );

  it.runIf(engine === "PostgreSQL")("names a wrong password, and does not show it", async () => {
    const error = await connect(url, { password: "hunter2" }).catch((thrown) => thrown);
    expect(error.message).toContain("password authentication failed");
    expect(inspect(error, { depth: 9 })).not.toContain("hunter2");
  });
});
