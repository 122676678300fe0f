import { TidyfloeError } from "@tidyfloe/core";
import {
  DTYPES,
  aggregate,
  callTerm,
  check,
  convert,
  distinctRows,
  extend,
  fetchRecords,
  fetchTable,
  filterRows,
  formatDtype,
  helperName,
  inVerb,
  is,
  joinPlans,
  keepColumns,
  regroup,
  show,
  sliceRows,
  stackRows,
  termOf,
  type Dtype,
  type Plan,
  type Term,
  type Work,
} from "@tidyfloe/core/extend";
import { assertArity, op, parsePeriod } from "@tidyfloe/core/internal";
import { repeatRows } from "./uncount.js";

const MAX_STEPS = 100_000_000;
/** How far from a whole number of steps a float may be, as in tidyr. */
const TOLERANCE = 1e-6;

/** What `fullSeq` gives. */
export class FullSeq {
  constructor(readonly step: number | string) {
    Object.freeze(this);
  }
}

/**
 * For `complete` and `expand`: every value from a column's least to its greatest, within groups, by a number or
 * a period such as `"1d"`. A value between two steps is an error.
 *
 * @example
 * complete(frame({ year: [2020, 2023], sales: [5, 8] }), [{ year: fullSeq(1) }], { fill: { sales: 0 } });
 */
export function fullSeq(step: number | string): FullSeq;
export function fullSeq(...args: unknown[]): FullSeq {
  assertArity("fullSeq", args, 1, "Name the column outside it, as in { day: fullSeq(step) }.");
  const isStep = (value: unknown): value is number | string =>
    typeof value === "string"
      ? /^0*[1-9]/.test(value) && parsePeriod(value) !== undefined
      : Number.isFinite(value) && Number(value) > 0;
  return inVerb(
    "fullSeq",
    () =>
      new FullSeq(
        check.that('a number above 0 or a period such as "1d"', isStep)(args[0], "the step"),
      ),
  );
}

/** The arithmetic of a sequence. */
interface Stepping {
  /** At least as many steps as lie between two values. */
  readonly between: (start: Term, end: Term) => Term;
  /** The value some steps after a start. */
  readonly after: (start: Term, steps: Term) => Term;
}

const nearestWhole = (x: Term): Term => convert(callTerm("round", [x], { digits: 0 }), DTYPES.int);

function steppingOf(name: string, dtype: Dtype, step: number | string): Stepping {
  if (typeof step === "number" && is.numeric(dtype))
    return {
      between: (start, end) => nearestWhole(op.div(op.sub(end, start), step)),
      after: (start, steps) => op.add(start, op.mul(steps, step)),
    };
  const period = typeof step === "string" && is.dated(dtype) ? parsePeriod(step) : undefined;
  if (!period)
    throw new TidyfloeError(
      "wrong-dtype",
      `fullSeq(${show(step)}) cannot step through ${show(name)}, which is ${formatDtype(dtype)}. Numbers take a number, and dates a period such as "1d".`,
    );
  const { months, days, nanoseconds } = period;
  const shortest = (months * 28 + days) * 23 * 3600 + Number(nanoseconds) / 1e9;
  const [ticks, unit] =
    nanoseconds % 1_000_000n === 0n ? [nanoseconds / 1_000_000n, "ms"] : [nanoseconds, "ns"];
  const parts = [
    [months, "mo"],
    [days, "d"],
    [Number(ticks), unit],
  ] as const;
  return {
    between: (start, end) =>
      nearestWhole(op.div(callTerm("dt.totalSeconds", [op.sub(end, start)]), shortest)),
    after: (start, steps) =>
      callTerm("dt.offsetBy", [
        start,
        parts.map(([size, suffix]) => op.add(op.text(op.mul(steps, size)), suffix)).reduce(op.add),
      ]),
  };
}

/** Fetches a column's distinct values in each group, and gives a table of those and the ones between. */
export function* fetchSequence(plan: Plan, name: string, { step }: FullSeq): Work<Plan> {
  const names = [...plan.groups, name];
  const value = termOf(plan, name);
  const { between, after } = steppingOf(name, value.dtype, step);
  const seen = yield* fetchTable(
    distinctRows(filterRows(keepColumns(plan, names), [callTerm("isNotNull", [value])]), names),
  );
  const [start, end, count, place] = [helperName(), helperName(), helperName(), helperName()];
  const [least, greatest] = [callTerm("min", [value]), callTerm("max", [value])];
  const spans = yield* fetchTable(
    aggregate(seen, plan.groups, [
      { name: start, term: least },
      { name: end, term: greatest },
      { name: count, term: op.add(between(least, greatest), 1) },
    ]),
  );
  const [size] = yield* fetchRecords(
    aggregate(spans, [], [{ name: count, term: callTerm("sum", [termOf(spans, count)]) }]),
  );
  if (Number(size?.[count]) > MAX_STEPS)
    throw new TidyfloeError(
      "limit-exceeded",
      `fullSeq(${show(step)}) would give ${show(name)} more than ${MAX_STEPS.toLocaleString("en")} values. Take a longer step, or filter out the outliers.`,
    );

  const steps = yield* repeatRows(
    filterRows(spans, [callTerm("isNotNull", [termOf(spans, count)])]),
    count,
    place,
  );
  const generated = extend(steps, [
    { name, term: after(termOf(steps, start), op.sub(termOf(steps, place), 1)) },
  ]);
  const refuse = function* (strays: Plan): Work<void> {
    const [row] = yield* fetchRecords(sliceRows(strays, "start", 1));
    if (row)
      throw new TidyfloeError(
        "invalid-data",
        `${show(name)} has ${show(row[name])}, which is no whole number of steps of ${show(step)} from its least value. Round or truncate it first.`,
      );
  };
  const on = (key: string) => ({
    left: [...plan.groups, key],
    right: [...plan.groups, key],
    nullsEqual: true,
  });
  if (typeof step === "string") {
    const all = yield* fetchTable(
      keepColumns(
        filterRows(generated, [op.ltEq(termOf(generated, name), termOf(generated, end))]),
        names,
      ),
    );
    yield* refuse(joinPlans(seen, all, "anti", on(name)));
    return all;
  }
  // Floats that were added up may differ in their last bit from those that are there, so they are matched by their place.
  const error = callTerm("abs", [op.sub(value, after(least, between(least, value)))]);
  yield* refuse(filterRows(seen, [op.gt(error, step * TOLERANCE)]));
  const placed = extend(seen, [{ name: place, term: op.add(between(least, value), 1) }]);
  return yield* fetchTable(
    regroup(
      keepColumns(stackRows([placed, joinPlans(generated, placed, "anti", on(place))]), names),
      [],
    ),
  );
}
