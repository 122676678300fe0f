import {
  DTYPES,
  aggregate,
  asking,
  assertDistinct,
  callTerm,
  check,
  convert,
  explodeRows,
  extend,
  fetchRecords,
  helperName,
  invalidArgument,
  joinPlans,
  keepColumns,
  pickColumn,
  readOptions,
  regroup,
  show,
  termOf,
  type Plan,
  type Work,
} from "@tidyfloe/core/extend";
import { op, tableOfValues } from "@tidyfloe/core/internal";
import { dplyrVerb } from "../callbacks.js";
import type { At, ColumnArg, Option } from "../types/arguments.js";
import type { Mentioned } from "../types/entries.js";
import type { Replaced } from "../types/row.js";
import type { Missing, Signature, TypedVerb } from "../types/signature.js";
import type { UsedUp } from "./separate.js";

/** The options of `uncount`. */
export interface UncountOptions {
  /** The name of a column that numbers each row's copies, from 1. */
  readonly id?: string;
  /** Whether the column of counts stays. */
  readonly keep?: boolean;
}

export interface Uncount extends Signature {
  readonly args: readonly [column: ColumnArg<this["row"]>, options?: UncountOptions];
  readonly problems: Missing<this["row"], Mentioned<At<this["given"], "0">>>;
  readonly result: Replaced<
    this["row"],
    UsedUp<At<this["given"], "0">, At<this["given"], "1">>,
    Record<Option<At<this["given"], "1">, "id"> & string, number>
  >;
}

const MAX_ROWS = 2 ** 31;

/** Each row as many times as the column `times` says, with the copies numbered from 1 in the column `copy`. */
export function* repeatRows(input: Plan, times: string, copy: string): Work<Plan> {
  const plan = regroup(input, []);
  const count = termOf(plan, times);
  if (plan.backend.local) {
    const total = callTerm("sum", [convert(count, DTYPES.float)]);
    const checked = callTerm("guard", [count, op.gtEq(total, MAX_ROWS)], {
      code: "limit-exceeded",
      message:
        "the counts add up to more rows than a table holds. Use a weight in place of copies.",
    });
    const before = op.sub(callTerm("cumSum", [count], { reverse: false }), count);
    const long = explodeRows(
      extend(plan, [{ name: copy, term: callTerm("repeatBy", [before, checked]) }]),
      [copy],
    );
    return extend(long, [
      { name: copy, term: op.sub(callTerm("rowNumber", []), termOf(long, copy)) },
    ]);
  }
  // Not every database has lists, so there the rows are joined to the numbers up to the greatest count.
  const [most] = yield* fetchRecords(
    aggregate(plan, [], [{ name: copy, term: callTerm("max", [count]) }]),
  );
  const numbers = tableOfValues(new Map([[copy, DTYPES.int]]), [
    Array.from({ length: Number(most?.[copy]) }, (_, position) => position + 1),
  ]);
  return joinPlans(plan, numbers, "inner", {
    left: [],
    right: [],
    where: () => op.ltEq(termOf(numbers, copy), count),
  });
}

/**
 * Repeats each row as many times as a column says, and drops that column: the reverse of `count`.
 *
 * @example
 * uncount(frame({ size: ["S", "M"], n: [2, 1] }), "n");
 */
export const uncount = dplyrVerb<TypedVerb<Uncount>>(
  "uncount",
  asking(function* (plan, column, options) {
    const name = pickColumn(plan.columns, column);
    const { id, keep = false } = readOptions(options, { id: check.string, keep: check.boolean });
    const kept = [
      ...[...plan.columns.keys()].filter((each) => keep || each !== name),
      ...(id === undefined ? [] : [id]),
    ];
    assertDistinct(kept, "Pass another as { id }.");
    if (kept.length === 0)
      throw invalidArgument(
        `without ${show(name)} no column is left. Pass { keep: true } or { id }.`,
      );
    const given = termOf(plan, name);
    const isCount = op.fillNull(
      op.and(op.gtEq(given, 0), op.eq(callTerm("floor", [given]), given)),
      false,
    );
    const checked = callTerm("guard", [given, callTerm("not", [isCount])], {
      code: "invalid-data",
      message: `${show(name)} must hold whole numbers from 0 up, and no null. Round it, or fill or drop its nulls, first.`,
    });
    const [times, copy] = [helperName(), helperName()];
    const long = yield* repeatRows(
      extend(plan, [{ name: times, term: convert(checked, DTYPES.int) }]),
      times,
      copy,
    );
    const numbered =
      id === undefined ? long : extend(long, [{ name: id, term: termOf(long, copy) }]);
    return regroup(
      keepColumns(numbered, kept),
      plan.groups.filter((key) => kept.includes(key)),
    );
  }),
  { arity: 2 },
);
