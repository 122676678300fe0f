import { describe, expect, it } from "vitest";
import * as T from "tidyfloe";
import { ENGINES, beside, connection } from "./engines.js";

const { by, col, cols, field, frame, query } = T;
const { g, x, y } = col;

const DATA = frame({
  id: [1, 2, 3, 4, 5, 6],
  g: ["b", null, "b", "a", null, "b"],
  x: [2, 5, null, 2, 1, 7],
  s: ["p q", null, "r", "p q", "s t u", "r"],
});
const OTHER = frame({ id: [1, 2, 9], g: ["b", null, "z"], y: [3, 1, 30] });

const within = { where: (l, r) => l.x.gt(r.y) };
const edits = (other) => query.lazy(other, T.select("id", { x: "y" }));
const matched = (other) => T.where(edits(other), col.id.lt(9));
const keys = (other) => T.select(other, "g");

/** Steps whose rows do not depend on an order. Each gets the other table. */
const IN_ANY_ORDER = {
  where: () => T.where(x.gtEq(x.mean())),
  filterOut: () => T.filterOut(x.eq(x.median())),
  "whether a group's values vary": () => [
    T.mutate({ none: T.ifElse(x.gt(9), x, null), some: T.ifElse(x.eq(2), x, null), all: 3 }),
    T.mutate(
      T.across(["x", "s", "none", "some", "all"], {
        varies: (e) => e.nUnique().gt(1),
        same: (e) => e.nUnique().lt(2),
        two: (e) => e.nUnique().eq(2),
      }),
    ),
  ],
  "summaries of a constant column": () => [
    T.mutate({ x: 3 }),
    T.summarise(
      Object.fromEntries(
        "nUnique count nullCount sum mean median min std"
          .split(" ")
          .map((name) => [name, x[name]()]),
      ),
    ),
  ],
  distinct: () => T.distinct("x"),
  sliceMin: () => T.sliceMin("x", 2),
  "sliceMax of a share": () => T.sliceMax("x", { fraction: 0.5 }),
  "selectors and across": () => T.summarise(T.across(cols.numeric(), { top: (e) => e.max() })),
  "relocate and rename": () => [
    T.relocate("x", { after: "s" }),
    T.renameWith((name) => `${name} Z`),
    T.cleanNames(),
  ],
  count: () => T.count({ big: x.gt(1) }, { sort: true }),
  "count of all levels": () => [
    T.mutate({ s: T.factor("s") }),
    T.where(x.gt(2)),
    T.count("s", { drop: false }),
  ],
  addCount: () => T.addCount("s", { weight: "x" }),
  "summarise by": () => [T.ungroup(), T.summarise({ x: x.sum() }, by("g"))],
  "sliceMax by": () => [T.ungroup(), T.sliceMax("x", 1, by("g"))],
  describe: () => T.describe(),
  ...Object.fromEntries(
    ["innerJoin", "leftJoin", "rightJoin", "fullJoin", "semiJoin", "antiJoin"].flatMap((verb) => [
      [`${verb} where nulls match`, (other) => T[verb](other, { on: "g", nullsEqual: true })],
      [`${verb} on a comparison`, (other) => T[verb](T.select(other, "y"), within)],
      [`${verb} on a key and a comparison`, (other) => T[verb](other, { on: "id", ...within })],
    ]),
  ),
  "a join that is validated": (other) => T.leftJoin(other, { on: "id", validate: "1:1" }),
  crossJoin: (other) => T.crossJoin(other),
  ...Object.fromEntries(
    [
      {},
      { exact: false },
      { strategy: "forward", exact: false },
      { strategy: "nearest", tolerance: 2 },
    ].map((options) => [
      `joinAsof ${JSON.stringify(options)}`,
      (other) => T.joinAsof(T.select(other, { x: "y" }, { y: "id" }), { on: "x", ...options }),
    ]),
  ),
  ...Object.fromEntries(
    ["union", "intersect", "setdiff"].map((verb) => [
      verb,
      (other) => [T.select("g"), T[verb](keys(other))],
    ]),
  ),
  rowsInsert: (other) => T.rowsInsert(T.where(edits(other), col.id.eq(9)), "id"),
  rowsUpdate: (other) => T.rowsUpdate(matched(other), "id"),
  rowsPatch: (other) => T.rowsPatch(matched(other), "id"),
  rowsUpsert: (other) => T.rowsUpsert(edits(other), "id"),
  rowsDelete: (other) => T.rowsDelete(T.select(matched(other), "id"), "id"),
  bindRows: (other) => T.bindRows([other], { id: "from" }),
  pivotLonger: () => T.pivotLonger(["id", "x"], { dropNulls: true }),
  "pivotLonger to several values": () => [
    T.rename({ id: "v_1", x: "v_2" }),
    T.pivotLonger(/^v_/, { namesTo: [".value", "set"], namesSep: "_" }),
  ],
  "pivotWider with sorted names": () =>
    T.pivotWider({ namesFrom: "s", valuesFrom: "x", namesSort: true }),
  "pivotWider with given names": () =>
    T.pivotWider({ namesFrom: "s", valuesFrom: "x", names: ["r", "p q"] }),
  separate: () => T.separate("s", ["a", "b"]),
  "separate by groups": () => T.separate("s", /(?<a>\w) ?(?<b>.*)/),
  unite: () => T.unite("u", ["s", "x"]),
  separateRows: () => T.separateRows("s"),
  replaceNulls: () => T.replaceNulls({ x: x.max() }),
  complete: () => T.complete(["s", "x"]),
  "complete over a sequence": () => [T.dropNulls("x"), T.complete([{ x: T.fullSeq(1) }])],
  expand: () => T.expand("s", "x"),
  uncount: () => [T.dropNulls("x"), T.uncount("x")],
  validate: () => T.validate(T.schema({ id: field.int({ min: 1, unique: true }) })),
  "a DAG": () => T.dag({ y: x.mul(2), z: y.sub(y.mean()) }).select(),
  "a user's verb": () => (table) => T.where(table, g.isNotNull()),
};

const IN_ORDER = {
  tail: () => T.tail(2),
  sliceTail: () => T.sliceTail(),
  sliceAt: () => T.sliceAt(1, -1),
  "distinct with all columns": () => T.distinct("x", { keepAll: true }),
  index: () => T.index({ name: "row" }),
  fill: () => T.fill("x", { direction: "up" }),
  reframe: () => T.reframe({ x: x.head(2) }),
  bindCols: (other) => T.bindCols(T.select(T.bindRows(other, [other]), "y")),
  sliceSample: () => [T.sliceSample({ n: 2, seed: 1 }), T.count()],
  "sliceSample with replacement": () => [
    T.sliceSample({ n: 9, replace: true, seed: 1 }),
    T.count(),
  ],
};

describe.each(ENGINES)("$engine", ({ url }) => {
  const db = connection(url);
  let written;
  const tables = () =>
    (written ??= db().then(async (base) => [
      await base.write("verbs_main", DATA, { mode: "replace" }),
      await base.write("verbs_other", OTHER, { mode: "replace" }),
    ]));

  it.each(Object.entries({ ...IN_ANY_ORDER, ...IN_ORDER }))(
    "gives a frame's rows for %s, in groups too",
    async (_, steps) => {
      const [main, other] = (await tables()).map((table) => T.arrange(table, "id"));
      for (const grouping of [false, T.groupBy("g")]) {
        const [found, wanted] = beside(
          await query.async(main, grouping, steps(other)),
          query(DATA, grouping, steps(OTHER)),
        );
        expect(found).toEqual(wanted);
      }
    },
  );

  it.each(Object.entries(IN_ANY_ORDER))("needs no order for %s", async (_, steps) => {
    const [main, other] = await tables();
    const results = [await query.async(main, steps(other)), query(DATA, steps(OTHER))];
    const [found, wanted] = beside(...results.map((rows) => T.arrange(rows, cols.all())));
    expect(found).toEqual(wanted);
  });

  it.each(Object.entries(IN_ORDER))("asks for an order for %s", async (_, steps) => {
    const [main, other] = await tables();
    await expect(query.async(main, steps(other))).rejects.toThrow("arrange");
  });
});
