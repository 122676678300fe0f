import fc from "fast-check";
import * as t from "tidyfloe";
import { SchemaError, col, field, frame, pl, query, schema, toColumns, validate } from "tidyfloe";
import { describe, expect, test } from "vitest";

const Order = schema(
  {
    id: field.int({ unique: true }),
    price: field.number({ min: 0 }),
    size: field.enum(["S", "M"]),
    note: field.string({ optional: true }),
  },
  { rules: { small_is_cheap: col.size.neq("S").or(col.price.lt(100)) } },
);
const good = frame({ id: [1, 2], price: [5, 500], size: ["S", "M"] });
const bad = frame({ id: [1, 2, 2, 4], price: [5, -1, null, 200], size: ["S", "L", "M", "S"] });
const found = (S, df) =>
  S.check(df).issues.map(({ column, rule, rows }) => `${column ?? ""}.${rule} ${rows}`.trim());
const failing = (declared, values, dtype?) =>
  found(schema({ x: declared }), frame({ x: values }, { dtypes: dtype ? { x: dtype } : {} }));
const day = (text: string) => new Date(text);

describe("check", () => {
  test("the report has every issue, with counts, rows and values", () => {
    expect(() => query(bad, validate(Order))).toThrowErrorMatchingInlineSnapshot(`
      [SchemaError: validate (step 1): the frame does not fit the schema (5 issues):
        - column "id" must be unique, but 2 rows fail: row 1 (2), row 2 (2)
        - column "price" must not be null, but 1 row fails: row 2
        - column "price" must be at least 0, but 1 row fails: row 1 (-1)
        - column "size" must be one of "S", "M", but 1 row fails: row 1 ("L")
        - the rule "small_is_cheap" must hold, but 1 row fails: row 3 (size = "S", price = 200)]
    `);
  });

  test("an issue counts every row, and lists the first few, at any size", () => {
    const x = Float64Array.from({ length: 300_000 }, (_, row) =>
      row % 40_000 === 39_999 ? -1 : 1,
    );
    const [issue] = schema({ x: field.number({ min: 0 }) }).check(frame({ x })).issues;
    expect(issue).toMatchObject({ count: 7, rows: [39_999, 79_999, 119_999, 159_999, 199_999] });
  });

  test.each([
    [field.number({ min: 0, max: 1 }), [0, 1, NaN, 2, -1], ["x.min 2,4", "x.max 2,3"]],
    [field.number({ max: Infinity }), [Infinity, NaN], ["x.max 1"]],
    [field.int({ max: 2n ** 53n }), [2n ** 53n, 2n ** 53n + 1n], ["x.max 1"]],
    [field.int({ nullable: true, unique: true, oneOf: [1] }), [null, null, 1], []],
    [field.int({ nullable: true, check: (e) => e.fillNull(0).gt(0) }), [null, 0], ["x.check 1"]],
    [field.int({ check: (e) => e.lt(e.mean()) }), [1, 3], ["x.check 1"]],
    [field.string({ pattern: /^a\d$/i }), ["A1", "a١"], ["x.pattern 1"]],
    [
      field.string({ minLength: 1, maxLength: 1 }),
      ["", "😀", "ab"],
      ["x.minLength 0", "x.maxLength 2"],
    ],
    [field.boolean({ oneOf: [true] }), [true, false], ["x.oneOf 1"]],
    [field.datetime({ min: "2024-01-02" }), [day("2024-01-01"), day("2024-01-02")], ["x.min 0"]],
    [field.of(pl.List, { minLength: 1 }), [[1], []], ["x.minLength 1"]],
    [field.string({ pattern: /a/ }), [null], ["x.nullable 0"]],
    [field.int(), [1.5], ["x.dtype"]],
    [field.date(), [day("2024-01-01")], ["x.dtype"]],
    [pl.Int64, [1, null], []],
    [pl.Int32, [1], ["x.dtype"]],
    [pl.Datetime, [day("2024-01-01")], []],
  ])("field %#", (declared, values, expected) => {
    expect(failing(declared, values)).toEqual(expected);
  });

  test("categories are text, and dates have bounds and members", () => {
    const short = field.string({ oneOf: ["a"], maxLength: 1 });
    expect(failing(short, ["a", "bb"], pl.Categorical)).toEqual(["x.oneOf 1", "x.maxLength 1"]);
    const first = field.date({ max: "2024-01-01", oneOf: [day("2024-01-01")] });
    const days = [day("2024-01-01"), day("2024-01-02")];
    expect(failing(first, days, pl.Date)).toEqual(["x.max 1", "x.oneOf 1"]);
  });

  test("a primary key is unique and never null", () => {
    const fields = { a: pl.Int64, b: pl.String };
    const df = frame({ a: [1, 1, 1, 2], b: ["x", "y", "x", null] });
    expect(found(schema(fields, { primaryKey: ["a", "b"] }), df)).toEqual([".primaryKey 0,2,3"]);
    expect(found(schema(fields, { primaryKey: ["a"] }), df)).toEqual([".primaryKey 0,1,2"]);
  });

  test("a broken column does not hide the issues of the others", () => {
    const df = frame({ id: [1, 1], price: ["5", "6"], szie: ["S", "M"] });
    const strict = Order.extend({}, { strict: true });
    expect(found(strict, df)).toEqual([
      "price.dtype",
      "size.missing",
      "szie.extra",
      "id.unique 0,1",
    ]);
    expect(strict.check(df).issues[1].message).toContain('Did you mean "szie"?');
  });

  test("rules may be Polars' own, expand, be constant, and read undeclared columns", () => {
    const rules = {
      own: pl.col("a").gt(1),
      each: t.cols.numeric().lt(3),
      tall: t.n().gt(2),
      lost: col.z.gt(0),
    };
    expect(found(schema({}, { rules }), frame({ a: [1, 2], b: [0, 3] }))).toEqual([
      "z.missing",
      ".own 0",
      ".each 1",
      ".tall 0,1",
    ]);
  });

  test("a rule over a set of columns does not hide that one is missing", () => {
    const S = schema({ a: pl.Int64, b: pl.Int64 }, { rules: { r: col("a", "b").gt(0) } });
    expect(found(S, frame({ a: [1] }))).toEqual(["b.missing"]);
  });

  test("any string is a column's name", () => {
    const S = schema({ "*": field.int({ min: 1 }), ["__proto__"]: field.int({ min: 1 }) });
    expect(found(S, frame({ "*": [0], ["__proto__"]: [0] }))).toEqual([
      "*.min 0",
      "__proto__.min 0",
    ]);
  });
});

describe("validate", () => {
  test("structure alone runs nothing", () => {
    const broken = t.mutate(frame({ x: ["a"] }).lazy(), { x: col.x.cast(pl.Int64) });
    expect(validate(broken, schema({ x: pl.Int64 })).columns).toEqual(["x"]);
    expect(found(schema({ x: pl.String }), broken)).toEqual(["x.dtype"]);
  });

  test("values are checked under query.lazy", () => {
    expect(() => query.lazy(bad.lazy(), validate(Order))).toThrow(SchemaError);
  });

  test("checks ignore groups, which the frame keeps", () => {
    expect(found(Order, t.groupBy(bad, "size"))).toContain("id.unique 1,2");
    expect(t.groups(validate(t.groupBy(good, "size"), Order))).toEqual(["size"]);
  });

  test("a column of nulls takes its field's dtype", () => {
    const out = validate(frame({ x: [null] }), schema({ x: field.string({ nullable: true }) }));
    expect(String(out.dtypes[0])).toBe(String(pl.String));
  });
});

describe("split", () => {
  test("names what each invalid row fails", () => {
    const { valid, invalid } = Order.split(bad.lazy());
    expect(toColumns(valid.collectSync()).id).toEqual([1]);
    expect(toColumns(invalid)._failed).toEqual([
      ["id.unique", "price.min", "size.oneOf"],
      ["id.unique", "price.nullable"],
      ["small_is_cheap"],
    ]);
  });

  test("casts the valid rows, and leaves the others as they came", () => {
    const { valid, invalid } = schema({ n: field.int() }, { coerce: true }).split(
      frame({ n: ["1", "x"] }),
    );
    expect([toColumns(valid), toColumns(invalid)]).toEqual([
      { n: [1] },
      { n: ["x"], _failed: [["n.coerce"]] },
    ]);
  });

  test("with nothing to test, every row is valid", () => {
    const { valid, invalid } = schema({ id: pl.Int64 }).split(good);
    expect([valid.height, toColumns(invalid)._failed]).toEqual([2, []]);
  });

  test("loses no row, and agrees with a plain filter", () => {
    const S = schema({ x: field.int({ min: 0, max: 5, unique: true }) });
    const holds = (x: (number | null)[]) => {
      const fits = (v) => v !== null && v >= 0 && v <= 5 && x.indexOf(v) === x.lastIndexOf(v);
      const { valid, invalid } = S.split(frame({ x }));
      expect([toColumns(valid).x, toColumns(invalid).x]).toEqual([
        x.filter(fits),
        x.filter((v) => !fits(v)),
      ]);
    };
    fc.assert(fc.property(fc.array(fc.option(fc.integer({ min: -2, max: 8 }))), holds), {
      seed: 1,
      numRuns: 40,
    });
  });
});

describe("composition", () => {
  test("pick and omit leave out the rules of the fields that go", () => {
    expect(found(Order.omit("size", "id"), bad)).toEqual(["price.nullable 2", "price.min 1"]);
    expect(found(Order.pick("size", "price"), bad)).toContain(".small_is_cheap 3");
  });

  test("an inferred schema knows kinds and nulls", () => {
    const df = frame({ a: [1], b: [null], c: [[1]], d: [Uint8Array.of(1)], e: [{ x: 1 }] });
    expect(found(t.inferSchema(df), df)).toEqual([]);
    expect(found(t.inferSchema(good), bad)).toEqual(["price.nullable 2"]);
    expect(found(t.inferSchema(bad), t.mutate(bad, { id: "x" }))).toEqual(["id.dtype"]);
  });

  test("Standard Schema takes records or a frame, and never throws on data", () => {
    const { validate: run } = schema({ n: field.int({ min: 1 }) }, { coerce: true })["~standard"];
    expect(run([{ n: "2" }])).toEqual({ value: [{ n: 2 }] });
    expect(run([])).toEqual({ value: [] });
    expect(toColumns(run(frame({ n: [1] })).value)).toEqual({ n: [1] });
    expect(run([{ n: 1 }, { n: 0 }]).issues[0].path).toEqual([1, "n"]);
    for (const junk of [5, [5], [{ n: 1 }, { n: "x" }]]) expect(run(junk).issues).toHaveLength(1);
  });

  test("records fit any dtype that holds their values", () => {
    const { validate: run } = schema({ d: field.date(), n: pl.Int8, c: pl.Categorical })[
      "~standard"
    ];
    const record = { d: day("2024-01-01"), n: 1, c: "a" };
    expect(run([record])).toEqual({ value: [record] });
    const { issues } = run([{ d: day("2024-01-01T12:00Z"), n: "1", c: "a" }]);
    expect(issues.map(({ path }) => path)).toEqual([
      [0, "n"],
      [0, "d"],
    ]);
  });
});

describe("guards", () => {
  class Shop {
    rate = 3;
    @t.accepts(Order) total(df, extra) {
      return df.height * this.rate + extra;
    }
  }

  test("pass on this and the other arguments, and name the function", () => {
    expect(new Shop().total(good, 1)).toBe(7);
    expect(() => new Shop().total(bad, 1)).toThrow(/^total: the frame does not fit/);
  });

  test("pass on the cast frame, and work as steps", () => {
    const double = t.guard(schema({ n: field.int() }, { coerce: true }), (df) =>
      t.select(df, col.n.mul(2)),
    );
    expect(toColumns(query(frame({ n: ["2"] }), double))).toEqual({ n: [4] });
  });

  test("can be turned off, which validate cannot", () => {
    t.setValidation(false);
    try {
      expect(new Shop().total(bad, 0)).toBe(12);
      expect(() => validate(bad, Order)).toThrow(SchemaError);
    } finally {
      t.setValidation(true);
    }
  });
});

test.each([
  [() => field.int({ nulable: true }), 'Did you mean "nullable"?'],
  [() => field.int({ pattern: /a/ }), 'no option "pattern"'],
  [() => field.int({ min: "1" }), "min must be a number"],
  [() => field.int({ min: 2, max: 1 }), "min is 2, above max, 1"],
  [() => field.enum([]), "at least one value"],
  [() => schema({ x: field.int }), "Call it, as in field.int()"],
  [() => schema({ id: pl.Int64 }, { primaryKey: ["idd"] }), 'Did you mean "id"?'],
  [() => schema({}, { rules: { r: col.x === 1 } }), "use .eq()"],
  [() => schema({ id: field.int({ check: (e) => e === 1 }) }).check(good), "use .eq()"],
  [() => schema({}, { rules: { r: col.price } }).check(good), "r cannot be checked"],
  [() => Order.pick("prcie"), 'Did you mean "price"?'],
  [() => Order.check([{ id: 1 }]), "frame()"],
  [() => Order.split(t.drop(good, "id")), 'column "id" is missing'],
  [() => Order.split(Order.split(bad).invalid), 'named "_failed"'],
  [() => validate(good, { id: pl.Int64 }), "Make one with schema()"],
])("mistake %# is refused, with its cause", (call, message) => {
  expect(call).toThrow(t.TidyfloeError);
  expect(call).toThrow(message);
});
