import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import * as t from "tidyfloe";
import { col, frame, n, pl, query, toRecords } from "tidyfloe";
import { afterAll, expect, test } from "vitest";

// Random pipelines against the same steps over arrays. Every step keeps the columns a, b and x.
const NAMES = ["a", "b", "x"];

// As in a frame, NaN equals itself and is above every number.
const rank = (value) => (Number.isNaN(value) ? Number.MAX_VALUE : value);
const compare = (p, q, descending = false) =>
  Object.is(p, q)
    ? 0
    : p === null
      ? 1
      : q === null
        ? -1
        : (descending ? -1 : 1) * (rank(p) - rank(q));
const extreme = (part, descending) => {
  const values = present(part, "x").toSorted((p, q) => compare(p, q, descending));
  return values.find((value) => !Number.isNaN(value)) ?? values[0] ?? null;
};
const sorted = (rows, keys) =>
  rows.toSorted((p, q) =>
    keys.reduce((order, [name, descending]) => order || compare(p[name], q[name], descending), 0),
  );
const present = (rows, name) => rows.map((row) => row[name]).filter((value) => value !== null);
const sum = (values) => values.reduce((total, value) => total + value, 0);

function partition(rows, keys) {
  const parts = new Map();
  for (const row of rows) {
    const key = keys.map((name) => row[name]).join();
    (parts.get(key) ?? parts.set(key, []).get(key)).push(row);
  }
  return [...parts.values()];
}

/** Each row's result from its group and its place in it, in the order of the rows. */
function perRow(rows, keys, compute) {
  const results = new Map(
    partition(rows, keys).flatMap((part) =>
      compute(part).map((value, place) => [part[place], value]),
    ),
  );
  return rows.map((row) => results.get(row));
}

const byKeys = (rows, keys) =>
  sorted(
    rows,
    keys.map((key) => [key]),
  );

const WINDOWS = {
  lag: [col.x.lag(), (part) => part.map((_, place) => part[place - 1]?.x ?? null)],
  rowNumber: [t.rowNumber(), (part) => part.map((_, place) => place + 1)],
  size: [n(), (part) => part.map(() => part.length)],
  last: [col.x.last(), (part) => part.map(() => part.at(-1).x)],
  max: [col.x.max(), (part, most = extreme(part, true)) => part.map(() => most)],
  min: [col.x.min(), (part, least = extreme(part, false)) => part.map(() => least)],
  none: [t.ifElse(n().lt(0), col.x, null), (part) => part.map(() => null)],
  cumSum: [
    col.x.cumSum().mod(7),
    (part, total = 0) => part.map(({ x }) => (x === null ? null : (((total += x) % 7) + 7) % 7)),
  ],
  plus: [
    col.x.add(col.a),
    (part) => part.map(({ x, a }) => (x === null || a === null ? null : x + a)),
  ],
};

const SUMMARIES = {
  sum: [col.x.sum(), (part) => sum(present(part, "x"))],
  first: [col.x.first(), (part) => part[0].x],
  max: [col.x.max(), (part) => extreme(part, true)],
  nUnique: [col.x.nUnique(), (part) => new Set(part.map(({ x }) => x)).size],
};

const folder = mkdtempSync(join(tmpdir(), "model-"));
afterAll(() => rmSync(folder, { recursive: true }));
let files = 0;

/** Rows as a frame, or as a scan of a file. They are floats if one is NaN. */
function table(rows, format) {
  const dtype = rows.some((row) => Object.values(row).some(Number.isNaN)) ? pl.Float64 : pl.Int64;
  const df = frame(rows, { dtypes: Object.fromEntries(NAMES.map((name) => [name, dtype])) });
  // In CSV, a row of nulls is an empty row, which the reader passes over.
  const hasBlank = rows.some((row) => Object.values(row).every((value) => value === null));
  if (!format || (format === "csv" && hasBlank)) return df;
  const path = join(folder, `${files++}.${format}`);
  t.write(df, path);
  return t.scan(path, format === "csv" ? { dtypes: { a: dtype, b: dtype, x: dtype } } : {});
}

const format = fc.constantFrom(undefined, undefined, "parquet", "csv");
const whole = fc.option(fc.integer({ min: 0, max: 3 }), { freq: 5 });
const rowsOf = (maxLength) =>
  fc
    .constantFrom(whole, whole, fc.oneof(whole, whole, fc.constant(NaN)))
    .chain((value) => rowsWith(value, maxLength));
const rowsWith = (value, maxLength) =>
  fc.array(fc.record({ a: value, b: value, x: value }, { noNullPrototype: true }), {
    maxLength,
    size: "max",
  });
const name = fc.constantFrom(...NAMES);
const keys = fc.shuffledSubarray(["a", "b"]);
const few = fc.integer({ min: 0, max: 6 });
const grouped = (by, step) => [t.groupBy(by), step, t.ungroup()];
const step = (label, verbs, model) => ({ verbs, model, toString: () => label });

function joined(rows, right, how) {
  const matches = (row) => right.filter(({ a }) => a !== null && Object.is(a, row.a));
  if (how === "semi" || how === "anti")
    return rows.filter((row) => matches(row).length > 0 === (how === "semi"));
  return rows.flatMap((row) =>
    matches(row).length === 0 && how === "left"
      ? [{ ...row, b: null }]
      : matches(row).map(({ b }) => ({ ...row, b })),
  );
}

const steps = fc.oneof(
  fc
    .tuple(name, few)
    .map(([by, limit]) =>
      step(`where ${by} < ${limit}`, t.where(col(by).lt(limit)), (rows) =>
        rows.filter((row) => row[by] !== null && row[by] < limit),
      ),
    ),
  fc
    .uniqueArray(fc.tuple(name, fc.boolean()), { minLength: 1, selector: ([by]) => by })
    .map((by) =>
      step(
        `arrange ${by}`,
        t.arrange(by.map(([key, descending]) => (descending ? t.desc(key) : key))),
        (rows) => sorted(rows, by),
      ),
    ),
  few.map((size) => step(`head ${size}`, t.head(size), (rows) => rows.slice(0, size))),
  few.map((size) =>
    step(`tail ${size}`, t.tail(size), (rows) => rows.slice(Math.max(0, rows.length - size))),
  ),
  fc
    .shuffledSubarray(NAMES, { minLength: 1 })
    .map((by) =>
      step(`distinct ${by}`, t.distinct(by, { keepAll: true }), (rows) =>
        partition(rows, by).map(([first]) => first),
      ),
    ),
  // The result may replace the window's own key, or a column that an earlier step sorted by.
  fc
    .tuple(keys, fc.constantFrom(...Object.keys(WINDOWS)), name, fc.boolean())
    .map(([by, kind, target, isOver]) => {
      const [expr, model] = WINDOWS[kind];
      const verbs =
        isOver && by.length > 0
          ? t.mutate({ [target]: expr.over(by) })
          : grouped(by, t.mutate({ [target]: expr }));
      return step(`mutate ${target} = ${kind} by ${by}`, verbs, (rows) =>
        perRow(rows, by, model).map((value, row) => ({ ...rows[row], [target]: value })),
      );
    }),
  name.map((by) =>
    step(`dropNulls ${by}`, t.dropNulls(by), (rows) => rows.filter((row) => row[by] !== null)),
  ),
  name.map((by) =>
    step(`flip ${by}`, t.mutate(col(by).neg().add(3)), (rows) =>
      rows.map((row) => ({ ...row, [by]: row[by] === null ? null : 3 - row[by] })),
    ),
  ),
  fc.constant(step("collect", t.collect(), (rows) => rows)),
  fc.constant(
    step(
      "bind to itself",
      (df) => t.bindRows(df, df),
      (rows) => [...rows, ...structuredClone(rows)],
    ),
  ),
  fc.constant(
    step(
      "semi join to itself",
      (df) => t.semiJoin(df, t.select(df, { a: "b" }), "a"),
      (rows) => {
        const known = new Set(present(rows, "b"));
        return rows.filter(({ a }) => known.has(a));
      },
    ),
  ),
  fc
    .tuple(
      fc.constantFrom(["a", "b"], ["b", "a"], ["a"], ["b"]),
      fc.constantFrom(...Object.keys(SUMMARIES)),
    )
    .map(([by, kind]) => {
      const free = ["a", "b"].filter((key) => !by.includes(key));
      const verbs = [
        t.groupBy(by),
        t.summarise(
          { x: SUMMARIES[kind][0] },
          free.map((key) => ({ [key]: n() })),
        ),
      ];
      const summary = (part) => ({
        ...part[0],
        x: SUMMARIES[kind][1](part),
        ...Object.fromEntries(free.map((key) => [key, part.length])),
      });
      return step(`summarise ${kind} by ${by}`, verbs, (rows) =>
        byKeys(partition(rows, by).map(summary), by),
      );
    }),
  fc.tuple(keys, few).map(([by, size]) =>
    step(`sliceHead ${size} by ${by}`, grouped(by, t.sliceHead(size)), (rows) =>
      byKeys(
        partition(rows, by).flatMap((part) => part.slice(0, size)),
        by,
      ),
    ),
  ),
  fc.tuple(keys, few, fc.boolean()).map(([by, size, ties]) => {
    const best = (part) =>
      sorted(part, [["x", true]]).filter(
        ({ x }, place, all) =>
          x !== null && (place < size || (ties && Object.is(x, all[size - 1]?.x))),
      );
    return step(
      `sliceMax ${size} ${ties} by ${by}`,
      grouped(by, t.sliceMax("x", size, { ties })),
      (rows) => byKeys(partition(rows, by).flatMap(best), by),
    );
  }),
  fc.tuple(rowsOf(4), fc.constantFrom("left", "inner", "semi", "anti")).map(([right, how]) => {
    const verbs = [
      how === "left" || how === "inner" ? t.drop("b") : null,
      t.join(t.drop(table(right), "x"), { on: "a", how }),
    ];
    return step(`${how} join ${JSON.stringify(right)}`, verbs, (rows) => joined(rows, right, how));
  }),
  fc.tuple(rowsOf(3), format, fc.constantFrom(1, 2)).map(([more, from, times]) =>
    step(
      `bindRows ${asText(more)} from ${from}, ${times} times`,
      (df) => query.lazy(df, Array(times).fill(t.bindRows(table(more, from)))),
      (rows) => [
        ...rows,
        ...Array(times)
          .fill(more)
          .flat()
          .map((row) => ({ ...row })),
      ],
    ),
  ),
);

const asText = (rows) => rows.map((row) => NAMES.map((key) => row[key]).join()).join(" ");

function agrees(rows, pipeline, from) {
  const want = pipeline.reduce((current, { model }) => model(current), rows);
  return (
    asText(
      toRecords(
        query(
          table(rows, from),
          pipeline.map(({ verbs }) => verbs),
        ),
      ),
    ) === asText(want)
  );
}

test("a random pipeline gives the rows of a naive model, in order", () => {
  fc.assert(
    fc.property(rowsOf(14), fc.array(steps, { maxLength: 6, size: "max" }), format, agrees),
    {
      seed: 1,
      numRuns: 1000,
    },
  );
});

test("and so it does on enough rows for the streaming engine and the rewrites", () => {
  const many = fc.sample(whole, { seed: 1, numRuns: 9973 });
  const rows = Array.from({ length: 60_000 }, (_, row) => ({
    a: many[row % 9973],
    b: many[(row * 7) % 9967],
    x: many[(row * 13) % 9949],
  }));
  const result = fc.check(
    fc.property(fc.array(steps, { minLength: 2, maxLength: 4 }), (pipeline) =>
      agrees(rows, pipeline),
    ),
    { seed: 1, numRuns: 40 },
  );
  expect(result.counterexample?.join()).toBeUndefined();
});
