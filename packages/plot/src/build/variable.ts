import type { Expr } from "@tidyfloe/col";
import { exprOf } from "@tidyfloe/col/extend";
import {
  TidyfloeError,
  agg,
  dropNulls,
  groupBy,
  pl,
  query,
  sort,
  type LazyFrame,
} from "@tidyfloe/core";
import {
  at,
  bindAll,
  fetchColumns,
  formatDtype,
  helperName,
  invalidArgument,
  is,
  lazyFrameOf,
  planOf,
  show,
  type Dtype,
  type Plan,
  type Term,
  type Work,
} from "@tidyfloe/core/extend";
import { answeringSurveys, binsOf, finishNow, levelsOf } from "@tidyfloe/core/internal";
import type { Level } from "../aesthetics/level.js";
import { interpret, type Mapping } from "../aesthetics/mapping.js";

/** A mapping once it has met its data. A column of nothing but nulls is `empty`, and suits any scale. */
export interface Variable {
  readonly kind: "continuous" | "time" | "discrete" | "empty";
  readonly title: string;
  readonly dtype: Dtype;
  /** Its values as they are. */
  readonly values: Expr;
  /** The time zone that its instants are shown in, unless that is UTC. */
  readonly zone?: string;
  /** The order of its levels, if they do not just ascend. */
  readonly order?: readonly Level[];
  /** Where that order depends on the data, a query whose first column gives it. `withOrder` runs it. */
  readonly ranking?: LazyFrame;
}

function kindOf(dtype: Dtype, { title, factor }: Mapping): Variable["kind"] {
  if (is.nested(dtype) || dtype.kind === "Binary")
    throw new TidyfloeError(
      "wrong-dtype",
      `${show(title)} is ${formatDtype(dtype)}, which cannot be drawn. Use explode or unnest first.`,
    );
  if (factor || is.text(dtype) || dtype.kind === "Bool") return "discrete";
  if (dtype.kind === "Null") return "empty";
  return is.dated(dtype) || dtype.kind === "Time" ? "time" : "continuous";
}

function orderOf(
  data: Plan,
  { node, factor = {} }: Mapping,
  term: Term,
): Pick<Variable, "order" | "ranking"> {
  const { levels, by, descending = false } = factor;
  const declared = term.dtype.kind === "Enum" ? levelsOf(term.dtype) : binsOf(term);
  const known = levels ?? (by ? undefined : declared);
  if (known) return { order: descending ? known.toReversed() : known };
  if (!by && !descending) return {};
  const level = helperName();
  const groups = query.lazy(lazyFrameOf(data), groupBy({ [level]: exprOf(node) }));
  const rankedBy = (rank: Expr): LazyFrame => query.lazy(groups, groupBy(level), agg({ rank }));
  const rank = by ? exprOf(by) : exprOf(node).min();
  const summarises = ![...planOf(rankedBy(rank)).columns.values()].some(is.list);
  const ranking = query.lazy(
    rankedBy(summarises ? rank : rank.mean()),
    dropNulls(level),
    sort(level),
    sort("rank", { descending }),
  );
  return { ranking };
}

/** A variable with the order of its levels worked out. */
export function* withOrder(variable: Variable): Work<Variable> {
  if (!variable.ranking) return variable;
  const [, order] = at(yield* fetchColumns(planOf(variable.ranking)), 0);
  return { ...variable, order: order as Level[] };
}

/** Binds a mapping to data. Only levels that depend on the data make it run anything. */
export function variableOf(data: Plan, given: Mapping): Variable {
  const mapping = interpret(given, data.columns);
  const [output, ...others] = finishNow(
    answeringSurveys(data, (rows) => bindAll(rows, [mapping.node])),
  );
  if (!output || others.length > 0)
    throw invalidArgument(
      `a mapping must be one column, but ${mapping.title} is ${others.length + Number(Boolean(output))}.`,
    );
  const { dtype } = output.term;
  return {
    kind: kindOf(dtype, mapping),
    title:
      dtype.kind === "Duration" && mapping.title !== "" && !mapping.factor
        ? `${mapping.title} (ms)`
        : mapping.title,
    dtype,
    values: exprOf(mapping.node),
    zone: dtype.kind === "Datetime" && dtype.zone !== "UTC" ? (dtype.zone ?? undefined) : undefined,
    ...orderOf(data, mapping, output.term),
  };
}

/** Whether a mapping gives levels. */
export function isDiscrete(data: Plan, mapping: Mapping): boolean {
  return variableOf(data, mapping).kind === "discrete";
}

/** Whether its values are whole numbers, or whole days. */
export function isWhole({ dtype }: Variable): boolean {
  return is.integer(dtype) || dtype.kind === "Date";
}

/** A variable's values as floats. Dates, times and durations are in milliseconds. */
export function numbersOf({ values, dtype }: Variable): Expr {
  switch (dtype.kind) {
    case "Date":
      return values.cast(pl.Datetime("ms")).dt.timestamp().cast(pl.Float64);
    case "Datetime":
      return values.dt.timestamp().cast(pl.Float64);
    case "Time":
      return values.cast(pl.Int64).div(1e6);
    case "Duration":
      return values.dt.totalSeconds().mul(1000);
    default:
      return values.cast(pl.Float64);
  }
}
