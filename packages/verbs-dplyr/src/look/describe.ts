import {
  DTYPES,
  aggregate,
  asking,
  assertDistinct,
  at,
  callTerm,
  convert,
  dropColumns,
  formatDtype,
  helperName,
  invalidArgument,
  is,
  literalTerm,
  outputsOf,
  planVerb,
  project,
  sortByColumns,
  stackRows,
  termOf,
  type Output,
  type Term,
} from "@tidyfloe/core/extend";
import { hold, op } from "@tidyfloe/core/internal";
import type { Flat, Keys, Only } from "../types/row.js";
import type { Signature, TypedVerb } from "../types/signature.js";

const quantile = (q: number) => (x: Term) => callTerm("quantile", [x], { q, method: "linear" });
const summary = (name: "mean" | "std" | "min" | "max" | "median") => (x: Term) =>
  callTerm(name, [x]);

const MEASURES = {
  mean: summary("mean"),
  std: summary("std"),
  min: summary("min"),
  q25: quantile(0.25),
  median: summary("median"),
  q75: quantile(0.75),
  max: summary("max"),
};

export interface Describe extends Signature {
  readonly args: readonly [];
  readonly problems: never;
  readonly result: Flat<
    ([Keys<this["row"]>] extends [never] ? unknown : Only<this["row"], Keys<this["row"]>>) &
      Record<"column" | "dtype", string> &
      Record<"nulls" | "distinct", number> &
      Record<"mean" | "std" | "min" | "q25" | "median" | "q75" | "max", number | null>
  >;
}

/** What is said of one column. */
function factsOf({ name, term }: Output): Output[] {
  const nulls = callTerm("nullCount", [term]);
  return [
    { name: "column", term: literalTerm(name, DTYPES.string) },
    { name: "dtype", term: literalTerm(formatDtype(term.dtype), DTYPES.string) },
    { name: "nulls", term: nulls },
    { name: "distinct", term: op.sub(callTerm("nUnique", [term]), op.indicator(op.gt(nulls, 0))) },
    ...Object.entries(MEASURES).map(([measure, of]) => ({
      name: measure,
      term: is.numeric(term.dtype)
        ? of(convert(term, DTYPES.float))
        : literalTerm(null, DTYPES.float),
    })),
  ];
}

/**
 * A row for each column, within groups: its dtype, how many nulls and other distinct values it has, and for
 * numbers the mean, the standard deviation, the extremes and the quartiles. Its input runs when it is reached.
 *
 * @example
 * describe(penguins);
 */
export const describe = planVerb<TypedVerb<Describe>>(
  "describe",
  asking(function* (plan) {
    const columns = outputsOf(plan).filter(({ name }) => !plan.groups.includes(name));
    if (columns.length === 0)
      throw invalidArgument("there is no column to describe, other than grouping keys.");
    const facts = columns.map((column) =>
      factsOf(column).map((fact) => ({ ...fact, helper: helperName() })),
    );
    assertDistinct(
      [...plan.groups, ...at(facts, 0).map(({ name }) => name)],
      "Rename the grouping key first.",
    );
    const wide = yield* hold(
      aggregate(
        plan,
        plan.groups,
        facts.flat().map(({ helper, term }) => ({ name: helper, term })),
      ),
    );
    const place = helperName();
    const rows = facts.map((each, position) =>
      project(wide, [
        ...outputsOf(wide, plan.groups),
        ...each.map(({ name, helper }) => ({ name, term: termOf(wide, helper) })),
        { name: place, term: literalTerm(position, DTYPES.int) },
      ]),
    );
    return dropColumns(sortByColumns(stackRows(rows), [...plan.groups, place], { total: true }), [
      place,
    ]);
  }),
  { arity: 0 },
);
