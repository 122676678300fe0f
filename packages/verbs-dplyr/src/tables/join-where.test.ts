import fc from "fast-check";
import * as t from "tidyfloe";
import { col, frame, mutate, n, query, toColumns } from "tidyfloe";
import { expect, test } from "vitest";

const has = (...values) => values.every((value) => value !== null);

/** A condition for a join, and the same over two records. */
const CONDITIONS = {
  "one comparison": [(l, r) => l.a.lt(r.a), (l, r) => has(l.a, r.a) && l.a < r.a],
  "the same from the right": [(l, r) => r.a.ltEq(l.a), (l, r) => has(l.a, r.a) && r.a <= l.a],
  "a left point in a range": [
    (l, r) => l.a.between(r.a, r.b),
    (l, r) => has(l.a, r.a, r.b) && l.a >= r.a && l.a <= r.b,
  ],
  "a right point in an open range": [
    (l, r) => [r.a.gt(l.a), r.a.lt(l.b)],
    (l, r) => has(l.a, l.b, r.a) && r.a > l.a && r.a < l.b,
  ],
  overlap: [
    (l, r) => l.a.ltEq(r.b).and(l.b.gtEq(r.a)),
    (l, r) => has(l.a, l.b, r.a, r.b) && l.a <= r.b && l.b >= r.a,
  ],
  "strict overlap of integers and floats": [
    (l, r) => l.a.lt(r.b.div(2)).and(l.b.gt(r.a)),
    (l, r) => has(l.a, l.b, r.a, r.b) && l.a < r.b / 2 && l.b > r.a,
  ],
  "two comparisons one way": [
    (l, r) => l.a.lt(r.a).and(l.b.ltEq(r.b)),
    (l, r) => has(l.a, l.b, r.a, r.b) && l.a < r.a && l.b <= r.b,
  ],
  "an equality, a comparison and a filter": [
    (l, r) => [l.a.mod(2).eq(r.a.mod(2)), l.b.gt(r.b), r.a.gt(1)],
    (l, r) => has(l.a, l.b, r.a, r.b) && l.a % 2 === r.a % 2 && l.b > r.b && r.a > 1,
  ],
  "comparisons of text": [
    (l, r) => l.g.gt(r.g).and(l.a.neq(r.a)),
    (l, r) => has(l.g, r.g, l.a, r.a) && l.g > r.g && l.a !== r.a,
  ],
  "either of two": [
    (l, r) => l.a.eq(r.a).or(r.b.isNull()),
    (l, r) => (has(l.a, r.a) && l.a === r.a) || r.b === null,
  ],
};

const KEYS = [
  [{}, () => true],
  [{ on: "g" }, (l, r) => l.g !== null && l.g === r.g],
  [{ on: "g", nullsEqual: true }, (l, r) => l.g === r.g],
];

function joinedByLoops(how, left, right, matches) {
  const partners = (l) => right.filter((r) => matches(l, r));
  if (how === "semi" || how === "anti")
    return left.filter((l) => partners(l).length > 0 === (how === "semi")).map((l) => [l.id, null]);
  const pairs = left.flatMap((l) => {
    const found = partners(l).map((r) => [l.id, r.id]);
    return found.length === 0 && (how === "left" || how === "full") ? [[l.id, null]] : found;
  });
  const strays = right.filter((r) => !left.some((l) => matches(l, r))).map((r) => [null, r.id]);
  return how === "right" || how === "full" ? [...pairs, ...strays] : pairs;
}

const number = fc.option(fc.integer({ min: 0, max: 5 }), { freq: 8 });
const table = fc
  .array(fc.record({ g: fc.constantFrom("p", "q", null), a: number, b: number }))
  .map((rows) => rows.map((row, id) => ({ id, ...row })));

/** The first row gives an empty table its dtypes. */
const frameOf = (rows) => t.tail(frame([{ id: 0, g: "", a: 0, b: 0 }, ...rows]), rows.length);

test.each(Object.entries(CONDITIONS))("%s joins as two loops do", (_, [where, holds]) => {
  fc.assert(
    fc.property(table, table, fc.constantFrom(...KEYS), (left, right, [keys, sameKeys]) => {
      for (const how of ["inner", "left", "right", "full", "semi", "anti"]) {
        const rows = t.toRecords(t.join(frameOf(left), frameOf(right), { how, where, ...keys }));
        expect(
          rows.map((row) => [row.id, row.id_right ?? null]),
          how,
        ).toEqual(joinedByLoops(how, left, right, (l, r) => sameKeys(l, r) && holds(l, r)));
      }
    }),
    { seed: 7, numRuns: 20 },
  );
});

test("ranges, overlaps and filtering joins do not build every pair", async () => {
  // There are 10¹¹ pairs.
  const rows = frame({ a: Int32Array.from({ length: 320_000 }, (_, row) => row) });
  const ranges = mutate(rows, { b: col.a.add(1) });
  const size = async (step) =>
    toColumns(await query.async(ranges, step, t.summarise({ n: n() }))).n[0];
  expect(await size(t.innerJoin(ranges, { where: CONDITIONS["a left point in a range"][0] }))).toBe(
    639_999,
  );
  expect(await size(t.innerJoin(ranges, { where: CONDITIONS.overlap[0] }))).toBe(959_998);
  expect(await size(t.antiJoin(ranges, { where: (l, r) => l.a.lt(r.a) }))).toBe(1);
});

test("dates meet instants, NaN is above every number, and factors compare by level", () => {
  const pairs = (left, right) =>
    toColumns(t.innerJoin(t.index(left), t.index(right), { where: (l, r) => l.x.gtEq(r.x) }));
  const days = mutate(frame({ x: ["2024-01-01", "2024-01-02"] }), { x: col.x.str.toDate() });
  expect(pairs(days, frame({ x: [new Date("2024-01-01T12:00Z")] })).id).toEqual([2]);
  expect(pairs(frame({ x: [-0, NaN, -Infinity] }), frame({ x: [0.5, 0, NaN] }))).toMatchObject({
    id: [1, 2, 2, 2],
    id_right: [2, 1, 2, 3],
  });
  const sizes = mutate(frame({ x: ["L", "S"] }), { x: t.factor("x", { levels: ["S", "M", "L"] }) });
  expect(pairs(sizes, frame({ x: ["M"] })).x).toEqual(["L"]);
});

test.each([
  [[1, 2, 3], "backward", [null, 1, 2]],
  [[1, 2, 3], "forward", [2, 3, null]],
  [[-Infinity, 0, 0.1, Infinity], "backward", [null, 1, 2, 3]],
  [[new Date(0), new Date(1)], "forward", [2, null]],
])("a strict as-of join of %o looks %s", (x, strategy, expected) => {
  const joined = t.joinAsof(frame({ x }), t.index(frame({ x })), {
    on: "x",
    strategy,
    exact: false,
  });
  expect(toColumns(joined).id).toEqual(expected);
});

const df = frame({ a: [1], s: ["x"] });

test.each([
  [{ where: col.a.gt(1) }, /must be a function/],
  [{ where: (l, r) => l.a === r.a }, /must give a condition/],
  [{ where: (l, r) => l.a.gt(r.b) }, /no column "b" on the right/],
  [{ where: (l, r) => l.a.gt(r.a.mean()) }, /one pair of rows at a time/],
  [{ where: (l, r) => l.a.gt(r.s) }, /String/],
  [{ where: (l, r) => l.a.gt(r.a), validate: "1:1" }, /cannot go with where/],
])("%o is refused", (options, message) => {
  expect(() => t.innerJoin(df, df, options)).toThrow(message);
});
