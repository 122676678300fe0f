import fc from "fast-check";
import {
  arrange,
  col,
  frame,
  groupBy,
  join,
  mutate,
  query,
  select,
  summarise,
  toColumns,
  where,
} from "tidyfloe";
import { expect, test } from "vitest";
import { LARGE } from "../../plan/plan.js";

const table = (rows, seed, name) => {
  const keys = fc.sample(fc.option(fc.nat(rows)), { seed, numRuns: rows, unbiased: true });
  return frame({
    k: keys,
    text: keys.map((key) => `${key % 3}`),
    [name]: keys.map((_, row) => row),
  });
};
const [left, right] = [table(LARGE, 1, "a"), table(LARGE, 2, "b")];
// A sorted key without nulls is merged, not hashed.
const sortedKey = [where(col.k.isNotNull()), arrange("k")];

test("a large join gives eagerly what it gives by numbering and sorting", () => {
  const before = fc.constantFrom(
    [],
    arrange("k"),
    arrange("k", { descending: true }),
    where(col.k.lt(500)),
    sortedKey,
    [where(col.k.lt(3000)), mutate(col.k.mod(200))],
    [mutate(col.k.floorDiv(20)), sortedKey],
    mutate(col.k.add(0.5).floor()),
  );
  const after = fc.constantFrom([], select("a"), where(col.a.mod(2).eq(0)), [
    groupBy("k"),
    summarise(col.a.last()),
  ]);
  const keys = fc.constantFrom(["k"], ["text", "k"]);
  const law = fc.property(
    before,
    before,
    fc.constantFrom("left", "inner", "semi", "anti"),
    keys,
    after,
    (first, second, how, on, last) => {
      const lazy = query.lazy(left, first, join(query.lazy(right, second), { how, on }), last);
      return (
        JSON.stringify(query(lazy, toColumns)) === JSON.stringify(toColumns(lazy.collectSync()))
      );
    },
  );
  expect(fc.check(law, { seed: 1, numRuns: 80 }).failed).toBe(false);
});
