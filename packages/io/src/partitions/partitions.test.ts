import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import {
  arrange,
  col,
  frame,
  head,
  mutate,
  pl,
  query,
  read,
  scan,
  toColumns,
  where,
  write,
} from "tidyfloe";
import { expect, test } from "vitest";
import { duck } from "../../test/duckdb.js";
import { folder, listening, messageOf } from "../../test/files.js";

const filesIn = (path) => readdirSync(path, { recursive: true }).sort();
const sorted = (data) => toColumns(query(data, arrange("v")));
const numbered = (k) => ({ v: k.map((_, row) => row), k });
const AWKWARD = [
  "../up",
  "a/b=c",
  "",
  null,
  "NULL",
  "__HIVE_DEFAULT_PARTITION__",
  "50%",
  "%41",
  "é +x.",
  "007",
  "a\\b\n",
];

test.each([
  [AWKWARD, pl.String],
  [["007", "12"], pl.String],
  [[-1, 10, 2, null], pl.Int64],
  [[0.5, 2, 1e-7], pl.Float64],
  [[true, false, null], pl.Bool],
  [[new Date("2024-01-31"), null], pl.Date],
  [[new Date("2024-01-31T10:00:00.5Z"), new Date(0)], pl.Datetime("ms", "UTC")],
])("keys of %j come back", (values, dtype) => {
  for (const format of ["parquet", "csv", "jsonl", "arrow", "xlsx"]) {
    const root = folder()("");
    write(frame(numbered(values), { dtypes: { k: dtype } }), `${root}/set`, {
      partitionBy: col.k,
      format,
    });
    expect(readdirSync(root)).toEqual(["set"]);
    for (const data of [read(`${root}/set`), scan(`${root}/set`)])
      expect(sorted(data)).toEqual(numbered(values));
  }
});

test("DuckDB reads what we write, and we read what it writes", async () => {
  const file = folder();
  write(frame({ ...numbered(AWKWARD), "a b": AWKWARD.map(() => 1) }), file("ours"), {
    partitionBy: ["k", "a b"],
  });
  expect((await duck(`select k from '${file("ours")}/**/*.parquet' order by v`)).flat()).toEqual(
    AWKWARD,
  );
  mkdirSync(file("run=1"));
  // DuckDB would write row 5, which has Hive's own word for null, over the row that is null.
  await duck(
    `copy (select v, k, 7 "a b" from '${file("ours")}/**/*.parquet' where v != 5) to '${file("run=1/duck")}' (format parquet, partition_by (k, "a b"))`,
  );
  const same = (data) => sorted(where(data, col.v.neq(5)));
  const expected = same(frame({ ...numbered(AWKWARD), "a b": AWKWARD.map(() => 7) }));
  expect([same(scan(file("run=1/duck"))), same(read(file("run=1/duck")))]).toEqual([
    expected,
    expected,
  ]);
});

test("a filter opens only the files that it needs", () => {
  const path = folder()("set");
  write(frame({ v: [1, 2, 3, 4], year: [2021, 2022, 2023, 2024] }), path, { partitionBy: "year" });
  for (const year of [2021, 2023]) writeFileSync(`${path}/year=${year}/part-0.parquet`, "broken");
  expect(toColumns(query(scan(path), where(col.year.isIn([2022, 2024]), col.v.gt(2))))).toEqual({
    v: [4],
    year: [2024],
  });
  expect(toColumns(query(scan(path), where(col.year.gt(2023))))).toEqual({ v: [4], year: [2024] });
  expect(messageOf(() => read(path))).toContain("year=2021");
  expect(() => toColumns(scan(path))).toThrow();
});

test("files may differ in their columns, and have their keys", () => {
  const file = folder();
  for (const [name, data] of [
    ["month=01", { v: [1] }],
    ["month=02", { v: [2], w: ["x"], month: [2] }],
  ]) {
    file(`${name}/_SUCCESS`, "");
    write(frame(data), file(`${name}/a.parquet`));
  }
  expect(toColumns(scan(file("")))).toEqual({ v: [1, 2], month: [1, 2], w: [null, "x"] });
  expect(toColumns(read(file(""), { columns: ["month"], source: "file" }))).toEqual({
    month: [1, 2],
    file: [file("month=01/a.parquet"), file("month=02/a.parquet")],
  });
});

test("writing replaces the data set, and nothing else", () => {
  const file = folder();
  write(frame({ v: [1, 2, 3], k: ["a", "b", "c"] }), file("set"), { partitionBy: "k" });
  for (const name of ["README.md", "other.csv", "k=a/notes.txt", "old/x.parquet"])
    file(`set/${name}`, "mine");
  query(scan(file("set"), { format: "parquet" }), where(col.k.eq("c")), mutate({ v: 9 }), (data) =>
    write(data, file("set"), { partitionBy: "k" }),
  );
  expect(filesIn(file("set"))).toEqual([
    "README.md",
    "k=a",
    "k=a/notes.txt",
    "k=c",
    "k=c/part-0.parquet",
    "old",
    "old/x.parquet",
    "other.csv",
  ]);
  const { result, warnings } = listening(() => toColumns(read(file("set"))));
  expect([result, warnings]).toEqual([
    { v: [9], k: ["c"] },
    [expect.stringContaining("in no partition")],
  ]);
});

test("a write that fails changes nothing", () => {
  const file = folder();
  const save = (v, k) => write(frame({ v, k }), file("set"), { partitionBy: "k", format: "jsonl" });
  expect(messageOf(() => save([0.5, NaN], ["a", "b"]))).toContain("NaN");
  expect(filesIn(file(""))).toEqual([]);
  save([0.5], ["a"]);
  file("set/k=z", "in the way");
  const before = filesIn(file(""));
  for (const [v, k] of [
    [
      [1, NaN],
      ["a", "b"],
    ],
    [
      [1, 2, 3],
      ["a", "b", "z"],
    ],
    [[1], ["x".repeat(300)]],
  ]) {
    messageOf(() => save(v, k));
    expect([filesIn(file("")), readFileSync(file("set/k=a/part-0.jsonl"), "utf8")]).toEqual([
      before,
      '{"v":0.5}\n',
    ]);
  }
  symlinkSync(file(""), file("set/k=b"));
  expect(messageOf(() => save([1], ["b"]))).toContain("is a link");
});

test("no rows keep their columns", () => {
  const path = folder()("set");
  write(head(frame({ v: [1], k: ["a"] }), 0), path, { partitionBy: "k" });
  expect(toColumns(scan(path))).toEqual({ v: [], k: [] });
});

test.each([
  [["a=1/x.csv", "b=1/x.csv"], 'is partitioned by "a", but'],
  [["notes.txt"], "no table in it"],
  [["_delta_log/0.json", "x.csv"], "Delta Lake"],
])("a folder of %j is refused", (names, cause) => {
  const file = folder();
  for (const name of names) file(name, "v\n1\n");
  expect(messageOf(() => scan(file("")))).toContain(cause);
});
