import * as t from "tidyfloe";
import { describe, expect, test } from "vitest";
import { columnsOf, folder, load, messageOf } from "../../test/files.js";

const { col, frame, pl, read, toColumns, write } = t;
const day = (text) => new Date(text);

/** The columns of a file that gives one warning, read again with the first option that the warning spells out. */
function following(content, name) {
  const { warnings } = load(content, undefined, name);
  expect(warnings).toHaveLength(1);
  const [, option, value] = /\{ (\w+): (.+?) \}/.exec(warnings[0]);
  return columnsOf(content, { [option]: JSON.parse(value) }, name);
}

describe("a warning's option settles it", () => {
  test.each([
    ["d\n12/15/00\n1/2/01\n", { d: [day("2000-12-15"), day("2001-01-02")] }],
    ["d\n15.12.99\n", { d: [day("1999-12-15")] }],
    ["d\n12/15/00 1:30 PM\n", { d: [day("2000-12-15T13:30Z")] }],
    ["d\n31-Jan-24\n", { d: [day("2024-01-31")] }],
    ["d,e\n1-May-24,1 May 2024\n", { d: [day("2024-05-01")], e: [day("2024-05-01")] }],
    ["d\n01/02/2024\n", { d: [day("2024-02-01")] }],
    ["v;w\n1.234;a\n", { v: [1.234], w: ["a"] }],
    ["name,v\nx,1\nNA,-\ny,2\n", { name: ["x", null, "y"], v: [1, null, 2] }],
    ["v,w\n1,NA\n#DIV/0!,2\n", { v: [1, null], w: [null, 2] }],
    ["v\n1\n#REF!\n#VALUE!\n#REF!\n#NAME?\nn/a\n", { v: [1, null, null, null, null, null] }],
    ["v\n1\n2\n3\n4\n5\n6\nabout\ntotal\n", { v: [1, 2, 3, 4, 5, 6, null, null] }],
  ])("%j", (content, columns) => expect(following(content)).toEqual(columns));

  test.each([
    ["name\rRen\x8ee\r", "Renée"],
    ["name\nEspa\x96a\n", "España"],
    ["name\nK\x9aln\n", "Köln"],
    ["name\nGarc\x92a\n", "García"],
    ["name\nM\x9fller\n", "Müller"],
    ["name\n\xcc\xee\xf1\xea\xe2\xe0\n", "Москва"],
  ])("%j is %s", (content, name) => {
    expect(following(Buffer.from(content, "latin1"))).toEqual({ name: [name] });
  });

  test("an NA is found however late it comes", () => {
    const rows = Array.from({ length: 5000 }, (_, row) => `word${row},${row}\n`).join("");
    expect(following(`name,v\n${rows}NA,1\n`).name.at(-1)).toBe(null);
  });

  test.each([
    ["name\nx\nNA\n", pl.String, ["x", "NA"]],
    ["name\n0.5\n1234567890123456789\n", pl.Float64, [0.5, 1234567890123456800]],
    ["name\tv\n1,2\t1.5\n", pl.Float64, [1.2]],
    [
      "name\n2024-01-01T00:00:00.000001Z\n2024-01-01T01:00:00\n",
      pl.Datetime("us", "UTC"),
      [day("2024-01-01"), day("2024-01-01T01:00Z")],
    ],
  ])("%j takes the dtype that its warning names", (content, dtype, values) => {
    expect(load(content).warnings).toEqual([expect.stringContaining(`pl.${dtype.variant}`)]);
    expect(columnsOf(content, { dtypes: { name: dtype } }).name).toEqual(values);
  });
});

describe("what needs no warning", () => {
  test("Western punctuation, and an NA in quotes", () => {
    const content = Buffer.from(
      'v\n"NA"\nit\x92s north\x96south\x97a \x93caf\xe9\x94 l\x92an \x8akoda\n',
      "latin1",
    );
    expect(columnsOf(content).v).toEqual(["NA", "it’s north–south—a “café” l’an Škoda"]);
  });

  test("a list in quotes is no decimal beside points", () => {
    expect(columnsOf('ids,v,n\n"1,2",1.5,"1,234"\n')).toEqual({
      ids: ["1,2"],
      v: [1.5],
      n: [1234],
    });
    expect(columnsOf('v,n\n"1,2",3\n')).toEqual({ v: [1.2], n: [3] });
  });

  test.each([
    ["v\n1.5\n-999.0\n-9.99e2\n", "-999", "data.csv"],
    ["v;w\n1,5;a\n-999,00;b\n-999;c\n", "-999.0", "data.csv"],
    ['[{"v":1.5},{"v":-999.0},{"v":-999}]', "-999", "data.json"],
  ])("a number among nullValues matches in any spelling: %j", (content, nullValues, name) => {
    expect(columnsOf(content, { nullValues }, name).v).toEqual([1.5, null, null]);
  });
});

describe("JSON has no NaN", () => {
  test.each([
    [[[1.5], [NaN]]],
    [[[[null, Infinity]], null]],
    [[{ "*": 1, b: NaN }]],
    [[[{ a: "x", b: [0.5, -Infinity] }]]],
  ])("in %j", (x) => {
    expect(messageOf(() => write(frame({ x }), folder()("x.json")))).toMatch(/column "x" has NaN/);
  });

  test("nor in an Array", () => {
    const data = frame({ x: [[1, NaN]] }, { dtypes: { x: pl.FixedSizeList(pl.Float64, 2) } });
    expect(messageOf(() => write(data, folder()("x.jsonl")))).toMatch(/column "x" has NaN/);
  });

  test("finite floats pass, at any depth", () => {
    const [path, x] = [folder()("x.json"), [[{ b: [0.5, null] }, null, { b: [] }], [], null]];
    write(frame({ x, s: [{ a: 0.5 }, null, { a: null }] }), path);
    expect(toColumns(read(path))).toEqual({ x, s: [{ a: 0.5 }, null, { a: null }] });
  });

  test("the fix covers infinities too", () => {
    const [path, data] = [folder()("x.json"), frame({ x: [0.5, NaN, Infinity] })];
    expect(messageOf(() => write(data, path))).toContain(
      'ifElse(col("x").isFinite(), col("x"), null)',
    );
    t.query(data, t.mutate({ x: t.ifElse(col("x").isFinite(), col("x"), null) }), write(path));
    expect(toColumns(read(path))).toEqual({ x: [0.5, null, null] });
  });
});

describe("an argument too many", () => {
  const data = frame({ a: [1] });
  test.each([
    () => read("a.csv", {}, "more"),
    () => t.scan("a.csv", undefined, "more"),
    () => write(data, folder()("a.csv"), {}, "more"),
    () => t.toArrow(data, "more"),
    () => t.fromArrow(t.toArrow(data), "more"),
    () => t.viaArrow(data, (table) => table, "more"),
    () => t.viaRecords(data, (rows) => rows, "more"),
  ])("%s", (call) =>
    expect(messageOf(call)).toMatch(/does not take the argument "more"\. Write \w+\(/),
  );

  test("is not what map adds", () => {
    expect(
      [data, data]
        .map(t.toArrow)
        .map(t.fromArrow)
        .map((each) => each.height),
    ).toEqual([1, 1]);
  });
});
