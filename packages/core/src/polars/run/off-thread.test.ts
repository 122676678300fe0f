import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as t from "tidyfloe";
import { afterEach, expect, test, vi } from "vitest";
import { binding } from "../binding/native.js";

const { col, pl } = t;
const ROWS = 600_001;
const table = t
  .query(
    t.frame({ row: Int32Array.from({ length: ROWS }, (_, row) => row) }),
    t.mutate({
      text: t.ifElse(col.row.mod(3).eq(0), "junk", col.row.cast(pl.String)),
      kind: t.factor(col.row.mod(2).cast(pl.String), { levels: ["1", "0"] }),
      day: col.row.mod(1000).cast(pl.Date),
    }),
  )
  .rechunk();

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

test.each([
  ["new columns", [t.mutate({ long: col.text.str.length().gt(4), place: t.rowNumber() })]],
  ["a filter", [t.mutate({ twice: col.row.mul(2) }), t.where(col.twice.mod(7).eq(0))]],
  ["a small summary", [t.groupBy("kind", "day"), t.summarise(col.row.sum(), col.text.max())]],
  ["a large summary", [t.count("row", "kind", "day")]],
  [
    "a cast of what a filter leaves",
    [t.where(col.text.neq("junk")), t.mutate({ text: col.text.cast(pl.Int64) })],
  ],
])("%s: the same frame as query's, from another thread", async (_, steps) => {
  const offThread = vi.spyOn(binding.JsLazyFrame.prototype, "collect");
  const [later, now] = [await t.query.async(table, steps), t.query(table, steps)];
  expect(offThread).toHaveBeenCalled();
  expect(later.frameEqual(now, true)).toBe(true);
  expect(t.toRecords(t.tail(later, 3))).toEqual(t.toRecords(t.tail(now, 3)));
});

test("a summary leaves no file behind, whether it is small, is large or fails", async () => {
  const folder = mkdtempSync(join(tmpdir(), "tidyfloe-"));
  vi.stubEnv("TMPDIR", folder);
  await t.query.async(table, t.count("kind"));
  await t.query.async(table, t.count("row"));
  const late = t.summarise(col.row.cast(pl.Int16).sum());
  await expect(t.query.async(table, late)).rejects.toThrow(/conversion/);
  expect(readdirSync(folder)).toEqual([]);
  rmSync(folder, { recursive: true });
  // Nor does it need a place for one.
  expect(await t.query.async(table, t.count(), t.toRecords)).toEqual([{ n: ROWS }]);
});

test("a small query lets the event loop turn, and a small join with many pairs leaves the main thread", async () => {
  const offThread = vi.spyOn(binding.JsLazyFrame.prototype, "collect");
  const small = t.head(table, 1000);
  let hasTurned = false;
  setImmediate(() => (hasTurned = true));
  await t.query.async(small, t.count("kind"));
  expect([hasTurned, offThread.mock.calls.length]).toEqual([true, 0]);
  await t.query.async(small, t.innerJoin(small, { on: "kind" }), t.count());
  expect(offThread).toHaveBeenCalled();
});

test("a signal that has fired stops even a query that only picks columns", async () => {
  const cancelled = t.query.async.with({ signal: AbortSignal.abort() });
  await expect(cancelled(table, t.select("row"))).rejects.toThrow(/cancelled/);
});
