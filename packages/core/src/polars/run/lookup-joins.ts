import { is, type Dtype } from "../../dtype/dtype.js";
import { readsOf } from "../../functions/terms/term.js";
import { at } from "../../graph/fold.js";
import { isHarmless } from "../../optimise/conditions.js";
import { MOST_HELD, isIndex } from "../../optimise/costs.js";
import { matchedShare, rowsOf } from "../../optimise/estimate.js";
import { lookThrough } from "../../optimise/look-through.js";
import { canBeEstimated } from "../../optimise/optimise.js";
import { sharedNodes } from "../../optimise/rewrite.js";
import { demandsIn, type Demand } from "../../plan/demand.js";
import { LARGE, planNode, termsOf, withInputs, type Plan, type Work } from "../../plan/plan.js";
import { replaceNodes } from "../../plan/work.js";
import type { NativeFrame, NativeSeries } from "../binding/native.js";
import type { Lookup } from "../lower/lower-lookup.js";
import { flagsOf, rowsOfSlots, slotsOf, type Slots } from "./key-slots.js";
import { runWanted, type Run } from "./sources.js";

// A join on whole numbers that lie close together needs no hash table. Its right side is run first, and
// its keys become places in an array. What the keys turn out to be decides the way; estimates only choose what to try.

type Join = Plan & { kind: "join" };

/** An array may have this many slots for each row of the two sides, and no more than `MOST_SLOTS`. */
const SLOTS_A_ROW = 16;
const MOST_SLOTS = 2 ** 25;
/** A test by itself pays if it leaves at most this share of the rows. */
const MOST_LEFT = 0.5;

/** Whether a column's values can be taken from a list as they are. */
const isPlain = (dtype: Dtype): boolean =>
  is.integer(dtype) ||
  is.float(dtype) ||
  is.temporal(dtype) ||
  ["String", "Bool"].includes(dtype.kind);

/** The position of the key that is likely to drop the most left rows, if the join suits an array. */
function keyToLookUp(join: Join): number | undefined {
  if (!["inner", "left", "semi", "anti"].includes(join.how) || join.condition) return undefined;
  const [left, right] = [at(join.inputs, 0), at(join.inputs, 1)];
  const usable = [...join.leftKeys.keys()].filter((key) => isIndex(at(join.leftKeys, key).dtype));
  const dropsRows = join.how === "inner" || join.how === "semi";
  if (
    usable.length === 0 ||
    (join.leftKeys.length > 1 && !dropsRows) ||
    !termsOf(join).every(isHarmless)
  )
    return undefined;
  const [leftRows, rightRows] = [rowsOf(left), rowsOf(right)];
  // The right side must fit in memory, where an engine would have held the smaller one.
  const fits = rightRows <= MOST_HELD || rightRows <= leftRows;
  if (!fits || leftRows + rightRows < LARGE) return undefined;
  if (usable.length === 1) return usable[0];
  const share = (key: number): number =>
    matchedShare([left, [at(join.leftKeys, key)]], [right, [at(join.rightKeys, key)]]);
  return usable.reduce((best, key) => (share(key) < share(best) ? key : best));
}

/** Whether to test a key apart from other filters. Without statistics, those may be what spares a folder's files from being read. */
function fencesFor(left: Plan): Lookup["apart"] {
  const { source, conditions } = lookThrough(left);
  return [conditions.length > 0 && rowsOf(left) <= MOST_LEFT * rowsOf(source), rowsOf(left) >= 0];
}

function columnsOf(frame: NativeFrame, wanted: ReadonlySet<string>): Map<string, NativeSeries> {
  const series = frame.getColumns();
  return new Map(
    frame.columns.flatMap((name, position) =>
      wanted.has(name) ? [[name, at(series, position)] as const] : [],
    ),
  );
}

/** A join whose right side is in memory, by the array of one key as far as that goes. */
function withSlots(
  join: Join,
  written: Join,
  key: number,
  slots: Slots,
  columns: Lookup["columns"],
): Plan {
  const [left, right] = [at(join.inputs, 0), at(join.inputs, 1)];
  const byArray = (how: Join["how"], added: Lookup["columns"]): Plan => {
    const lookup: Lookup = {
      ends: slots.ends,
      keeps: how === "left" ? undefined : flagsOf(slots, how === "anti" ? "free" : "taken"),
      rows: added.size > 0 ? rowsOfSlots(slots) : undefined,
      columns: added,
      apart: fencesFor(at(written.inputs, 0)),
    };
    const [leftKeys, rightKeys] = [[at(join.leftKeys, key)], [at(join.rightKeys, key)]];
    const operation = {
      kind: "join",
      how,
      leftKeys,
      rightKeys,
      nullsEqual: false,
      lookup,
    } as const;
    return planNode(operation, join.inputs, how === join.how ? join.columns : left.columns);
  };
  if (join.nullsEqual && slots.nulls > 0) return join;
  const onlyFilters = join.how === "semi" || join.how === "anti";
  const isUnique = slots.distinct + slots.nulls === slots.ofRows.length;
  const arePlain = [...right.columns].every(
    ([name, dtype]) => !columns.has(name) || isPlain(dtype),
  );
  if (join.leftKeys.length === 1 && (onlyFilters || (isUnique && arePlain)))
    return byArray(join.how, onlyFilters ? new Map() : columns);
  // The hash join stays, but gets only the left rows that have a chance.
  const dropsMany =
    slots.distinct <= MOST_LEFT * slots.taken.length ||
    rowsOf(written) <= MOST_LEFT * rowsOf(at(written.inputs, 0));
  return join.how !== "left" && dropsMany
    ? withInputs(join, [byArray("semi", new Map()), right])
    : join;
}

function* lookUp(join: Join, written: Join, key: number, demand: Demand, run: Run): Work<Plan> {
  const onlyFilters = join.how === "semi" || join.how === "anti";
  const keyColumns = join.rightKeys.flatMap((term) => [...readsOf(term)]);
  const wanted = new Set([...keyColumns, ...(onlyFilters ? [] : demand.columns)]);
  const [right, frame] = yield* runWanted(
    at(join.inputs, 1),
    { columns: wanted, ordered: demand.ordered && !onlyFilters },
    run,
  );
  const held = withInputs(join, join.inputs.with(1, right)) as Join;
  const leftRows = rowsOf(at(written.inputs, 0));
  const most = Math.min(
    MOST_SLOTS,
    SLOTS_A_ROW * (frame.height + (leftRows >= 0 ? leftRows : MOST_HELD)),
  );
  const slots = yield* slotsOf(frame, at(join.rightKeys, key), most);
  return slots ? withSlots(held, written, key, slots, columnsOf(frame, demand.columns)) : held;
}

function* hold(plan: Plan, demand: Demand, run: Run): Work<Plan> {
  const [held] = yield* runWanted(plan, demand, run);
  return held;
}

/** Runs the right sides of the joins that suit an array, and the small plans that are read twice. Gives a plan that goes on from there. */
export function* afterSmallSides(root: Plan, run: Run): Work<Plan> {
  if (root.forks === 0 || root.sourceRows < LARGE || !canBeEstimated(root)) return root;
  const [demands, shared] = [demandsIn(root), sharedNodes(root)];
  return yield* replaceNodes(root, function* (plan, written) {
    const demand = demands.get(written);
    if (!demand || plan.inputs.length === 0) return plan;
    const key = written.kind === "join" ? keyToLookUp(written) : undefined;
    const next =
      key === undefined ? plan : yield* lookUp(plan as Join, written as Join, key, demand, run);
    return shared.has(written) && rowsOf(written) <= MOST_HELD
      ? yield* hold(next, demand, run)
      : next;
  });
}
