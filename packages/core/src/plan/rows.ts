import { DTYPES, formatDtype, type Dtype } from "../dtype/dtype.js";
import { TidyfloeError } from "../errors/error.js";
import { show } from "../errors/wording.js";
import { callTerm } from "../functions/call.js";
import { columnTerm, convert, literalTerm } from "../functions/terms/term.js";
import { unify } from "../functions/terms/unify.js";
import { at } from "../graph/fold.js";
import { assertDistinct, extendNode, outputsOf, projectNode, termOf } from "./columns.js";
import { helperName } from "./helper-name.js";
import { planNode, type Plan } from "./plan.js";

/** The first or the last rows, whatever the groups. */
export function sliceRows(plan: Plan, from: "start" | "end", length: number): Plan {
  // The engine counts rows in 32 bits, and takes Infinity for 0.
  return length >= 2 ** 32 ? plan : planNode({ kind: "slice", from, length }, [plan]);
}

/** The first row for each value of `keys`. */
export function distinctRows(plan: Plan, keys: readonly string[]): Plan {
  return keys.length === 0
    ? sliceRows(plan, "start", 1)
    : planNode({ kind: "distinct", keys }, [plan]);
}

/** The same rows, in whatever order is cheapest. */
export function inAnyOrder(plan: Plan): Plan {
  return planNode({ kind: "unordered" }, [plan]);
}

/** Adds a helper column that numbers all rows from 1, whatever the groups. */
export function numberRows(plan: Plan): [Plan, string] {
  const name = helperName();
  return [extendNode(plan, [{ name, term: callTerm("rowNumber", []) }]), name];
}

/** Stacks plans by column name, in common dtypes. A column that one lacks is null there. */
export function stackRows(plans: readonly Plan[]): Plan {
  const columns = new Map<string, Dtype>();
  for (const name of new Set(plans.flatMap((plan) => [...plan.columns.keys()]))) {
    const terms = plans.map((plan) => columnTerm(name, plan.columns.get(name) ?? DTYPES.null));
    columns.set(
      name,
      at(
        unify(terms, "stack", (_, position) => `${show(name)} of frame ${position + 1}`),
        0,
      ).dtype,
    );
  }
  const aligned = plans
    .filter((plan) => plan.columns.size > 0)
    .map((plan) => {
      const changes = [...columns].map(([name, dtype]) => ({
        name,
        term: plan.columns.has(name)
          ? convert(termOf(plan, name), dtype)
          : literalTerm(null, dtype),
      }));
      return projectNode(plan, changes);
    });
  return aligned.length === 0 ? at(plans, 0) : planNode({ kind: "union" }, aligned, columns);
}

/** Puts the `values` columns into one, with their names beside it. */
export function unpivot(
  plan: Plan,
  ids: readonly string[],
  values: readonly string[],
  [nameColumn, valueColumn]: readonly [string, string],
  order: "by row" | "by column",
): Plan {
  if (values.length === 0)
    throw new TidyfloeError(
      "invalid-argument",
      "there is no column to put in rows. Pick at least one.",
    );
  assertDistinct([...ids, nameColumn, valueColumn], "Choose other names for the new columns.");
  const terms = unify(
    values.map((name) => termOf(plan, name)),
    "stack",
  );
  const input = projectNode(plan, [
    ...outputsOf(plan, ids),
    ...values.map((name, position) => ({ name, term: at(terms, position) })),
  ]);
  const columns = new Map([
    ...ids.map((name) => [name, termOf(plan, name).dtype] as const),
    [nameColumn, DTYPES.string],
    [valueColumn, at(terms, 0).dtype],
  ]);
  return planNode({ kind: "unpivot", ids, values, order }, [input], columns);
}

/** A row for each element of these list columns. A null list keeps its row; an empty one has none. */
export function explodeRows(plan: Plan, lists: readonly string[]): Plan {
  const columns = new Map(plan.columns);
  for (const name of lists) {
    const { dtype } = termOf(plan, name);
    if (!("inner" in dtype))
      throw new TidyfloeError(
        "wrong-dtype",
        `only lists can be put in rows, but column ${show(name)} is ${formatDtype(dtype)}. To split text, use separateRows.`,
      );
    columns.set(name, dtype.inner);
  }
  return lists.length === 0 ? plan : planNode({ kind: "explode", lists }, [plan], columns);
}
