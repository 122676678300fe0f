import { DTYPES, is } from "../../dtype/dtype.js";
import { op } from "../../functions/composed/operators.js";
import { primitive } from "../../functions/meanings/apply-primitive.js";
import type { RangeWindow } from "../../functions/meanings/windows.js";
import { literalTerm, type Call, type Term } from "../../functions/terms/term.js";
import { at } from "../../graph/fold.js";
import { withinGroups } from "../../plan/within-groups.js";
import type { SortedWindow } from "../functions/lower-range-window.js";
import { momentInBlocks } from "./exact-windows.js";

// Polars' windows over a range need sorted positions, and within groups it copies every window. So all rows
// are sorted onto one line, on which groups lie too far apart to share a window. The line is cut into blocks
// as wide as a window. Empty blocks are left out and places in a block become ranks, so that it fits an Int64.

/** The width of a block on that line. A table has fewer rows. */
const BLOCK = 2 ** 31;

const MOMENTS: Partial<Record<RangeWindow["statistic"], string>> = {
  sum: "rollingSum",
  mean: "rollingMean",
  var: "rollingVar",
  std: "rollingStd",
  skew: "rollingSkew",
};

/** Makes a helper column of a term, which sees all rows as one group. */
type Hoist = (term: Term) => Term;

const rowNumber = (): Term => primitive("rowNumber", []);
const runningSum = (term: Term): Term => primitive("cumSum", [term], { reverse: false });

/** Whether a term is a window over a range whose rows are yet to be sorted. */
export function needsSorting(term: Term): boolean {
  return term.kind === "call" && term.name === "rollingByRange" && !("sorted" in term.params);
}

/** Each sorted row's block, and its place on the line. */
function lineOf(group: Term, position: Term, width: bigint, column: Hoist): [Term, Term] {
  const size = literalTerm(width, DTYPES.int);
  const stepOf = (term: Term): Term => op.sub(term, primitive("shift", [term], { n: 1 }));
  const step = column(stepOf(column(op.floorDiv(position, size))));
  const isNear = op.and(op.eq(stepOf(group), 0), op.lt(step, 2));
  const block = column(runningSum(column(op.when(isNear, step, 2))));
  const rank = primitive("rank", [op.mod(position, size)], { method: "dense", descending: false });
  return [block, column(op.add(op.mul(block, BLOCK), rank))];
}

function summaryOf(call: Call, values: Term, [block, line]: [Term, Term], column: Hoist): Term {
  const params = call.params as RangeWindow;
  const inWindows = (term: Term, how?: Partial<SortedWindow>): Term => {
    const sorted: SortedWindow = { ...params, ...how, width: BigInt(BLOCK), sorted: true };
    return column(primitive("rollingByRange", [column(term), line], sorted));
  };
  const atStart = (term: Term): Term => inWindows(term, { statistic: "min", edge: "First" });
  const atEnd = (term: Term): Term => inWindows(term, { statistic: "max", edge: "Last" });
  const total = (term: Term): Term => inWindows(term, { statistic: "sum" });
  const moment = is.float(call.dtype) ? MOMENTS[params.statistic] : undefined;
  if (moment) {
    const blocks = { block, atStart, atEnd, total, alone: "front" } as const;
    return momentInBlocks(moment, values, params.minPeriods, blocks, column);
  }
  const count = total(op.indicator(primitive("isNotNull", [values])));
  return op.when(op.gtEq(count, params.minPeriods), inWindows(values));
}

/** A window over a range, within the groups of `keys`. Its arguments are columns. Rows at one position share a window, so their order does not matter. */
export function overSortedRows(
  call: Call,
  args: readonly Term[],
  keys: readonly Term[],
  column: Hoist,
): Term {
  const isPlaced = primitive("isNotNull", [at(args, 1)]);
  const position = column(op.fillNull(at(args, 1), 0));
  const row = column(rowNumber());
  const group = column(
    keys.length === 0 ? op.mul(row, 0) : withinGroups(primitive("min", [row]), keys),
  );
  const sortedBy = (term: Term, ...by: Term[]): Term =>
    column(primitive("sortBy", [column(term), ...by], { descending: by.map(() => false) }));
  const origin = sortedBy(row, group, position);
  const destination = sortedBy(row, origin);
  const sorted = (term: Term): Term => sortedBy(term, destination);

  const line = lineOf(sorted(group), sorted(position), (call.params as RangeWindow).width, column);
  const results = summaryOf(call, sorted(op.when(isPlaced, at(args, 0))), line, column);
  return op.when(isPlaced, sortedBy(results, origin));
}
