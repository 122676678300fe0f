import { col, frame, groupBy, query, semiJoin, summarise, toColumns } from "tidyfloe";
import { expect, test } from "vitest";

test.each([0, 20, 35, 45])("the deepest expression fits the stack after %i joins", (count) => {
  const joins = Array.from({ length: count }, () => semiJoin(frame({ g: [1, 2] }), { on: "g" }));
  let deep = col.x.unique();
  for (let level = 0; level < 195; level++) deep = deep.add(1);
  const df = frame({ g: [1, 1, 2, 2], x: [1, 2, 3, 4] });
  expect(query(df, joins, groupBy("g"), summarise({ sum: deep.sum() }), toColumns)).toEqual({
    g: [1, 2],
    sum: [393, 397],
  });
});
