import { existsSync, writeFileSync } from "node:fs";
import { frame, write, writeSheets } from "tidyfloe";
import { beforeAll, describe, expect, test } from "vitest";
import { compile } from "../compiler.js";
import { ENGINES } from "../databases/engines.js";
import { workplace } from "./spawn.js";

const { path, tidyfloe } = workplace();

const rain = frame({
  city: ["Oslo", "Lima", "Oslo", null, "Bern"],
  mm: [0.5, 0.5, 3, 10.5, null],
});
const SUMMARY = `
column  dtype    nulls  distinct
city    String       1         3
mm      Float64      1         3

column   mean    std  min  q25  median    q75   max  histogram
mm      3.625  4.732  0.5  0.5    1.75  4.875  10.5  █ ▄      ▄
`;
const MEMBERS = "{\n  city: string | null;\n  mm: number | null;\n};\n";

beforeAll(() => {
  write(rain, path("rain.csv"));
  writeSheets(path("book.xlsx"), { notes: frame({ text: ["a"] }), "wet days": rain });
});

test("peek prints the size, the first rows and a summary", () => {
  expect(tidyfloe(["peek", "rain.csv"])).toEqual({
    status: 0,
    stderr: "",
    stdout: `5 rows × 2 columns
city         mm
String  Float64
Oslo        0.5
Lima        0.5
Oslo        3
null       10.5
Bern       null
${SUMMARY}`,
  });
});

test("peek keeps to a narrow terminal, and leaves what is not finite out of a histogram", () => {
  write(frame({ "*": [NaN, -Infinity, 1, 1, 2], same: [7, 7, 7, 7, 7] }), path("odd.parquet"));
  const lines = tidyfloe(["peek", "odd.parquet"], "", { COLUMNS: "24" }).stdout.split("\n");
  expect(lines.filter((line) => line.length > 24)).toEqual([]);
  expect(lines.slice(-3, -1)).toEqual([
    expect.stringMatching(/^\* .* █ {8}▄$/),
    expect.stringMatching(/^same .* █$/),
  ]);
});

test("a workbook's table is a sheet", () => {
  expect(tidyfloe(["peek", "book.xlsx"]).stdout).toMatch(/^Sheets: notes, wet days\n\n1 row ×/);
  expect(tidyfloe(["types", "book.xlsx", "wet days"]).stdout).toBe(
    `export type WetDaysRow = ${MEMBERS}`,
  );
});

describe("types, on awkward columns", () => {
  beforeAll(() => {
    const rows = [
      { id: 2n ** 60n, "a b\x9b": true, at: new Date(0), tags: [], box: { w: 1, h: [null, 1] } },
      { id: 1n, "a b\x9b": null, at: new Date(1), tags: ["x"], box: null, bytes: Uint8Array.of(1) },
    ];
    write(frame(rows), path("2024 odd-rows.parquet"));
  });

  test("follows nulls into lists and structs", () => {
    expect(tidyfloe(["types", "2024 odd-rows.parquet"]).stdout).toBe(`export type OddRowsRow = {
  id: number | bigint;
  "a b\\u009b": boolean | null;
  at: Date;
  tags: string[];
  box: { w: number; h: (number | null)[] } | null;
  bytes: Uint8Array | null;
};
`);
  });

  test("prints a type and a schema that compile, and the file passes that schema", () => {
    const [type, schema] = [[], ["--schema"]].map(
      (flags) => tidyfloe(["types", "2024 odd-rows.parquet", ...flags]).stdout,
    );
    const use = `import { mutate, read } from "tidyfloe";
      mutate(read<OddRowsRow>("a"), (c) => ({ next: c.id.add(1) }));`;
    expect(compile({ "made.ts": schema + type + use }).errorsIn("made.ts")).toEqual([]);
    const check = 'OddRowsSchema.check(read("2024 odd-rows.parquet")).ok';
    expect(tidyfloe([], schema.replace("export ", "") + check).stdout).toBe("true\n");
  });

  test("cannot rule out nulls in a table of no rows", () => {
    write(rain.head(0), path("none.parquet"));
    expect(tidyfloe(["types", "none.parquet"]).stdout).toBe(`export type NoneRow = ${MEMBERS}`);
    expect(tidyfloe(["peek", "none.parquet"])).toMatchObject({ status: 0, stderr: "" });
  });
});

test.each(ENGINES)("$engine gives what a file gives", ({ engine, url }) => {
  const source = engine === "DuckDB" ? `duckdb:${path("shop.db")}` : url;
  // In a process of its own, because a DuckDB file is locked for as long as one has it open.
  const store = `const db = await connect(${JSON.stringify(source)})
    await db.write("peeked", read("rain.csv"), { mode: "replace" })`;
  expect(tidyfloe([], store).stderr).toBe("");
  expect(tidyfloe(["peek", source]).stdout.split("\n")).toContain("peeked");
  expect(tidyfloe(["peek", source, "peeked"]).stdout).toContain(SUMMARY);
  const schema = { DuckDB: "main", PostgreSQL: "public", Trino: "default" }[engine];
  expect(tidyfloe(["types", source, `${schema}.peeked`]).stdout).toBe(
    `export type PeekedRow = ${MEMBERS}`,
  );
});

test("--help and --version succeed", () => {
  expect(tidyfloe(["peek", "-h"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Usage:/),
  });
  expect(tidyfloe(["--version"]).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
});

test.each([
  [["pek"], 2, 'no command "pek"'],
  [["peek"], 2, "needs a file"],
  [["peek", "rain.csv", "--rows=3"], 2, 'no option "--rows"'],
  [["peek", "rain.csv", "--schema"], 2, "goes with types"],
  [["types", "duckdb:"], 2, "name a table"],
  [["peek", "rian.csv"], 1, "rain.csv"],
  [["peek", "rain.csv", "sheet"], 1, "only a database, a workbook or a zip"],
  [["peek", "broken.parquet"], 1, "broken.parquet"],
])("%j exits with %i", (args, status, words) => {
  writeFileSync(path("broken.parquet"), "PAR1 and no more");
  const outcome = tidyfloe(args);
  expect(outcome).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(words) });
  expect(outcome.stderr).not.toMatch(/^\s+at /m);
});

test("a misspelt DuckDB file is not made", () => {
  expect(tidyfloe(["peek", "duckdb:shpo.db"]).stderr).toBe(
    'tidyfloe: there is no file "shpo.db".\n',
  );
  expect(existsSync(path("shpo.db"))).toBe(false);
});

test("no message repeats a password", () => {
  const url = "mysql://me:hunter2@127.0.0.1/shop";
  const refused = ENGINES.filter(({ engine }) => engine === "PostgreSQL").map((server) => [
    "peek",
    Object.assign(new URL(server.url), { password: "hunter2" }).href,
  ]);
  const misplaced = [[url], ["peek", "orders", url], [`--url=${url}`]];
  const unknown = [url, "user=me password=hunter2"].map((source) => ["peek", source]);
  for (const args of [...misplaced, ...unknown, ...refused])
    expect(tidyfloe(args).stderr).toMatch(/^tidyfloe: (?![^]*hunter2)/);
});
