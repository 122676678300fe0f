import { somePart, type Term } from "../functions/terms/term.js";
import { at } from "../graph/fold.js";
import { projectNode, termOf } from "../plan/columns.js";
import { helperName } from "../plan/helper-name.js";
import { nodesOf, planNode, termsOf, withInputs, type Plan } from "../plan/plan.js";
import { isHarmless } from "./conditions.js";
import { MOST_HELD } from "./costs.js";
import { rowsOf } from "./estimate.js";
import { lookThrough } from "./look-through.js";
import { sizeOf } from "./rewrite.js";

/** A plan that is read twice counts twice in the size of each after it, so without a limit that would double and double. */
const MAX_SIZE_TO_REREAD = 64;

/** A plan and one of its keys. */
export type Keyed = readonly [plan: Plan, key: Term];

/** The rows of one plan whose key is among those of another. */
export function withKeyIn([plan, key]: Keyed, [other, otherKey]: Keyed, nullsEqual = false): Plan {
  const name = helperName();
  const keys = projectNode(other, [{ name, term: otherKey }]);
  const [leftKeys, rightKeys] = [[key], [termOf(keys, name)]];
  return planNode({ kind: "join", how: "semi", leftKeys, rightKeys, nullsEqual }, [plan, keys]);
}

/** Whether a plan gives the same rows each time, and is cheap to run again or small enough to keep. */
export function canBeReread(root: Plan): boolean {
  const mayVary = (plan: Plan): boolean =>
    plan.kind === "unordered" ||
    termsOf(plan).some((term) => somePart(term, ({ kind }) => kind === "foreign"));
  return (
    sizeOf(root) <= MAX_SIZE_TO_REREAD &&
    rowsOf(root) <= ("source" in lookThrough(root).source ? Infinity : MOST_HELD) &&
    ![...nodesOf(root)].some(mayVary)
  );
}

/** The ways in which one side of a join may lose the rows whose key the other lacks: the side's position, and the two keys. */
export function reductionsOf(plan: Plan): { side: number; taker: Keyed; giver: Keyed }[] {
  if (plan.kind !== "join" || plan.nullsEqual || !termsOf(plan).every(isHarmless)) return [];
  const sides = {
    inner: [0, 1],
    semi: [0, 1],
    left: [1],
    anti: [1],
    right: [0],
    full: [],
    cross: [],
  };
  const keys = [plan.leftKeys, plan.rightKeys];
  return sides[plan.how].flatMap((side) =>
    plan.leftKeys.map((_, position) => {
      const keyed = (of: number): Keyed => [at(plan.inputs, of), at(at(keys, of), position)];
      return { side, taker: keyed(side), giver: keyed(1 - side) };
    }),
  );
}

/** A node on the way from one node down to another, and the position of the input that leads on. */
export type Step = readonly [plan: Plan, position: number];

/** The nodes of a way down, over another plan at its end. */
export function rebuilt(way: readonly Step[], end: Plan): Plan {
  return way.reduceRight(
    (input, [plan, position]) => withInputs(plan, plan.inputs.with(position, input)),
    end,
  );
}
