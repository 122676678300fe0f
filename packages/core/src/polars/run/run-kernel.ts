import { bitsOf, formatDtype, is, sameDtype, type Dtype } from "../../dtype/dtype.js";
import { TidyfloeError } from "../../errors/error.js";
import { callTerm } from "../../functions/call.js";
import { columnTerm, literalTerm, type Output, type Term } from "../../functions/terms/term.js";
import { at } from "../../graph/fold.js";
import { extendNode, outputsOf, projectNode, termOf } from "../../plan/columns.js";
import { helperName } from "../../plan/helper-name.js";
import type { Kernel, KernelInput } from "../../plan/kernel-contract.js";
import { isPlan, planNode, type Plan, type Work } from "../../plan/plan.js";
import { numberRows } from "../../plan/rows.js";
import { withinGroups } from "../../plan/within-groups.js";
import { weigh } from "../binding/ballast.js";
import { eagerTypes } from "../binding/frames.js";
import { binding, type NativeFrame } from "../binding/native.js";
import { renamed, takeRows } from "../values/series.js";
import { seriesOf } from "../values/series-in.js";
import { valuesOf } from "../values/series-out.js";
import { runToTable, tableOn, type LocalTable, type Run } from "./sources.js";
import type { KernelCall } from "./stage.js";

/** A kernel's inputs, group after group, and for each row of the frame the position of its result. */
interface Batch {
  readonly inputs: LocalTable;
  readonly sizes: number[];
  readonly positions?: Uint32Array;
}

const failure = (message: string, cause?: unknown): TidyfloeError =>
  new TidyfloeError("kernel-failed", message, cause === undefined ? {} : { cause });

function* countsIn(plan: Plan, term: Term, run: Run): Work<Uint32Array> {
  const counts = callTerm("cast", [term], { dtype: { kind: "UInt32" }, strict: true });
  const frame = yield* run(projectNode(plan, [{ name: helperName(), term: counts }]));
  return at(frame.getColumns(), 0).toTypedArray() as Uint32Array;
}

/** Arguments as whole columns. A constant or a summary is repeated for each row. */
function asColumns(table: Plan, args: readonly Term[], keys: readonly Term[]): [Plan, Output[]] {
  const helpers = args.map((term) => ({ name: helperName(), term }));
  const widened = extendNode(
    table,
    helpers.flatMap(({ name, term }) =>
      term.shape === "resized" ? [] : [{ name, term: withinGroups(term, keys) }],
    ),
  );
  return [
    widened,
    helpers.map(({ name, term }) => ({
      name,
      term: term.shape === "resized" ? term : columnTerm(name, term.dtype),
    })),
  ];
}

/** A row for each group, with a list of each of `columns`. */
function listsByGroup(plan: Plan, keys: readonly Term[], columns: readonly Output[]): Plan {
  const keyColumns = keys.map((term) => ({ name: helperName(), term }));
  const outputs = columns.map(({ name, term }) => ({ name, term: callTerm("implode", [term]) }));
  const types = new Map([...keyColumns, ...outputs].map(({ name, term }) => [name, term.dtype]));
  const operation = {
    kind: "aggregate",
    keys: keyColumns.map(({ name }) => name),
    outputs,
  } as const;
  return planNode(operation, [extendNode(plan, keyColumns)], types, []);
}

function* groupedBatch(
  table: LocalTable,
  [{ kernel, args }, keys]: KernelCall,
  run: Run,
): Work<Batch> {
  const [numbered, row] = numberRows(table);
  const [widened, columns] = asColumns(numbered, args, keys);
  const lists = listsByGroup(widened, keys, [...outputsOf(numbered, [row]), ...columns]);
  const groups = yield* runToTable(lists, run);
  const lengthsOf = (name: string): Work<Uint32Array> =>
    countsIn(groups, callTerm("list.length", [termOf(groups, name)]), run);
  const elementsOf = (name: string): Term => callTerm("explode", [termOf(groups, name)]);

  const lengths: Uint32Array[] = [];
  for (const { name } of columns) lengths.push(yield* lengthsOf(name));
  const sizes = Array.from(at(lengths, 0));
  if (lengths.some((each) => each.some((length, group) => length !== sizes[group]))) {
    throw new TidyfloeError(
      "wrong-length",
      `the inputs of ${kernel.name} differ in length. Filter each of them by the same condition.`,
    );
  }

  const positions = new Uint32Array(table.frame.height);
  const members = yield* countsIn(groups, elementsOf(row), run);
  let next = 0;
  for (const [group, size] of (yield* lengthsOf(row)).entries()) {
    for (const end = next + size; next < end; next++)
      positions[at(members, next) - 1] = kernel.kind === "aggregating" ? group : next;
  }
  const exploded = columns.map(({ name }) => ({ name, term: elementsOf(name) }));
  return { inputs: yield* runToTable(projectNode(groups, exploded), run), sizes, positions };
}

function* batchOf(table: LocalTable, call: KernelCall, run: Run): Work<Batch> {
  const [{ kernel, args }, keys] = call;
  const isGrouped = keys.length > 0 && kernel.kind !== "elementwise";
  // Side by side, the engine would repeat a filtered input of one value to the length of the others.
  const mayDiffer = args.length > 1 && args.some(({ shape }) => shape === "resized");
  if (isGrouped || mayDiffer) return yield* groupedBatch(table, call, run);
  const inputs = yield* runToTable(projectNode(...asColumns(table, args, keys)), run);
  const positions = kernel.kind === "aggregating" ? new Uint32Array(table.frame.height) : undefined;
  return { inputs, sizes: [inputs.frame.height], positions };
}

function inputOf({ inputs, sizes }: Batch): KernelInput {
  const numbers = (position: number): NodeJS.TypedArray | undefined => {
    const dtype = at([...inputs.columns.values()], position);
    const series = at(inputs.frame.getColumns(), position);
    const fits = is.integer(dtype) ? bitsOf(dtype) <= 64 : is.float(dtype) && bitsOf(dtype) >= 32;
    return fits && series.nullCount() === 0
      ? (series.toTypedArray() as NodeJS.TypedArray)
      : undefined;
  };
  return { columns: inputs, sizes, numbers };
}

function frameOf(values: ArrayLike<unknown>, dtype: Dtype, what: string): NativeFrame {
  try {
    return new binding.JsDataFrame([seriesOf(what, values, dtype)]);
  } catch (error) {
    throw error instanceof TidyfloeError ? failure(error.message, error) : error;
  }
}

/** Runs a kernel, and holds it to its length and its dtype. */
function* resultOf(kernel: Kernel, batch: Batch, dtype: Dtype, run: Run): Work<NativeFrame> {
  const { name, kind } = kernel;
  const given = kernel.run(inputOf(batch), dtype);
  const what = `the result of ${name}${batch.sizes.length > 1 ? ", group after group," : ""}`;
  const result = isPlan(given) ? yield* run(given) : frameOf(given, dtype, what);

  const expected = kind === "aggregating" ? batch.sizes.length : batch.inputs.frame.height;
  if (result.height !== expected)
    throw failure(`${name} must give ${expected} values, but gave ${result.height}.`);
  const found = at([...eagerTypes(result).values()], 0);
  if (!sameDtype(found, dtype))
    throw failure(`${name} must give ${formatDtype(dtype)}, but gave ${formatDtype(found)}.`);
  return weigh(result);
}

/**
 * Runs a plan, then a kernel on its result, and gives a plan with the kernel's values as the column
 * `name`. A summary of no rows has a value and no row to hold it, so that is given apart.
 */
export function* addKernelColumn(
  plan: Plan,
  name: string,
  call: KernelCall,
  run: Run,
): Work<[Plan, constant?: Term]> {
  const [{ kernel, dtype }] = call;
  const table = yield* runToTable(plan, run);
  const batch = yield* batchOf(table, call, run);
  // `nodes.kernel` takes a whole kernel, of which a term knows only the signature.
  const result = yield* resultOf(kernel as Kernel, batch, dtype, run);
  const spread = batch.positions ? takeRows(result, batch.positions) : result;
  const frame = table.frame.hstack([renamed(at(spread.getColumns(), 0), name)]);
  const extended = tableOn(plan.backend, frame, plan.groups);
  if (frame.height > 0 || result.height === 0) return [extended];
  const [value] = valuesOf(at(result.getColumns(), 0), dtype, "bigint", kernel.name);
  return [extended, literalTerm(value, dtype)];
}
