import { DTYPES, literalTerm, type Dtype, type Term } from "@tidyfloe/core/extend";
import {
  PRIMITIVES,
  applyPrimitive,
  columnTerm,
  patterns,
  type PrimitiveName,
} from "@tidyfloe/core/internal";
import { columnOf } from "../compile/statement.js";
import type { Dialect } from "../dialects/dialect.js";
import { DUCKDB } from "../dialects/duckdb-dialect.js";
import { POSTGRES } from "../dialects/postgres-dialect.js";
import { TRINO } from "../dialects/trino-dialect.js";
import { upwards } from "../text/fragment.js";
import { TermWriter } from "./lower-term.js";

const DIALECTS = [DUCKDB, POSTGRES, TRINO];

const listType = (inner: Dtype): Dtype => ({ kind: "List", inner });
const [FLOAT, TEXT, BOOL] = [
  columnTerm("x", DTYPES.float),
  columnTerm("s", DTYPES.string),
  columnTerm("b", DTYPES.bool),
];
const [ONE, FLOATS] = [literalTerm(1, DTYPES.int), literalTerm([1], listType(DTYPES.float))];

/** Arguments of each kind. A function is tried on each, until its row takes one. */
const ARGUMENTS: readonly (readonly Term[])[] = [
  [columnTerm("t", DTYPES.instant), literalTerm("1d", DTYPES.string)],
  [columnTerm("d", { kind: "Duration", unit: "ms" })],
  [FLOAT],
  [TEXT],
  [BOOL],
  [FLOAT, FLOAT],
  [BOOL, BOOL],
  [FLOAT, BOOL],
  [TEXT, literalTerm("a", DTYPES.string)],
  [FLOAT, FLOATS],
  [FLOAT, FLOAT, BOOL],
  [TEXT, ONE, ONE],
  [FLOAT, FLOATS, FLOATS],
  [columnTerm("l", listType(DTYPES.float)), ONE],
  [columnTerm("l", listType(DTYPES.float)), FLOATS],
  [columnTerm("l", listType(DTYPES.string))],
];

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
    group: 0,
  },
  ...{
    sep: ",",
    fill: " ",
    encoding: "hex",
    format: "%F",
    zone: "UTC",
    ambiguous: "raise",
    method: "linear",
  },
  ...{ code: "invalid-data", message: "", pattern: patterns.text("a"), low: true, strict: true },
};

function isWritten(dialect: Dialect, name: PrimitiveName): boolean {
  const scope = { dialect, keys: [], order: [upwards(columnOf("t", "row"))], grouped: false };
  const params = {
    ...PARAMS,
    dtype: name === "str.strptime" ? DTYPES.date : DTYPES.int,
    ...(name === "rank" && { method: "min" }),
  };
  return ARGUMENTS.some((args) => {
    try {
      const columns = new Map(
        ["x", "s", "b", "t", "d", "l"].map((each) => [each, columnOf("t", each)]),
      );
      new TermWriter(columns, scope).values(applyPrimitive(name, args, params));
      return true;
    } catch {
      return false;
    }
  });
}

/** For each primitive, the engines that compute it. It is found by writing a call of it in each dialect. */
export function coverage(): { name: string; engines: Record<string, boolean> }[] {
  return (Object.keys(PRIMITIVES) as PrimitiveName[]).map((name) => ({
    name,
    engines: Object.fromEntries(
      DIALECTS.map((dialect) => [dialect.name, isWritten(dialect, name)]),
    ),
  }));
}
