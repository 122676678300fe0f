import { DTYPES } from "../../dtype/dtype.js";
import { readsOf } from "../../functions/terms/term.js";
import { at } from "../../graph/fold.js";
import { rowsOf } from "../../optimise/estimate.js";
import { rebuilt, type Step } from "../../optimise/key-filter.js";
import { substitute } from "../../optimise/look-through.js";
import { sortByColumns } from "../../plan/compute.js";
import { needsOrder, type Demand } from "../../plan/demand.js";
import { helperName } from "../../plan/helper-name.js";
import {
  planNode,
  termsOf,
  withInputs,
  type Plan,
  type SortKey,
  type Work,
} from "../../plan/plan.js";
import { alias, column, columnsNamed, compile } from "../binding/code.js";
import { computeColumns } from "./collect.js";
import { keysToPack, packKeys } from "./packed-keys.js";
import { runWanted, standIn, type Run } from "./sources.js";

// Where groups have only a row or two, hashing them saves the sort of the summary little. It is quicker
// to sort the rows by their packed key, so that each group is a run, and to unpack the keys at the end.

type Sort = Plan & { kind: "sort" };
type Summary = Plan & { kind: "aggregate" };

const MOST_ROWS_A_GROUP = 4;

/** A summary that is then sorted by its keys, and the steps between the two. */
interface SortedSummary {
  readonly sort: Sort;
  readonly way: readonly Step[];
  readonly summary: Summary;
  /** The sort's keys, as columns of the summary's input. */
  readonly keys: readonly SortKey[];
  readonly names: readonly string[];
}

function summaryUnder(sort: Plan, shared: ReadonlySet<Plan>): SortedSummary | undefined {
  if (sort.kind !== "sort") return undefined;
  const way: Step[] = [];
  let [plan, terms] = [at(sort.inputs, 0), sort.keys.map(({ term }) => term)];
  while (plan.kind === "project" && termsOf(plan).every(({ rowwise }) => rowwise)) {
    if (shared.has(plan)) return undefined;
    const { outputs } = plan;
    terms = terms.flatMap((term) => substitute(term, outputs) ?? []);
    way.push([plan, 0]);
    plan = at(plan.inputs, 0);
  }
  if (plan.kind !== "aggregate" || shared.has(plan)) return undefined;
  // A random sample within groups goes by each row's place in the whole table.
  if (termsOf(plan).some(({ layered }) => layered)) return undefined;
  const names = terms.flatMap((term) => (term.kind === "column" ? [term.name] : []));
  const areKeys =
    names.length === sort.keys.length &&
    names.length === plan.keys.length &&
    plan.keys.every((key) => names.includes(key));
  if (!areKeys) return undefined;
  const keys = sort.keys.map((key, position) => ({ ...key, term: at(terms, position) }));
  return { sort, way, summary: plan, keys, names };
}

function* bySorting({ sort, way, summary, keys, names }: SortedSummary, run: Run): Work<Plan> {
  const { backend, outputs } = summary;
  const input = at(summary.inputs, 0);
  const values = [...new Set(outputs.flatMap(({ term }) => [...readsOf(term)]))];
  const [asTable, frame] = yield* runWanted(
    input,
    { columns: new Set([...names, ...values]), ordered: needsOrder(summary, false, 0) },
    run,
  );
  const packing = yield* packKeys(frame, keys, sort.nullsLast);
  if (packing?.unpackers.length !== keys.length)
    return withInputs(sort, [rebuilt(way, withInputs(summary, [asTable]))]);

  const key = helperName();
  const rows = standIn(
    { backend, columns: new Map([[key, DTYPES.int], ...input.columns]) },
    yield* computeColumns(packing.frame, [
      compile(alias(packing.packed, key)),
      ...columnsNamed(values),
    ]),
  );
  const groups = yield* run(
    planNode(
      { kind: "aggregate", keys: [key], outputs },
      [sortByColumns(rows, [key])],
      new Map([[key, DTYPES.int], ...outputs.map(({ name, term }) => [name, term.dtype] as const)]),
    ),
  );
  const unpacked = yield* computeColumns(groups, [
    ...packing.unpackers.map((unpack, position) =>
      compile(alias(unpack(column(key)), at(names, position))),
    ),
    ...columnsNamed(outputs.map(({ name }) => name)),
  ]);
  return rebuilt(way, standIn(summary, unpacked));
}

/** Runs a summary of very many groups that is sorted by its keys, and gives a plan that goes on from the sorted result. */
export function summariseBySorting(
  plan: Plan,
  written: Plan,
  { ordered }: Demand,
  shared: ReadonlySet<Plan>,
  run: Run,
): Work<Plan> | undefined {
  const estimated = ordered ? summaryUnder(written, shared) : undefined;
  const found = estimated && summaryUnder(plan, shared);
  if (!estimated || !found) return undefined;
  const input = at(estimated.summary.inputs, 0);
  const pays =
    rowsOf(estimated.summary) * MOST_ROWS_A_GROUP >= rowsOf(input) &&
    keysToPack(input, estimated.keys).length === found.keys.length;
  return pays ? bySorting(found, run) : undefined;
}
