import { readFileSync } from "node:fs";
import { planOf, formatDtype } from "@tidyfloe/core/extend";
import { col, frame, pl, read, select, sheets, toColumns, write, writeSheets } from "tidyfloe";
import { describe, expect, test } from "vitest";
import { columnsOf, folder, listening, load, messageOf, refusal } from "../../test/files.js";
import { zipOf } from "../archives/zip-writer.js";
import { lettersOf } from "./addresses.js";
import { meaningOfCode } from "./number-formats.js";

const day = (text) => new Date(text);
const FORMATS = { date: 14, datetime: 22, time: 21, duration: 46, text: 49 };
const styled = (format, value) => ({
  xml: ` s="${Object.keys(FORMATS).indexOf(format) + 1}"${cellOf(value)}`,
});
const raw = (xml) => ({ xml });
function cellOf(value) {
  if (typeof value === "number") return `><v>${value}</v>`;
  return value.xml ?? ` t="inlineStr"><is><t>${value}</t></is>`;
}

/** A workbook of one sheet, from its rows of values or from the XML of them. */
function book(rows, { merged = [], settings = "", strings = "" } = {}) {
  const rowOf = (values, row) =>
    `<row r="${row + 1}">${values.map((value, column) => (value === null ? "" : `<c r="${lettersOf(column)}${row + 1}"${cellOf(value)}</c>`)).join("")}</row>`;
  const data = typeof rows === "string" ? rows : rows.map(rowOf).join("");
  const links = ["worksheet", "styles", "sharedStrings"].map(
    (type) => `<Relationship Id="${type}" Type="x/${type}" Target="/xl/${type}.xml"/>`,
  );
  const parts = {
    "xl/workbook.xml": `<workbook>${settings}<sheets><sheet name="S" r:id="worksheet"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${links.join("")}</Relationships>`,
    "xl/styles.xml": `<styleSheet><cellXfs>${[0, ...Object.values(FORMATS)].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></styleSheet>`,
    "xl/sharedStrings.xml": `<sst>${strings}</sst>`,
    "xl/worksheet.xml": `<worksheet><sheetData>${data}</sheetData>${merged.map((ref) => `<mergeCell ref="${ref}"/>`).join("")}</worksheet>`,
  };
  return Buffer.concat([...zipOf(Object.entries(parts).map(([name, xml]) => [name, [xml]]))]);
}
const clean = (rows, options, extras) => columnsOf(book(rows, extras), options, "book.xlsx");
const doubted = (rows, options, extras) => load(book(rows, extras), options, "book.xlsx");
const single = (...cells) => [["x"], ...cells.map((cell) => [cell])];

describe("the table in a sheet", () => {
  const table = [["a", "b", "c"], [1, "p", 2.5], [], [2, "q", 3]];
  const columns = { a: [1, 2], b: ["p", "q"], c: [2.5, 3] };

  test.each([
    [[]],
    [[["Sales by shop"], []]],
    [[["Sales"]]],
    [[[null, "Sales"], [null, "2024"], []]],
    [[["Report", null, null, null, "page 1"], []]],
  ])("is found under %j", (title) => expect(clean([...title, ...table])).toEqual(columns));

  test("may start in any cell", () => {
    expect(clean([["Title"], [], ...table.map((row) => [null, null, ...row])])).toEqual(columns);
  });

  test("is as the options say", () => {
    expect(clean(table, { range: "B1:C2" })).toEqual({ b: ["p"], c: [2.5] });
    expect(clean(table, { range: "$A$2:A", header: ["n"] })).toEqual({ n: [1, 2] });
    expect(clean(table, { skipRows: 3, header: false })).toEqual({
      column_1: [2],
      column_2: ["q"],
      column_3: [3],
    });
    expect(clean(table, { keepEmptyRows: true, columns: ["c", "a"], nullValues: "2" })).toEqual({
      c: [2.5, null, 3],
      a: [1, null, null],
    });
    expect(clean(table, { dtypes: { a: pl.String, c: pl.Decimal(4, 2) } })).toEqual({
      ...columns,
      a: ["1", "2"],
      c: ["2.50", "3.00"],
    });
    expect(refusal(book(table), { dtypes: { c: pl.Int8 } })).toContain(
      'cell C2: column "c" has "2.5"',
    );
    expect(refusal(book(table), { sep: ";" })).toContain("does not apply");
    expect(refusal(book(table), { range: "F15:A5" })).toContain("from the top left");
  });

  test("has notes below it, and the range that leaves them out works", () => {
    const rows = [...table, [], ["Source: us"]];
    const [range] = doubted(rows).warnings.flatMap(
      (warning) => /range: "(.+?)"/.exec(warning)?.[1] ?? [],
    );
    expect(clean(rows, { range })).toEqual(columns);
  });

  test("has a total below it", () => {
    expect(
      doubted([
        ["k", "v"],
        ["a", 1],
        ["b", 2],
        ["Total", 3],
      ]).warnings,
    ).toEqual([expect.stringContaining('{ range: "A1:B3" }')]);
  });

  test("may be behind a cover", () => {
    const path = folder()("out.xlsx");
    writeSheets(path, { cover: frame({ Exported: ["today"] }), data: frame({ a: [1] }) });
    expect(listening(() => read(path)).warnings).toEqual([
      expect.stringContaining("there are other sheets"),
    ]);
  });

  test("has merged cells", () => {
    const rows = [
      ["shop", "2024", null],
      [null, "Q1", "Q2"],
      ["North", 1, 2],
      [null, 3, 4],
    ];
    expect(clean(rows, {}, { merged: ["A1:A2", "B1:C1", "A3:A4"] })).toEqual({
      shop: ["North", "North"],
      "2024 Q1": [1, 3],
      "2024 Q2": [2, 4],
    });
    expect(
      doubted(
        [
          ["a", "b"],
          [9, 1],
          [null, 2],
        ],
        {},
        { merged: ["A2:A3"] },
      ),
    ).toMatchObject({
      columns: { a: [9, 9] },
      warnings: expect.arrayContaining([expect.stringContaining("merged cells, such as A2:A3")]),
    });
  });
});

describe("cells", () => {
  test.each([
    [
      [1.5, "1.234,5", "n/a"],
      [1.5, 1234.5, null],
    ],
    [
      [1.234, " 7 "],
      [1.234, 7],
    ],
    [
      ["007", 12],
      ["007", "12"],
    ],
    [
      [styled("date", 45_322), "31.12.2024"],
      [day("2024-01-31"), day("2024-12-31")],
    ],
    [
      [styled("date", 1), styled("date", 59), styled("date", 61)],
      [day("1900-01-01"), day("1900-02-28"), day("1900-03-01")],
    ],
    [
      [styled("datetime", 45_322.520833333), styled("date", 45_322.99999999999)],
      [day("2024-01-31T12:30Z"), day("2024-02-01")],
    ],
    [
      [styled("time", 0.437499999999), styled("time", 0.5 / 86_400)],
      ["10:30:00", "00:00:00.500"],
    ],
    [
      [styled("duration", 1.5), styled("time", 0.5)],
      [36 * 3.6e6, 12 * 3.6e6],
    ],
    [
      [raw(' t="b"><v>1</v>'), "false"],
      [true, false],
    ],
    [[raw(' t="d"><v>2024-01-31T10:00:00</v>')], [day("2024-01-31T10:00Z")]],
    [
      [
        raw("><f>1+1</f><v>2</v>"),
        raw('><f t="shared" si="0"/><v>3</v>'),
        raw(' t="e"><v>#N/A</v>'),
      ],
      [2, 3, null],
    ],
    [[raw(' t="str"><f>A1</f><v>a &amp; b_x000A_&#233;</v>')], ["a & b\né"]],
  ])("%j", (cells, values) => expect(clean(single(...cells)).x).toEqual(values));

  test.each([
    ['<workbookPr date1904="1"/>', "1904-01-02"],
    ['<fileVersion appName="Calc"/>', "1899-12-31"],
  ])("day 1 under %s is %s", (settings, date) => {
    expect(clean(single(styled("date", 1)), {}, { settings }).x).toEqual([day(date)]);
  });

  test.each([
    [[1, raw(' t="e"><v>#DIV/0!</v>')], [1, null], "#DIV/0! in cell A3"],
    [[1, raw("><f>A2*2</f><v></v>")], [1, null], "without their values, as in cell A3"],
    [[styled("date", 60), styled("date", 61)], [null, day("1900-03-01")], "60 in cell A2"],
    [[1, 2, 3, "many"], ["1", "2", "3", "many"], '"many" in cell A5'],
    [["01/02/2024"], ["01/02/2024"], "dateFormat"],
    [[1, styled("date", 45_322)], ["1", "2024-01-31"], "mixes numbers, dates"],
    [[styled("text", "12")], ["12"], "formatted as text. Give it pl.Int64"],
  ])("%j are doubted", (cells, x, cause) => {
    expect(doubted(single(...cells))).toEqual({
      columns: { x },
      warnings: [expect.stringContaining(cause)],
    });
  });

  test("in any spelling that XML allows", () => {
    const strings =
      "<si><r><t>a</t></r><r><rPr><b/></rPr><t xml:space='preserve'> b</t></r><rPh><t>x</t></rPh></si><si><t/></si>";
    const rows = `<x:row>\n<!-- <c> --><x:c t = 's'><x:v>0</x:v></x:c><x:c t="inlineStr"><is><t><![CDATA[<&>]]></t></is></x:c></x:row>
      <row><c s="1"/><c note="a>b"><v> 2 </v></c></row>`;
    expect(clean(rows, {}, { strings })).toEqual({ "a b": [null], "<&>": [2] });
  });

  test.each([
    ["#,##0.00\\ [$USD]", "number"],
    ['0 "days"', "number"],
    ["0.00E+00", "number"],
    ["[Red]General", "number"],
    ["mmm", "date"],
    ["[$-409]d\\-mmm\\-yy;@", "date"],
    ["mm:ss.0", "time"],
    ["h:mm AM/PM", "time"],
    ["[h]:mm", "duration"],
    ["yyyy-mm-dd hh:mm", "datetime"],
  ])("the format %s is of a %s", (code, meaning) => expect(meaningOfCode(code)).toBe(meaning));
});

describe("what is no sound workbook", () => {
  const old = Buffer.from("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "latin1");
  const whole = book(single(1));
  const declaring = (size) => {
    const bytes = Buffer.from(whole);
    bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02") + 24);
    return bytes;
  };
  test.each([
    [old, "an old Excel workbook (.xls)"],
    [Buffer.concat([old, Buffer.from("EncryptedPackage", "utf16le")]), "with a password"],
    [whole.subarray(0, -30), "cut short"],
    [declaring(4.2e9), "more than 4 GB"],
    [declaring(10), "is damaged"],
    [book('<!DOCTYPE a [<!ENTITY b "c">]>'), "its XML is broken"],
    [book('<row><c r="A1048577"><v>1</v></c></row>'), "outside its sheet"],
    ["<html><table>", "a web page"],
    ["", "is empty"],
  ])("%# is refused by name", (content, cause) =>
    expect(refusal(content, {}, "book.xlsx")).toContain(cause),
  );

  test("no wrong byte gives other values", () => {
    for (let position = 4; position < whole.length; position++) {
      let result;
      try {
        result = toColumns(read(whole.with(position, whole[position] ^ 0x55)));
      } catch (error) {
        expect(error.code).toMatch(/file-failed|invalid-argument|limit-exceeded/);
        continue;
      }
      expect(result).toEqual({ x: [1] });
    }
  });
});

describe("writing", () => {
  const there = (data, options) => {
    const path = folder()("out.xlsx");
    write(data, path);
    return read(path, options);
  };

  test("values and dtypes come back", () => {
    const columns = {
      text: ["=1+1", " <a&b>\r\n\x01_x0041_😀 "],
      long: [2n ** 62n + 1n, -1n],
      float: [0.1 + 0.2, -Infinity],
      flag: [true, null],
      date: [day("1850-01-01"), day("2024-02-29")],
      at: [day("1900-03-01T00:00:00.001Z"), day("9999-12-31T23:59:59.999Z")],
      time: ["00:00:01", "23:59:59.500"],
      span: [-1000, 9e7],
      2024: [null, null],
    };
    const dtypes = { date: pl.Date, at: pl.Datetime("ms"), time: pl.Time, span: pl.Duration("ms") };
    const data = select(frame(columns, { dtypes }), "text", col("^[^t].*|time$"));
    const back = there(data);
    expect(toColumns(back)).toEqual(columns);
    expect(Array.from(planOf(back).columns.values(), formatDtype)).toEqual(
      Array.from(planOf(data).columns.values(), formatDtype),
    );
  });

  test("no digit is rounded away", () => {
    const dtypes = {
      wide: pl.Decimal(30, 2),
      narrow: pl.Decimal(30, 2),
      single: pl.Float32,
      kind: pl.Categorical,
    };
    const data = frame(
      { wide: ["12345678901234567.89"], narrow: ["1.50"], single: [0.1], kind: ["a"] },
      { dtypes },
    );
    expect(toColumns(there(data, { dtypes: { wide: dtypes.wide } }))).toEqual({
      wide: ["12345678901234567.89"],
      narrow: [1.5],
      single: [0.1],
      kind: ["a"],
    });
    const fine = select(frame({ t: [1n] }), col.t.cast(pl.Datetime("us")));
    expect(listening(() => there(fine)).warnings).toEqual([
      expect.stringContaining("finer than a millisecond"),
    ]);
  });

  test("several sheets", () => {
    const path = folder()("out.xlsx");
    writeSheets(
      path,
      new Map([
        ["R&D", frame({ a: [1] })],
        ["2024", frame({ b: [] }).lazy()],
      ]),
    );
    expect([sheets(path), sheets(readFileSync(path))]).toEqual([
      ["R&D", "2024"],
      ["R&D", "2024"],
    ]);
    expect([toColumns(read(path, { sheet: "R&D" })), toColumns(read(path, { sheet: 1 }))]).toEqual([
      { a: [1] },
      { b: [] },
    ]);
    expect(messageOf(() => read(path, { sheet: "R&d" }))).toContain('Did you mean "R&D"?');
  });

  test.each([
    [{ "a/b": frame({ a: [1] }) }, "cannot be named"],
    [{ a: frame({ a: [1] }), A: frame({ a: [1] }) }, "two sheets"],
    [{}, "a frame for each sheet"],
    [{ a: frame({ a: [[1]] }) }, "Flatten it with explode"],
    [{ a: frame({ a: ["x".repeat(32_768)] }) }, "32,767 characters"],
    [{ a: frame({ a: new Int8Array(1_048_576) }) }, "1,048,576 rows"],
  ])("mistake %# leaves the old file", (frames, cause) => {
    const path = folder()("out.xlsx", "old");
    expect(messageOf(() => writeSheets(path, frames))).toContain(cause);
    expect(readFileSync(path, "utf8")).toBe("old");
  });
});
