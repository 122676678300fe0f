import fc from "fast-check";
import {
  arrange,
  col,
  desc,
  frame,
  groupBy,
  head,
  mutate,
  query,
  rowNumber,
  toColumns,
  ungroup,
  where,
} from "tidyfloe";
import { expect, test } from "vitest";
import { STRETCH } from "./long-plans.js";

const df = frame({ g: ["a", null, "b", "a", "b", null], x: [4, 1, null, 9, 2, 7] });
const step = fc.constantFrom(
  mutate(col.x.mul(3).add(1).mod(101)),
  mutate(col.x.add(rowNumber())),
  mutate(col.x.reverse()),
  where(rowNumber().lt(6)),
  arrange(desc("x")),
  groupBy("g"),
  ungroup(),
);

test("a long plan gives in stretches what it gives whole", () => {
  const steps = fc.array(step, { minLength: STRETCH * 1.5, maxLength: STRETCH * 2.5, size: "max" });
  const law = fc.property(steps, (chain) => {
    const lazy = query.lazy(df, chain, ungroup(), head(5));
    expect(query(lazy, toColumns)).toEqual(toColumns(lazy.collectSync()));
  });
  fc.assert(law, { seed: 1, numRuns: 3, endOnFailure: true });
});
