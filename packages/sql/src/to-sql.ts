import type { Frame } from "@tidyfloe/core";
import { inVerb, invalidArgument, planOf, type Plan } from "@tidyfloe/core/extend";
import { assertArity, isCallback, registerStep } from "@tidyfloe/core/internal";
import { Link } from "./connection/link.js";

function statementOf(plan: Plan): string {
  if (plan.backend instanceof Link) return plan.backend.explain(plan);
  throw invalidArgument(
    "it needs a table in a database, such as one from db.table. For a frame's plan, use explain.",
  );
}

/**
 * A remote table's statement, as text that can be read and pasted. Nothing is sent. Uncalled, it may end a query.
 *
 * @example
 * const db = await connect("duckdb:");
 * const stored = await db.write("cars", cars);
 * toSQL(query.lazy(stored, where(col.hp.gt(100)), count("origin")));
 */
export function toSQL(table: Frame): string;
export function toSQL(...args: unknown[]): string {
  if (!isCallback(args, 1)) assertArity("toSQL", args, 1);
  return inVerb("toSQL", () => statementOf(planOf(args[0], "the table")));
}

registerStep(toSQL, { name: "toSQL", apply: statementOf });
