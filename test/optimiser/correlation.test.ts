import * as t from "tidyfloe";
import { expect, test } from "vitest";

const [ROWS, GROUPS] = [240_000, 8];
let state = 1;
const draw = () => (state = (state * 48_271) % 2_147_483_647) % 1000;
const pairs = Array.from({ length: ROWS }, () => [draw(), draw()]).map(([a, b], row) => ({
  group: row % GROUPS,
  x: row % 11 === 0 ? null : a,
  y: row % 13 === 0 ? null : a + b,
}));

/** From exact sums of the whole numbers, which no offset changes. */
const exact = Array.from({ length: GROUPS }, (_, group) => {
  const rows = pairs.filter((row) => row.group === group && row.x !== null && row.y !== null);
  const sum = (term) => BigInt(rows.reduce((total, row) => total + term(row), 0));
  const n = BigInt(rows.length);
  const spread = (a, b) =>
    Number(n * sum((row) => row[a] * row[b]) - sum((row) => row[a]) * sum((row) => row[b]));
  const xy = spread("x", "y");
  return { r: xy / Math.sqrt(spread("x", "x") * spread("y", "y")), v: xy / Number(n * (n - 1n)) };
});

const table = t.frame(pairs);
const associations = (x) =>
  t.query(
    table,
    t.mutate({ x }),
    t.groupBy("group"),
    t.summarise({ r: t.corr("x", "y"), v: t.cov("x", "y") }),
    t.toRecords,
  );

test.each([
  ["near zero", t.col.x, 1e-15],
  ["all far from zero", t.col.x.add(1e12), 1e-15],
  // Sums about one value would be wrong from the first digit. This is the accuracy of Polars' own way.
  ["far from each other's", t.col.x.add(t.col.group.mul(1e12)), 1e-5],
])("correlations of large groups keep their digits when the values are %s", (_, x, tolerance) => {
  const errors = associations(x).flatMap(({ r, v }, group) => [
    r / exact[group].r - 1,
    v / exact[group].v - 1,
  ]);
  expect(Math.max(...errors.map(Math.abs))).toBeLessThan(tolerance);
});

test("a group that is constant, or has NaN, has no correlation, and the others are untouched", () => {
  for (const odd of [5, NaN]) {
    const [first, second] = associations(t.ifElse(t.col.group.eq(0), odd, t.col.x));
    expect([first.r, second.r]).toEqual([null, expect.closeTo(exact[1].r, 12)]);
  }
});
