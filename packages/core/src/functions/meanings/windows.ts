import { DTYPES, is } from "../../dtype/dtype.js";
import { TidyfloeError, invalidArgument } from "../../errors/error.js";

import { at } from "../../graph/fold.js";

import {
  AMOUNTS,
  COMPARABLE,
  FACTORS,
  FLOATS,
  MEASURES,
  NUMBERS,
  ORDERED_QUANTITIES,
  STEPS,
  WIDE_FLOATS,
  type Family,
} from "../terms/families.js";
import {
  GIVES_BOOL,
  GIVES_FLOAT,
  GIVES_INT,
  GIVES_SAME,
  gives,
  window,
  type Primitive,
} from "../terms/meaning.js";

import { convert, kindOf, operationTerm, type Term } from "../terms/term.js";
import { differenceOf } from "./arithmetic.js";
import { logic, oneColumn } from "./logic.js";
import { resizers } from "./resizers.js";

/** A window of `size` rows that ends at each row, or has it in the middle. It needs `minPeriods` values. */
export interface Rolling {
  size: number;
  minPeriods: number;
  center: boolean;
  q?: number;
}

/** A summary of the rows whose position is above a row's own less `width`, and at most its own. It needs `minPeriods` values. */
export interface RangeWindow {
  statistic: "sum" | "mean" | "min" | "max" | "std" | "var" | "quantile" | "skew";
  width: bigint;
  minPeriods: number;
  q?: number;
}

function positioned(args: readonly Term[], _: string, { statistic }: RangeWindow): readonly Term[] {
  const values = at(args, 0);
  const keepsDtype = is.integer(values.dtype) && ["sum", "min", "max"].includes(statistic);
  return args.with(0, keepsDtype ? values : convert(values, DTYPES.float));
}

/** Weights that fall by the factor `1 - alpha` from each row to the one before it. */
export interface Decay {
  alpha: number;
  adjust: boolean;
  bias: boolean;
  minPeriods: number;
  ignoreNulls: boolean;
}

/** What equal values get as their rank. */
export type RankMethod = "average" | "min" | "max" | "dense";

/** Which way values are sorted. */
export interface Direction {
  descending: boolean;
  nullsLast: boolean;
}

function partitioned(args: readonly Term[]): readonly Term[] {
  if (at(args, 0).shape === "resized")
    throw new TidyfloeError(
      "wrong-length",
      "over needs one value a row or one a group. Aggregate first, or use implode.",
    );
  if (args.length === 1) throw invalidArgument("over needs at least one column to group by.");
  return args;
}

/** A key with a value for each row, cut down to the rows that `values` still has. */
function alignedWith(values: Term, key: Term): Term {
  if (values.shape !== "resized" || key.shape !== "rows") return key;
  const source = at(values.args, 0);
  const keep = (condition: Term): Term =>
    operationTerm(
      { kind: "call", name: "filter", definition: resizers.filter, params: {} },
      [alignedWith(source, key), condition],
      key.dtype,
    );
  if (values.kind === "call" && values.name === "filter") return keep(at(values.args, 1));
  if (values.kind === "call" && values.name === "dropNulls") {
    const test = {
      kind: "call",
      name: "isNotNull",
      definition: logic.isNotNull,
      params: {},
    } as const;
    return keep(operationTerm(test, [source], DTYPES.bool));
  }
  const resized = values.args.find(({ shape }) => shape === "resized");
  return resized && kindOf(values) === "elementwise" ? alignedWith(resized, key) : key;
}

const running = (accepts: Family): Primitive<{ reverse: boolean }> =>
  window({ accepts, ...GIVES_SAME });
const rolling = (accepts: Family): Primitive<Rolling> => window({ accepts, ...GIVES_SAME });
const decaying = window<Decay>({ accepts: FLOATS, ...GIVES_SAME });
const rearranged = window(GIVES_SAME);
const repetition = window({ ordered: false, ...GIVES_BOOL });
const peak = window({ accepts: NUMBERS, ...GIVES_BOOL });

export const windows = {
  /** The first argument, computed within the groups of the others, and of any `over` around it. */
  over: window({ spreadsFrom: 1, ordered: false, coerce: partitioned, ...GIVES_SAME }),
  rowNumber: window({ named: () => "row_number", ...GIVES_INT }),
  cumSum: running(AMOUNTS),
  cumProd: running(FACTORS),
  cumMin: running(ORDERED_QUANTITIES),
  cumMax: running(ORDERED_QUANTITIES),
  cumCount: window<{ reverse: boolean }>(GIVES_INT),
  /** The value `n` rows before. A second argument stands in where there is no such row. */
  shift: window<{ n: number }>({ coerce: oneColumn, ...GIVES_SAME }),
  diff: window<{ n: number }>({ accepts: STEPS, ...gives(([dtype]) => differenceOf(dtype)) }),
  pctChange: window<{ n: number }>({ accepts: FLOATS, ...GIVES_SAME }),
  rank: window<{ method: RankMethod; descending: boolean }>({
    accepts: COMPARABLE,
    ordered: false,
    returns: (_, { method }) => (method === "average" ? DTYPES.float : DTYPES.int),
  }),
  ordinalRank: window<{ descending: boolean }>({ accepts: COMPARABLE, ...GIVES_INT }),
  rollingSum: rolling(NUMBERS),
  rollingMean: rolling(WIDE_FLOATS),
  rollingMin: rolling(MEASURES),
  rollingMax: rolling(MEASURES),
  rollingStd: rolling(WIDE_FLOATS),
  rollingVar: rolling(WIDE_FLOATS),
  rollingQuantile: rolling(WIDE_FLOATS),
  rollingSkew: window<Rolling>({ accepts: FLOATS, ...GIVES_FLOAT }),
  /** The second argument has the positions, as Int64 in any order. A row that has none is in no window, and gets null. */
  rollingByRange: window<RangeWindow>({
    accepts: NUMBERS,
    ordered: false,
    coerce: positioned,
    ...GIVES_SAME,
  }),
  ewmMean: decaying,
  ewmStd: decaying,
  ewmVar: decaying,
  forwardFill: rearranged,
  backwardFill: rearranged,
  interpolate: window<{ method: "linear" | "nearest" }>({
    accepts: MEASURES,
    ...gives(([dtype], { method }) =>
      method === "linear" && is.integer(dtype) ? DTYPES.float : dtype,
    ),
  }),
  isDuplicated: repetition,
  isUnique: repetition,
  isFirstDistinct: window(GIVES_BOOL),
  peakMin: peak,
  peakMax: peak,
  reverse: rearranged,
  shuffle: window<{ seed: number }>({ random: true, ...GIVES_SAME }),
  sort: window<Direction>(GIVES_SAME),
  argSort: window<Direction>(GIVES_INT),
  sortBy: window<{ descending?: boolean[] }>({
    spreadsFrom: 1,
    withArguments: (args) => ({ descending: args.slice(1).map((arg) => arg.descending ?? false) }),
    coerce: (args) => args.map((arg) => alignedWith(at(args, 0), arg)),
    ...GIVES_SAME,
  }),
};
