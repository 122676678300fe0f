import * as t from "tidyfloe";
import { by, col, factor, frame, n, query, toRecords } from "tidyfloe";
import { expectTypeOf, test } from "vitest";

const cars = frame([{ model: "Fiat", hp: 66, cyl: 4 }]);
const bands = frame([{ band: "low", low: 0, high: 99 }]);
const row = <F extends t.Frame>(df: F) => toRecords(df)[0];

test("a factor with literal levels is a union of them", () => {
  const out = t.mutate(cars, (c) => ({
    size: factor(c.model, { levels: ["S", "M"] }),
    cyl: factor("cyl", { levels: [4, 6] }),
    code: c.model.fct.infreq().fct.code(),
  }));
  expectTypeOf(row(out).size).toEqualTypeOf<"S" | "M">();
  expectTypeOf(row(out).cyl).toEqualTypeOf<"4" | "6" | null>();
  expectTypeOf(row(out).code).toEqualTypeOf<number>();
  expectTypeOf(t.levels(out, "size")).toEqualTypeOf<string[]>();
  // @ts-expect-error It is no level.
  t.where(out, (c) => c.size.gt("XL"));
  // @ts-expect-error There is no such column.
  t.mutate(cars, { f: factor("modle") });
});

test("by has its keys checked, and keeps them in a summary", () => {
  expectTypeOf(row(query(cars, t.summarise({ n: n() }, by("cyl"))))).toEqualTypeOf<{
    n: number;
    cyl: number;
  }>();
  expectTypeOf(row(t.reframe(cars, (c) => ({ hp: c.hp.unique() }), by("cyl")))).toEqualTypeOf<{
    hp: number;
    cyl: number;
  }>();
  const sliced = query(
    cars,
    t.sliceHead(by("cyl")),
    t.sliceTail({ n: 1 }, by("cyl")),
    t.sliceAt(0, -1, by("hp")),
    t.sliceHead(2),
  );
  expectTypeOf(row(t.sliceSample(sliced, { n: 1 }, by("cyl"))).hp).toEqualTypeOf<number>();
  // @ts-expect-error There is no such column.
  query(cars, t.mutate({ n: n() }, by("cly")));
  // @ts-expect-error There is no such column.
  query(cars, t.sliceMax("hp", 1, by("cly")));
  // @ts-expect-error There is no such column.
  query(cars, t.sliceHead(1, by("cly")));
  // @ts-expect-error There is no such column.
  t.sliceAt(cars, 0, by("cly"));
  // @ts-expect-error There is no such column.
  t.sliceSample(cars, { n: 1 }, by("cly"));
});

test("a join's condition sees each side's columns", () => {
  const out = query(cars, t.leftJoin(bands, { where: (l, r) => l.hp.between(r.low, r.high) }));
  expectTypeOf(row(out).band).toEqualTypeOf<string | null>();
  // @ts-expect-error It is on the right.
  query(cars, t.leftJoin(bands, { where: (l, r) => l.low.lt(r.high) }));
  // @ts-expect-error It is no condition.
  t.leftJoin(cars, bands, { where: (l, r) => l.hp.add(r.low) });
});

test("counts, pivots, grids and nested rows have their columns", () => {
  expectTypeOf(row(t.count(cars, (c) => ({ big: c.hp.gt(9) })))).toEqualTypeOf<{
    big: boolean;
    n: number;
  }>();
  expectTypeOf(
    row(t.count(cars, { big: col("hp").gt(9), name: "cars" })).cars,
  ).toEqualTypeOf<number>();
  const wide = t.pivotWider(cars, {
    namesFrom: "cyl",
    valuesFrom: "hp",
    names: [4, 6],
    namesPrefix: "c",
  });
  expectTypeOf(row(wide)).toEqualTypeOf<{ model: string; c4: number | null; c6: number | null }>();
  expectTypeOf(row(t.expand(cars, t.nesting("model"), { cyl: t.fullSeq(1) }))).toEqualTypeOf<{
    model: string;
    cyl: number;
  }>();
  expectTypeOf(row(t.expandGrid({ a: [1], b: ["x"] }))).toEqualTypeOf<{ a: number; b: string }>();
  expectTypeOf(row(query(cars, t.groupBy("cyl"), t.nest("cars"))).cars).toEqualTypeOf<
    { model: string; hp: number }[]
  >();
  expectTypeOf(row(t.uncount(cars, "cyl", { id: "i" }))).toEqualTypeOf<{
    model: string;
    hp: number;
    i: number;
  }>();
  expectTypeOf(row(t.describe(cars)).q25).toEqualTypeOf<number | null>();
});

test("verbs of two frames, and of groups' frames", () => {
  expectTypeOf(row(t.bindRows({ a: cars, b: cars }, { id: "from" })).from).toEqualTypeOf<
    "a" | "b"
  >();
  expectTypeOf(row(query(cars, t.rowsInsert(frame([{ model: "Kia" }])))).hp).toEqualTypeOf<
    number | null
  >();
  expectTypeOf(row(query(cars, t.setdiff(cars))).hp).toEqualTypeOf<number>();
  const mapped = query(
    cars,
    t.groupBy("cyl"),
    t.groupMap((rows, key) => [{ label: `${key.cyl}${rows.height}` }]),
  );
  expectTypeOf(row(mapped)).toEqualTypeOf<{ cyl: number; label: string }>();
  expectTypeOf(row(query(cars, t.groupBy("cyl"), t.groupSplit())[0]).hp).toEqualTypeOf<number>();
});

test("new functions check their columns' dtypes", () => {
  const out = t.select(cars, (c) => ({ label: t.glue`${c.model} ${c.hp}`, day: t.makeDate(c.hp) }));
  expectTypeOf(row(out)).toEqualTypeOf<{ label: string; day: Date | null }>();
  // @ts-expect-error It is text.
  t.select(cars, (c) => c.model.iqr());
  // @ts-expect-error It is text.
  t.select(cars, (c) => t.makeDate(c.model));
});
