import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as T from "tidyfloe";
import { ENGINES, connection } from "./engines.js";

const { col, frame, pl, query, toColumns, toRecords } = T;
const replace = { mode: "replace" };
const sorted = async (table, name = "n") =>
  toColumns(await query.async(table, T.arrange(name)))[name];
const numbers = (count) => frame({ n: Array.from({ length: count }, (_, n) => n) });

/** Text made of what means something in SQL, in a template or in a bulk load. */
const HOSTILE = fc.sample(
  fc.string({
    unit: fc.constantFrom(
      ..."'\"\\;%_?`\n\r\t é😀,.()",
      "--",
      "/*",
      "*/",
      "$1",
      "$$",
      "\\N",
      "''",
      "${x}",
      " or 1=1",
      "null",
      "e",
    ),
    minLength: 1,
    maxLength: 7,
  }),
  { numRuns: 60, seed: 1 },
);

describe.each(ENGINES)("$engine", ({ engine, url }) => {
  const db = connection(url);

  describe("db.write", () => {
    it("refuses a table that is there, and replaces or appends when told", async () => {
      const base = await db();
      await base.write("modes", numbers(2), replace);
      await expect(base.write("modes", numbers(1))).rejects.toThrow('Pass { mode: "replace" }');
      expect(await sorted(await base.write("modes", [{ n: 7 }], { mode: "append" }))).toEqual([
        0, 1, 7,
      ]);
      expect(await base.tables()).toContain("modes");
    });

    it("replaces a table by a query over itself", async () => {
      const table = await (await db()).write("itself", numbers(3), replace);
      const doubled = await (
        await db()
      ).write("itself", T.mutate(table, { n: col.n.mul(2) }), replace);
      expect(await sorted(doubled)).toEqual([0, 2, 4]);
    });

    it("leaves the old table whole, and no other behind, when a replace or an append fails", async () => {
      const base = await db();
      const table = await base.write("whole", numbers(300), replace);
      const failing = T.mutate(table, { n: col.n.cast(pl.Int8) });
      for (const mode of ["replace", "append"])
        await expect(base.write("whole", failing, { mode })).rejects.toThrow("does not fit");
      expect(await sorted(await base.table("whole"))).toHaveLength(300);
      expect((await base.tables()).filter((name) => name.startsWith("tidyfloe_"))).toEqual([]);
    });

    it("refuses to append what a column would round", async () => {
      await (await db()).write("narrow", numbers(1), replace);
      await expect((await db()).write("narrow", [{ n: 0.5 }], { mode: "append" })).rejects.toThrow(
        "Convert them with cast",
      );
    });
  });

  describe("text", () => {
    it("stays text as a stored value, a constant, a sent row and a value of a template", async () => {
      const base = await db();
      const data = frame({ n: HOSTILE.map((_, n) => n), text: HOSTILE });
      const table = await base.write("hostile", data, replace);
      expect(toColumns(await query.async(table, T.arrange("n"))).text).toEqual(HOSTILE);
      expect(await sorted(T.where(table, col.text.isIn(HOSTILE)))).toHaveLength(HOSTILE.length);
      expect(await sorted(T.antiJoin(table, data, "text"))).toEqual([]);
      for (const text of HOSTILE.slice(0, 20))
        expect(
          toRecords(await query.async(await base.sql`select ${text} as v, 1-${-1} as w`)),
        ).toEqual([{ v: text, w: 2 }]);
    });

    it("stays text as the name of a column and of a table", async () => {
      const base = await db();
      const names = [...new Set(HOSTILE)].slice(0, 25);
      const record = Object.fromEntries(names.map((name, n) => [name, n]));
      const table = await base.write(`t${names[0]}"; drop table hostile; --`, [record], replace);
      const sums = T.mutate(Object.fromEntries(names.map((name) => [name, col(name).sum()])));
      expect(toRecords(await query.async(table, sums, T.where(T.n().eq(1))))).toEqual([record]);
    });

    it("cannot be put inside a template's quotes, nor passed in place of a template", async () => {
      const base = await db();
      await expect(base.sql`select '${"x"}'`).rejects.toThrow("inside quotes or a comment");
      await expect(base.sql("select 1")).rejects.toThrow("tag for a template");
    });
  });

  it("gives batches of the size asked for, and goes on after a loop is left", async () => {
    const table = T.arrange(await (await db()).write("batched", numbers(2500), replace), "n");
    const firsts = [];
    for await (const batch of (await db()).batches(table, { rows: 1000 }))
      firsts.push([toColumns(batch).n[0], batch.height]);
    expect(firsts).toEqual([
      [0, 1000],
      [1000, 1000],
      [2000, 500],
    ]);
    for await (const batch of (await db()).batches(table, { rows: 10 }))
      if (batch.height > 0) break;
    expect(await sorted(T.head(table, 2))).toEqual([0, 1]);
  });

  it("runs queries that overlap", async () => {
    const table = await (await db()).write("overlap", numbers(100), replace);
    const limits = Array.from({ length: 20 }, (_, n) => n * 5);
    const counts = await Promise.all(
      limits.map((limit) =>
        query.async(table, T.where(col.n.lt(limit)), T.count({ name: "rows" })),
      ),
    );
    expect(counts.map((each) => toRecords(each)[0].rows)).toEqual(limits);
  });

  it("says what to do where it cannot give a frame's answer", async () => {
    const table = await (await db()).write("refusing", numbers(3), replace);
    expect(() => query(table)).toThrow("query.async");
    expect(() => T.mutate(table, { m: col.n.lag() })).toThrow("arrange");
    expect(() => T.mutate(table, { m: pl.col("n").add(1) })).toThrow(
      new RegExp(`${engine}.*collect\\(\\)`),
    );
    expect(() => T.leftJoin(table, numbers(10_001), "n")).toThrow("db.write");
    await expect((await db()).table("refusng")).rejects.toThrow('Did you mean "refusing"?');
  });
});
