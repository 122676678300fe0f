import { expect, it } from "vitest";
import { col, connect, groupBy, n, query, summarise, toColumns } from "tidyfloe";

it("has both servers, so that no test of them was passed over", () => {
  expect(Object.keys(process.env)).toEqual(
    expect.arrayContaining(["TIDYFLOE_POSTGRES", "TIDYFLOE_TRINO"]),
  );
});

it("runs a query over Trino's tpch catalog on both nodes", async () => {
  const db = await connect(process.env.TIDYFLOE_TRINO);
  const lines = await db.table(["tpch", "sf1", "lineitem"]);
  const flags = await query.async(
    lines,
    groupBy("l_returnflag"),
    summarise({ rows: n(), most: col.l_quantity.max() }),
  );
  // TPC-H's specification gives the number of lines at this scale.
  expect(toColumns(flags).rows.reduce((a, b) => a + b)).toBe(6_001_215);

  const readers = await db.sql`
    select distinct node_id from system.runtime.tasks
    where processed_input_rows > 100000 and query_id = (
      select max(query_id) from system.runtime.queries
      where query like '%l_returnflag%' and query not like '%runtime%')`;
  expect(toColumns(await query.async(readers)).node_id.toSorted()).toEqual([
    "coordinator",
    "worker",
  ]);
  await db.close();
});
