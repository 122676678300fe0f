import { readExprs } from "../arguments/entries.js";
import { pickColumns } from "../arguments/positions.js";
import { check } from "../errors/arguments.js";
import { invalidArgument } from "../errors/error.js";
import { show, unknownColumn } from "../errors/wording.js";
import type { Output } from "../functions/terms/term.js";
import { bindAll, dropColumns, isUnchanged, outputsOf, renameColumns } from "../plan/columns.js";
import { extend, project } from "../plan/compute.js";
import type { Plan } from "../plan/plan.js";
import { planVerb } from "../query/verb.js";
import type { Columns, Exprs } from "../types/expression.js";
import type { UntypedVerb } from "../types/verb.js";

/** A column that is picked twice comes once, as in dplyr. */
function withoutRepeats(outputs: readonly Output[]): Output[] {
  const seen = new Set<string>();
  return outputs.filter(
    (output) => !isUnchanged(output) || (!seen.has(output.name) && seen.add(output.name)),
  );
}

function withKeys(plan: Plan, outputs: readonly Output[]): Output[] {
  const kept = (key: string): boolean =>
    outputs.some(({ name, term }) => name === key || (term.kind === "column" && term.name === key));
  return [
    ...outputsOf(
      plan,
      plan.groups.filter((key) => !kept(key)),
    ),
    ...outputs,
  ];
}

/**
 * Keeps only these columns and expressions, and the grouping keys. `{ car: "name" }` renames.
 *
 * @example
 * query(cars, select({ car: "name" }, "mpg"));
 */
export const select = planVerb<UntypedVerb<Exprs[]>>(
  "select",
  (plan, ...exprs) =>
    project(plan, withKeys(plan, withoutRepeats(bindAll(plan, readExprs(exprs, "columns"))))),
  { reusable: true },
);

/**
 * Adds or replaces columns. Every entry sees the input, and none sees another.
 *
 * @example
 * query(cars, withColumns({ kw: col.hp.mul(0.7457) }));
 */
export const withColumns = planVerb<UntypedVerb<Exprs[]>>(
  "withColumns",
  (plan, ...exprs) => extend(plan, bindAll(plan, readExprs(exprs, "values"), plan.groups)),
  { reusable: true },
);

/**
 * Removes columns.
 *
 * @example
 * query(cars, drop("year", "origin"));
 */
export const drop = planVerb<UntypedVerb<Columns[]>>("drop", (plan, ...columns) => {
  const names = pickColumns(plan.columns, columns, plan.groups);
  const key = names.find((name) => plan.groups.includes(name));
  if (key !== undefined)
    throw invalidArgument(`${show(key)} is a grouping key. Call ungroup() before dropping it.`);
  return dropColumns(plan, names);
});

/**
 * Renames columns, as `{ old: "new" }`.
 *
 * @example
 * query(cars, rename({ wt: "pounds" }));
 */
export const rename = planVerb<UntypedVerb<[names: Readonly<Record<string, string>>]>>(
  "rename",
  (plan, names) => {
    const pairs = Object.entries(check.object(names, 'the argument, as in { old: "new" },')).map(
      ([old, given]) => {
        if (!plan.columns.has(old)) {
          const reversed = typeof given === "string" && plan.columns.has(given);
          throw unknownColumn(
            old,
            plan.columns.keys(),
            reversed ? ' (the order is { old: "new" })' : "",
          );
        }
        return [old, check.string(given, `the new name of ${show(old)}`)] as const;
      },
    );
    return renameColumns(plan, new Map(pairs));
  },
  { arity: 1, reusable: true },
);
