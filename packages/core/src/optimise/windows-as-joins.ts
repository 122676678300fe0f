import { isOver, kindOf, mapTerm, type Output, type Term } from "../functions/terms/term.js";
import { at } from "../graph/fold.js";
import { projectNode, termOf, withTerms } from "../plan/columns.js";
import { aggregate } from "../plan/compute.js";
import { helperName } from "../plan/helper-name.js";
import { planNode, termsOf, type Plan } from "../plan/plan.js";
import { inAnyOrder } from "../plan/rows.js";
import { isHarmless } from "./conditions.js";
import { COSTS, isIndex } from "./costs.js";
import { distinctOf, rowsOf } from "./estimate.js";
import { canBeReread } from "./key-filter.js";

/** The summaries that are updated as rows pass, with no need to gather each group's rows. */
const RUNNING: ReadonlySet<string> = new Set(["n", "count", "sum", "mean", "min", "max"]);
const LEAST_ROWS_A_GROUP = 16;
/** The summary and its keys take this many more runs of the engine. */
const LEAST_RUNS = 3;

/** The outermost parts of a node's terms that look at more than one row. */
function windowsOf(plan: Plan): Term[] {
  const parts = new Set(termsOf(plan));
  for (const term of parts)
    if (!term.rowwise && kindOf(term) === "elementwise")
      for (const arg of term.args) parts.add(arg);
  return [...parts].filter((term) => kindOf(term) !== "elementwise");
}

/** The key of a window that gives each row a running summary of its group. */
function keyOf(window: Term): string | undefined {
  const [summary, key, second] = isOver(window) ? window.args : [];
  const isRunning =
    summary?.kind === "call" &&
    RUNNING.has(summary.name) &&
    summary.args.every((arg) => arg.shape === "rows" && isHarmless(arg));
  return isRunning && !second && key?.kind === "column" && isIndex(key.dtype)
    ? key.name
    : undefined;
}

/**
 * A window such as `x.max()` within groups gathers the rows of every group. It is quicker to summarise the
 * groups and look each row's up, if they are large and their key is a whole number. A file can then stream too.
 */
export function windowsAsJoins(plan: Plan, shared: Set<Plan>): Plan {
  if (plan.kind !== "filter" && plan.kind !== "extend") return plan;
  const windows = windowsOf(plan);
  const [key, ...others] = new Set(windows.map(keyOf));
  if (key === undefined || others.length > 0) return plan;
  const input = at(plan.inputs, 0);
  const [rows, own] = [rowsOf(input), termOf(input, key)];
  const pays =
    rows * COSTS.group >= LEAST_RUNS * COSTS.run &&
    distinctOf(input, [own]) * LEAST_ROWS_A_GROUP <= rows;
  if (!pays || !canBeReread(input)) return plan;

  const summaries = new Map<Term, Output>(
    windows.map((window) => [window, { name: helperName(), term: at(window.args, 0) }]),
  );
  const copy = helperName();
  const groups = inAnyOrder(aggregate(input, [key], [...summaries.values()]));
  const right = projectNode(groups, [
    { name: copy, term: own },
    ...[...summaries.values()].map(({ name }) => ({ name, term: termOf(groups, name) })),
  ]);
  const [leftKeys, rightKeys] = [[own], [termOf(right, copy)]];
  const joined = planNode(
    { kind: "join", how: "left", leftKeys, rightKeys, nullsEqual: true },
    [input, right],
    new Map([...input.columns, ...right.columns]),
  );
  const looked = (term: Term): Term => {
    const summary = summaries.get(term);
    return summary ? termOf(joined, summary.name) : term;
  };
  shared.add(input);
  return withTerms(
    plan,
    [joined],
    termsOf(plan).map((term) => mapTerm(term, looked)),
  );
}
