import { isDeepStrictEqual } from "node:util";
import type { ColumnTypes } from "../dtype/dtype.js";
import { isArray, isPlainObject } from "../errors/arguments.js";
import { NODE } from "../expr/node.js";
import { at } from "../graph/fold.js";
import { isHelperName } from "../plan/helper-name.js";
import { inputsFirst, isPlan, planNode, withInputs, type Plan } from "../plan/plan.js";
import { withAnswers } from "../plan/surveys.js";
import { POLARS } from "../polars/backend.js";
import { isEager } from "../polars/binding/frames.js";
import { lazyStandIn, planOf } from "./frame-plans.js";
import { withoutData } from "./step.js";

// A step that is used again on the same columns need not be bound again. It is bound once more, to sources that
// have those columns and no rows, and from then on each use puts its own tables in their place.

/** What a step makes of some blank sources: its input, and then its frames. */
interface Template {
  readonly blanks: readonly Plan[];
  /** Inputs first, so the last is the result. There are none if the step cannot do without rows. */
  readonly nodes: readonly Plan[];
}

const BLANK = {
  kind: "scan",
  source: { backend: POLARS, ordered: true },
  frame: undefined,
} as const;

/** Whether an argument means the same at each use. A callback may not. */
function isFixed(arg: unknown): boolean {
  if (isArray(arg) || isPlainObject(arg)) return NODE in arg || Object.values(arg).every(isFixed);
  return typeof arg === "object" && arg !== null ? NODE in arg : typeof arg !== "function";
}

const sameColumns = (a: ColumnTypes, b: ColumnTypes): boolean =>
  a === b || isDeepStrictEqual([...a], [...b]);

const fits = (plan: Plan, blank: Plan): boolean =>
  sameColumns(plan.columns, blank.columns) && isDeepStrictEqual(plan.groups, blank.groups);

function filledIn({ blanks, nodes }: Template, tables: readonly Plan[]): Plan {
  const made = new Map(blanks.map((blank, position) => [blank, at(tables, position)]));
  for (const node of nodes)
    if (!made.has(node))
      made.set(
        node,
        withInputs(
          node,
          node.inputs.map((input) => made.get(input) ?? input),
        ),
      );
  const result = at(nodes, nodes.length - 1);
  return made.get(result) ?? result;
}

/** Applies `build` with these arguments, and from the second time on without binding them again. */
export function reusing(
  build: (plan: Plan, ...args: unknown[]) => unknown,
  args: readonly unknown[],
): (plan: Plan) => unknown {
  let uses = 0;
  let template: Template | undefined;

  function templateFor(tables: readonly Plan[]): Template {
    const blanks = tables.map(({ columns, groups }) => planNode(BLANK, [], columns, groups));
    let frames = 0;
    const given = args.map((arg) => (isEager(arg) ? lazyStandIn(at(blanks, ++frames)) : arg));
    try {
      const result = withAnswers([], () => withoutData(build(at(blanks, 0), ...given)));
      const serves = isPlan(result) && ![...result.columns.keys()].some(isHelperName);
      return { blanks, nodes: serves ? inputsFirst(result) : [] };
    } catch {
      // It asks about the data, or has a mistake, which it will now report of the real tables.
      return { blanks, nodes: [] };
    }
  }

  return (plan) => {
    uses++;
    const mayServe =
      uses > 1 && plan.backend === POLARS && args.every((arg) => isEager(arg) || isFixed(arg));
    if (!mayServe) return build(plan, ...args);
    const tables = [plan, ...args.filter(isEager).map((frame) => planOf(frame))];
    if (!template?.blanks.every((blank, position) => fits(at(tables, position), blank)))
      template = templateFor(tables);
    return template.nodes.length > 0 ? filledIn(template, tables) : build(plan, ...args);
  };
}
