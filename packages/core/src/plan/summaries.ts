import { TidyfloeError } from "../errors/error.js";
import { show, showAll } from "../errors/wording.js";
import { bind } from "../expr/bind.js";
import type { ExprNode } from "../expr/node.js";
import { readsOf, type Output, type Term } from "../functions/terms/term.js";
import { assertDistinct, duplicateName } from "./columns.js";
import { keyTerm } from "./compute.js";
import type { Plan } from "./plan.js";
import { surveyorOf } from "./surveys.js";

/** Checks that an output is one value a group. */
export function assertSummary({ name, term }: Output): void {
  if (term.shape === "scalar" || term.shape === "constant") return;
  const reads = [...readsOf(term)];
  throw new TidyfloeError(
    "wrong-length",
    `${show(name)} must be one value a group, but it gives ${term.shape === "rows" ? "a value for each row" : "many values"}` +
      `${reads.length > 0 ? ` of ${showAll(reads)}` : ""}. End it with an aggregation such as mean(), first() or implode(), or use mutate.`,
  );
}

/** Binds the entries of a summary. Outside an aggregation, each sees the keys and the entries before it. */
export function bindSummaries(plan: Plan, exprs: readonly ExprNode[]): Output[] {
  return bindInGroups(plan, exprs, assertSummary);
}

/** The same for entries of any length. `assertFits` sees each output. */
export function bindInGroups(
  plan: Plan,
  exprs: readonly ExprNode[],
  assertFits?: (output: Output) => void,
): Output[] {
  const summaries = new Map<string, Term>(plan.groups.map((key) => [key, keyTerm(plan, key)]));
  const scope = {
    columns: plan.columns,
    skipped: new Set(plan.groups),
    summaries,
    surveyor: surveyorOf(() => plan),
  };
  const outputs = new Map<string, Output>();
  for (const node of exprs) {
    const bound = bind(node, scope);
    assertDistinct(bound.map(({ name }) => name));
    for (const output of bound) {
      assertFits?.(output);
      if (plan.groups.includes(output.name) || (outputs.has(output.name) && node.kind !== "alias"))
        throw duplicateName(output.name);
      outputs.set(output.name, output);
      summaries.set(output.name, output.term);
    }
  }
  return [...outputs.values()];
}
