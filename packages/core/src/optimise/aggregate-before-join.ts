import { DTYPES, is } from "../dtype/dtype.js";
import { callTerm } from "../functions/call.js";
import {
  columnTerm,
  convert,
  literalTerm,
  readsOf,
  type Output,
  type Term,
} from "../functions/terms/term.js";
import { at } from "../graph/fold.js";
import { outputsOf, projectNode, regroup, termOf } from "../plan/columns.js";
import { aggregate, filterRows } from "../plan/compute.js";
import { helperName } from "../plan/helper-name.js";
import { planNode, type Plan } from "../plan/plan.js";
import { lookThrough } from "./look-through.js";

/** Adds an aggregation to those that run before the join, and gives its column. */
type Early = (term: Term) => Term;

/** How to make an aggregation of the whole from aggregations of the parts, if there is a way. */
function splitOf(term: Term): ((args: readonly Term[], early: Early) => Term) | undefined {
  if (term.kind !== "call" || term.args.some((arg) => !arg.rowwise || arg.shape !== "rows"))
    return undefined;
  const total = (partial: Term): Term => callTerm("sum", [partial]);
  const { name } = term;
  switch (name) {
    case "n":
    case "count":
    case "nullCount":
    case "sum":
      return (args, early) => total(early(callTerm(name, args)));
    case "min":
    case "max":
    case "any":
    case "all":
      return (args, early) => callTerm(name, [early(callTerm(name, args))]);
    case "mean":
      if (term.dtype.kind !== "Float64" || !is.numeric(at(term.args, 0).dtype)) return undefined;
      return (args, early) => {
        const sum = total(early(total(convert(at(args, 0), DTYPES.float))));
        const count = total(early(callTerm("count", args)));
        return callTerm("div", [sum, callTerm("nullIf", [count, literalTerm(0, DTYPES.int)])]);
      };
    default:
      return undefined;
  }
}

/**
 * A summary of a join whose measures all come from the left, and whose groups all follow from the join's
 * keys, can first summarise the left by those keys. The join then gets a row a key. `shrinks` says whether that pays.
 */
export function aggregateBeforeJoin(
  plan: Plan,
  shrinks: (left: Plan, keys: readonly string[]) => boolean,
): Plan {
  if (plan.kind !== "aggregate" || plan.keys.length === 0) return plan;
  const input = at(plan.inputs, 0);
  const { source: join, conditions, express } = lookThrough(input);
  if (join.kind !== "join" || join.condition || (join.how !== "left" && join.how !== "inner"))
    return plan;

  const [left, right] = [at(join.inputs, 0), at(join.inputs, 1)];
  const joinKeys = [...new Set(join.leftKeys.flatMap((key) => [...readsOf(key)]))];
  // Moved before the join, a term meets rows that the join would have dropped, so it must not be able to fail.
  const fitsBefore = (term: Term | undefined): term is Term =>
    term?.fallible === false && [...readsOf(term)].every((name) => left.columns.has(name));
  const fitsAfter = (term: Term | undefined): term is Term =>
    term !== undefined &&
    [...readsOf(term)].every((name) => right.columns.has(name) || joinKeys.includes(name));

  const keys = plan.keys.map((name) => express(termOf(input, name)));
  const measures = plan.outputs.map(({ name, term }) => ({
    name,
    term,
    split: splitOf(term),
    args: term.args.map(express),
  }));
  const late = conditions.filter((condition): boolean => !fitsBefore(condition));
  if (!keys.every(fitsAfter) || !late.every(fitsAfter)) return plan;

  const partials: Output[] = [];
  const early: Early = (term) => {
    const name = helperName();
    partials.push({ name, term });
    return columnTerm(name, term.dtype);
  };
  const finals: Output[] = [];
  for (const { name, term, split, args } of measures) {
    if (!split || !args.every(fitsBefore)) return plan;
    finals.push({ name, term: convert(split(args, early), term.dtype) });
  }
  if (!shrinks(left, joinKeys)) return plan;

  const summary = aggregate(
    filterRows(regroup(left, []), conditions.filter(fitsBefore)),
    joinKeys,
    partials,
  );
  const joined = filterRows(
    planNode(join, [summary, right], new Map([...summary.columns, ...right.columns])),
    late,
  );
  const keyed = projectNode(joined, [
    ...plan.keys.map((name, position) => ({ name, term: at(keys, position) })),
    ...outputsOf(
      joined,
      partials.map(({ name }) => name),
    ),
  ]);
  return aggregate(keyed, plan.keys, finals);
}
