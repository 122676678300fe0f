import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { read, toColumns } from "tidyfloe";
import { expect, test } from "vitest";
import { duck } from "../../test/duckdb.js";
import { columnsOf, folder, messageOf, refusal } from "../../test/files.js";
import { zipOf } from "./zip-writer.js";

const zip = (files) =>
  Buffer.concat([...zipOf(Object.entries(files).map(([name, text]) => [name, [text]]))]);

test("zstd streams, and is not taken for whole when it is cut", async () => {
  const path = folder()("a.csv.zst");
  await duck(
    `copy (select i, hash(i) % 1000 h from range(100000) t(i)) to '${path}' (header, compression zstd)`,
  );
  const bytes = readFileSync(path);
  expect(columnsOf(bytes, {}, "a.csv.zst").i).toEqual(
    Array.from({ length: 100_000 }, (_, row) => row),
  );
  for (const end of [-1, -5000, 10])
    expect(refusal(bytes.subarray(0, end))).toContain("cannot unpack");
});

test("gzip may have several members, and its checksum counts", () => {
  const bytes = Buffer.concat([gzipSync(`a\n${"1\n".repeat(500_000)}`), gzipSync("2\n")]);
  expect(columnsOf(bytes).a.slice(-2)).toEqual([1, 2]);
  expect(refusal(bytes.with(-5, bytes.at(-5) ^ 1))).toContain("cannot unpack");
});

test("a zip archive gives its one table, or the entry that is named", () => {
  expect(
    columnsOf(
      zip({ "README.txt": "hello", "__MACOSX/._a.json": "", "in/a.json": '{"a":[1]}' }),
      {},
      "a.zip",
    ),
  ).toEqual({ a: [1] });
  const two = zip({ "in/a.csv": "a\n1\n", "../b.csv": "b\n1,2,3\n" });
  expect(refusal(two)).toContain('{ entry: "in/a.csv" }');
  expect([columnsOf(two, { entry: "in/a.csv" }), columnsOf(two, { entry: "a.csv" })]).toEqual([
    { a: [1] },
    { a: [1] },
  ]);
  expect(refusal(two, { entry: "in/a.cvs" })).toContain('Did you mean "in/a.csv"?');
  expect(refusal("a\n1\n", { entry: "a.csv" })).toContain("is for a zip archive");
});

test("a password is named", () => {
  const bytes = zip({ "a.csv": "a\n1\n" });
  expect(refusal(bytes.with(bytes.indexOf("PK\x01\x02") + 8, 1))).toContain("with a password");
});

test("source gives each row its file", () => {
  const file = folder();
  const paths = [
    file("a.csv", "v\n1\n2\n"),
    file("b.csv", "v\n"),
    file("c.csv.gz", gzipSync("v\n3\n")),
  ];
  expect(toColumns(read(file("*.csv*"), { source: "file" }))).toEqual({
    v: [1, 2, 3],
    file: [paths[0], paths[0], paths[2]],
  });
  expect(messageOf(() => read(paths[0], { source: "v" }))).toContain("already");
});
