import { readFileSync } from "node:fs";
import { planOf } from "@tidyfloe/core/extend";
import { col, frame, pl, read, scan, select, toColumns, write } from "tidyfloe";
import { describe, expect, test } from "vitest";
import { duck } from "../../test/duckdb.js";
import { fixture, folder, messageOf } from "../../test/files.js";
import { columnsOf } from "./columns.js";

async function fromDuckDB(sql, options = "") {
  const path = folder()("duck.parquet");
  await duck(`copy (${sql}) to '${path}' (format parquet ${options})`);
  return path;
}

describe("what the engine would refuse or misread", () => {
  test.each([
    ["int96-year-9999", { a: [new Date("9999-12-31T03:00Z"), null] }],
    ["int96", { a: [new Date("2024-07-01T12:00Z"), null] }],
    ["time-in-seconds", { a: ["01:00:00", null] }],
    ["offset-zone", { a: [[new Date("2024-07-01T12:00Z"), null], null] }],
    ["decimal-50", { a: ["1.25", null, "-3.50"] }],
    ["split-decimal", { a: ["1.25", null] }],
    ["same-names", { a: [1], a_2: [2] }],
    ["float16", { a: [1.5, -2] }],
  ])("%s", (name, columns) => {
    const path = fixture(`${name}.parquet`);
    for (const data of [read(path), scan(path), read(readFileSync(path))])
      expect(toColumns(data)).toEqual(columns);
  });

  test.each([
    ["map{'a': [1, null]}", [{ key: "a", value: [1, null] }]],
    [
      "[map{1: map{'x': true}}, null, map{}]",
      [[{ key: 1, value: [{ key: "x", value: true }] }], null, []],
    ],
    ["interval '1 month 3 days 2 seconds'", { months: 1, days: 3, milliseconds: 2000 }],
    [`'{"a":1}'::json`, '{"a":1}'],
  ])("%s", async (sql, value) => {
    expect(toColumns(read(await fromDuckDB(`select ${sql} a`)))).toEqual({ a: [value] });
  });

  test("the year 9999 in one file of several", () => {
    expect(toColumns(read(fixture("int96*.parquet"))).a).toEqual([
      new Date("9999-12-31T03:00Z"),
      null,
      new Date("2024-07-01T12:00Z"),
      null,
    ]);
  });

  test("a file of no rows keeps its dtypes", async () => {
    const data = read(await fromDuckDB("select map{'a': 1} m, 1.5::double x where false"));
    expect([data.height, data.columns, data.dtypes[1]]).toEqual([0, ["m", "x"], pl.Float64]);
  });

  test.each(
    ["snappy", "zstd", "gzip", "brotli", "lz4", "uncompressed"].flatMap((codec) => [
      [codec, "v1"],
      [codec, "v2"],
    ]),
  )("both readers agree on every type, in %s and %s", async (codec, version) => {
    const values = [
      "i % 3 = 0",
      "(i % 100)::tinyint",
      "i::uinteger + 4000000000::uinteger",
      "i::ubigint + 9223372036854775808::ubigint",
      "i * i - 9",
      "(i / 7)::float",
      "i / 7",
      "'é' || i",
      "'k' || i % 4",
      "('b' || i)::blob",
      "(i / 4 - 99)::decimal(9, 2)",
      "(i / 4 - 99)::decimal(30, 2)",
      "date '1969-01-01' + i::int",
      "time '01:00' + to_microseconds(i)",
      "make_timestamp(i * 1000)",
      "to_timestamp(i)",
      "range(i % 4)",
      "[{a: i, b: [if(i % 2 = 0, 'x', null)]}, null][:i % 3]",
      "{a: if(i % 3 = 0, i, null), b: {c: [[i], [], null]}}",
    ];
    const columns = values.map(
      (value, position) => `if(i % 5 = ${position % 5}, null, ${value}) c${position}`,
    );
    const rows = (more) =>
      fromDuckDB(
        `select ${columns}${more} from range(2500) t(i)`,
        `, compression '${codec}', parquet_version ${version}, row_group_size 2048`,
      );
    const expected = read(await rows(""));
    const second = select(read(await rows(", map{1: 2} m")), expected.columns);
    expect(toColumns(second)).toEqual(toColumns(expected));
    expect(planOf(second).columns).toEqual(planOf(expected).columns);
  });

  test("older lists follow the format's rules", () => {
    const group = (name, repetition_type, num_children, converted_type) => ({
      name,
      repetition_type,
      num_children,
      converted_type,
    });
    const int = (name, repetition_type = "REQUIRED") => ({ name, repetition_type, type: "INT32" });
    const spelled = (part) =>
      part.kind === "leaf"
        ? "int"
        : part.kind === "list"
          ? `[${spelled(part.item)}]`
          : `{${part.fields.map(([name]) => name)}}`;
    const shape = (...elements) =>
      spelled(columnsOf([group("root", "REQUIRED", 1), ...elements])[0][1]);
    const list = group("a", "OPTIONAL", 1, "LIST");
    expect(shape(int("a", "REPEATED"))).toBe("[int]");
    expect(shape(list, int("item", "REPEATED"))).toBe("[int]");
    expect(shape(list, group("bag", "REPEATED", 1), int("x"))).toBe("[int]");
    expect(shape(list, group("array", "REPEATED", 1), int("x"))).toBe("[{x}]");
    expect(shape(list, group("item", "REPEATED", 2), int("x"), int("y"))).toBe("[{x,y}]");
    expect(shape(list, group("array", "REPEATED", 1, "LIST"), int("array", "REPEATED"))).toBe(
      "[[int]]",
    );
  });

  test("encryption is named", () => {
    expect(messageOf(() => read(Buffer.from("PARE\x20\0\0\0 secret bytes PARE")))).toMatch(
      /is encrypted/,
    );
  });
});

test.each(["parquet", "arrow"])(
  "no wrong byte in %s ends the process, or shows Rust's text",
  (format) => {
    const path = folder()(`whole.${format}`);
    write(frame({ a: [1, 2, null, 4], s: ["x", "yy", "x", null] }), path);
    const whole = readFileSync(path);
    let refused = 0;
    for (let position = 0; position < whole.length; position++)
      for (const byte of [0x7f, 0xff])
        try {
          read(whole.with(position, byte), { format });
        } catch (error) {
          refused++;
          expect([error.code, /unwrap|panic|Err\(/.test(error.message)]).toEqual([
            "file-failed",
            false,
          ]);
        }
    expect(refused).toBeGreaterThan(100);
  },
);

test("another reader finds every row by the statistics that we write", async () => {
  const rows = Array.from({ length: 122_000 }, (_, row) => row);
  const path = folder()("out.parquet");
  const data = {
    decimal: rows.map((row) => `${row - 121_998}.25`),
    unsigned: rows.map((row) => (row === 0 ? 1n : 2n ** 63n + BigInt(row))),
    float: rows.map((row) => (row === 3 ? NaN : row - 1.5)),
  };
  write(frame(data, { dtypes: { decimal: pl.Decimal(38, 2) } }), path);
  const count = async (condition) =>
    Number(await duck(`select count(*) from '${path}' where ${condition}`));
  expect([
    await count("decimal > 0"),
    await count("unsigned < 5"),
    await count("float < 0"),
  ]).toEqual([2, 1, 2]);
  expect(toColumns(select(read(path), col.decimal.max()))).toEqual({ decimal: ["1.25"] });
});
