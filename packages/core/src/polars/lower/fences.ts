import { isOver, somePart, type Term } from "../../functions/terms/term.js";
import { at } from "../../graph/fold.js";
import { isExactKey } from "../../optimise/passage.js";
import { termOf } from "../../plan/columns.js";
import { helperName } from "../../plan/helper-name.js";
import { termsOf, type Plan } from "../../plan/plan.js";
import { columnsNamed } from "../binding/code.js";
import type { NativeLazy } from "../binding/native.js";

/** The same rows. Polars makes one filter of all that it can bring together, but moves none past row numbers. */
export function fenced(frame: NativeLazy, names: Iterable<string>): NativeLazy {
  return frame.withRowIndex(helperName(), 0).select(columnsNamed(names));
}

const hasInexactKey = (term: Term): boolean =>
  isOver(term) && !term.args.slice(1).every(isExactKey);

/**
 * Whether no filter may pass a node. Polars moves a filter on a group's key to before the grouping, though
 * 0 and -0 are one group and a filter can tell them apart.
 */
export function stopsFilters(plan: Plan): boolean {
  if (plan.kind === "aggregate" || plan.kind === "distinct")
    return !plan.keys.every((key) => isExactKey(termOf(at(plan.inputs, 0), key)));
  return termsOf(plan).some((term) => !term.rowwise && somePart(term, hasInexactKey));
}
