import type { Dtype } from "../dtype/dtype.js";
import { invalidArgument } from "../errors/error.js";
import { show } from "../errors/wording.js";
import { bind } from "../expr/bind.js";
import type { ExprNode } from "../expr/node.js";
import { readsOf, type Output } from "../functions/terms/term.js";
import { assertDistinct, duplicateName, isUnchanged, keepColumns } from "./columns.js";
import { extend } from "./compute.js";
import type { Plan } from "./plan.js";
import { surveyorOf } from "./surveys.js";

/**
 * Adds columns so that each expression sees those before it, in as few parallel steps as what they
 * read allows. Gives the plan, and the names of the outputs in order.
 */
export function extendInSequence(plan: Plan, exprs: readonly ExprNode[]): [Plan, string[]] {
  const columns = new Map<string, Dtype>(plan.columns);
  const steps: Output[][] = [];
  const surveyor = surveyorOf(() => steps.reduce(extend, plan));
  const scope = { columns, skipped: new Set(plan.groups), surveyor };
  const writtenAt = new Map<string, number>();
  const readAt = new Map<string, number>();
  const names = new Set<string>();

  for (const node of exprs) {
    const bound = bind(node, scope);
    assertDistinct(bound.map(({ name }) => name));
    const outputs = bound.filter((output) => !isUnchanged(output));
    const repeated =
      node.kind === "alias" ? undefined : outputs.find(({ name }) => writtenAt.has(name));
    if (repeated && node.kind !== "each" && bound.length === 1) throw duplicateName(repeated.name);
    const usesGroups = outputs.some(({ term }) => !term.rowwise);
    const changedKey = usesGroups ? plan.groups.find((key) => writtenAt.has(key)) : undefined;
    if (changedKey !== undefined)
      throw invalidArgument(
        `the grouping key ${show(changedKey)} is changed, and a later entry uses the groups. Change the key in a step of its own.`,
      );

    const reads = [
      ...outputs.flatMap(({ term }) => [...readsOf(term)]),
      ...(usesGroups ? plan.groups : []),
    ];
    let step = 0;
    for (const name of [...reads, ...outputs.map((output) => output.name)])
      step = Math.max(step, (writtenAt.get(name) ?? -1) + 1);
    // A step's entries all see its input, so a column may be replaced in the step that last reads it.
    for (const { name } of outputs) step = Math.max(step, readAt.get(name) ?? 0);
    for (const name of reads) readAt.set(name, Math.max(step, readAt.get(name) ?? 0));
    for (const output of outputs) {
      (steps[step] ??= []).push(output);
      writtenAt.set(output.name, step);
      columns.set(output.name, output.term.dtype);
    }
    for (const { name } of bound) names.add(name);
  }
  return [keepColumns(steps.reduce(extend, plan), columns.keys()), [...names]];
}
