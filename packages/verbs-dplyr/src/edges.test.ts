import * as t from "tidyfloe";
import { col, cols, frame, n, pl, query, toColumns } from "tidyfloe";
import { describe, expect, test, vi } from "vitest";

// Every verb on one table with null keys and values: whole, within groups, and with no rows.
const df = frame({
  g: ["b", null, "b", "a", null],
  x: [2, 5, null, 2, 1],
  s: ["p q", null, "r", "p q", "s t u"],
});
const other = frame({ g: ["b", null, "z"], y: [10, 20, 30] });

const edits = frame({ g: ["b", null, "z"], x: [7, 8, 9] });
const IGNORE = { unmatched: "ignore" };

const X = [2, 5, null, 2, 1];
const same = (columns) => [columns, columns];

/** A step, some columns of its result, and those of its result after `groupBy("g")`. */
const CASES = {
  where: [t.where(col.x.gtEq(col.x.mean())), { x: [5] }, { x: [2, 5, 2] }],
  filterOut: [t.filterOut(col.x.eq(col.x.max())), { x: [2, null, 2, 1] }, { x: [null, 1] }],
  dropNulls: [t.dropNulls("x"), ...same({ x: [2, 5, 2, 1] })],
  arrange: [t.arrange(t.desc("x")), ...same({ g: [null, "b", "a", null, "b"] })],
  distinct: [t.distinct("x"), { x: [2, 5, null, 1] }, { x: X }],
  unique: [t.unique("s"), { x: [2, 5, null, 1] }, { x: X }],
  head: [t.head(2), ...same({ x: [2, 5] })],
  tail: [t.tail(2), ...same({ x: [2, 1] })],
  sliceHead: [t.sliceHead(), { x: [2] }, { g: ["a", "b", null], x: [2, 2, 5] }],
  sliceTail: [t.sliceTail(), { x: [1] }, { x: [2, null, 1] }],
  sliceMin: [t.sliceMin("x", 2), { x: [1, 2, 2] }, { x: [2, 2, 1, 5] }],
  sliceMax: [t.sliceMax(col.x.neg(), 2, { ties: false }), { g: [null, "b"] }, { x: [2, 2, 1, 5] }],
  sliceSample: [
    [t.sliceSample({ n: 1 }), t.summarise({ n: n() })],
    { n: [1] },
    { g: ["a", "b", null], n: [1, 1, 1] },
  ],
  "sliceSample with replacement": [
    [t.sliceSample({ fraction: 2, replace: true }), t.summarise({ n: n() })],
    { n: [10] },
    { n: [2, 4, 4] },
  ],
  select: [
    t.select({ y: col.x.lag() }),
    { y: [null, 2, 5, null, 2] },
    { g: ["b", null, "b", "a", null], y: [null, null, 2, null, 5] },
  ],
  mutate: [
    t.mutate({ y: col.x.sum(), z: col.y.add(t.rowNumber()) }),
    { z: [11, 12, 13, 14, 15] },
    { z: [3, 7, 4, 3, 8] },
  ],
  transmute: [t.transmute({ y: n() }), { y: [5, 5, 5, 5, 5] }, { y: [2, 2, 2, 1, 2] }],
  withColumns: [t.withColumns((c) => c.x.max()), { x: [5, 5, 5, 5, 5] }, { x: [2, 5, 2, 2, 5] }],
  rename: [[t.rename({ g: "k" }), t.count()], { n: [5] }, { k: ["a", "b", null] }],
  renameWith: [
    [t.renameWith((name) => name.toUpperCase()), t.count()],
    { n: [5] },
    { G: ["a", "b", null] },
  ],
  reorder: [[t.reorder("s"), t.drop(cols.first())], ...same({ x: X })],
  relocate: [[t.relocate("x", { after: "s" }), t.select(cols.last())], ...same({ x: X })],
  index: [t.index({ start: 0 }), ...same({ id: [0, 1, 2, 3, 4] })],
  across: [
    t.summarise(t.across(cols.string(), { n: (e) => e.count() })),
    { g_n: [3], s_n: [4] },
    { s_n: [1, 2, 1] },
  ],
  ifAny: [t.where(t.ifAny(cols.string(), (e) => e.isNull())), { x: [5, 1] }, { x: [5] }],
  ifAll: [t.where(t.ifAll(cols.all(), (e) => e.isNotNull())), { x: [2, 2] }, { x: [2, 2, 1] }],
  ungroup: [[t.ungroup(), t.count()], ...same({ n: [5] })],
  summarise: [
    t.summarise({ x: col.x.mean(), twice: col.x.mul(2) }),
    { twice: [5] },
    { g: ["a", "b", null], twice: [4, 4, 6] },
  ],
  count: [
    t.count(col.x.gt(1), { sort: true }),
    { x: [true, false, null], n: [3, 1, 1] },
    { n: [1, 1, 1, 1, 1] },
  ],
  addCount: [t.addCount("s", { weight: "x" }), { n: [4, 5, 0, 4, 1] }, { n: [2, 5, 0, 2, 1] }],
  leftJoin: [t.leftJoin(other), ...same({ y: [10, null, 10, null, null] })],
  innerJoin: [t.innerJoin(other), ...same({ x: [2, null] })],
  rightJoin: [t.rightJoin(other), ...same({ g: ["b", "b", null, "z"], y: [10, 10, 20, 30] })],
  fullJoin: [t.fullJoin(other), ...same({ y: [10, null, 10, null, null, 20, 30] })],
  semiJoin: [t.semiJoin(other), ...same({ x: [2, null] })],
  antiJoin: [t.antiJoin(other), ...same({ x: [5, 2, 1] })],
  crossJoin: [[t.crossJoin(other), t.count()], { n: [15] }, { n: [3, 6, 6] }],
  joinAsof: [
    t.joinAsof(frame({ x: [4, null, 2], y: [40, 0, 20] }), { on: "x" }),
    ...same({ y: [20, 40, null, 20, null] }),
  ],
  bindRows: [
    [t.bindRows(other), t.count()],
    { n: [8] },
    { g: ["a", "b", "z", null], n: [1, 3, 1, 3] },
  ],
  bindCols: [
    (lazy) => t.bindCols(lazy, query(lazy, t.ungroup(), t.select({ y: "x" }))),
    ...same({ y: X }),
  ],
  pivotLonger: [[t.pivotLonger("x", { dropNulls: true }), t.count()], { n: [4] }, { n: [1, 1, 2] }],
  pivotWider: [
    t.pivotWider({ idCols: "g", namesFrom: "s", valuesFrom: "x" }),
    ...same({ g: ["b", null, "a"], "p q": [2, null, 2], NA: [null, 5, null] }),
  ],
  separate: [
    t.separate("s", ["a", "b"]),
    ...same({ a: ["p", null, "r", "p", "s"], b: ["q", null, null, "q", "t u"] }),
  ],
  unite: [t.unite("u", ["s", "x"]), ...same({ u: ["p q_2", "5", "r", "p q_2", "s t u_1"] })],
  separateRows: [
    t.separateRows("s"),
    ...same({ s: ["p", "q", null, "r", "p", "q", "s", "t", "u"] }),
  ],
  fill: [t.fill("x", { direction: "up" }), { x: [2, 5, 2, 2, 1] }, { x: X }],
  replaceNulls: [
    t.replaceNulls({ x: col.x.max() }),
    { x: [2, 5, 5, 2, 1] },
    { x: [2, 5, 2, 2, 1] },
  ],
  complete: [[t.complete(["s", "x"]), t.count()], { n: [17] }, { n: [1, 4, 4] }],
  sliceAt: [t.sliceAt(-1, 1), { x: [1, 5] }, { x: [2, null, null, 1, 1] }],
  reframe: [
    t.reframe({ s: col.s.dropNulls().unique() }),
    { s: ["p q", "r", "s t u"] },
    { g: ["a", "b", "b", null], s: ["p q", "p q", "r", "s t u"] },
  ],
  "a join on a condition": [
    t.leftJoin(other, { where: (l, r) => l.x.mul(5).gtEq(r.y) }),
    ...same({ y: [10, 10, 20, null, 10, null] }),
  ],
  "a join in which nulls match": [
    t.innerJoin(other, { on: "g", nullsEqual: true }),
    ...same({ y: [10, 20, 10, 20] }),
  ],
  union: [t.union(t.head(df, 3)), ...same({ x: X })],
  intersect: [t.intersect(t.head(df, 3)), ...same({ x: [2, 5, null] })],
  setdiff: [t.setdiff(t.head(df, 3)), ...same({ x: [2, 1] })],
  rowsInsert: [t.rowsInsert(edits, "g", { conflict: "ignore" }), ...same({ x: [...X, 9] })],
  rowsUpdate: [t.rowsUpdate(edits, "g", IGNORE), ...same({ x: [7, 8, 7, 2, 8] })],
  rowsPatch: [t.rowsPatch(edits, "g", IGNORE), ...same({ x: [2, 5, 7, 2, 1] })],
  rowsUpsert: [t.rowsUpsert(edits), ...same({ x: [7, 8, 7, 2, 8, 9] })],
  rowsDelete: [t.rowsDelete(edits, "g", IGNORE), ...same({ x: [2] })],
  "nest and unnest": [[t.nest(), t.unnest("data")], { x: X }, { x: [2, null, 5, 1, 2] }],
  expand: [t.expand("x"), { x: [1, 2, 5, null] }, { x: [2, 2, null, 1, 5] }],
  fullSeq: [t.expand({ x: t.fullSeq(1) }), { x: [1, 2, 3, 4, 5] }, { x: [2, 2, 1, 2, 3, 4, 5] }],
  uncount: [
    [t.replaceNulls({ x: 0 }), t.uncount("x", { id: "copy" })],
    ...same({ copy: [1, 2, 1, 2, 3, 4, 5, 1, 2, 1] }),
  ],
  cleanNames: [
    [t.rename({ g: "The Key" }), t.cleanNames(), t.count()],
    { n: [5] },
    { the_key: ["a", "b", null] },
  ],
  describe: [
    [t.select("x", "s"), t.describe()],
    { column: ["x", "s"], nulls: [1, 1], distinct: [3, 3], median: [2, null] },
    { g: ["a", "a", "b", "b", null, null], max: [2, null, 2, null, 5, null] },
  ],
  tap: [[t.tap(() => 1), t.count()], { n: [5] }, { n: [1, 2, 2] }],
  glimpse: [[t.glimpse(), t.count()], { n: [5] }, { n: [1, 2, 2] }],
};

describe.each(Object.entries(CASES))("%s", (name, [step, whole, grouped]) => {
  const run = (...steps) => {
    const log = vi.spyOn(console, "log").mockImplementation(() => undefined);
    try {
      return query(df, ...steps);
    } finally {
      log.mockRestore();
    }
  };

  test("on null keys and values", () => expect(toColumns(run(step))).toMatchObject(whole));
  test("within groups", () => expect(toColumns(run(t.groupBy("g"), step))).toMatchObject(grouped));

  test("on no rows", () => {
    const fromOther =
      {
        rightJoin: 3,
        fullJoin: 3,
        bindRows: 3,
        union: 3,
        rowsInsert: 3,
        rowsUpsert: 3,
        ungroup: 1,
      }[name] ?? 0;
    const [full, empty] = [run(t.groupBy("g"), step), run(t.head(0), t.groupBy("g"), step)];
    expect(empty.height).toBe(fromOther);
    expect(empty.schema).toEqual(name === "pivotWider" ? { g: pl.String } : full.schema);
    const summarises =
      name === "describe" || (run(step).height === 1 && !/^(where|slice[HT]|rows)/.test(name));
    expect(run(t.head(0), step).height).toBe(summarises ? run(step).height : fromOther);
  });
});
