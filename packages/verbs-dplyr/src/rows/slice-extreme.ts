import {
  DTYPES,
  at,
  bindAll,
  callTerm,
  check,
  extend,
  filterRows,
  helperName,
  invalidArgument,
  is,
  keepColumns,
  literalTerm,
  readUnnamed,
  sliceRows,
  sortRows,
  splitOptions,
  termOf,
  type Plan,
  type Term,
} from "@tidyfloe/core/extend";
import { assertArity, isHelperName, op } from "@tidyfloe/core/internal";
import { groupingVerb } from "../groups/by.js";
import type { At, ColumnArg } from "../types/arguments.js";
import type { By } from "../types/by.js";
import type { Mentioned } from "../types/entries.js";
import type { Missing, MissingKeys, Signature, TypedVerb } from "../types/signature.js";
import { SIZE_CHECKS, readSize, type SizeOptions } from "./slice.js";

/** The options of `sliceMin` and `sliceMax`. */
export interface TieOptions extends SizeOptions {
  /** Whether rows whose value is null come last, and are kept if there are too few others, as in dplyr. */
  readonly keepNulls?: boolean;
  /** Whether rows that tie with the last one are kept too. True by default. */
  readonly ties?: boolean;
}

export interface SliceExtreme extends Signature {
  readonly args: readonly [
    column: ColumnArg<this["row"]>,
    n?: number | TieOptions | By,
    options?: TieOptions | By,
    by?: By,
  ];
  readonly problems:
    | Missing<this["row"], Mentioned<At<this["given"], "0">>>
    | MissingKeys<this["row"], this["given"]>;
  readonly result: this["row"];
}

/** A plan that has the value to rank by as a column, and that column. */
function withValue(plan: Plan, column: unknown): [Plan, Term] {
  const outputs = bindAll(plan, readUnnamed([column]), plan.groups.filter(isHelperName));
  if (outputs.length !== 1)
    throw invalidArgument(
      `it ranks by one column, but got ${outputs.length}. To rank by several, use arrange and sliceHead.`,
    );
  const { term } = at(outputs, 0);
  if (term.kind === "column") return [plan, term];
  const name = helperName();
  const extended = extend(plan, [{ name, term }]);
  return [extended, termOf(extended, name)];
}

const isOrdinal = ({ dtype }: Term): boolean => is.numeric(dtype) || is.temporal(dtype);

/** The rows that tie for each group's first place. `max` passes over NaN, which ranks above every number. */
function winners(plan: Plan, value: Term, descending: boolean): Plan {
  const best = contenders(plan, value, 1, descending);
  if (!descending || !is.float(value.dtype)) return best;
  const isNan = callTerm("isNan", [value]);
  return filterRows(best, [op.eq(isNan, callTerm("any", [isNan]))]);
}

/** Leaves out the rows beyond each group's `rows`th value. Finding that is cheaper than ranking them all. */
function contenders(plan: Plan, value: Term, rows: number, descending: boolean): Plan {
  if (!isOrdinal(value)) return plan;
  const sorted = callTerm("sort", [value], { descending, nullsLast: true });
  const best = callTerm("dropNulls", [callTerm("slice", [sorted], { offset: 0, length: rows })]);
  const limit =
    rows === 1 ? callTerm(descending ? "max" : "min", [value]) : callTerm("last", [best]);
  return filterRows(plan, [callTerm(descending ? "gtEq" : "ltEq", [value, limit])]);
}

/** The ranks of the rows whose value is null, after all others. */
function rankOfNulls(value: Term, ties: boolean): Term {
  const nulls = callTerm("cumSum", [callTerm("isNull", [value])], { reverse: false });
  return op.add(callTerm("count", [value]), ties ? 1 : nulls);
}

function sliceExtreme(descending: boolean): (plan: Plan, ...args: unknown[]) => Plan {
  return (input, column, ...rest) => {
    const checks = { ties: check.boolean, keepNulls: check.boolean, ...SIZE_CHECKS };
    const [counts, { ties = true, keepNulls = false, ...size }] = splitOptions(rest, checks);
    assertArity(
      "it",
      [column, ...counts],
      2,
      "Its option goes in an object, as in { ties: false }.",
    );
    const { rows, fraction } = readSize(counts[0], size);
    const [plan, value] = withValue(input, column);
    const order = [
      ...plan.groups.map((key) => ({ term: termOf(plan, key), descending: false })),
      { term: value, descending },
    ];
    const rank = ties
      ? callTerm("rank", [value], { method: "min", descending })
      : callTerm("ordinalRank", [value], { descending });
    if (keepNulls || fraction !== undefined) {
      const limit = fraction === undefined ? rows : op.mul(callTerm("n", []), fraction);
      const place = keepNulls ? op.fillNull(rank, rankOfNulls(value, ties)) : rank;
      return keepColumns(
        sortRows(filterRows(plan, [op.ltEq(place, limit)]), order),
        input.columns.keys(),
      );
    }
    if (ties && rows === 1 && isOrdinal(value))
      return keepColumns(sortRows(winners(plan, value, descending), order), input.columns.keys());
    const best =
      ties || plan.groups.length > 0
        ? sortRows(
            filterRows(contenders(plan, value, rows, descending), [
              callTerm("ltEq", [rank, literalTerm(rows, DTYPES.float)]),
            ]),
            order,
          )
        : sliceRows(
            sortRows(filterRows(plan, [callTerm("isNotNull", [value])]), order),
            "start",
            rows,
          );
    return keepColumns(best, input.columns.keys());
  };
}

/**
 * The `n` rows of each group with the least values, least first. Nulls are among them only with `keepNulls`.
 *
 * @example
 * query(cars, groupBy("origin"), sliceMin("wt"));
 */
export const sliceMin = groupingVerb<TypedVerb<SliceExtreme>>("sliceMin", sliceExtreme(false), {
  sorts: true,
});

/**
 * The `n` rows of each group with the greatest values, greatest first. Nulls are among them only with `keepNulls`.
 *
 * @example
 * query(cars, sliceMax("hp", 3, { ties: false }));
 */
export const sliceMax = groupingVerb<TypedVerb<SliceExtreme>>("sliceMax", sliceExtreme(true), {
  sorts: true,
});
