import { at, inAnyOrder, type Dtype, type Plan } from "@tidyfloe/core/extend";
import { demandsIn, fold, hasOrder, nodesOf } from "@tidyfloe/core/internal";
import { Cannot, needsCollect, type Dialect } from "../dialects/dialect.js";
import { raw, type Sql } from "../text/fragment.js";
import { joinSelects } from "./joins.js";
import { place, sealForReuse } from "./merging.js";
import { withSimplerNodes } from "./simpler-nodes.js";
import { selectLocal, selectStored, type Stored } from "./sources.js";
import { Statement, type Select } from "./statement.js";
import {
  computeStep,
  distinctStep,
  explodeStep,
  filterStep,
  sliceStep,
  sortStep,
  summaryStep,
  unionStep,
} from "./steps.js";

function stepOf(
  statement: Statement,
  plan: Plan,
  inputs: readonly Select[],
  isOrdered: boolean,
): Select {
  if (plan.backend.local) return selectLocal(statement, plan, isOrdered);
  if (plan.kind === "scan") return selectStored(statement, plan);
  const input = at(inputs, 0);
  switch (plan.kind) {
    case "group":
      return input;
    case "unordered":
      return input.limit === undefined ? { ...input, order: undefined } : input;
    case "project":
    case "extend":
      return computeStep(statement, plan, input);
    case "filter":
      return filterStep(statement, plan, input);
    case "sort":
      return sortStep(statement, plan, input);
    case "slice":
      return sliceStep(statement, plan, input);
    case "aggregate":
      return summaryStep(statement, plan.keys, plan.outputs, input, isOrdered);
    case "distinct":
      return distinctStep(statement, plan, input, isOrdered);
    case "union":
      return unionStep(statement, plan, inputs, isOrdered);
    case "explode":
      return explodeStep(statement, plan, input);
    case "join":
      return joinSelects(statement, plan, inputs, isOrdered);
    default:
      throw new Cannot(`a step of the kind ${plan.kind}`);
  }
}

/** The select that gives a plan's rows. A node that several steps read is written once. */
function selectOf(statement: Statement, root: Plan, isOrdered: boolean): Select {
  const inputsOf = (plan: Plan): readonly Plan[] => (plan.backend.local ? [] : plan.inputs);
  const readers = new Map<Plan, number>();
  for (const plan of nodesOf(root)) {
    for (const input of plan.inputs) readers.set(input, (readers.get(input) ?? 0) + 1);
    if (plan.kind === "scan" && !plan.backend.local) statement.reserve((plan.frame as Stored).from);
  }
  const demands = demandsIn(isOrdered ? root : inAnyOrder(root));
  const write = (plan: Plan, inputs: readonly (() => Select)[]): (() => Select) => {
    const step = (): Select => {
      const select = stepOf(
        statement,
        plan,
        inputs.map((read) => read()),
        demands.get(plan)?.ordered ?? true,
      );
      // A union, or a join with a local frame, has an order only if every part that it follows has one.
      return hasOrder(plan) || select.limit !== undefined
        ? select
        : { ...select, order: undefined };
    };
    if (inputs.length === 0) return step;
    const select = step();
    if ((readers.get(plan) ?? 1) === 1) return () => select;
    const reopen = sealForReuse(statement, select);
    return () => reopen()[0];
  };
  return fold(root, inputsOf, write)();
}

/** How the outermost select gives a plan's columns. */
export interface Delivery {
  /** Whether the rows are sorted, if they have an order. */
  readonly isOrdered: boolean;
  /** A column's name there, if it needs one, and its value. */
  readonly column: (
    name: string,
    value: Sql,
    dtype: Dtype,
  ) => readonly [name: string | undefined, value: Sql];
}

/** A plan as one statement. */
export function compilePlan(dialect: Dialect, plan: Plan, { isOrdered, column }: Delivery): string {
  try {
    const statement = new Statement(dialect);
    const whole = selectOf(statement, withSimplerNodes(plan), isOrdered);
    const outputs = [...plan.columns].map(([name, dtype]) =>
      column(name, whole.columns.get(name) ?? raw("null"), dtype),
    );
    const [select, values] = place(
      statement,
      whole,
      outputs.map(([, value]) => value),
    );
    const sorted =
      isOrdered || (select === whole && select.limit !== undefined)
        ? select
        : { ...select, order: undefined };
    return statement.print(
      sorted,
      outputs.map(([name], position) => [name, at(values, position)]),
    );
  } catch (error) {
    throw error instanceof Cannot ? needsCollect(dialect, error.message || "this step") : error;
  }
}

/** The columns as they are, under their own names. */
export const READABLE: Delivery = { isOrdered: true, column: (name, value) => [name, value] };
