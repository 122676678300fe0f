import { readsOf } from "../functions/terms/term.js";
import { nodesOf, termsOf, type Plan } from "./plan.js";

/** What the steps after a node can observe of it. */
export interface Demand {
  ordered: boolean;
  readonly columns: Set<string>;
}

/** Whether a node needs one of its inputs in order, given whether its own order is observed. */
export function needsOrder(plan: Plan, ordered: boolean, input: number): boolean {
  const observes = termsOf(plan).some((term) => term.ordered);
  switch (plan.kind) {
    case "unordered":
      return false;
    case "slice":
    case "asof":
      return true;
    case "join":
      // A back end may find the pairs that meet a condition by the rows' numbers.
      if (observes || (plan.condition !== undefined && plan.backend.local === true)) return true;
      return ordered && (input === 0 || (plan.how !== "semi" && plan.how !== "anti"));
    case "sort":
      return ordered && (!plan.total || observes);
    case "aggregate":
      return observes || (ordered && plan.keys.length > 0);
    case "distinct":
      return ordered || plan.keys.length < plan.columns.size;
    default:
      return ordered || observes;
  }
}

/** The columns of its inputs that a node needs, to give those of its own that are wanted. */
function needsColumns(plan: Plan, wanted: ReadonlySet<string>): string[] {
  const read = (terms = termsOf(plan)): string[] => terms.flatMap((term) => [...readsOf(term)]);
  switch (plan.kind) {
    case "project":
      return read(
        plan.outputs
          .filter(({ name, term }) => wanted.has(name) || term.kind !== "column")
          .map(({ term }) => term),
      );
    case "aggregate":
      return [...plan.keys, ...read()];
    case "distinct":
      return [...wanted, ...plan.keys];
    case "asof":
    case "explode":
    case "unpivot":
      return plan.inputs.flatMap((input) => [...input.columns.keys()]);
    default:
      return [...wanted, ...read()];
  }
}

/** What is observed of each node of a plan whose caller sees all of the result. */
export function demandsIn(root: Plan): Map<Plan, Demand> {
  const demands = new Map([[root, { ordered: true, columns: new Set(root.columns.keys()) }]]);
  for (const plan of [...nodesOf(root)].sort((a, b) => b.depth - a.depth)) {
    const { ordered = true, columns = new Set<string>() } = demands.get(plan) ?? {};
    const needed = needsColumns(plan, columns);
    for (const [position, input] of plan.inputs.entries()) {
      const demand = demands.get(input) ?? { ordered: false, columns: new Set<string>() };
      demand.ordered ||= needsOrder(plan, ordered, position);
      for (const name of needed) if (input.columns.has(name)) demand.columns.add(name);
      demands.set(input, demand);
    }
  }
  return demands;
}
