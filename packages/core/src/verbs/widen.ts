import { fetchColumns, fetchFrame, fetchRecords, fetchTable } from "../data/fetch.js";
import { DTYPES } from "../dtype/dtype.js";
import { TidyfloeError, invalidArgument } from "../errors/error.js";
import { show, showAll } from "../errors/wording.js";
import { callTerm } from "../functions/call.js";
import { op } from "../functions/composed/operators.js";
import { primitive } from "../functions/meanings/apply-primitive.js";
import { columnTerm, convert, literalTerm, type Term } from "../functions/terms/term.js";
import { unify } from "../functions/terms/unify.js";
import { at } from "../graph/fold.js";
import { isIndex } from "../optimise/costs.js";
import {
  assertDistinct,
  keepColumns,
  outputsOf,
  projectNode,
  regroup,
  termOf,
} from "../plan/columns.js";
import { aggregate, extend, sortByColumns } from "../plan/compute.js";
import { helperName } from "../plan/helper-name.js";
import { joinPlans } from "../plan/join.js";
import { LARGE, type Plan, type Work } from "../plan/plan.js";
import { distinctRows, numberRows, sliceRows, stackRows } from "../plan/rows.js";

import { POLARS, tableNode } from "../polars/backend.js";
import type { NativeFrame } from "../polars/binding/native.js";
import { slotsOf } from "../polars/run/key-slots.js";
import type { LocalTable } from "../polars/run/sources.js";
import {
  appearancesOf,
  locateCells,
  rowsAt,
  spreadCells,
  type Appearances,
} from "../polars/run/spread.js";
import { fetchRepeat } from "./repeats.js";

const ROW_NUMBER = { kind: "UInt32" } as const;
const SLOTS_A_ROW = 4;

/** How cells become columns. */
export interface Widening {
  readonly ids: readonly string[];
  /** The columns whose values name the new ones. */
  readonly names: readonly string[];
  /** The columns of values, each with the constant that its missing cells are to hold. */
  readonly values: readonly { readonly name: string; readonly fill?: Term | undefined }[];
  /** The name of a new column, from the column of values and the values of `names` as text. */
  readonly nameOf: (value: string, labels: readonly string[]) => string;
  /** What to do about a cell that has several rows. */
  readonly duplicateFix: string;
  /** Whether the new columns are sorted by the values that name them. By default, only a factor's are. */
  readonly sorted?: boolean | undefined;
}

/** For each row, the number of the first that has its value of `keys`. */
function firstRowOf(plan: Plan, row: string, keys: readonly string[]): Term {
  if (keys.length === 0) return literalTerm(1, ROW_NUMBER);
  const first = callTerm("min", [convert(columnTerm(row, DTYPES.int), ROW_NUMBER)]);
  return callTerm("over", [first, ...keys.map((key) => termOf(plan, key))]);
}

/** Numbers the values of some keys. Whole numbers that lie close together need no hashing for that. */
function* fetchAppearances(cells: LocalTable, keys: readonly string[]): Work<Appearances> {
  const { height } = cells.frame;
  const [only, second] = keys.map((key) => termOf(cells, key));
  const suitsArray = only && !second && height >= LARGE && isIndex(only.dtype);
  const slots = suitsArray ? yield* slotsOf(cells.frame, only, SLOTS_A_ROW * height) : undefined;
  if (slots) return appearancesOf(slots.ofRows, slots.count);
  const [numbered, row] = numberRows(cells);
  const name = helperName();
  const firsts = extend(numbered, [{ name, term: firstRowOf(numbered, row, keys) }]);
  const found = at((yield* fetchFrame(keepColumns(firsts, [name]))).getColumns(), 0);
  return appearancesOf(found.toTypedArray() as Uint32Array, height + 1);
}

/** Each row of a table in memory as text. */
function* fetchLabels(distinct: Plan): Work<string[][]> {
  // The engine would write the float 4 as "4.0".
  const asText = (term: Term): Term =>
    term.dtype.kind === "Float64"
      ? term
      : callTerm("cast", [term], { dtype: DTYPES.string, strict: true });
  const columns = yield* fetchColumns(
    projectNode(
      distinct,
      outputsOf(distinct).map(({ name, term }) => ({ name, term: asText(term) })),
    ),
  );
  return at(columns, 0)[1].map((_, row) =>
    columns.map(([, values]) => String((values[row] as string | number | null) ?? "NA")),
  );
}

/** A column of values, and one more row with what a missing cell holds. */
function withFill(cells: Plan, name: string, fill: Term = literalTerm(null, DTYPES.null)): Plan {
  const [values, filler] = unify([termOf(cells, name), fill], "make one column of").map((term) => [
    { name, term },
  ]);
  return stackRows([
    projectNode(cells, values ?? []),
    projectNode(sliceRows(cells, "start", 1), filler ?? []),
  ]);
}

function namesFor(labels: readonly string[][], { ids, values, nameOf }: Widening): string[][] {
  const names = values.map(({ name }) => labels.map((label) => nameOf(name, label)));
  assertDistinct(
    [...ids, ...names.flat()],
    "Set the new columns apart with a prefix or another separator.",
  );
  return names;
}

function* assertOneRowACell(
  cells: Plan,
  { ids, names, values, duplicateFix }: Widening,
): Work<void> {
  const repeat = yield* fetchRepeat(cells, [...ids, ...names]);
  if (!repeat) return;
  throw new TidyfloeError(
    "duplicate-keys",
    `${repeat.rows} rows have ${repeat.key}, so their cell would hold several values of ${showAll(values.map(({ name }) => name))}. ${duplicateFix}`,
  );
}

/** The positions of a table of names, in the order that their columns are to have. */
function* fetchOrder(distinct: Plan, { names, sorted }: Widening): Work<number[] | undefined> {
  if (!(sorted ?? names.every((name) => termOf(distinct, name).dtype.kind === "Enum")))
    return undefined;
  const [numbered, row] = numberRows(distinct);
  const records = yield* fetchRecords(keepColumns(sortByColumns(numbered, names), [row]));
  return records.map((record) => Number(record[row]) - 1);
}

/** A wide plan with its new columns in that order. */
function inOrder(
  wide: Plan,
  ids: readonly string[],
  newNames: readonly string[][],
  order: readonly number[] | undefined,
): Plan {
  return order
    ? keepColumns(wide, [
        ...ids,
        ...newNames.flatMap((each) => order.map((place) => at(each, place))),
      ])
    : wide;
}

/** On Polars, each cell's row is found once, and the new columns are gathered by position. */
function* widenByPosition(input: Plan, widening: Widening): Work<Plan> {
  const { ids, names, values } = widening;
  const cells = yield* fetchTable(input);
  const rows = yield* fetchAppearances(cells, ids);
  const columns = yield* fetchAppearances(cells, names);

  const distinct = yield* rowsAt(yield* fetchFrame(keepColumns(cells, names)), columns.leaders);
  const newNames = namesFor(yield* fetchLabels(tableNode(distinct)), widening);
  const sources = locateCells(rows, columns);
  if (!sources) yield* assertOneRowACell(cells, widening);

  const filled: NativeFrame[] = [];
  for (const { name, fill } of values) filled.push(yield* fetchFrame(withFill(cells, name, fill)));
  const heads =
    ids.length > 0
      ? yield* rowsAt(yield* fetchFrame(keepColumns(cells, ids)), rows.leaders)
      : undefined;
  const wide = tableNode(yield* spreadCells(heads, filled, sources ?? [], newNames));
  return inOrder(wide, ids, newNames, yield* fetchOrder(tableNode(distinct), widening));
}

/** On any other back end, only the names are fetched. Each new column is a summary of the rows with its name. */
function* widenBySummaries(cells: Plan, widening: Widening): Work<Plan> {
  const { ids, names, values } = widening;
  const distinct = yield* fetchTable(distinctRows(keepColumns(cells, names), names));
  const newNames = namesFor(yield* fetchLabels(distinct), widening);
  yield* assertOneRowACell(cells, widening);
  // A value that came through JavaScript might have lost digits, so rows find their column by a join.
  const [numbered, place] = numberRows(distinct);
  const placed = joinPlans(cells, yield* fetchTable(numbered), "inner", {
    left: names,
    right: names,
    nullsEqual: true,
  });
  const outputs = values.flatMap(({ name, fill }, value) =>
    at(newNames, value).map((newName, column) => {
      const isHere = primitive("eq", [termOf(placed, place), column + 1]);
      const cell = primitive("max", [primitive("ifElse", [termOf(placed, name), null, isHere])]);
      const term = convert(cell, termOf(placed, name).dtype);
      return {
        name: newName,
        term: fill ? primitive("ifElse", [term, fill, primitive("any", [isHere])]) : term,
      };
    }),
  );
  return inOrder(
    aggregate(placed, ids, outputs),
    ids,
    newNames,
    yield* fetchOrder(distinct, widening),
  );
}

/** Spreads out the cells of one column of names, into the columns of these `labels` alone. No data is fetched. */
export function widenInto(
  cells: Plan,
  { ids, names, values, nameOf, duplicateFix }: Widening,
  labels: readonly string[],
): Plan {
  if (names.length !== 1 || values.length === 0)
    throw invalidArgument(
      "names needs one column as namesFrom, and at least one as valuesFrom. To join several, use unite first.",
    );
  const label = op.fillNull(op.text(termOf(cells, at(names, 0))), "NA");
  const outputs = values.flatMap(({ name, fill }) =>
    labels.map((wanted) => {
      const [value, isHere] = [termOf(cells, name), op.eq(label, wanted)];
      const rows = primitive("sum", [isHere]);
      const only =
        cells.backend === POLARS
          ? primitive("first", [primitive("filter", [value, isHere])])
          : primitive("max", [op.when(isHere, value)]);
      const cell = primitive("guard", [only, op.gt(rows, 1)], {
        code: "duplicate-keys",
        message: `a cell of ${show(wanted)} would hold several values of ${show(name)}. ${duplicateFix}`,
      });
      return {
        name: nameOf(name, [wanted]),
        term: fill ? op.when(op.gt(rows, 0), cell, fill) : cell,
      };
    }),
  );
  return regroup(aggregate(cells, ids, outputs), cells.groups);
}

/** Spreads out a plan that has a row for each cell. Rows and columns come in order of appearance. */
export function* widenCells(input: Plan, widening: Widening): Work<Plan> {
  const { names, values } = widening;
  if (names.length === 0 || values.length === 0)
    throw invalidArgument(
      `there is no column to take ${names.length === 0 ? "names" : "values"} from. Pick at least one.`,
    );
  const wide = yield* (input.backend === POLARS ? widenByPosition : widenBySummaries)(
    regroup(input, []),
    widening,
  );
  return regroup(
    wide,
    input.groups.filter((key) => wide.columns.has(key)),
  );
}
