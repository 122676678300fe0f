import { DTYPES } from "../dtype/dtype.js";
import { TidyfloeError } from "../errors/error.js";
import { show } from "../errors/wording.js";
import { callTerm } from "../functions/call.js";
import { GROUP_ID, groupIdOf } from "../functions/composed/group-id.js";
import { asCondition } from "../functions/meanings/logic.js";
import {
  columnTerm,
  kindOf,
  literalTerm,
  withArgs,
  type Output,
  type Term,
} from "../functions/terms/term.js";
import { at, fold } from "../graph/fold.js";
import {
  assertDistinct,
  extendNode,
  isUnchanged,
  outputsOf,
  projectNode,
  termOf,
} from "./columns.js";
import { helperName } from "./helper-name.js";
import { planNode, type Plan, type SortKey } from "./plan.js";
import { withinGroups } from "./within-groups.js";

const namesOf = (outputs: readonly Output[]): string[] => outputs.map(({ name }) => name);
const keysOf = (plan: Plan): Term[] => plan.groups.map((name) => termOf(plan, name));

function assertKeepsRows(term: Term, what: string): void {
  if (term.shape !== "resized") return;
  throw new TidyfloeError(
    "wrong-length",
    `${what} changes the number of rows. Aggregate it, or use it in a select without groups.`,
  );
}

/** Outputs that are computed within a plan's groups. */
function grouped(plan: Plan, outputs: readonly Output[]): readonly Output[] {
  if (plan.groups.length === 0) return outputs;
  const keys = keysOf(plan);
  return outputs.map(({ name, term }) => ({ name, term: withinGroups(term, keys) }));
}

/** Adds or replaces columns in one parallel step, within groups. */
export function extend(plan: Plan, outputs: readonly Output[]): Plan {
  assertDistinct(namesOf(outputs));
  for (const { name, term } of outputs) assertKeepsRows(term, show(name));
  const changes = outputs.filter((output) => !isUnchanged(output));
  return extendNode(plan, grouped(plan, changes));
}

/** Keeps only these outputs. Without groups, they may change the number of rows. */
export function project(plan: Plan, outputs: readonly Output[]): Plan {
  assertDistinct(namesOf(outputs));
  if (plan.groups.length > 0)
    for (const { name, term } of outputs) assertKeepsRows(term, show(name));
  else if (
    outputs.length > 0 &&
    outputs.every(({ term }) => term.shape === "scalar" || term.shape === "constant")
  )
    return aggregate(plan, [], outputs);
  return projectNode(plan, grouped(plan, outputs));
}

/** Keeps the rows where every condition is true, within groups. */
export function filterRows(plan: Plan, conditions: readonly Term[]): Plan {
  if (conditions.length === 0) return plan;
  const all = conditions.map(asCondition).reduce((a, b) => callTerm("and", [a, b]));
  assertKeepsRows(all, "a condition");
  return planNode({ kind: "filter", condition: withinGroups(all, keysOf(plan)) }, [plan]);
}

/** A stable sort. As in dplyr, its keys are computed without regard to groups. `total` promises that no rows tie. */
export function sortRows(
  plan: Plan,
  keys: readonly SortKey[],
  { nullsLast = true, total = false } = {},
): Plan {
  for (const { term } of keys) assertKeepsRows(term, "a sort key");
  const varying = keys.filter(({ term }) => term.shape === "rows" && term.dtype.kind !== "Null");
  if (varying.length === 0) return plan;
  return planNode({ kind: "sort", keys: varying, nullsLast, total }, [plan]);
}

/** Sorts by columns, upwards. */
export function sortByColumns(
  plan: Plan,
  names: readonly string[],
  options?: { total: boolean },
): Plan {
  return sortRows(
    plan,
    names.map((name) => ({ term: termOf(plan, name), descending: false })),
    options,
  );
}

/** A grouping key as `aggregate` takes it: one value a group, which is there without being computed. */
export function keyTerm(plan: Plan, name: string): Term {
  return { ...termOf(plan, name), shape: "scalar" };
}

/** A term that is inside an aggregation, where a key is a column like any other. */
function asRows(root: Term): Term {
  return fold<Term, Term>(
    root,
    (term) => term.args,
    (term, args) =>
      term.kind === "column" ? columnTerm(term.name, term.dtype) : withArgs(term, args),
  );
}

/**
 * One row for each value of `keys`, in order of appearance; an output with many values gives a list.
 * The node has the bare aggregations, each once, and what is made of them is a step of its own.
 */
export function aggregate(plan: Plan, keys: readonly string[], outputs: readonly Output[]): Plan {
  assertDistinct([...keys, ...namesOf(outputs)]);
  const direct = new Map(outputs.map(({ name, term }) => [term, name]));
  const inner: Output[] = [];
  const isInner = (term: Term): boolean =>
    term.shape === "rows" || term.shape === "resized" || kindOf(term) === "aggregating";
  const results = new Map<Term, Term>();
  const outer = outputs.map(({ term: root }) =>
    fold<Term, Term>(
      root,
      (term) => (isInner(term) || term === GROUP_ID ? [] : term.args),
      (term, args) => {
        if (term === GROUP_ID)
          return keys.length === 0
            ? literalTerm(1, DTYPES.int)
            : groupIdOf(keys.map((key) => termOf(plan, key)));
        if (!isInner(term))
          return term.kind === "column" ? columnTerm(term.name, term.dtype) : withArgs(term, args);
        const summary = {
          name: direct.get(term) ?? helperName(),
          term: term.shape === "scalar" ? asRows(term) : callTerm("implode", [asRows(term)]),
        };
        inner.push(summary);
        return columnTerm(summary.name, summary.term.dtype);
      },
      results,
    ),
  );
  if (keys.length === 0 && inner.length === 0)
    inner.push({ name: helperName(), term: callTerm("n", []) });

  const columns = new Map(
    [...outputsOf(plan, keys), ...inner].map(({ name, term }) => [name, term.dtype]),
  );
  const summarised = planNode({ kind: "aggregate", keys, outputs: inner }, [plan], columns, []);
  return projectNode(summarised, [
    ...outputsOf(summarised, keys),
    ...outputs.map(({ name }, position) => ({ name, term: at(outer, position) })),
  ]);
}
