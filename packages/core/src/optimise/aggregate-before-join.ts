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
import { outputsOf, projectNode, termOf } from "../plan/columns.js";
import { aggregate } from "../plan/compute.js";
import { helperName } from "../plan/helper-name.js";
import { LARGE, planNode, type Plan } from "../plan/plan.js";
import { filtered, isHarmless } from "./conditions.js";
import { isIndex } from "./costs.js";
import { distinctOf, rowsOf, seemsUnique } from "./estimate.js";
import { lookThrough, type View } from "./look-through.js";
import { isNullWithout } from "./null-rejection.js";

type Join = Plan & { kind: "join" };
type Summary = Plan & { kind: "aggregate" };

/** Adds an aggregation to those that run before the join, and gives its column. */
type Early = (term: Term) => Term;

const LEAST_ROWS_A_KEY = 4;
/** Summarising by this many whole numbers is slower than looking each row up, and summarising by fewer. */
const MANY_KEYS = 4096;

/** How to make an aggregation of the whole from aggregations of the parts, if there is a way. */
function splitOf(term: Term): ((args: readonly Term[], early: Early) => Term) | undefined {
  if (term.kind !== "call" || term.args.some((arg) => !arg.rowwise || arg.shape !== "rows"))
    return undefined;
  const total = (partial: Term): Term => callTerm("sum", [partial]);
  const { name } = term;
  switch (name) {
    case "n":
    case "nullCount":
      // Where a left join finds no summary, it has one row, of nulls.
      return (args, early) =>
        total(callTerm("fillNull", [early(callTerm(name, args)), literalTerm(1, DTYPES.int)]));
    case "count":
    case "sum":
      // A sum of Decimals can overflow, in rows that the join would have dropped.
      if (term.dtype.kind === "Decimal") return undefined;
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

const keysOf = (join: Join, side: number): readonly Term[] =>
  side === 0 ? join.leftKeys : join.rightKeys;

/** Whether a side is large, its keys repeat, and the join would not have dropped most of it. */
function shrinks(join: Join, side: number): boolean {
  const [table, keys] = [at(join.inputs, side), keysOf(join, side)];
  const rows = rowsOf(table);
  if (!(rows >= LARGE && rowsOf(join) >= rows / 2)) return false;
  const groups = distinctOf(table, keys);
  const [partner, second] = join.rightKeys;
  const isLookUp =
    side === 0 &&
    partner &&
    !second &&
    isIndex(partner.dtype) &&
    seemsUnique(at(join.inputs, 1), partner);
  return groups * LEAST_ROWS_A_KEY <= rows && !(isLookUp && groups > MANY_KEYS);
}

function withSideSummarised(
  plan: Summary,
  view: View,
  join: Join,
  side: number,
  pays: typeof shrinks,
): Plan | undefined {
  const { conditions, express } = view;
  const [table, other] = [at(join.inputs, side), at(join.inputs, 1 - side)];
  const joinKeys = [...new Set(keysOf(join, side).flatMap((key) => [...readsOf(key)]))];
  const isPadded = side === 1 && join.how === "left";
  const fitsBefore = (term: Term | undefined): term is Term =>
    term !== undefined &&
    isHarmless(term) &&
    [...readsOf(term)].every((name) => table.columns.has(name)) &&
    (!isPadded || isNullWithout(table, term));
  // A float key's group may hold both 0 and -0, which a later term could tell apart.
  const exactKeys = joinKeys.filter((name) => !is.float(termOf(table, name).dtype));
  const fitsAfter = (term: Term | undefined): term is Term =>
    term !== undefined &&
    [...readsOf(term)].every((name) => other.columns.has(name) || exactKeys.includes(name));

  const keys = plan.keys.map((name) => express(termOf(at(plan.inputs, 0), name)));
  const soon = isPadded ? [] : conditions.filter(fitsBefore);
  const late = conditions.filter((condition) => !soon.some((each) => each === condition));
  if (!keys.every(fitsAfter) || !late.every(fitsAfter)) return undefined;
  // The filters that go after the join become one, in which each would see the rows that the others drop.
  if (late.length > 1 && !late.every(isHarmless)) return undefined;

  const partials: Output[] = [];
  const early: Early = (term) => {
    const name = helperName();
    partials.push({ name, term });
    return columnTerm(name, term.dtype);
  };
  const finals: Output[] = [];
  for (const { name, term } of plan.outputs) {
    const [split, args] = [splitOf(term), term.args.map(express)];
    if (!split || !args.every(fitsBefore) || args.some(({ shape }) => shape !== "rows"))
      return undefined;
    finals.push({ name, term: convert(split(args, early), term.dtype) });
  }
  if (!pays(join, side)) return undefined;

  const inputs = join.inputs.with(side, aggregate(filtered(table, soon), joinKeys, partials));
  const joined = filtered(
    planNode(join, inputs, new Map(inputs.flatMap(({ columns }) => [...columns]))),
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

/**
 * A summary of a join whose measures all come from one side, and whose groups all follow from the other side
 * and the join's keys, can first summarise that side by those keys. The join then gets a row a key.
 */
export function aggregateBeforeJoin(plan: Plan, shared: Set<Plan>, pays = shrinks): Plan {
  if (plan.kind !== "aggregate" || plan.keys.length === 0 || plan.forks === 0) return plan;
  const view = lookThrough(at(plan.inputs, 0));
  const { source: join } = view;
  if (join.kind !== "join" || join.condition || shared.has(join) || join.leftKeys.length === 0)
    return plan;
  if (join.how !== "left" && join.how !== "inner") return plan;
  return (
    withSideSummarised(plan, view, join, 0, pays) ??
    withSideSummarised(plan, view, join, 1, pays) ??
    plan
  );
}
