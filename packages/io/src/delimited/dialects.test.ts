import { count, limit, n, pl, query, read, scan, select, summarise, toColumns } from "tidyfloe";
import { describe, expect, test } from "vitest";
import { columnsOf, folder, listening, load, refusal } from "../../test/files.js";

const table = { city: ["Oslo", "Lima"], rain: [763, 13] };

describe("the same table", () => {
  test.each([
    ["with no last line feed", "city,rain\nOslo,763\nLima,13"],
    ["with CRLF", "city,rain\r\nOslo,763\r\nLima,13\r\n"],
    ["with CR alone", "city,rain\rOslo,763\rLima,13\r"],
    ["with CR after the header alone", "city,rain\rOslo,763\nLima,13\n"],
    ["with CR doubled", "city,rain\r\r\nOslo,763\r\r\nLima,13\r\r\n"],
    ["with semicolons", "city;rain\nOslo;763\nLima;13\n"],
    ["with tabs", "city\train\nOslo\t763\nLima\t13\n"],
    ["with padded pipes", "city | rain\nOslo | 763\nLima | 13\n"],
    ["with spaces before quotes", '"city", "rain"\n "Oslo", 763\n"Lima" , 13\n'],
    ["after a sep= line", "sep=:\ncity:rain\nOslo:763\nLima:13\n"],
    ["under a title", "Rainfall\ncity,rain\nOslo,763\nLima,13\n"],
    ["after a quoted sep= line", '"sep=;"\r\ncity;rain\r\nOslo;763\r\nLima;13\r\n'],
    ["under a padded title", "Rainfall,\n,\ncity,rain\nOslo,763\nLima,13\n"],
    ["under a title with a comma", "Rainfall, by city\n\ncity;rain\nOslo;763\nLima;13\n"],
    ["under a title with an open quote", '"Rain\n\ncity,rain\nOslo,763\nLima,13\n'],
    ["under comments", "# source: gauge, daily\n# mm\ncity,rain\nOslo,763\nLima,13\n"],
    ["among empty rows", "\n\ncity,rain\n\nOslo,763\n,\nLima,13\n\n"],
    ["among rows of spaces", "city,rain\n  \nOslo,763\n , ,\nLima,13\n\x1a"],
    ["with a separator after each row", "city,rain\nOslo,763,\nLima,13,\n"],
    ["with a separator after the header too", "city,rain,\nOslo,763,\nLima,13,\n"],
    ["with every cell quoted", '"city","rain"\n"Oslo","763"\n"Lima","13"\n'],
  ])("%s", (_, content) => {
    expect(columnsOf(content)).toEqual(table);
  });

  test.each([
    [{ sep: " " }, "city rain\nOslo 763\nLima 13\n"],
    [{ skipRows: 2 }, "a,b\nc,d\ncity,rain\nOslo,763\nLima,13\n"],
    [{ header: ["city", "rain"] }, "\uFEFFOslo,763\nLima,13\n"],
    [{ quote: "'" }, "city,rain\n'Oslo',763\n'Lima',13\n"],
    [{ trim: true }, "city,rain\n Oslo ,763\nLima\t,13\n"],
    [{ columns: ["city", "rain"] }, "rain,sun,city\n763,1,Oslo\n13,2,Lima\n"],
  ])("given %j", (options, content) => {
    expect(Object.entries(columnsOf(content, options))).toEqual(Object.entries(table));
  });
});

describe("the separator", () => {
  test("is not fooled by commas in names and numbers", () => {
    expect(columnsOf("cost, EUR;mass, kg\n1,5;2,5\n")).toEqual({
      "cost, EUR": [1.5],
      "mass, kg": [2.5],
    });
  });

  test("is not found in a single column", () => {
    expect(columnsOf("tags\na|b\nc\n")).toEqual({ tags: ["a|b", "c"] });
    expect(columnsOf("x\n1,5\n2\n", { decimal: "," })).toEqual({ x: [1.5, 2] });
  });

  test("is pointed out if only the first row lacks it", () => {
    const { columns, warnings } = load("tags\na;b\nc;d\n");
    expect(columns).toEqual({ tags: ["a;b", "c;d"] });
    expect(warnings).toEqual([expect.stringContaining("{ skipRows: 1 }")]);
  });
});

describe("the header", () => {
  test("gives every column a name of its own", () => {
    expect(Object.keys(columnsOf("a,a,,a_2\n1,2,3,4\n"))).toEqual(["a", "a_3", "column_3", "a_2"]);
    expect(columnsOf("1,2\n", { header: false })).toEqual({ column_1: [1], column_2: [2] });
  });

  test("may have any names", () => {
    const columns = columnsOf('__proto__,*,^a$," b ",column_1\n1,2,3,4,"NA"\n');
    expect(Object.entries(columns)).toEqual([
      ["__proto__", [1]],
      ["*", [2]],
      ["^a$", [3]],
      [" b ", [4]],
      ["column_1", ["NA"]],
    ]);
  });

  test("is not taken for a title when a name is missing", () => {
    expect(columnsOf(",a\n0,x\n1,y\n")).toEqual({ column_1: [0, 1], a: ["x", "y"] });
    expect(columnsOf("a,\nx,y\nz,w\n")).toEqual({ a: ["x", "z"], column_2: ["y", "w"] });
  });

  test("under a doubtful title comes with a warning", () => {
    const { columns, warnings } = load("Our offices\ncity,country\nOslo,Norway\n");
    expect(columns).toEqual({ city: ["Oslo"], country: ["Norway"] });
    expect(warnings).toEqual([expect.stringContaining("{ skipRows: 1 }")]);
  });

  test("may be all there is, or missing too", () => {
    expect(columnsOf("a,b")).toEqual({ a: [], b: [] });
    expect(columnsOf("")).toEqual({});
  });
});

describe("cells", () => {
  test.each([
    ['5" nail', '5" nail'],
    ['"5" nail"', '5" nail'],
    ['"Big" Jim', '"Big" Jim'],
    ['"Tom" and "Jerry"', '"Tom" and "Jerry"'],
    ['"say "hi" now"', 'say "hi" now'],
    ['"say \\"hi\\", now"', 'say "hi", now'],
    ['"a\r\nb ""c"""', 'a\r\nb "c"'],
    [" voilà ", " voilà "],
    ['""', ""],
  ])("%j is %j", (cell, value) => {
    expect(columnsOf(`k,v\n1,${cell}\n2,${cell}\n`).v).toEqual([value, value]);
  });

  test('"" is null in a file that quotes everything', () => {
    expect(columnsOf('"k","v"\n"1",""\n"2","x"\n').v).toEqual([null, "x"]);
  });

  test("may be longer than the window that reads them", () => {
    const long = "line\n".repeat(50_000);
    expect(columnsOf(`k,v\n1,"${long}"\n2,x\n`).v).toEqual([long, "x"]);
  });

  test("may be long runs of spaces, digits or quotes", () => {
    const values = [
      `x${" \u00a0".repeat(100_000)}y`,
      `x${"\u00a0".repeat(200_000)}y`,
      `${"1".repeat(200_000)}x`,
      '"'.repeat(100_000),
    ];
    const lines = values.map((value) => `1,"${value.replaceAll('"', '""')}"\n`);
    expect(columnsOf(`k,v\n${lines.join("")}`).v).toEqual(values);
  });

  test("that are missing are null, with one warning", () => {
    const { columns, warnings } = load("a,b\n1\n2,3\n4\n5,6\n");
    expect(columns).toEqual({ a: [1, 2, 4, 5], b: [null, 3, null, 6] });
    expect(warnings).toEqual([expect.stringMatching(/line 2: .* 1 of 2 cells, the first of 2/)]);
  });

  test("of empty rows are kept on request", () => {
    expect(columnsOf("a\n\n1\n\n", { keepEmptyRows: true })).toEqual({ a: [null, 1, null] });
    expect(columnsOf("a,b\nNA,NA\n1,2\n")).toEqual({ a: [null, 1], b: [null, 2] });
  });
});

describe("a query that needs only a part of a scan", () => {
  const rows = 150_000;

  test.each([
    ["under a title", "Title of it\n\n", "1,x\n"],
    ["with empty rows", "", "1,x\n\n"],
    ["with line breaks in cells", "", '1,"x\n2,y"\r\n'],
    ["with what looks like a mark", "", "\uFEFFx^,y\n"],
    ["with what looks like zlib", "", "x^,y\n"],
  ])("%s", (_, top, row) => {
    const lazy = scan(folder()("a.csv", `${top}a,b\n${row.repeat(rows)}`));
    expect(query(lazy, summarise({ n: n() }), toColumns)).toEqual({ n: [rows] });
    expect(query(lazy, count("a"), toColumns).n).toEqual([rows]);
    expect(query(lazy, select("b"), limit(3)).height).toBe(3);
  });
});

describe("what is broken", () => {
  test("a row too long, however late", () => {
    expect(refusal(`a,b\n"x\ny",1\n${"z,2\n".repeat(50_000)}z,3,oops\n`)).toBe(
      '"data.csv", line 50004: this row has 3 cells, but the table has 2 columns, so "oops" would be lost. Quote any cell that has "," in it, or give sep, skipRows or header.',
    );
  });

  test("a header too short is no title", () => {
    expect(refusal("a,b\n1,2,3\n4,5,6\n")).toMatch(/line 2: this row has 3 cells/);
    expect(refusal("a,b\nx,y,z\nu,v,w\n")).toMatch(/line 2: this row has 3 cells/);
  });

  test.each([
    ["to the end", 'a,b\n1,2\n"oops,3\n4,5\n'],
    ["to a later quoted cell", 'a,b\n1,2\n"oops,3\n"x",5\n'],
    ["to a quoted cell on its line", 'a,b\n1,2\n"oops,"x"\n4,5\n'],
  ])("a quote that is open %s", (_, content) => {
    expect(refusal(content)).toMatch(/^"data.csv", line 3: the quote \("\) that opens "oops/);
  });

  test("an open quote is text when nothing is quoted", () => {
    expect(columnsOf('a\tb\n"x\t1\n', { quote: "" })).toEqual({ a: ['"x'], b: [1] });
  });
});

describe("a line that starts with #", () => {
  test.each(["", "# a comment\n"])("is the header if it names each column, after %j", (above) => {
    expect(columnsOf(`${above}# of kids,city\n2,Oslo\n3,Rome\n`)).toEqual({
      "# of kids": [2, 3],
      city: ["Oslo", "Rome"],
    });
  });

  test("is a comment if a header follows, with a warning if that could be data", () => {
    expect(columnsOf("# a,b\ncity,rain\nOslo,763\nLima,13\n")).toEqual(table);
    expect(load("# a,b\nx,y\np,q\n").warnings).toEqual([expect.stringContaining("skipRows")]);
  });
});

test("a column that is declared text says nothing of the decimal mark", () => {
  expect(columnsOf("opts\tprice\n1,2\t1.250\n", { dtypes: { opts: pl.String } }).price).toEqual([
    1.25,
  ]);
});

test("files with different separators warn of a decimal comma", () => {
  const file = folder();
  file("a.csv", "d;v\nx;1,5\n");
  file("b.csv", "d,v\ny,1.234\n");
  expect(listening(() => read(file("*.csv"))).warnings).toEqual([
    expect.stringContaining("different separators"),
  ]);
});

test("a year of two digits does not fit %Y", () => {
  expect(refusal("a,b\n01/02/24,1\n", { dateFormat: { a: "%d/%m/%Y" } })).toContain('"01/02/24"');
});
