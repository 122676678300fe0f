import { once } from "node:events";
import { createServer } from "node:http";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { frame, pl, read, scan, toColumns, write } from "tidyfloe";
import { planOf } from "@tidyfloe/core/extend";
import { expect, onTestFinished, test, vi } from "vitest";
import { folder, messageOf } from "../../test/files.js";

/** The address of a server on the loopback, for one test. */
async function serve(answer) {
  const server = createServer((request, response) => answer(response, request)).listen(
    0,
    "127.0.0.1",
  );
  await once(server, "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}
const LONG = `a,b\n${"1,word\n".repeat(50_000)}`;

test.each([
  ["/t.json?v=1", {}, '{"a":[1]}'],
  ["/t", { "content-type": "application/json" }, '{"a":[1]}'],
  ["/t", { "content-disposition": 'attachment; filename="t.json"' }, '{"a":[1]}'],
  ["/t", { "content-encoding": "gzip" }, gzipSync("a\n1\n")],
  ["/t", { "content-encoding": "br" }, brotliCompressSync("a\n1\n")],
])("%s with %j", async (path, headers, body) => {
  const url = await serve((response) => response.writeHead(200, headers).end(body));
  expect(toColumns(await read.async(url + path))).toEqual({ a: [1] });
});

test("a server's charset counts, and source has no secret", async () => {
  const url = await serve((response) =>
    response
      .writeHead(200, { "content-type": "text/csv; charset=windows-1251" })
      .end(Buffer.from("a\n\xe4\xe0\n", "latin1")),
  );
  expect(toColumns(await read.async(new URL(`${url}/t?token=secret`), { source: "from" }))).toEqual(
    { a: ["да"], from: [`${url}/t`] },
  );
});

test("headers follow a redirect only to the same server", async () => {
  const echo = (response, request) =>
    response.end(`key\n${request.headers["x-key"] ?? "absent"}\n`);
  const other = await serve(echo);
  const url = await serve((response, request) =>
    request.url === "/echo"
      ? echo(response, request)
      : response.writeHead(307, { location: request.url === "/away" ? other : "echo" }).end(),
  );
  const keyAt = async (path) =>
    toColumns(await read.async(url + path, { headers: { "X-Key": "secret" } })).key;
  expect([await keyAt("/near"), await keyAt("/away")]).toEqual([["secret"], ["absent"]]);
});

test.each([
  [(response) => response.writeHead(404).end("a\n1\n"), "404 Not Found"],
  [(response) => response.writeHead(206).end("a\n1\n"), "206"],
  [(response) => response.writeHead(302, { location: "/t.csv" }).end(), "more than 20 times"],
  [
    (response) => response.writeHead(302, { location: "file:///no-such-file.csv" }).end(),
    "not followed",
  ],
  [
    (response) =>
      response.writeHead(200, { "content-length": 99 }).write("a\n1\n", () => response.destroy()),
    "broke off",
  ],
  [(response) => response.write("a\n1\n", () => response.destroy()), "broke off"],
  [
    (response) =>
      response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync(LONG).subarray(0, -9)),
    "cut short",
  ],
  [(response) => response.end("<!DOCTYPE html><title>Sign in</title>"), "a web page"],
])("failure %# is an error that keeps secrets", async (answer, cause) => {
  const url = (await serve(answer)).replace("//", "//me:secret@");
  const error = await read.async(`${url}/t.csv?token=secret`).catch((thrown) => thrown);
  expect([error.name, error.code, error.message]).toEqual([
    "TidyfloeError",
    "file-failed",
    expect.stringContaining(cause),
  ]);
  expect(error.message).not.toContain("secret");
});

test("a signal stops a download, and a thread", async () => {
  const url = await serve((response) => response.write("a\n"));
  for (const source of [url, Buffer.from(LONG)])
    await expect(read.async(source, { signal: AbortSignal.timeout(20) })).rejects.toThrow(
      "read.async: it was cancelled",
    );
});

test("read and scan name read.async", async () => {
  const url = await serve(() => expect.unreachable());
  for (const call of [read, scan]) expect(messageOf(() => call(url))).toContain("read.async");
});

test("a large file is read while the event loop turns, with its dtypes, warnings and errors", async () => {
  const file = folder();
  const rows = Array.from({ length: 30_000 }, (_, row) => row);
  const dtypes = { c: pl.Categorical, d: pl.Decimal(20, 2), t: pl.Datetime("ms", "Asia/Tokyo") };
  const data = frame(
    {
      c: rows.map((row) => `k${row % 3}`),
      d: rows,
      t: rows.map((row) => new Date(row)),
      l: rows.map((row) => [row]),
    },
    { dtypes },
  );
  write(data, file("a.arrow"));
  let turns = 0;
  const timer = setInterval(() => turns++, 1);
  const spy = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
  onTestFinished(() => (clearInterval(timer), spy.mockRestore()));
  const [back, , error] = await Promise.all([
    read.async(file("a.arrow")),
    read.async(Buffer.from(`${LONG}2,NA\n`)),
    read.async(file("bad.csv", `${LONG}1,2,3\n`)).catch((thrown) => thrown),
  ]);
  expect(turns).toBeGreaterThan(5);
  expect([toColumns(back), planOf(back).columns]).toEqual([toColumns(data), planOf(data).columns]);
  expect(spy.mock.calls).toEqual([[expect.stringContaining("nullValues"), "TidyfloeWarning"]]);
  expect([error.code, error.message]).toEqual([
    "invalid-data",
    expect.stringMatching(/^read.async: .*line 50002/),
  ]);
});
