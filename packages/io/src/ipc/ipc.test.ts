import * as arrow from "apache-arrow";
import { col, fromArrow, read, scan, select, toColumns } from "tidyfloe";
import { expect, test } from "vitest";
import { fixture, folder, listening } from "../../test/files.js";

const NOON = new Date("2024-07-01T12:00Z");
const tableIn = (zone) =>
  new arrow.Table({
    t: arrow.vectorFromArray([NOON.getTime()], new arrow.TimestampMillisecond(zone)),
  });
const clockOf = (data) => toColumns(select(data, col.t.dt.strftime("%H:%M"))).t[0];

test.each([
  ["+05:30", "17:30"],
  ["-0300", "09:00"],
  ["Z", "12:00"],
  ["utc", "12:00"],
  ["europe/paris", "14:00"],
  ["ASIA/KOLKATA", "17:30"],
  ["US/Eastern", "08:00"],
])("noon in Arrow's zone %s is %s", (zone, clock) => {
  const table = tableIn(zone);
  const path = folder()("t.arrow", arrow.tableToIPC(table, "file"));
  for (const data of [
    fromArrow(table),
    fromArrow(arrow.tableToIPC(table, "stream")),
    read(path),
    scan(path),
  ])
    expect([toColumns(data).t, clockOf(data)]).toEqual([[NOON], clock]);
});

test("an offset that no zone keeps is UTC, with advice that works", () => {
  const { result, warnings } = listening(() => fromArrow(tableIn("-03:30")));
  expect(warnings).toEqual([
    expect.stringMatching(/column "t" has the time zone "-03:30".*convertTimeZone/),
  ]);
  expect(clockOf(select(result, col.t.dt.convertTimeZone("America/St_Johns")))).toBe("09:30");
});

test.each([
  ["map", [[{ key: "a", value: 1 }], null, []]],
  ["extension", ['{"a":1}', null]],
  ["lower-case-zone", [NOON, null]],
])("%s from pyarrow", (name, values) => {
  expect(toColumns(scan(fixture(`${name}.arrow`)))).toEqual({ a: values });
});
