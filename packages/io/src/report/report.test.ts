import { col, frame, head, pl, query, select, toHTML, toMarkdown } from "tidyfloe";
import { planOf } from "@tidyfloe/core/extend";
import { expect, test } from "vitest";
import { finishNow } from "@tidyfloe/core/internal";
import { htmlTable, shownTable } from "../internal.js";

const data = frame({ shop_name: ["a", null, "c"], n: [1.25, 10, 0.125] });
const cellsOf = (html) => Array.from(html.matchAll(/<td[^>]*>(.*?)<\/td>/g), (match) => match[1]);

test("Markdown is aligned, and says what it leaves out", () => {
  expect(toMarkdown(data, { rows: 2, digits: 1 })).toBe(
    "| shop_name |    n |\n| --------- | ---: |\n| a         |  1.2 |\n|           | 10.0 |\n\n2 of 3 rows\n",
  );
  expect(toMarkdown(head(data, 0)).trim().split("\n")).toHaveLength(2);
});

test.each([toMarkdown, toHTML])("%o ends a query, called or not, and works in map", (render) => {
  expect([query(data, render), query(data, render()), ...[data].map(render)]).toEqual(
    Array(3).fill(render(data)),
  );
  expect(query(data, render({ rows: 1 }))).toBe(render(data, { rows: 1 }));
  expect(() => render(data, { row: 1 })).toThrow('Did you mean "rows"?');
  expect(() => render([{ a: 1 }])).toThrow("must be a Polars frame");
});

test.each([
  [2n ** 63n - 1n, undefined, "9223372036854775807"],
  [0.1 + 0.2, undefined, "0.30000000000000004"],
  [0.1, pl.Float32, "0.1"],
  [-Infinity, pl.Float32, "-Infinity"],
  ["12345678901234567890.10", pl.Decimal(30, 2), "12345678901234567890.10"],
  [new Date(0), pl.Date, "1970-01-01"],
  [new Date(1), undefined, "1970-01-01 00:00:00.001Z"],
  [new Date(0), pl.Datetime("ms", "Asia/Tokyo"), "1970-01-01 09:00:00+09:00"],
  [1500, pl.Duration("ms"), "PT1.5S"],
  [Uint8Array.of(255), undefined, "0xff"],
  [[{ a: 1, b: null }], undefined, "[{a: 1, b: null}]"],
  [[new Date(0)], pl.List(pl.Date), "[1970-01-01]"],
])("%o is exact", (value, dtype, text) => {
  expect(cellsOf(toHTML(frame({ x: [value] }, { dtypes: dtype ? { x: dtype } : {} })))).toEqual([
    text,
  ]);
});

test("nanoseconds are shown, and digits round the true value", () => {
  expect(cellsOf(toHTML(select(frame({ x: [1] }), col.x.cast(pl.Datetime("ns")))))).toEqual([
    "1970-01-01 00:00:00.000000001",
  ]);
  expect(cellsOf(toHTML(frame({ x: [2.675, -0.001, NaN], n: [1, 2, 3] }), { digits: 2 }))).toEqual([
    "2.67",
    "1",
    "0.00",
    "2",
    "NaN",
    "3",
  ]);
});

test("text stays text", () => {
  const risky = frame({ "<i>": ["<b>|*a* [x](y) _z_ &lt;\n\x1b\\"] });
  expect(toMarkdown(risky).split("\n")[2]).toBe(
    "| &lt;b&gt;\\|\\*a\\* \\[x\\](y) \\_z\\_ &amp;lt;<br>␛\\\\ |",
  );
  expect(toHTML(risky)).not.toMatch(/<[ib]>/);
});

const inNotebook = (shown) => shown[Symbol.for("Jupyter.display")]()["text/html"];

test("a notebook shows a frame exactly", () => {
  const exact = frame({ id: [9007199254740993n, null], bytes: [Uint8Array.of(255), null] });
  expect(cellsOf(inNotebook(query(exact, head(2)))).slice(2)).toEqual([
    "9007199254740993",
    "0xff",
    "<i>null</i>",
    "<i>null</i>",
  ]);
  const long = inNotebook(frame({ height: Array.from({ length: 21 }, (_, row) => row) }));
  expect(cellsOf(long).join(" ")).toBe("<small>Int64</small> 0 1 2 3 4 … 16 17 18 19 20");
});

test("for inspection, a table has dtypes, both ends and the size", () => {
  const html = htmlTable(finishNow(shownTable(planOf(data), { first: 1, last: 1 })), {
    inspect: true,
  });
  expect(cellsOf(html)).toEqual([
    "<small>String</small>",
    "<small>Float64</small>",
    "a",
    "1.25",
    "…",
    "…",
    "c",
    "0.125",
  ]);
  expect(html).toContain("3 rows × 2 columns");
});
