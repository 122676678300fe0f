import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import * as T from "tidyfloe";
import { coverage } from "@tidyfloe/sql/internal";
import { databaseFunctionsPage } from "../../docs/site/database-functions.js";
import { connection } from "./engines.js";

const { col, query } = T;

const QUERIES = {
  "a plain filter": ({ orders }) => [
    orders,
    T.where(col.amount.gt(100), col.status.isIn(["open", "late"])),
    T.select("id", "amount"),
  ],
  "a join, a summary and the top of it": ({ orders, people }) => [
    orders,
    T.leftJoin(people, "person"),
    T.mutate({ net: col.amount.mul(0.8) }),
    T.groupBy("city"),
    T.summarise({ orders: T.n(), net: col.net.sum() }),
    T.where(col.orders.gt(5)),
    T.arrange(T.desc("net")),
    T.head(10),
  ],
  "a filter by a window": ({ orders }) => [
    orders,
    T.groupBy("person"),
    T.where(col.amount.gt(col.amount.mean())),
    T.select("person", "id"),
  ],
  "a running sum": ({ orders }) => [
    orders,
    T.arrange("id"),
    T.groupBy("person"),
    T.transmute({ spent: col.amount.cumSum() }),
  ],
  "an anti join": ({ orders, people }) => [
    people,
    T.antiJoin(T.where(orders, col.status.eq("open")), "person"),
  ],
};

describe("toSQL", () => {
  const db = connection("duckdb:");

  it.each(Object.keys(QUERIES))("writes %s as SQL that can be read, and pasted", async (name) => {
    const base = await db();
    const tables = {
      orders: await base.write("orders", [{ id: 1, person: 1, amount: 150, status: "open" }], {
        mode: "replace",
      }),
      people: await base.write(
        "people",
        [
          { person: 1, city: "Oslo" },
          { person: 2, city: "Lima" },
        ],
        { mode: "replace" },
      ),
    };
    const table = query.lazy(...QUERIES[name](tables));
    const text = T.toSQL(table);
    expect(`\n${text}\n`).toMatchSnapshot();
    const pasted = await base.sql(Object.assign([text], { raw: [text] }));
    expect(T.toRecords(await query.async(pasted))).toEqual(T.toRecords(await query.async(table)));
  });
});

it.each(["DuckDB", "PostgreSQL", "Trino"])("%s has nine functions in ten", (engine) => {
  const functions = coverage();
  expect(
    functions.filter(({ engines }) => engines[engine]).length / functions.length,
  ).toBeGreaterThanOrEqual(0.9);
});

it("has the manual's table of functions by engine as the code gives it", () => {
  const words = (markdown) => markdown.replace(/[\s-]+/g, " ");
  const page = readFileSync(
    new URL("../../docs/guide/database-functions.md", import.meta.url),
    "utf8",
  );
  expect(words(page), "Run npm run docs.").toBe(words(databaseFunctionsPage()));
});
