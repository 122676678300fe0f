import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as t from "tidyfloe";
import { afterAll, expect, test } from "vitest";

// What the optimiser chooses, as `explain` shows it.

const { col } = t;
const folder = mkdtempSync(join(tmpdir(), "tidyfloe-"));
afterAll(() => rmSync(folder, { recursive: true }));

const numbers = (length, make) => Int32Array.from({ length }, (_, row) => make(row));
const sales = t.frame({
  order: numbers(400_000, (row) => row >> 2),
  item: numbers(400_000, (row) => (row * 7919) % 1000),
});
const orders = t.frame({
  order: numbers(100_000, (row) => row),
  year: numbers(100_000, (row) => row % 10),
});
const items = t.frame({
  item: numbers(1000, (row) => row),
  size: numbers(1000, (row) => row % 100),
});

const ourPlan = (...args) => t.query(...args, t.explain()).split("\n\nPolars:\n")[0];
const steps = (plan, pattern) => plan.split("\n").flatMap((line) => pattern.exec(line)?.[0] ?? []);
const joinBoth = [t.innerJoin(orders, { on: "order" }), t.innerJoin(items, { on: "item" })];

test("it filters first, joins the most selective table next, and shows its estimates", () => {
  expect(ourPlan(sales, joinBoth, t.where(col.size.eq(3)), t.summarise(col.year.sum())))
    .toMatchInlineSnapshot(`
    "Tidyfloe:
    aggregate year = sum(Int64(year)) [about 1 row]
    project order, item, year, size [about 4,000 rows]
    project order, item, year, ~1, size [about 4,000 rows]
    inner join ~2 = order [about 4,000 rows]
    - project ~2 = order, year [about 100,000 rows]
      table order, year [100,000 rows]
    - inner join item = ~1 [about 4,000 rows]
      - table order, item [400,000 rows]
      - project ~1 = item, size [about 10 rows]
        filter eq(size, 3) [about 10 rows]
        table item, size [1,000 rows]"
  `);
});

test("it does the same for Parquet files", () => {
  const [a, b, c] = Object.entries({ sales, orders, items }).map(([name, df]) => {
    t.write(df, join(folder, `${name}.parquet`));
    return t.scan(join(folder, `${name}.parquet`));
  });
  const plan = ourPlan(
    a,
    t.innerJoin(b, { on: "order" }),
    t.innerJoin(c, { on: "item" }),
    t.where(col.size.eq(3)),
    t.count(),
  );
  expect(steps(plan, /inner join item.*|scan .*/)).toEqual([
    "scan order, year [100,000 rows]",
    expect.stringMatching(/about [34],\d00 rows/),
    "scan order, item [400,000 rows]",
    "scan item, size [1,000 rows]",
  ]);
});

test("a choice across tables gives each a filter", () => {
  const either = col.size
    .eq(1)
    .and(col.year.eq(2))
    .or(col.size.eq(3).and(col.year.eq(4)));
  const filters = steps(ourPlan(sales, joinBoth, t.where(either), t.count()), /filter or\(eq[^[]*/);
  expect(new Set(filters)).toEqual(
    new Set(["filter or(eq(size, 1), eq(size, 3)) ", "filter or(eq(year, 2), eq(year, 4)) "]),
  );
});

test("it summarises before a join where keys repeat, and not where each comes once", () => {
  const summaries = (left) =>
    steps(ourPlan(left, t.leftJoin(items, { on: "item" }), t.count("size")), /aggregate/).length;
  expect([summaries(sales), summaries(t.frame({ item: numbers(50_000, (row) => row) }))]).toEqual([
    2, 1,
  ]);
});

test("a chain of 50 joins starts from the one that drops the most", () => {
  const links = Array.from({ length: 49 }, (_, link) =>
    t.innerJoin(
      t.frame({
        [`k${link}`]: numbers(1000, (row) => row),
        [`k${link + 1}`]: numbers(1000, (row) => (row + 1) % 1000),
      }),
      { on: `k${link}` },
    ),
  );
  const query = [t.select(sales, { k0: "item" }), links, t.where(col.k49.eq(49)), t.count("k0")];
  expect(steps(ourPlan(...query), /inner join \w+/)[0]).toBe("inner join k0");
  expect(t.query(...query, t.toRecords)).toEqual([{ k0: 0, n: 400 }]);
});

test("a count of rows reads one column of a file", () => {
  t.write(sales, join(folder, "counted.parquet"));
  const file = t.scan(join(folder, "counted.parquet"));
  expect(t.query(file, t.count(), t.explain())).toContain("PROJECT 1/2 COLUMNS");
  expect(t.query(file, t.mutate({ order: 1 }), t.count(), t.toRecords)).toEqual([{ n: 400_000 }]);
});
