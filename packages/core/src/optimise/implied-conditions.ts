import type { Term } from "../functions/terms/term.js";
import type { Plan } from "../plan/plan.js";
import { allOf, anyOf, conjunctsOf, disjunctsOf, readsOnly } from "./conditions.js";

/**
 * A condition on one table that follows from a choice across several. If `a.x = 1 and b.y = 2, or
 * a.x = 3 and b.y = 4`, then `a.x = 1 or a.x = 3`. There is none if some choice says nothing of the table.
 */
export function impliedCondition(condition: Term, table: Plan): Term | undefined {
  if (readsOnly(condition, table.columns)) return condition;
  const choices = disjunctsOf(condition).map(conjunctsOf);
  if (choices.length === 1) return undefined;
  const implied = choices.map((parts) =>
    parts.flatMap((part) => impliedCondition(part, table) ?? []),
  );
  return implied.every((parts) => parts.length > 0) ? anyOf(implied.map(allOf)) : undefined;
}
