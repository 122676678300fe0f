import { at } from "../../graph/fold.js";
import { isIndex } from "../../optimise/costs.js";
import { distinctOf } from "../../optimise/estimate.js";
import { lookThrough } from "../../optimise/look-through.js";
import { partitionOf } from "../../optimise/passage.js";
import { termOf } from "../../plan/columns.js";
import { LARGE, withInputs, type Plan, type Work } from "../../plan/plan.js";
import { binary, column, compile, fn, integer } from "../binding/code.js";
import type { NativeFrame } from "../binding/native.js";
import { computeColumns } from "./collect.js";
import { withFrame, type LocalTable } from "./sources.js";

// Polars takes the groups of a key that is flagged as sorted to be runs of rows, and hashes nothing. A frame
// that was read from a file has no flags, though it is often in the order of an id or a date.

/** A column that is not sorted mostly shows it within this many rows. */
const FIRST_ROWS = 1024;

function* isSorted(frame: NativeFrame, name: string): Work<boolean> {
  if (at(frame.getColumns(), frame.columns.indexOf(name)).nullCount() > 0) return false;
  const falls = binary(column(name), "Lt", fn("Shift", column(name), integer(1)));
  const everFalls = compile(fn({ Boolean: { Any: { ignore_nulls: true } } }, falls));
  for (const rows of [frame.head(FIRST_ROWS), frame]) {
    const found = yield* computeColumns(rows, [everFalls]);
    if (at(found.getColumns(), 0).toArray()[0] !== false) return false;
  }
  return true;
}

/** A chain of steps over another source. */
function overSource(plan: Plan, source: Plan): Plan {
  const [input] = plan.inputs;
  return input ? withInputs(plan, [overSource(input, source)]) : source;
}

function* flagIfSorted(plan: Plan, table: LocalTable, name: string): Work<Plan> {
  if (!(yield* isSorted(table.frame, name))) return plan;
  const frame = table.frame
    .lazy()
    .withColumns([compile(fn({ SetSortedFlag: "Ascending" }, column(name)))])
    .collectSync("in-memory");
  return overSource(plan, withFrame(table, frame));
}

/** Checks whether a step's many groups come from a sorted column of a table, and gives a plan that tells Polars if so. */
export function groupByRuns(plan: Plan, written: Plan): Work<Plan> | undefined {
  const [key, second] = (plan.kind === "aggregate" ? plan.keys : partitionOf(plan)) ?? [];
  if (key === undefined || second !== undefined) return undefined;
  const term = termOf(at(plan.inputs, 0), key);
  const { source, express } = lookThrough(at(plan.inputs, 0));
  const stored = express(term);
  const suits = source.kind === "table" && stored?.kind === "column" && isIndex(term.dtype);
  return suits && distinctOf(at(written.inputs, 0), [term]) >= LARGE
    ? flagIfSorted(plan, source as LocalTable, stored.name)
    : undefined;
}
