import { DTYPES, literalTerm, type Dtype, type Term } from "@tidyfloe/core/extend";
import {
  FUNCTIONS,
  applyFunction,
  columnTerm,
  patterns,
  type FunctionName,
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
const valueOf = (dtype: Dtype): Term => columnTerm("x", dtype);
const [FLOAT, INT, TEXT] = [valueOf(DTYPES.float), valueOf(DTYPES.int), valueOf(DTYPES.string)];
const [BOOL, DATE, INSTANT] = [valueOf(DTYPES.bool), valueOf(DTYPES.date), valueOf(DTYPES.instant)];
const [ONE, FLOATS] = [literalTerm(1, DTYPES.int), literalTerm([1], listType(DTYPES.float))];
const DAY = literalTerm("1d", DTYPES.string);

/** Arguments of each kind. A function is tried on all that its row takes. */
const ARGUMENTS: readonly (readonly Term[])[] = [
  [INSTANT, DAY],
  [DATE, DATE],
  [valueOf({ kind: "Duration", unit: "ms" })],
  [FLOAT],
  [TEXT],
  [BOOL],
  [FLOAT, FLOAT],
  [BOOL, BOOL],
  [FLOAT, BOOL],
  [FLOAT, INT],
  [FLOAT, DATE],
  [TEXT, DAY],
  [FLOAT, FLOATS],
  [FLOAT, FLOAT, BOOL],
  [TEXT, ONE, ONE],
  [FLOAT, FLOATS, FLOATS],
  [INT, INT, INT, INT, INT, INT],
  [valueOf(listType(DTYPES.float)), ONE],
  [valueOf(listType(DTYPES.float)), FLOATS],
  [valueOf(listType(DTYPES.string))],
];

/** A value for each parameter that any function has. */
const PARAMS = {
  ...{ n: 1, q: 0.5, base: 10, digits: 1, seed: 1, offset: 0, length: 1, size: 2, minPeriods: 1 },
  ...{ group: 0, width: 9, position: 0, breaks: [0], statistic: "sum", period: "1d", tolerance: 1 },
  ...{ sep: ",", fill: " ", ellipsis: "…", encoding: "hex", format: "%F", formats: ["%F"] },
  ...{ zone: "UTC", ambiguous: "raise", method: "linear", code: "invalid-data", message: "" },
  ...{
    pattern: patterns.text("a"),
    regexp: /a/,
    first: [],
    names: {},
    low: true,
    strict: true,
    dtype: DTYPES.int,
  },
};

/** The parameters that mean something else to one function. */
const OWN_PARAMS: Readonly<Record<string, object>> = {
  "str.strptime": { dtype: DTYPES.date },
  rank: { method: "min" },
  rollingByRange: { width: 2n },
};

/** Rows of the function table that users reach only through another. */
const INNER =
  /^(same|guard|ordinalRank|rollingByRange|str\.(matches|piece|parseAny|\w+Pattern)|dt\.snapToSunday|a(ny|ll)Horizontal)$/;

function isWritten(dialect: Dialect, name: FunctionName): boolean {
  const scope = { dialect, keys: [], order: [upwards(columnOf("t", "row"))], grouped: false };
  const columns = new Map([["x", columnOf("t", "x")]]);
  return ARGUMENTS.some((args) => {
    try {
      const params = { ...PARAMS, ...OWN_PARAMS[name] };
      const term = applyFunction(name, args, params, () => [{ level: "a", rows: 1 }]);
      new TermWriter(columns, scope).values(term);
      return true;
    } catch {
      return false;
    }
  });
}

/** For each function, the engines that compute it. It is found by writing a call of it in each dialect. */
export function coverage(): { name: string; engines: Record<string, boolean> }[] {
  const names = (Object.keys(FUNCTIONS) as FunctionName[]).filter((name) => !INNER.test(name));
  return names.map((name) => ({
    name,
    engines: Object.fromEntries(
      DIALECTS.map((dialect) => [dialect.name, isWritten(dialect, name)]),
    ),
  }));
}
