import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as t from "tidyfloe";
import { col, frame, groupBy, loadPlugin, mutate, pl, query, select, toColumns } from "tidyfloe";
import { afterAll, beforeEach, describe, expect, test } from "vitest";

const root = join(import.meta.dirname, "../..");
const folder = mkdtempSync(join(tmpdir(), "kernels-"));
afterAll(() => rmSync(folder, { recursive: true }));

function compile(name: string, ...flags: string[]): string | undefined {
  const path = join(folder, name);
  const args = [
    "-shared",
    "-fPIC",
    "-std=c99",
    "-Iinclude",
    ...flags,
    "test/kernels.c",
    "-o",
    path,
  ];
  const { error, status, stderr } = spawnSync(process.env.CC ?? "cc", args, { cwd: root });
  if (!error && status !== 0) throw new Error(String(stderr));
  return error ? undefined : path;
}

test("a file that is no library is refused", () => {
  expect(() => loadPlugin(join(folder, "absent.so"))).toThrow(/there is no file .*absent\.so/);
  expect(() => loadPlugin(new URL(import.meta.url))).toThrow("is not a shared library");
});

describe("a compiled library", () => {
  const library = compile("kernels.so");
  beforeEach(({ skip }) => skip(!library, "there is no C compiler: install one as cc, or set CC"));

  const kernel = (symbol, options = {}) =>
    loadPlugin(library).udf(symbol, { returns: pl.Float64, ...options });
  const summary = (symbol, options = {}) => kernel(symbol, { aggregate: true, ...options });
  const echo = () => kernel("echo", { returns: ([dtype]) => dtype });
  const df = frame({ k: [1, 2, 1], x: [0.5, 1.5, null] });
  const valueOf = (fn) => toColumns(select(df, fn(col.x))).x;
  const day = new Date("2024-01-01");

  const COLUMNS = [
    [pl.Int8, -1, 2],
    [pl.UInt16, 1, 2],
    [pl.Int64, -(2n ** 60n), 2n ** 60n],
    [pl.Float32, 0.5, NaN],
    [pl.Bool, true, false],
    [pl.String, "", "a longer text, é"],
    [pl.Categorical, "a", "b"],
    [undefined, Uint8Array.of(0, 1), Uint8Array.of()],
    [undefined, null, null],
    [pl.Date, day, new Date(0)],
    [pl.Datetime("us", "Europe/Paris"), day, new Date(1)],
    [pl.Datetime("ns"), day, new Date(1)],
    [pl.Duration("us"), 1, 2],
    [pl.Time, "01:00:00", "02:30:00"],
    [pl.Decimal(10, 2), "1.50", "-2.25"],
    [pl.List(pl.Categorical), ["a", null], []],
    [pl.FixedSizeList(pl.Int32, 2), [1, 2], [3, null]],
    [undefined, { a: 1, b: ["x"] }, { a: null, b: [] }],
  ];

  test.each(COLUMNS)("%s %o goes there and back, whole, in groups and empty", (dtype, a, b) => {
    for (const gap of [null, a]) {
      const x = Array.from({ length: 21 }, (_, row) => [a, b, gap, b][row % 4]);
      const data = frame(
        { k: x.map((_, row) => row % 3), x },
        { dtypes: dtype ? { x: dtype } : {} },
      );
      for (const input of [data, groupBy(data, "k"), t.head(data, 0), t.tail(data, 10)])
        expect(toColumns(mutate(input, echo()(col.x)))).toEqual(toColumns(input));
    }
  });

  test("a long column of text comes in one piece", () => {
    const x = Int32Array.from({ length: 600_000 }, (_, row) => row);
    const text = col.x.cast(pl.String);
    const out = select(frame({ x }), echo()(text).eq(text).all(), {
      y: echo()(col.x).eq(col.x).all(),
    });
    expect(toColumns(out)).toEqual({ x: [true], y: [true] });
  });

  test("an aggregation runs once a group, and finds its option among others", () => {
    const total = summary("total").with({ note: '\\"start":1', inner: { start: 2 }, start: 10 });
    expect(toColumns(query(df, groupBy("k"), t.summarise(total(col.x)))).x).toEqual([10.5, 11.5]);
  });

  test("a result may have 32-bit offsets, and an input may be released", () => {
    expect(valueOf(summary("narrow", { returns: pl.String }))).toEqual(["ok"]);
    expect(valueOf(summary("consume"))).toEqual([1]);
  });

  test.for([
    [() => valueOf(echo().with({ fail: "é" })), 'echo failed: asked to, by {"fail":"é"}'],
    [
      () => valueOf(echo().with({ short: true })),
      "echo must give one value a row, 3 in all, but gave 2",
    ],
    [() => valueOf(summary("echo")), "echo must give one value for a group, but gave 3"],
    [
      () => valueOf(kernel("echo", { returns: pl.Int64 })),
      'the format "g", where Int64 has the format "l"',
    ],
    [
      () => valueOf(summary("narrow", { returns: pl.String }).with({ broken: 1 })),
      "the result of narrow cannot be used",
    ],
    [() => valueOf(kernel("idle")), "it was not filled in"],
    [() => valueOf(kernel("idle").with({ fail: 1 })), "idle failed: it gave the status 7"],
    [() => valueOf(summary("total").with({ strat: 1 })), 'it needs a number as the option "start"'],
    [() => select(df, summary("total")(col.k)), 'input 1 must have the Arrow format "g", not "l"'],
    [() => echo().with({ a: [NaN] }), "cannot hold NaN"],
    [() => echo().with({ a: 1n }), "cannot hold 1n"],
    [() => kernel("ecko"), 'exports no "ecko"'],
    [() => loadPlugin(compile("unmarked.so", "-DUNMARKED")), "is not a Tidyfloe plugin"],
  ])("mistake %# is refused, with its cause", ([call, message]) => {
    expect(call).toThrow(t.TidyfloeError);
    expect(call).toThrow(message);
    expect(valueOf(summary("leaks"))).toEqual([0]);
  });

  test("a Decimal's format may spell out its width", () => {
    const data = frame({ x: ["1.50"] }, { dtypes: { x: pl.Decimal(10, 2) } });
    expect(toColumns(mutate(data, echo().with({ width: 1 })(col.x)))).toEqual({ x: ["1.50"] });
  });

  test("a result is copied before it is released", () => {
    expect(valueOf(summary("fleeting"))).toEqual([1]);
  });

  test("every group's result is released", () => {
    mutate(groupBy(df, "k"), echo()(col.x));
    expect(valueOf(summary("leaks"))).toEqual([0]);
  });
});
