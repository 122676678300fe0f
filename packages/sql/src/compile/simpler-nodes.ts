import {
  DTYPES,
  at,
  filterRows,
  helperName,
  joinPlans,
  literalTerm,
  outputsOf,
  regroup,
  sortRows,
  stackRows,
  termOf,
  type Plan,
  type Term,
} from "@tidyfloe/core/extend";
import {
  extendNode,
  fold,
  hasOrder,
  planNode,
  primitive,
  projectNode,
  tableOfValues,
  withInputs,
} from "@tidyfloe/core/internal";
import { withSummariesJoined } from "./summary-joins.js";

// Nodes that SQL has no clause for, written with nodes that it has.

function unpivotByJoin(plan: Plan & { kind: "unpivot" }): Plan {
  const input = regroup(at(plan.inputs, 0), []);
  const [name, value] = [...plan.columns.keys()].slice(plan.ids.length);
  const label = helperName();
  const labels = tableOfValues(new Map([[label, DTYPES.string]]), [plan.values]);
  const sides =
    plan.order === "by row" || !hasOrder(input)
      ? ([input, labels] as const)
      : ([labels, input] as const);
  const pairs = joinPlans(sides[0], sides[1], "cross", { left: [], right: [] });
  const picked = plan.values
    .map((each) => termOf(pairs, each))
    .reduceRight((rest, term, place) =>
      primitive("ifElse", [
        term,
        rest,
        primitive("eq", [termOf(pairs, label), at(plan.values, place)]),
      ]),
    );
  return projectNode(pairs, [
    ...outputsOf(pairs, plan.ids),
    { name: name ?? "name", term: termOf(pairs, label) },
    { name: value ?? "value", term: picked },
  ]);
}

/** Both sides are stacked and sorted by the key. Each right row then starts a run, whose left rows take its values. */
function asofByWindows(plan: Plan & { kind: "asof" }): Plan {
  const [left, right] = [regroup(at(plan.inputs, 0), []), regroup(at(plan.inputs, 1), [])];
  const { exact = true } = plan;
  const [key, isRight] = [helperName(), helperName()];
  const groups = plan.by[0].map(() => helperName());
  const keyed = (side: Plan, place: 0 | 1): Plan =>
    extendNode(side, [
      { name: key, term: termOf(side, plan.on[place]) },
      { name: isRight, term: literalTerm(place, DTYPES.int) },
      ...plan.by[place].map((name, position) => ({
        name: at(groups, position),
        term: termOf(side, name),
      })),
    ]);
  let rows = stackRows([keyed(left, 0), keyed(right, 1)]);

  /** The right side's columns in the nearest row on one side, under helper names. */
  function look(forward: boolean): (name: string) => Term {
    const order = [key, isRight].map((name) => ({
      term: termOf(rows, name),
      descending: name === isRight && exact !== forward,
    }));
    const sorted = sortRows(rows, order);
    const within = (term: Term, ...more: Term[]): Term => {
      const keys = [...groups.map((name) => termOf(sorted, name)), ...more];
      return keys.length === 0 ? term : primitive("over", [term, ...keys]);
    };
    const run = within(primitive("cumSum", [termOf(sorted, isRight)], { reverse: forward }));
    const names = new Map([...right.columns.keys()].map((name) => [name, helperName()]));
    const taken = (name: string): Term =>
      within(primitive(forward ? "last" : "first", [termOf(sorted, name)]), run);
    const found = extendNode(
      sorted,
      [...names].map(([name, helper]) => ({ name: helper, term: taken(name) })),
    );
    rows = found;
    return (name) => termOf(found, names.get(name) ?? name);
  }

  const first = look(plan.strategy === "forward");
  let read = first;
  if (plan.strategy === "nearest") {
    const after = look(true);
    const gap = (a: Term, b: Term): Term => primitive("sub", [a, b]);
    const isNearer = primitive("ltEq", [
      gap(after(plan.on[1]), termOf(rows, key)),
      gap(termOf(rows, key), first(plan.on[1])),
    ]);
    const takesAfter = primitive("or", [primitive("isNull", [first(plan.on[1])]), isNearer]);
    read = (name) => primitive("ifElse", [after(name), first(name), takesAfter]);
  }
  const kept = filterRows(rows, [primitive("eq", [termOf(rows, isRight), 0])]);
  const hasKey = primitive("isNotNull", [termOf(kept, key)]);
  const added = [...right.columns.keys()].map((name) => ({
    name,
    term: primitive("ifElse", [read(name), null, hasKey]),
  }));
  return projectNode(kept, [...outputsOf(kept, left.columns.keys()), ...added]);
}

/** PostgreSQL has a full join only on keys. The left join comes first, and then the right rows that it lacks. */
function fullByUnion(plan: Plan & { kind: "join" }): Plan {
  const [left, right] = [at(plan.inputs, 0), at(plan.inputs, 1)];
  return stackRows([
    planNode({ ...plan, how: "left" }, [left, right], plan.columns),
    planNode({ ...plan, how: "anti" }, [right, left]),
  ]);
}

const simplified = new WeakMap<Plan, Plan>();

/** The same rows, from nodes that are all clauses of SQL. What runs on a local back end is left to it. */
export function withSimplerNodes(root: Plan): Plan {
  const simplify = (original: Plan, inputs: readonly Plan[]): Plan => {
    if (original.backend.local) return original;
    const plan = withInputs(original, inputs);
    if (plan.kind === "unpivot") return unpivotByJoin(plan);
    if (plan.kind === "join" && plan.how === "full" && plan.leftKeys.length === 0)
      return fullByUnion(plan);
    return plan.kind === "asof" ? asofByWindows(plan) : withSummariesJoined(plan);
  };
  return fold(root, (plan) => (plan.backend.local ? [] : plan.inputs), simplify, simplified);
}
