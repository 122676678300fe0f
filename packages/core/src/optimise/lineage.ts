import { readsOf, type Term } from "../functions/terms/term.js";
import type { Plan, Statistics } from "../plan/plan.js";
import { MAX_SIZE } from "./conditions.js";
import { substitute } from "./look-through.js";

/** Some terms as they would be computed from one source's own columns. */
export interface Lineage {
  readonly statistics: Statistics;
  /** The way to the source. It tells the two sides of a table's join with itself apart. */
  readonly route: string;
  readonly terms: readonly Term[];
}

const suitsSample = (term: Term | undefined): term is Term =>
  term !== undefined &&
  term.rowwise &&
  !term.fallible &&
  term.size <= MAX_SIZE &&
  term.shape === "rows";

/** Finds the source whose values these terms over a plan come from, if there is just one and it has statistics. */
export function lineageOf(start: Plan, given: readonly Term[]): Lineage | undefined {
  let [plan, terms, route] = [start, given, ""];
  if (!terms.every(suitsSample)) return undefined;
  while (!("source" in plan)) {
    const reads = terms.flatMap((term) => [...readsOf(term)]);
    if (plan.kind === "project" || plan.kind === "extend") {
      const { outputs } = plan;
      const before = terms.map((term) => substitute(term, outputs));
      if (!before.every(suitsSample)) return undefined;
      terms = before;
    } else if (plan.kind === "aggregate") {
      const { keys } = plan;
      if (!reads.every((name) => keys.includes(name))) return undefined;
    } else if (["union", "unpivot", "explode"].includes(plan.kind)) return undefined;

    const side =
      plan.inputs.length === 1
        ? 0
        : plan.inputs.findIndex(({ columns }) => reads.every((name) => columns.has(name)));
    const input = plan.inputs[side];
    if (!input) return undefined;
    if (plan.inputs.length > 1) route += String(side);
    plan = input;
  }
  const { statistics } = plan.source;
  return statistics && { statistics, route, terms };
}
