import type { Term } from "../functions/terms/term.js";
import { at } from "../graph/fold.js";
import { projectNode } from "../plan/columns.js";
import { sortByColumns } from "../plan/compute.js";
import { demandsIn } from "../plan/demand.js";
import { planNode, withInputs, type Plan } from "../plan/plan.js";

import { filtered, readsOnly } from "./conditions.js";
import { COSTS } from "./costs.js";
import { isFreeJoin, joinGraphOf, type JoinGraph, type JoinTree } from "./join-graph.js";
import { JoinSearch } from "./join-search.js";
import { markPlaces } from "./places.js";
import { sharedNodes } from "./rewrite.js";

/** Estimates are rough, so the written order stays unless another costs at most this share of it. */
const CLEAR_GAIN = 0.8;

/** Chooses another order for a graph's joins, or none. `ordered` says whether the order of their rows is observed. */
export type Chooser = (graph: JoinGraph, ordered: boolean) => JoinTree | undefined;

const cheaperOrder: Chooser = (graph, ordered) => {
  const search = new JoinSearch(graph);
  const written = search.price(graph.written);
  const best = written && search.best();
  if (!best) return undefined;
  const sorting = ordered ? COSTS.sort : 0;
  const [before, after] = [
    written.cost + sorting * written.shuffled,
    best.cost + sorting * best.rows,
  ];
  return after <= CLEAR_GAIN * before ? best.tree : undefined;
};

/** Joins a graph's tables in one order, with each condition as soon as its columns are there. */
function joinInOrder(graph: JoinGraph, order: JoinTree): Plan {
  let waiting = graph.conditions;
  function withConditions(plan: Plan): Plan {
    const ready = waiting.filter((condition) => readsOnly(condition, plan.columns));
    waiting = waiting.filter((condition) => !ready.includes(condition));
    return filtered(plan, ready);
  }
  function build(tree: JoinTree): Plan {
    if (typeof tree === "number") return withConditions(at(graph.tables, tree));
    const [left, right] = [build(tree[0]), build(tree[1])];
    const [leftKeys, rightKeys]: [Term[], Term[]] = [[], []];
    for (const link of graph.links) {
      // Within a side, the keys of a link are equal already, so any one of them serves.
      const [a, b] = [left, right].map(({ columns }) =>
        [...link.values()].find((key) => readsOnly(key, columns)),
      );
      if (!a || !b) continue;
      leftKeys.push(a);
      rightKeys.push(b);
    }
    const join = { kind: "join", how: "inner", leftKeys, rightKeys, nullsEqual: false } as const;
    return withConditions(
      planNode(join, [left, right], new Map([...left.columns, ...right.columns])),
    );
  }
  const joined = build(order);
  return filtered(joined, waiting);
}

/** The same, with the rows as the written order gives them: by the first table's, then by the second's, and so on. */
function joinAndRestore(graph: JoinGraph, order: JoinTree): Plan {
  const numbered = graph.tables.map(markPlaces);
  const joined = joinInOrder({ ...graph, tables: numbered.map(([table]) => table) }, order);
  return sortByColumns(
    joined,
    numbered.map(([, number]) => number),
    { total: true },
  );
}

/** Puts each run of inner joins in the order that is likely to be quickest. */
export function orderJoins(root: Plan, choose: Chooser = cheaperOrder): Plan {
  const [shared, demands] = [sharedNodes(root), demandsIn(root)];
  const done = new Map<Plan, Plan>();
  /** The joins of a graph whose order stays. */
  const settled = new Set<Plan>();

  function reordered(plan: Plan): Plan | undefined {
    const graph = isFreeJoin(plan) && !settled.has(plan) && joinGraphOf(plan, shared, visit);
    if (!graph) return undefined;
    const ordered = demands.get(plan)?.ordered ?? true;
    const order = choose(graph, ordered);
    if (order !== undefined)
      return projectNode((ordered ? joinAndRestore : joinInOrder)(graph, order), graph.outputs);
    for (const join of graph.joins) settled.add(join);
    return undefined;
  }

  function visit(plan: Plan): Plan {
    const result = done.get(plan) ?? reordered(plan) ?? withInputs(plan, plan.inputs.map(visit));
    done.set(plan, result);
    return result;
  }

  return visit(root);
}
