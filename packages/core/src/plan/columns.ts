import { TidyfloeError } from "../errors/error.js";
import { show, unknownColumn } from "../errors/wording.js";
import { bind } from "../expr/bind.js";
import type { ExprNode } from "../expr/node.js";
import { columnTerm, type Output, type Term } from "../functions/terms/term.js";
import { at } from "../graph/fold.js";
import { planNode, withInputs, type Operation, type Plan } from "./plan.js";
import { surveyorOf } from "./surveys.js";

/** One of a plan's columns, as a term. */
export function termOf(plan: Plan, name: string): Term {
  const dtype = plan.columns.get(name);
  if (!dtype) throw unknownColumn(name, plan.columns.keys());
  return columnTerm(name, dtype);
}

/** Some of a plan's columns, unchanged, as outputs. By default, all of them. */
export function outputsOf(plan: Plan, names: Iterable<string> = plan.columns.keys()): Output[] {
  return Array.from(names, (name) => ({ name, term: termOf(plan, name) }));
}

/** Binds expressions that all see the plan's own columns. Patterns and selectors pass over `skipped`. */
export function bindAll(
  plan: Plan,
  exprs: readonly ExprNode[],
  skipped: readonly string[] = [],
): Output[] {
  const scope = {
    columns: plan.columns,
    skipped: new Set(skipped),
    keys: new Set(plan.groups),
    surveyor: surveyorOf(() => plan),
  };
  return exprs.flatMap((node) => bind(node, scope));
}

/** Whether an output is a column under its own name. */
export function isUnchanged({ name, term }: Output): boolean {
  return term.kind === "column" && term.name === name;
}

/** The error for two outputs of one name. */
export function duplicateName(
  name: string,
  fix = "Give one another name with alias, or as { name: expression }.",
): TidyfloeError {
  return new TidyfloeError("duplicate-column", `two columns would be named ${show(name)}. ${fix}`);
}

/** Checks that no name comes twice. */
export function assertDistinct(names: Iterable<string>, fix?: string): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name)) throw duplicateName(name, fix);
    seen.add(name);
  }
}

/** A node whose outputs, which have distinct names, are its only columns. Keys follow a change of name. */
export function projectNode(plan: Plan, outputs: readonly Output[]): Plan {
  const names = [...plan.columns.keys()];
  if (
    outputs.length === names.length &&
    outputs.every((output, position) => isUnchanged(output) && output.name === names[position])
  )
    return plan;
  const columns = new Map(outputs.map(({ name, term }) => [name, term.dtype]));
  const groups = plan.groups.flatMap((key) => {
    const copies = outputs
      .filter(({ term }) => term.kind === "column" && term.name === key)
      .map(({ name }) => name);
    return copies.includes(key) || (copies.length === 0 && columns.has(key))
      ? [key]
      : copies.slice(0, 1);
  });
  return planNode({ kind: "project", outputs }, [plan], columns, groups);
}

/** A node that adds outputs, or puts them in place of columns of the same name, without regard to groups. */
export function extendNode(plan: Plan, outputs: readonly Output[]): Plan {
  if (outputs.length === 0) return plan;
  const columns = new Map(plan.columns);
  for (const { name, term } of outputs) columns.set(name, term.dtype);
  return planNode({ kind: "extend", outputs }, [plan], columns);
}

/** Keeps these columns, in this order. */
export function keepColumns(plan: Plan, names: Iterable<string>): Plan {
  return projectNode(plan, outputsOf(plan, names));
}

/** Keeps all columns but these. */
export function dropColumns(plan: Plan, names: Iterable<string>): Plan {
  const unwanted = new Set(names);
  return keepColumns(
    plan,
    [...plan.columns.keys()].filter((name) => !unwanted.has(name)),
  );
}

/** Renames columns, all at once, so that two may swap. */
export function renameColumns(plan: Plan, names: ReadonlyMap<string, string>): Plan {
  const outputs = outputsOf(plan).map(({ name, term }) => ({
    name: names.get(name) ?? name,
    term,
  }));
  assertDistinct(
    outputs.map(({ name }) => name),
    "Drop or rename the other one first.",
  );
  return projectNode(plan, outputs);
}

/** The same rows under other grouping keys. */
export function regroup(plan: Plan, keys: readonly string[]): Plan {
  const same =
    keys.length === plan.groups.length &&
    keys.every((key, position) => key === plan.groups[position]);
  return same ? plan : planNode({ kind: "group" }, [plan], plan.columns, keys);
}

/** The same node with other terms, in the order of `termsOf`, over inputs that may have more columns. */
export function withTerms(plan: Plan, inputs: readonly Plan[], terms: readonly Term[]): Plan {
  const replaced = <T extends { term: Term }>(items: readonly T[]): T[] =>
    items.map((item, position) => ({ ...item, term: at(terms, position) }));
  const widened = (operation: Operation, columns = at(inputs, 0).columns): Plan =>
    keepColumns(planNode(operation, inputs, columns, plan.groups), plan.columns.keys());
  const input = at(inputs, 0);
  switch (plan.kind) {
    case "project":
    case "aggregate":
      return planNode(
        { ...plan, outputs: replaced(plan.outputs) },
        inputs,
        plan.columns,
        plan.groups,
      );
    case "extend":
      return widened(
        { ...plan, outputs: replaced(plan.outputs) },
        new Map([...input.columns, ...plan.columns]),
      );
    case "filter":
      return widened({ ...plan, condition: at(terms, 0) });
    case "sort":
      return widened({ ...plan, keys: replaced(plan.keys) });
    default:
      return withInputs(plan, inputs);
  }
}
