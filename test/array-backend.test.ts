import {
  DTYPES,
  asking,
  fetchHeight,
  lazyFrameOf,
  lowerCall,
  planVerb,
  sliceRows,
  sourcePlan,
} from "@tidyfloe/core/extend";
import * as t from "tidyfloe";
import { col, n, query, toColumns } from "tidyfloe";
import { expect, test } from "vitest";

// A back end over arrays of records. A term becomes a function of one row and its group.
const strict = (operate) => (args) => (row) => {
  const values = args.map((arg) => arg(row));
  return values.includes(null) ? null : operate(...values);
};
const FUNCTIONS = {
  gt: strict((a, b) => a > b),
  mul: strict((a, b) => a * b),
  n: () => (_, group) => group.length,
  sum:
    ([x]) =>
    (_, group) =>
      group.reduce((total, row) => total + (x(row) ?? 0), 0),
};

function compile(term) {
  if (term.kind === "column") return (row) => row[term.name];
  if (term.kind === "literal") return () => term.value;
  const args = term.args.map(compile);
  const lowered = term.kind === "cast" ? args[0] : lowerCall(FUNCTIONS, term, args);
  if (!lowered) throw new t.TidyfloeError("unsupported", `arrays have no ${term.name}.`);
  return lowered;
}

const computed = (outputs, row, group) =>
  Object.fromEntries(outputs.map(({ name, term }) => [name, compile(term)(row, group)]));
const keyOf = (terms, row) => JSON.stringify(terms.map((term) => compile(term)(row)));

const OPERATIONS = {
  scan: (plan) => plan.frame,
  group: (_, rows) => rows,
  slice: ({ length }, rows) => rows.slice(0, length),
  filter: ({ condition }, rows) => rows.filter((row) => compile(condition)(row)),
  project: ({ outputs }, rows) => rows.map((row) => computed(outputs, row)),
  extend: ({ outputs }, rows) => rows.map((row) => ({ ...row, ...computed(outputs, row) })),
  sort: ({ keys }, rows) => {
    const terms = keys.map(({ term }) => term);
    return rows.toSorted((a, b) => keyOf(terms, a).localeCompare(keyOf(terms, b)));
  },
  join: ({ leftKeys, rightKeys }, left, right) =>
    left.flatMap((a) =>
      right.filter((b) => keyOf(leftKeys, a) === keyOf(rightKeys, b)).map((b) => ({ ...a, ...b })),
    ),
  aggregate: ({ keys, outputs }, rows) => {
    const groups = new Map();
    for (const row of rows) {
      const key = JSON.stringify(keys.map((name) => row[name]));
      groups.set(key, [...(groups.get(key) ?? []), row]);
    }
    return [...groups.values()].map((group) => ({
      ...group[0],
      ...computed(outputs, group[0], group),
    }));
  },
};

const rowsOf = (plan) => OPERATIONS[plan.kind](plan, ...plan.inputs.map(rowsOf));
const run = (plan) => {
  const rows = rowsOf(plan);
  return [...plan.columns.keys()].map((name) => rows.map((row) => row[name]));
};

const SALES = [
  { shop: 2, amount: 5 },
  { shop: 1, amount: 1 },
  { shop: 1, amount: 7 },
  { shop: 2, amount: 4 },
];
const SHOPS = [
  { shop: 1, city: "Oslo" },
  { shop: 2, city: "Lima" },
];

function tablesOn(backend) {
  const table = (rows, columns) =>
    lazyFrameOf(sourcePlan({ backend, ordered: true }, new Map(Object.entries(columns)), rows));
  return [
    table(SALES, { shop: DTYPES.int, amount: DTYPES.int }),
    table(SHOPS, { shop: DTYPES.int, city: DTYPES.string }),
  ];
}

const stepsWith = (shops) => [
  t.where(col.amount.gt(1)),
  t.innerJoin(shops, "shop"),
  t.groupBy("city"),
  t.summarise({ sales: n(), total: col.amount.mul(10).sum() }),
];
const WANTED = { city: ["Lima", "Oslo"], sales: [2, 1], total: [90, 70] };

test("a filter, a join and a summary run on a back end over arrays", () => {
  const [sales, shops] = tablesOn({ name: "arrays", run });
  expect(query(sales, stepsWith(shops), toColumns)).toEqual(WANTED);
  expect(query(SALES, stepsWith(t.frame(SHOPS)), toColumns)).toEqual(WANTED);
  expect(() => query(sales, t.mutate(col.amount.sqrt()))).toThrow("arrays have no sqrt");
  expect(() => sales.head(1)).toThrow("collect()");
  expect(query(sales, stepsWith(shops), t.explain())).toMatchInlineSnapshot(`
    "sort city
    aggregate sales = n(), total = sum(mul(amount, 10)) by city
    project shop, amount, city
    inner join shop = ~1
    - filter gt(amount, 1)
      scan shop, amount
    - project ~1 = shop, city
      scan shop, city"
  `);
});

test("a back end that only waits runs under query.async, as does a verb that asks for data", async () => {
  const [sales, shops] = tablesOn({ name: "slow arrays", runAsync: async (plan) => run(plan) });
  const firstHalf = planVerb(
    "firstHalf",
    asking(function* (plan) {
      return sliceRows(plan, "start", (yield* fetchHeight(plan)) / 2);
    }),
  );
  expect(await query.async(sales, stepsWith(shops), toColumns)).toEqual(WANTED);
  expect(
    (await query.async(sales, firstHalf(), t.collect(), t.mutate(col.amount.sqrt()))).height,
  ).toBe(2);
  expect(() => query(sales, stepsWith(shops))).toThrow("query.async");
  expect(() => query.lazy(sales, firstHalf())).toThrow("query.async");
});
