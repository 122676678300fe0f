import fc from "fast-check";
import { pl, read } from "tidyfloe";
import { describe, expect, test } from "vitest";
import { columnsOf, load, refusal } from "../../test/files.js";
import { shapeOf, TEXT } from "./profile.js";
import { hasShape } from "./shape.js";

/** A file with these values in its column `x`. */
const file = (values, sep = "\t") =>
  ["k" + sep + "x", ...values.map((value) => `k${sep}${value}`)].join("\n");
const at = (...texts) => texts.map((text) => text && new Date(text));

describe("guessed from every row", () => {
  test.each([
    [
      ["1", "-2", "+3", ""],
      [1, -2, 3, null],
    ],
    [
      ["1", ".5", "1e3", "-2.5E-1", "1.234"],
      [1, 0.5, 1000, -0.25, 1.234],
    ],
    [
      ["NaN", "-inf", "Infinity", "+INF", "nan", "1"],
      [NaN, -Infinity, Infinity, Infinity, NaN, 1],
    ],
    [
      ["NaN", "-inf", "Infinity", "NA"],
      [NaN, -Infinity, Infinity, null],
    ],
    [
      ["1,5", "1.234,5", "2.000"],
      [1.5, 1234.5, 2000],
    ],
    [
      ["1.134.237.100", "2,5"],
      [1134237100, 2.5],
    ],
    [
      ["1,234,567", "1,234", "12,34,567"],
      [1234567, 1234, 1234567],
    ],
    [
      ["1 234,5", "1\u00a0234", "1\u202f000", "1'234"],
      [1234.5, 1234, 1000, 1234],
    ],
    [
      ["\u22121.5", "(1,234.50)", "2.5-", "3"],
      [-1.5, -1234.5, -2.5, 3],
    ],
    [
      ["NA", " n/a ", "NULL", "#N/A", "-", '""', "4"],
      [null, null, null, null, null, null, 4],
    ],
    [
      ["9223372036854775807", "-9223372036854775808"],
      [2n ** 63n - 1n, -(2n ** 63n)],
    ],
    [
      ["TRUE", '"false"', "True", '""'],
      [true, false, true, null],
    ],
    [
      ["TRUE", " false", "NA"],
      [true, false, null],
    ],
    [['"2024-02-29"', '""', "0001-01-01"], at("2024-02-29", null, "0001-01-01")],
    [["2024/2/9", "2024-02-10"], at("2024-02-09", "2024-02-10")],
    [["31.01.2024", "1.2.2024"], at("2024-01-31", "2024-02-01")],
    [
      ["31 Jan 2024", "1-Feb-2024", "March 5, 2024", "9 September 2024"],
      at("2024-01-31", "2024-02-01", "2024-03-05", "2024-09-09"),
    ],
    [
      ["1/31/2024 1:05 PM", "2/1/2024 12:00:30 am"],
      at("2024-01-31T13:05Z", "2024-02-01T00:00:30Z"),
    ],
    [
      ["2024-01-01", "2024-01-01 10:30", "2024-01-01T10:30:01.25"],
      at("2024-01-01", "2024-01-01T10:30Z", "2024-01-01T10:30:01.25Z"),
    ],
    [
      [
        "2024-01-01T10:00:00+02:00",
        "2024-01-01T10:00Z",
        "2024-01-01 10:00:00 -0130",
        "2024-01-01 10:00:00+01",
        "2024-01-01 10:00:00 UTC",
      ],
      at(
        "2024-01-01T08:00Z",
        "2024-01-01T10:00Z",
        "2024-01-01T11:30Z",
        "2024-01-01T09:00Z",
        "2024-01-01T10:00Z",
      ),
    ],
    [
      ["", ""],
      [null, null],
    ],
  ])("%j", (cells, values) => {
    expect(columnsOf(file(cells)).x).toEqual(values);
  });

  test.each([
    [["007", "12"]],
    [["9223372036854775808", "1"]],
    [["+4712345678"]],
    [["192.168.100.200"]],
    [["1.2.3", "1.10.12"]],
    [["(212)", "(415)"]],
    [["None", "None"]],
    [["T", "F"]],
    [["1e999"]],
    [["2023-02-29"]],
    [["1", "true"]],
  ])("%j stays text", (cells) => {
    expect(columnsOf(file(cells)).x).toEqual(cells);
  });

  test.each([
    ["2024-01-01T00:00:00.123000Z", pl.Datetime("ms", "UTC")],
    ["2024-01-01T00:00:00.1234", pl.Datetime("us", "")],
    ["2024-01-01T00:00:00.1234567", pl.Datetime("ns", "")],
    ["1.0", pl.Float64],
  ])("%s keeps its precision", (cell, dtype) => {
    expect(read(Buffer.from(file([cell]))).dtypes[1]).toEqual(dtype);
  });

  test.each([
    ["0.5", 1, 0.5],
    ["007", "1", "007"],
    ["NA", 1, null],
    [" 2 ", 1, 2],
    ['"1,5"', 1, 1.5],
  ])("a late %s counts", (late, first, last) => {
    const { x } = columnsOf(file([...Array(30_000).fill("1"), late], ","));
    expect([x.length, x[0], x.at(-1)]).toEqual([30_001, first, last]);
  });

  test("one column's decimal mark settles another's", () => {
    expect(columnsOf("a;b\n1.234;0,5\n")).toEqual({ a: [1234], b: [0.5] });
    expect(columnsOf('a,b\n"1,234",0.5\n')).toEqual({ a: [1234], b: [0.5] });
  });

  test("a wide table is checked in every column", () => {
    const row = (cell) => Array.from({ length: 100 }, (_, position) => cell(position)).join();
    const lines = [
      row((position) => `c${position}`),
      ...Array(200).fill(row(String)),
      row((position) => (position === 77 ? "007" : "1")),
    ];
    const { c76, c77 } = columnsOf(lines.join("\n"));
    expect([c76.at(-1), c77.at(-1)]).toEqual([1, "007"]);
  });
});

describe("what is ambiguous stays text, with one warning", () => {
  test.each([
    [["1,234", "12"], "\t", '{ decimal: "," }'],
    [["1.234", "12"], ";", '{ decimal: "." }'],
    [["1.5", "1,5"], ";", "both decimal marks"],
    [["9007199254740993", "0.5"], ",", "pl.Float64"],
    [["01/02/2024", "03/04/2024"], ",", '{ dateFormat: "%d/%m/%Y" } or { dateFormat: "%m/%d/%Y" }'],
    [["13/02/2024", "02/13/2024"], ",", "dateFormat"],
    [["13/02/24"], ",", "dateFormat"],
    [["2024-01-01T10:00", "2024-01-01T10:00Z"], ",", "pl.Datetime"],
    [
      ["2024-01-01T10:00:00.1234567", "2024-01-01T10:00:00", "9999-01-01T10:00:00"],
      ",",
      "nanoseconds",
    ],
    [["1", "2", "#DIV/0!", "4"], ",", '"#DIV/0!" on line 4 is not a number'],
  ])("%j", (cells, sep, fix) => {
    const { columns, warnings } = load(file(cells, sep));
    expect(columns.x).toEqual(cells);
    expect(warnings).toEqual([expect.stringContaining('column "x"')]);
    expect(warnings[0]).toContain(fix);
  });
});

describe("options settle it", () => {
  const as = (dtype) => ({ dtypes: { x: dtype } });

  test.each([
    [{ decimal: "," }, ["1,234", "1.234"], [1.234, 1234]],
    [{ decimal: "." }, ["1,234", "1.234"], [1234, 1.234]],
    [{ nullValues: ["-999", "?"] }, ["1", "-999", "?", ""], [1, null, null, null]],
    [{ nullValues: "NA" }, ["NA", "ZA"], [null, "ZA"]],
    [{ nullValues: [] }, ["NA", "1"], ["NA", "1"]],
    [{ dateFormat: "%m/%d/%Y" }, ["01/02/2024", "NA"], at("2024-01-02", null)],
    [{ dateFormat: "%d/%m/%y" }, ["13/02/24"], at("2024-02-13")],
    [{ dateFormat: "%d/%m/%Y" }, ["2024-02-13"], at("2024-02-13")],
    [{ dateFormat: { x: "%Y%m%d %Hh%M" } }, ["20240213 10h30"], at("2024-02-13T10:30Z")],
    [as(pl.String), ["1", "NA"], ["1", "NA"]],
    [as(pl.Int16), ["007", "1.0", "NA"], [7, 1, null]],
    [as(pl.Int64), ["1,234"], [1234]],
    [as(pl.UInt64), ["18446744073709551615"], [2n ** 64n - 1n]],
    [as(pl.Decimal(6, 2)), ["1.234,50"], ["1234.50"]],
    [as(pl.Bool), ["yes", "N", "1", "T", " None"], [true, false, true, true, null]],
    [as(pl.Time), ["10:30", "23:59:59.5"], ["10:30:00", "23:59:59.500"]],
    [as(pl.Categorical), ["a", "NA"], ["a", "NA"]],
    [as(pl.Date), ["", "NA"], [null, null]],
    [
      as(pl.Datetime("ms", "Europe/Oslo")),
      ["2024-01-01 10:00", "2024-01-01T10:00Z"],
      at("2024-01-01T09:00Z", "2024-01-01T10:00Z"),
    ],
  ])("%j on %j", (options, cells, values) => {
    expect(columnsOf(file(cells), options).x).toEqual(values);
  });

  test.each([
    [as(pl.Int64), "1", "oops"],
    [as(pl.Int64), "1", "1.5"],
    [as(pl.Int8), "1", "300"],
    [as(pl.Float32), "1", "1e300"],
    [as(pl.Float64), "1", "1,2,3"],
    [as(pl.Decimal(6, 2)), "1", "0.125"],
    [as(pl.Bool), "true", "2"],
    [as(pl.Date), "2024-01-01", "2024-02-30"],
    [as(pl.Date), "2024-01-01", "2024-01-01 10:00"],
    [as(pl.Datetime("ms")), "2024-01-01", "2024-01-01 10:00:00.0001"],
    [as(pl.Datetime("ns")), "2024-01-01", "9999-01-01"],
    [{ dateFormat: "%d/%m/%Y" }, "01/02/2024", "02/13/2024"],
  ])("%j takes %s, and refuses %s with its line", (options, good, bad) => {
    expect(refusal(`k\tx\n"two\nlines"\t${good}\n\nk\t${bad}\n`, options)).toContain(
      `"data.csv", line 5: column "x" has "${bad}", which does not fit`,
    );
  });

  test("a local time that never was is refused", () => {
    expect(refusal(file(["2024-03-31 02:30"]), as(pl.Datetime("ms", "Europe/Oslo")))).toMatch(
      /^"data.csv".*2024-03-31 02:30.*non-existent/,
    );
  });

  test("a dateFormat is never overruled", () => {
    expect(refusal(file(["02/13/2024"]), { dateFormat: "%d/%m/%Y" })).toContain("line 2");
  });

  test("a dtype does not make a guess of the order of a date", () => {
    expect(refusal(file(["01/02/2024"]), as(pl.Date))).toContain("dateFormat");
  });
});

test("no value has two shapes, so that skimming cannot miss one", () => {
  const pieces = [
    "0",
    "1",
    "12",
    "13",
    "123",
    "2024",
    "999999999999999",
    ".123",
    ",123",
    "2024-01-",
    "1/13/",
    ...",.-/+e() ",
    " 10:30",
    ":05",
    "Z",
  ];
  const values = fc
    .sample(fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 7 }), {
      seed: 6,
      numRuns: 40_000,
    })
    .map((parts) => parts.join(""));
  const shapes = [...new Set(values.map(shapeOf))].filter((shape) => shape !== TEXT);
  expect(shapes.length).toBeGreaterThan(20);
  const overlaps = values.filter((value) =>
    shapes.some((shape) => hasShape(value, shape) !== (shape === shapeOf(value))),
  );
  expect(overlaps).toEqual([]);
});
