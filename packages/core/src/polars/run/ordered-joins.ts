import type { Output, Term } from "../../functions/terms/term.js";
import { at } from "../../graph/fold.js";
import { outputsOf, projectNode } from "../../plan/columns.js";
import { demandsIn } from "../../plan/demand.js";
import { helperName } from "../../plan/helper-name.js";
import { LARGE, type Plan, type Work } from "../../plan/plan.js";
import { replaceNodes } from "../../plan/work.js";
import { column, columnsNamed, compile, fn } from "../binding/code.js";
import { weigh } from "../binding/ballast.js";
import { binding, type NativeFrame } from "../binding/native.js";
import { isLookupJoin } from "../lower/lower-lookup.js";
import { collectPlain, gatherRows } from "./collect.js";
import { standIn, type Run } from "./sources.js";

// A join within a plan can be put back in order only by a sort, which costs more than the join. A left,
// semi or anti join that runs by itself is in order as it is: no later step can turn it into one that is not.

type Join = Plan & { kind: "join" };

/** One side of a join, with its keys as its first columns. */
interface Side {
  readonly frame: NativeFrame;
  readonly keys: string[];
}

/** An eager join holds both sides and hashes the right, so it suits tables of which the left is not much the smaller. */
function suitsEager({ how, inputs, sourceRows, condition }: Join): boolean {
  if (condition) return false;
  const left = at(inputs, 0).sourceRows;
  return (
    ["left", "inner", "semi", "anti"].includes(how) &&
    sourceRows < Infinity &&
    left >= Math.max(LARGE, sourceRows / 2)
  );
}

function joinAlone(left: Side, right: Side, how: string): Work<NativeFrame> {
  const [leftKeys, rightKeys] = [columnsNamed(left.keys), columnsNamed(right.keys)];
  return collectPlain(
    left.frame
      .lazy()
      .join(right.frame.lazy(), leftKeys, rightKeys, true, false, how, helperName(), true),
  );
}

/**
 * Polars' inner join follows the order of its taller side. Where that is not the left, a left join
 * pairs the row numbers, and the rows that found a partner are then taken from each side.
 */
function* innerJoin(left: Side, right: Side): Work<NativeFrame> {
  const numbers = [helperName(), helperName()];
  const numbered = ({ frame, keys }: Side, side: number): Side => ({
    frame: frame
      .lazy()
      .select(columnsNamed(keys))
      .withRowIndex(at(numbers, side), 0)
      .collectSync("in-memory"),
    keys,
  });
  const paired = yield* joinAlone(numbered(left, 0), numbered(right, 1), "left");
  const matched = paired
    .lazy()
    .filter(compile(fn({ Boolean: "IsNotNull" }, column(at(numbers, 1)))));
  const pairs = (yield* collectPlain(matched.select(columnsNamed(numbers)))).getColumns();
  const added = new binding.JsDataFrame(right.frame.getColumns().slice(right.keys.length));
  const kept = yield* gatherRows(left.frame, at(pairs, 0));
  if (added.columns.length === 0) return kept;
  return kept.hstack((yield* gatherRows(added, at(pairs, 1))).getColumns());
}

function* joinEagerly(join: Join, wanted: ReadonlySet<string>, run: Run): Work<Plan> {
  const asHelper = (term: Term): Output => ({ name: helperName(), term });
  function* side(plan: Plan, keys: readonly Output[]): Work<Side> {
    const names = keys.map(({ name }) => name);
    const others = [...plan.columns.keys()].filter(
      (name) => wanted.has(name) && !names.includes(name),
    );
    return {
      frame: yield* run(projectNode(plan, [...keys, ...outputsOf(plan, others)])),
      keys: names,
    };
  }
  const left = yield* side(
    at(join.inputs, 0),
    join.leftKeys.map((term) =>
      term.kind === "column" ? { name: term.name, term } : asHelper(term),
    ),
  );
  const right = yield* side(at(join.inputs, 1), join.rightKeys.map(asHelper));
  const frame = yield* join.how === "inner" && left.frame.height <= right.frame.height
    ? innerJoin(left, right)
    : joinAlone(left, right, join.how);
  return standIn(join, weigh(frame));
}

/** Runs those joins of large tables whose order is observed, and gives a plan that goes on from their results. */
export function* afterOrderedJoins(root: Plan, run: Run): Work<Plan> {
  if (root.forks === 0 || root.sourceRows < LARGE) return root;
  const demands = demandsIn(root);
  return yield* replaceNodes(root, (plan, original) => {
    const demand = demands.get(original);
    return plan.kind === "join" && demand?.ordered && !isLookupJoin(plan) && suitsEager(plan)
      ? joinEagerly(plan, demand.columns, run)
      : undefined;
  });
}
