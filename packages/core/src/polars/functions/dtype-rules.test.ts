import { pl } from "tidyfloe";
import { expect, test } from "vitest";
import { formatDtype } from "../../dtype/dtype.js";
import { applyPrimitive } from "../../functions/meanings/apply-primitive.js";
import { PRIMITIVES } from "../../functions/meanings/primitives.js";
import { patterns } from "../../functions/patterns/pattern.js";
import { columnTerm } from "../../functions/terms/term.js";
import { readDtype } from "../binding/dtypes.js";
import { eagerTypes } from "../binding/frames.js";
import { elementFunction, emptyFrame } from "../foreign/probe.js";
import { compileTerm } from "../lower/lower-term.js";

// A function's dtype comes from a rule. Here Polars is asked too, by running the lowering over no rows.

const SIMPLE =
  "Bool Int8 Int32 Int64 Int128 UInt8 UInt32 UInt64 Float16 Float32 Float64 String Binary Date Time Null";
const SCALARS = [
  ...SIMPLE.split(" ").map((kind) => ({ kind })),
  { kind: "Decimal", precision: 9, scale: 2 },
  { kind: "Decimal", precision: 38, scale: 4 },
  { kind: "Datetime", unit: "ms", zone: "Asia/Tokyo" },
  { kind: "Datetime", unit: "ns", zone: null },
  { kind: "Duration", unit: "ms" },
  { kind: "Duration", unit: "us" },
  readDtype(pl.Categorical),
];
const [INT, TEXT, BOOL] = [{ kind: "Int64" }, { kind: "String" }, { kind: "Bool" }];
const STRUCT = {
  kind: "Struct",
  fields: [
    ["a", INT],
    ["b", TEXT],
  ],
};
const listOf = (inner) => ({ kind: "List", inner });
const ALL = [...SCALARS, ...SCALARS.map(listOf), { kind: "Array", inner: INT, size: 2 }, STRUCT];

const PARAMS = {
  ...{
    n: 1,
    q: 0.5,
    base: 10,
    digits: 1,
    seed: 1,
    offset: 0,
    length: 1,
    size: 2,
    minPeriods: 1,
    alpha: 0.5,
  },
  ...{
    bias: true,
    fisher: true,
    adjust: true,
    ignoreNulls: true,
    strict: true,
    nullsLast: true,
    low: true,
  },
  ...{
    reverse: false,
    center: false,
    descending: false,
    high: false,
    skipNulls: false,
    literal: false,
  },
  ...{
    all: true,
    isFraction: false,
    replace: true,
    sep: ",",
    fill: " ",
    encoding: "hex",
    format: "%T",
  },
  ...{
    pattern: patterns.text("a"),
    group: 0,
    zone: "Europe/Paris",
    ambiguous: "raise",
    name: "b",
    index: -1,
  },
  ...{ code: "invalid-data", message: "no", method: "linear", dtype: TEXT },
};
const OWN_PARAMS = {
  rank: [{ method: "average" }, { method: "dense" }],
  rollingByRange: ["sum", "mean", "max", "std"].map((statistic) => ({ statistic, width: 2n })),
  interpolate: [{}, { method: "nearest" }],
  sortBy: [{ descending: [true] }],
  struct: [{ names: ["a"] }],
  "struct.renameFields": [{ names: ["c", "d"] }],
  "struct.withFields": [{ names: ["a"] }, { names: ["c"] }],
  "str.strptime": SCALARS.filter(({ kind }) => kind.startsWith("Date")).map((dtype) => ({
    dtype,
    format: "%F %T",
  })),
  "dt.replaceTimeZone": [{}, { zone: null }, { nonExistent: "later" }],
  cast: [INT, TEXT, { kind: "Float32" }].map((dtype) => ({ dtype })),
  "list.eval": [
    { each: pl.element().isNull(), resultFor: elementFunction(pl.element().isNull()).resultFor },
  ],
};

/** The dtypes of the arguments after the first, as a function of the first's. */
const OTHERS = Object.fromEntries(
  [
    ["add sub mul div floorDiv mod pow corr cov", () => SCALARS.map((dtype) => [dtype])],
    ["eq neq gt gtEq lt ltEq same nullIf clip", (x) => ("inner" in x || x === STRUCT ? [] : [[x]])],
    ["and or xor coalesce fillNull list.concat minHorizontal sumHorizontal", (x) => [[x]]],
    ["ifElse", (x) => [[x, BOOL]]],
    ["rollingByRange", () => [[INT]]],
    ["guard filter", () => [[BOOL]]],
    ["isIn", (x) => ("inner" in x ? [] : [[listOf(x)]])],
    ["list.contains", (x) => [[x.inner ?? x]]],
    ["over sortBy gather repeatBy list.get list.shift struct.withFields", () => [[INT]]],
    ["str.slice", () => [[INT, INT]]],
    [
      "str.contains str.startsWith str.endsWith str.split str.replace str.jsonPathMatch",
      () => [[TEXT]],
    ],
    [
      "str.stripChars str.stripCharsStart str.stripCharsEnd dt.truncate dt.round dt.offsetBy",
      () => [[TEXT]],
    ],
  ].flatMap(([names, others]) => names.split(" ").map((name) => [name, others])),
);
// These take their lists, or their length, from constants. Their own tests cover them.
const NOT_OF_COLUMNS = new Set([
  "replace",
  "replaceStrict",
  "str.replace",
  "sample",
  "extendConstant",
]);

function termOf(name, dtypes, params) {
  const args = /^(n|rowNumber)$/.test(name)
    ? []
    : dtypes.map((dtype, place) => columnTerm(`c${place}`, dtype));
  try {
    return applyPrimitive(name, args, { ...PARAMS, ...params });
  } catch (error) {
    if (error.name !== "TidyfloeError") throw error;
  }
}

test.each(Object.keys(PRIMITIVES).filter((name) => !NOT_OF_COLUMNS.has(name)))(
  "%s gives the dtype of its rule",
  (name) => {
    const wrong = [];
    let compared = 0;
    for (const first of ALL)
      for (const others of OTHERS[name]?.(first) ?? [[]])
        for (const params of OWN_PARAMS[name] ?? [{}]) {
          const dtypes = [first, ...others];
          const term = termOf(name, dtypes, params);
          if (!term) continue;
          const frame = emptyFrame(dtypes.map((dtype, place) => [`c${place}`, dtype]));
          let found;
          try {
            [found] = eagerTypes(
              frame
                .lazy()
                .select([compileTerm(term)])
                .collectSync("in-memory"),
            ).values();
          } catch {
            // Polars refuses some dtypes that the row lets through, such as a list for `rank`. That is an error too.
            continue;
          }
          compared++;
          if (formatDtype(found) !== formatDtype(term.dtype))
            wrong.push(
              `${dtypes.map(formatDtype)}: ${formatDtype(found)}, not ${formatDtype(term.dtype)}`,
            );
        }
    expect(wrong).toEqual([]);
    expect(compared).toBeGreaterThan(0);
  },
);
