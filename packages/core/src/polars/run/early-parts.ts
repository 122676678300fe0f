import { at } from "../../graph/fold.js";
import { MOST_HELD } from "../../optimise/costs.js";
import { rowsOf } from "../../optimise/estimate.js";
import { canBeEstimated } from "../../optimise/optimise.js";
import { sharedNodes } from "../../optimise/rewrite.js";
import { demandsIn, type Demand } from "../../plan/demand.js";
import { LARGE, nodesOf, withInputs, type Plan, type Work } from "../../plan/plan.js";
import { replaceNodes } from "../../plan/work.js";
import { engineFor, needsWholeGroups } from "./choose-engine.js";
import { correlateBySums } from "./correlation-by-sums.js";
import { joinByArray } from "./lookup-joins.js";
import { sortByOneNumber } from "./packed-sorts.js";
import { groupByRuns } from "./sorted-groups.js";
import { runWanted, type Run } from "./sources.js";
import { summariseBySorting } from "./summaries-by-sorting.js";

/** The sorts of which only the first rows are taken. Polars finds those without holding the rest. */
function sortsForTopRows(root: Plan): Set<Plan> {
  const slices = [...nodesOf(root)].filter(({ kind }) => kind === "slice");
  return new Set(
    slices.map((slice) => {
      let plan = at(slice.inputs, 0);
      while (["project", "extend", "group"].includes(plan.kind)) plan = at(plan.inputs, 0);
      return plan;
    }),
  );
}

/** Whether what comes before a step that cannot stream is worth streaming by itself. */
const streamsUpTo = (plan: Plan): boolean =>
  plan.forks > 0 &&
  plan.sourceRows < Infinity &&
  needsWholeGroups(plan) &&
  engineFor(at(plan.inputs, 0)) === "streaming";

/** The same step, over an input that suits it better, given what the step observes of that. */
function* withInputReady(
  plan: Plan,
  written: Plan,
  demand: Demand | undefined,
  run: Run,
): Work<Plan> {
  if (!demand) return plan;
  const step = streamsUpTo(plan)
    ? withInputs(plan, [(yield* runWanted(at(plan.inputs, 0), demand, run))[0]])
    : plan;
  const flagging = groupByRuns(step, written);
  return flagging ? yield* flagging : step;
}

/**
 * Runs the parts of a large plan whose results decide how the rest is best run, and the small ones that
 * are read twice. It gives a plan that goes on from there. Estimates are those of the nodes as `written`.
 */
export function* afterEarlyParts(root: Plan, run: Run): Work<Plan> {
  if (root.sourceRows < LARGE || !canBeEstimated(root)) return root;
  const [demands, shared, topped] = [demandsIn(root), sharedNodes(root), sortsForTopRows(root)];
  return yield* replaceNodes(root, function* (plan, written) {
    const demand = demands.get(written);
    if (!demand || plan.inputs.length === 0) return plan;
    const before = plan.inputs.length === 1 ? demands.get(at(written.inputs, 0)) : undefined;
    const sorting = (): Work<Plan> | undefined =>
      summariseBySorting(plan, written, demand, shared, run) ??
      sortByOneNumber(plan, written, demand, run);
    const work =
      joinByArray(plan, written, demand, run) ??
      correlateBySums(plan, written, demand, run) ??
      (topped.has(written) ? undefined : sorting());
    const next = work ? yield* work : yield* withInputReady(plan, written, before, run);
    const isHeld = shared.has(written) && rowsOf(written) <= MOST_HELD;
    return isHeld ? (yield* runWanted(next, demand, run))[0] : next;
  });
}
