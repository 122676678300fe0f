import { pickColumns } from "../arguments/positions.js";
import { check, readOptions } from "../errors/arguments.js";
import { callTerm } from "../functions/call.js";
import { regroup, termOf } from "../plan/columns.js";
import { aggregate } from "../plan/compute.js";
import { asks } from "../query/step.js";
import { planVerb } from "../query/verb.js";
import type { Columns } from "../types/expression.js";
import type { UntypedVerb } from "../types/verb.js";
import { widenCells } from "./widen.js";

const AGGREGATES = ["first", "last", "sum", "min", "max", "mean", "median", "count"] as const;

/** The options of `pivot`. */
export interface PivotOptions {
  /** The columns whose values name the new ones. */
  readonly on: Columns;
  /** The columns that identify a row. By default, all that are not in `on` or `values`. */
  readonly index?: Columns;
  /** The columns that fill the cells. By default, all that are not in `on` or `index`. */
  readonly values?: Columns;
  /** How several values for one cell become one. Without it, they are an error. */
  readonly aggregate?: (typeof AGGREGATES)[number];
}

const CHECKS = {
  on: check.anything,
  index: check.anything,
  values: check.anything,
  aggregate: check.oneOf(...AGGREGATES),
};

/**
 * Turns rows into columns. Its input runs when it is reached, as the data names the columns.
 *
 * @example
 * query(cars, pivot({ on: "origin", index: "cyl", values: "hp", aggregate: "max" }));
 */
export const pivot = planVerb<UntypedVerb<[options: PivotOptions]>>(
  "pivot",
  (plan, given) => {
    const {
      on = [],
      index,
      values = index === undefined ? [] : undefined,
      aggregate: summary,
    } = readOptions(given, CHECKS);
    const names = pickColumns(plan.columns, on);
    const orOthers = (positions: unknown, taken: unknown): string[] => {
      const used = pickColumns(plan.columns, [on, taken ?? []]);
      return pickColumns(plan.columns, positions ?? /(?:)/, used);
    };
    const [ids, filling] = [orOthers(index, values), orOthers(values, index)];
    const summaries =
      summary && filling.map((name) => ({ name, term: callTerm(summary, [termOf(plan, name)]) }));
    const work = widenCells(
      summaries
        ? regroup(
            aggregate(plan, [...ids, ...names], summaries),
            plan.groups.filter((key) => ids.includes(key)),
          )
        : plan,
      {
        ids,
        names,
        values: filling.map((name) => ({ name })),
        nameOf: (value, labels) => (filling.length > 1 ? [value, ...labels] : labels).join("_"),
        duplicateFix: 'Say how to combine them, as in aggregate: "sum".',
      },
    );
    return asks(work);
  },
  { arity: 1 },
);
