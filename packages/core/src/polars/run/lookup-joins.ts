import { is, type Dtype } from "../../dtype/dtype.js";
import { readsOf } from "../../functions/terms/term.js";
import { at } from "../../graph/fold.js";
import { isHarmless } from "../../optimise/conditions.js";
import { MOST_HELD, isIndex } from "../../optimise/costs.js";
import { matchedShare, rowsOf } from "../../optimise/estimate.js";
import { lookThrough } from "../../optimise/look-through.js";
import type { Demand } from "../../plan/demand.js";
import { LARGE, planNode, termsOf, withInputs, type Plan, type Work } from "../../plan/plan.js";
import type { NativeFrame } from "../binding/native.js";
import type { Lookup } from "../lower/lower-lookup.js";
import { flagsOf, rowsOfSlots, slotsOf, takenOf } from "./key-slots.js";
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
  is.numeric(dtype) || is.temporal(dtype) || is.text(dtype) || dtype.kind === "Bool";

const onlyFilters = ({ how }: Join): boolean => how === "semi" || how === "anti";

/** The position of the key that is likely to drop the most left rows, if the join suits an array. */
function keyToLookUp(join: Join): number | undefined {
  if (!["inner", "left", "semi", "anti"].includes(join.how) || join.condition) return undefined;
  const [left, right] = [at(join.inputs, 0), at(join.inputs, 1)];
  const usable = [...join.leftKeys.keys()].filter((key) => isIndex(at(join.leftKeys, key).dtype));
  const oneKeyDropsRows = join.how === "inner" || join.how === "semi";
  if (usable.length === 0 || (join.leftKeys.length > 1 && !oneKeyDropsRows)) return undefined;
  const [leftRows, rightRows] = [rowsOf(left), rowsOf(right)];
  // The right side must fit in memory, where the engine would have held the smaller one.
  const fits = rightRows <= MOST_HELD || rightRows <= leftRows;
  if (!fits || leftRows + rightRows < LARGE || !termsOf(join).every(isHarmless)) return undefined;
  const share = (key: number): number =>
    matchedShare([left, [at(join.leftKeys, key)]], [right, [at(join.rightKeys, key)]]);
  return usable.reduce((best, key) => (share(key) < share(best) ? key : best));
}

/** Whether to test a key apart from other filters. Without statistics, those may be what spares a folder's files from being read. */
function fencesFor(left: Plan): Lookup["apart"] {
  const { source, conditions } = lookThrough(left);
  return [conditions.length > 0 && rowsOf(left) <= MOST_LEFT * rowsOf(source), rowsOf(left) >= 0];
}

function columnsOf(frame: NativeFrame, wanted: ReadonlySet<string>): Lookup["columns"] {
  const series = frame.getColumns();
  const all = frame.columns.map((name, position) => [name, at(series, position)] as const);
  return new Map(all.filter(([name]) => wanted.has(name)));
}

function* lookUp(plan: Plan, written: Join, key: number, demand: Demand, run: Run): Work<Plan> {
  const { how, nullsEqual } = written;
  const [left, leftAsWritten] = [at(plan.inputs, 0), at(written.inputs, 0)];
  const wanted = onlyFilters(written) ? new Set<string>() : demand.columns;
  const keyColumns = written.rightKeys.flatMap((term) => [...readsOf(term)]);
  const [right, frame] = yield* runWanted(
    at(plan.inputs, 1),
    {
      columns: new Set([...keyColumns, ...wanted]),
      ordered: demand.ordered && !onlyFilters(written),
    },
    run,
  );
  const byHash = withInputs(plan, [left, right]);
  const leftRows = rowsOf(leftAsWritten);
  const most = SLOTS_A_ROW * (frame.height + (leftRows >= 0 ? leftRows : MOST_HELD));
  const slots = yield* slotsOf(frame, at(written.rightKeys, key), Math.min(most, MOST_SLOTS));
  if (!slots) return byHash;
  const taken = yield* takenOf(slots, nullsEqual);

  const byArray = (kind: Join["how"], columns: Lookup["columns"]): Plan => {
    const lookup: Lookup = {
      ends: slots.ends,
      keeps: kind === "left" ? undefined : flagsOf(taken, kind === "anti" ? "free" : "taken"),
      rows: columns.size > 0 ? rowsOfSlots(slots, nullsEqual) : undefined,
      columns,
      apart: fencesFor(leftAsWritten),
    };
    const keys = { leftKeys: [at(written.leftKeys, key)], rightKeys: [at(written.rightKeys, key)] };
    const operation = { kind: "join", how: kind, ...keys, nullsEqual: false, lookup } as const;
    return planNode(operation, [left, right], kind === how ? plan.columns : left.columns);
  };
  const arePlain = [...right.columns].every(([name, dtype]) => !wanted.has(name) || isPlain(dtype));
  if (written.leftKeys.length === 1 && (onlyFilters(written) || (taken.isUnique && arePlain)))
    return byArray(how, columnsOf(frame, wanted));
  // The hash join stays, but gets only the left rows that have a chance.
  const dropsMany =
    taken.distinct <= MOST_LEFT * slots.count || rowsOf(written) <= MOST_LEFT * leftRows;
  return how !== "left" && dropsMany
    ? withInputs(plan, [byArray("semi", new Map()), right])
    : byHash;
}

/** Runs the right side of a join that suits an array, and gives a plan that goes on from there. */
export function joinByArray(
  plan: Plan,
  written: Plan,
  demand: Demand,
  run: Run,
): Work<Plan> | undefined {
  if (written.kind !== "join") return undefined;
  const key = keyToLookUp(written);
  return key === undefined ? undefined : lookUp(plan, written, key, demand, run);
}
