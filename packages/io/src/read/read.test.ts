import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { frame, pl, read, scan, toColumns, write } from "tidyfloe";
import { describe, expect, test } from "vitest";
import { columnsOf, folder, messageOf, refusal } from "../../test/files.js";

function bytesOf(data, name) {
  const path = folder()(name);
  write(frame(data), path);
  return readFileSync(path);
}

describe("sources", () => {
  test("a file: URL, a Uint8Array and an ArrayBuffer", () => {
    const bytes = new TextEncoder().encode("a\n1\n");
    for (const source of [pathToFileURL(folder()("a.csv", bytes)), bytes, bytes.buffer])
      expect(toColumns(read(source))).toEqual({ a: [1] });
  });

  test.each(["parquet", "arrow"])("%s is known by its bytes", (format) => {
    const bytes = bytesOf({ a: [1] }, `a.${format}`);
    expect(toColumns(read(bytes))).toEqual({ a: [1] });
    expect(columnsOf(bytes, {}, "misnamed.csv")).toEqual({ a: [1] });
  });

  test("a folder named like a partition adds no column", () => {
    expect(columnsOf(bytesOf({ a: [1] }, "a.parquet"), {}, "year=2024/a.parquet")).toEqual({
      a: [1],
    });
  });

  test("a scan of a repaired copy can be run again", () => {
    const lazy = scan(folder()("a.csv", "a\r1\r"));
    expect([toColumns(lazy), toColumns(lazy.collectSync())]).toEqual([{ a: [1] }, { a: [1] }]);
  });

  test("a missing file gets a suggestion", () => {
    const file = folder();
    file("sales.csv", "a\n");
    expect(messageOf(() => read(file("sale.csv")))).toContain('Did you mean "sales.csv"?');

    expect(messageOf(() => read(file("*.tsv")))).toContain("no file matches");
    expect(messageOf(() => read("a,b\n1,2"))).toContain("Buffer.from");
    expect(messageOf(() => scan(Buffer.from("a\n")))).toContain("use read");
  });
});

describe("a glob", () => {
  test("goes in natural order, by name, with dtypes from all its files", () => {
    const file = folder();
    file("a (1) [x]/part-10.csv", "day;id;more\n13/02/2024;007;x\n");
    file("a (1) [x]/part-2.csv", "id,day\n1,01/02/2024\n");
    file("a (1) [x]/part-3.csv", "");
    for (const reader of [read, scan])
      expect(toColumns(reader(file("a (1) [x]/part-*.csv")))).toEqual({
        id: ["1", "007"],
        day: [new Date("2024-02-01"), new Date("2024-02-13")],
        more: [null, "x"],
      });
  });

  test("stacks JSON, and Parquet, but not the two together", () => {
    const file = folder();
    for (const extension of ["jsonl", "parquet"]) {
      write(frame({ a: [1] }), file(`1.${extension}`));
      write(frame({ a: [0.5], b: ["x"] }), file(`2.${extension}`));
      expect(toColumns(scan(file(`*.${extension}`)))).toEqual({ a: [1, 0.5], b: [null, "x"] });
    }
    expect(messageOf(() => read(file("*")))).toContain("different formats");
  });
});

describe("columnar files", () => {
  test("take columns and dtypes, and lose nothing to them", () => {
    const bytes = bytesOf({ a: [1, 1.5], b: [1, 2] }, "a.parquet");
    expect(columnsOf(bytes, { columns: ["b"], dtypes: { b: pl.String } })).toEqual({
      b: ["1", "2"],
    });
    expect(refusal(bytes, { dtypes: { a: pl.Int64 } })).toContain('row 2: column "a" has 1.5');
    expect(refusal(bytes, { sep: ";" })).toContain("the option sep does not apply");
  });

  test.each(["parquet", "arrow"])("a broken %s file is named", (format) => {
    const [name, bytes] = [`a.${format}`, bytesOf({ a: [1] }, `a.${format}`)];
    expect(refusal(bytes.subarray(0, -9), {}, name)).toContain(`"${name}" is cut short`);
    expect(refusal("", {}, name)).toContain(`"${name}" is empty`);
    expect(refusal("a,b\n", {}, name)).toContain("give the option format");
    expect(refusal(bytes.fill(0xff, 8, bytes.length - 10), {}, name)).toContain(
      `"${name}" is damaged`,
    );
  });
});

test.each([
  ["a\n1\n", { delimiter: ";" }, 'there is no option "delimiter"'],
  ["a\n1\n", { sep: "::" }, "sep must be one ASCII character"],
  ["amount\n1\n", { dtypes: { amuont: pl.Int8 } }, 'Did you mean "amount"?'],
  ["a\n1\n", { columns: ["b"] }, 'there is no column "b" in "data.csv"'],
  ["a\n1\n", { dateFormat: "DD/MM/YYYY" }, '"%d/%m/%Y"'],
  ["PK\x03\x04", {}, "Excel workbook"],
  [gzipSync("a\n1\n").subarray(0, -4), {}, 'cannot unpack "data.csv"'],
])("refuses %j with %j", (content, options, cause) => {
  expect(refusal(content, options)).toContain(cause);
});
