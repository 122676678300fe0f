import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import fc from "fast-check";
import {
  col,
  frame,
  mutate,
  pl,
  query,
  read,
  scan,
  toColumns,
  toRecords,
  where,
  write,
} from "tidyfloe";
import { describe, expect, test } from "vitest";
import { folder, listening, messageOf } from "../../test/files.js";

const TEXT_FORMATS = ["csv", "tsv", "json", "jsonl", "csv.gz", "json.gz"];

const dtypes = {
  id: pl.Int64,
  tiny: pl.Int8,
  big: pl.UInt64,
  x: pl.Float64,
  single: pl.Float32,
  price: pl.Decimal(20, 2),
  ok: pl.Bool,
  text: pl.String,
  kind: pl.Categorical,
  day: pl.Date,
  local: pl.Datetime("us"),
  oslo: pl.Datetime("ms", "Europe/Oslo"),
  time: pl.Time,
  span: pl.Duration("us"),
};
const scalars = {
  id: [-(2n ** 63n), 1n, null],
  tiny: [-128, 1, null],
  big: [2n ** 64n - 1n, 0n, null],
  x: [5e-324, 1.234, null],
  single: [0.1, 1e30, null],
  price: ["123456789012345678.90", "-0.05", null],
  ok: [true, false, null],
  text: ["", " NA ", null],
  kind: ["007", "b", null],
  day: [new Date("0001-01-01"), new Date("2024-02-29"), null],
  local: [new Date(1), new Date(0), null],
  oslo: [new Date("1850-01-01"), new Date("2024-10-27T00:30Z"), null],
  time: ["00:00:00", "23:59:59.123456789", null],
  span: [-1.5, 0, null],
};
const nested = {
  list: [[1, null], [], null],
  point: [{ x: 0.5, tags: ["a"] }, { x: null, tags: [] }, null],
};

function expectRoundTrip(df, name, options) {
  const path = folder()(name);
  write(df, path);
  const { result, warnings } = listening(() => read(path, options));
  expect([Object.entries(toColumns(result)), warnings]).toEqual([
    Object.entries(toColumns(df)),
    [],
  ]);
  return result;
}

function textOf(data, name, options) {
  const path = folder()(name);
  write(frame(data), path, options);
  return readFileSync(path, "utf8");
}

describe("a round trip", () => {
  test.each(["parquet", "arrow"])("through %s is exact", (format) => {
    const df = frame({ ...scalars, ...nested, odd: [NaN, -0, Infinity] }, { dtypes });
    expect(expectRoundTrip(df, `a.${format}`).dtypes).toEqual(df.dtypes);
    expect(expectRoundTrip(df.head(0), `a.${format}`).dtypes).toEqual(df.dtypes);
    expectRoundTrip(frame({ bytes: [Uint8Array.of(0, 255)], nothing: [null] }), `a.${format}`);
  });

  test.each(TEXT_FORMATS)("through %s is exact, given the dtypes", (format) => {
    const df = frame(scalars, { dtypes });
    for (const rows of [df, df.head(0)])
      expect(expectRoundTrip(rows, `a.${format}`, { dtypes, keepEmptyRows: true }).dtypes).toEqual(
        df.dtypes,
      );
  });

  test("keeps nested values in JSON, and NaN in CSV", () => {
    expectRoundTrip(frame(nested), "a.jsonl");
    expectRoundTrip(frame({ x: [NaN, -Infinity, -0, 1e21] }), "a.csv");
  });

  test.each(["\x1a", " a", "sep=;", "a;b"])("keeps the name %j", (name) => {
    expectRoundTrip(frame({ [name]: ["x"] }), "a.csv");
  });

  test("keeps any text under any names", () => {
    const text = fc.string({
      unit: fc.constantFrom(...'a1,;|\t" \n\r#\\é\x1a\uFEFF', "NA", "sep="),
      maxLength: 4,
    });
    const names = fc.uniqueArray(text.filter(Boolean), { minLength: 1, maxLength: 3 });
    const cells = fc.array(fc.option(text), { minLength: 9, maxLength: 9 });
    fc.assert(
      fc.property(names, cells, fc.constantFrom(...TEXT_FORMATS), (columns, values, format) => {
        const each = (make) =>
          Object.fromEntries(columns.map((name, position) => [name, make(position)]));
        const given = { dtypes: each(() => pl.String) };
        const df = frame(
          each((position) => values.slice(3 * position, 3 * position + 3)),
          given,
        );
        expectRoundTrip(df, `a.${format}`, { ...given, keepEmptyRows: true });
      }),
      { seed: 6, numRuns: 200 },
    );
  });

  test.each(["parquet", "arrow", "csv", "json.gz"])(
    "through %s keeps the order of many rows",
    (format) => {
      const [path, n] = [
        folder()(`a.${format}`),
        Float64Array.from({ length: 300_000 }, (_, row) => row),
      ];
      query(frame({ n }), where(col.n.gtEq(0)), write(path));
      expect(toColumns(read(path)).n.findIndex((value, row) => value !== row)).toBe(-1);
      expect(read(path).height).toBe(n.length);
    },
  );
});

describe("what is written", () => {
  const data = { a: [1, null], b: ["x,y", ""] };

  test.each([
    ["a.csv", {}, 'a,b\n1,"x,y"\n,""\n'],
    ["a.txt", { format: "tsv", header: false }, '1\tx,y\n\t""\n'],
    ["a.csv", { sep: ";" }, 'a;b\n1;x,y\n;""\n'],
    ["a.jsonl", {}, '{"a":1,"b":"x,y"}\n{"a":null,"b":""}\n'],
    ["a.json", {}, '[\n{"a":1,"b":"x,y"},\n{"a":null,"b":""}\n]\n'],
  ])("to %s with %j", (name, options, text) => {
    expect(textOf(data, name, options)).toBe(text);
  });

  test("is gzip that others can read", () => {
    const path = folder()("a.csv.gz");
    write(frame({ a: [1] }), path);
    expect(gunzipSync(readFileSync(path)).toString()).toBe("a\n1\n");
  });

  test("for a spreadsheet has no formula, in a name either", () => {
    const sheet = { "=name": ["=1+1", "+1", "-x", "@x", "\tx", "é=1"], n: [-1, 2, 3, 4, 5, 6] };
    expect(textOf(sheet, "a.csv", { excel: true })).toBe(
      `\uFEFF"'=name","n"\r\n'=1+1,-1\r\n'+1,2\r\n'-x,3\r\n'@x,4\r\n'\tx,5\r\né=1,6\r\n`,
    );
  });
});

describe("the old file", () => {
  test("is whole after a failure late in the stream", () => {
    const file = folder();
    const path = file("a.csv", "old");
    const df = frame({ s: [...Array(200_000).fill("1"), "oops"] });
    expect(messageOf(() => query(df, mutate({ s: col.s.cast(pl.Int64) }), write(path)))).toMatch(
      /^mutate \(step 1\).*oops/,
    );
    expect([readFileSync(path, "utf8"), readdirSync(file(""))]).toEqual(["old", ["a.csv"]]);
  });

  test.each(["csv", "parquet", "arrow"])("may be the %s file that is scanned", (format) => {
    const path = folder()(`a.${format}`);
    write(frame({ a: [1, 2] }), path);
    query(scan(path), where(col.a.gt(1)), write(path));
    expect(toColumns(read(path))).toEqual({ a: [2] });
  });

  test.skipIf(process.platform === "win32")("keeps its permissions, and the links to it", () => {
    const file = folder();
    chmodSync(file("real.csv", "old"), 0o640);
    symlinkSync(file("real.csv"), file("link.csv"));
    write(frame({ a: [1] }), file("link.csv"));
    expect(lstatSync(file("link.csv")).isSymbolicLink()).toBe(true);
    expect([
      readFileSync(file("real.csv"), "utf8"),
      statSync(file("real.csv")).mode & 0o777,
    ]).toEqual(["a\n1\n", 0o640]);
  });
});

test.each([
  [{ a: [1] }, "a.xls", {}, "give the option format"],
  [{ a: [1] }, "none/a.csv", {}, "there is no folder"],
  [{ a: [1] }, "", { format: "csv" }, "it is a folder"],
  [{ a: [1] }, "a.csv", { append: true }, 'no option "append"'],
  [{ a: [1] }, "a.parquet", { excel: true }, "excel is for CSV and TSV"],
  [{ a: [[1]] }, "a.csv", {}, 'column "a" is List(Int64), which CSV cannot hold'],
  [{ a: [[Uint8Array.of(1)]] }, "a.json", {}, "which JSON cannot hold"],
  [{ a: [0.5], b: [NaN] }, "a.jsonl", {}, 'column "b" has NaN'],
])("refuses %j as %s", (data, name, options, cause) => {
  const file = folder();
  expect(messageOf(() => write(frame(data), file(name), options))).toContain(cause);
  expect(readdirSync(file(""))).toEqual([]);
});

test.each(["csv", "json", "jsonl"])("a frame's own schema reads it back from %s", (format) => {
  const start = read(Buffer.from("at,day\n2024-01-01 10:00:00,2024-01-02\n"));
  const df = mutate(start, { span: col.day.sub(col.day.dt.offsetBy("-1d")) });
  const path = folder()(`out.${format}`);
  write(df, path);
  expect(toRecords(read(path, { dtypes: df.schema }))).toEqual(toRecords(df));
});

test("a Duration is written in seconds, to its last digit", () => {
  const ticks = [0n, 1n, -1_500_000_000n, 10_000_000_000n, 2n ** 63n - 1n, null];
  const df = mutate(
    frame({ id: [1, 2, 3, 4, 5, 6], span: ticks }),
    col.span.cast(pl.Duration("ns")),
  );
  const path = folder()("out.csv");
  write(df, path);
  expect(toColumns(read(path)).span).toEqual([
    "PT0S",
    "PT0.000000001S",
    "-PT1.5S",
    "PT10S",
    "PT9223372036.854775807S",
    null,
  ]);
  const back = read(path, { dtypes: { span: pl.Duration("ns") } });
  expect(toColumns(mutate(back, col.span.cast(pl.Int64))).span).toEqual(ticks);
  expect(() => read(path, { dtypes: { span: pl.Duration("ms") } })).toThrow("PT0.000000001S");
});

test("a struct with an instant comes back from JSON", () => {
  const df = frame({ a: [{ x: 1, y: new Date(-1) }] });
  const path = folder()("out.jsonl");
  write(df, path);
  const dtypes = {
    a: pl.Struct([new pl.Field("x", pl.Int64), new pl.Field("y", pl.Datetime("ms", "UTC"))]),
  };
  expect(toRecords(read(path, { dtypes }))).toEqual(toRecords(df));
});

test.each([
  ["a.json.gz", {}],
  ["a.xlsx", {}],
  ["a.parquet", {}],
  ["set", { partitionBy: "k" }],
])("under query.async, the event loop turns while %s is written", async (name, options) => {
  const [path, columns] = [folder()(name), { v: [1, 2], k: ["a", "b"] }];
  let hasTurned = false;
  setImmediate(() => (hasTurned = true));
  await query.async(frame(columns), write(path, options));
  expect([hasTurned, toColumns(read(path))]).toEqual([true, columns]);
});
