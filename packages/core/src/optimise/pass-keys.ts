import { at } from "../graph/fold.js";
import type { Plan } from "../plan/plan.js";
import { conjunctsOf, readsText } from "./conditions.js";
import { COSTS, costOfTest, isIndex } from "./costs.js";
import { matchedShare, rowsOf } from "./estimate.js";
import {
  canBeReread,
  rebuilt,
  reductionsOf,
  withKeyIn,
  type Keyed,
  type Step,
} from "./key-filter.js";
import { partitionOf, passageOf } from "./passage.js";

/** Estimates are rough, so a test must save this many times what it costs. */
const LEAST_RETURN = 2;

/** What a node spends on each row of one of its inputs. */
function costOfRow([plan, position]: Step): number {
  if (plan.kind === "aggregate" || plan.kind === "distinct" || partitionOf(plan))
    return COSTS.group;
  if (plan.kind === "filter")
    return COSTS.lookUp + COSTS.text * conjunctsOf(plan.condition).filter(readsText).length;
  if (plan.kind !== "join") return 0;
  const isByIndex = plan.leftKeys.some(({ dtype }) => isIndex(dtype));
  if (position === 0) return isByIndex ? COSTS.lookUp : COSTS.probe;
  return isByIndex ? COSTS.place * 2 : COSTS.hash;
}

/** A place where a key can be tested, and the way down to it. */
interface Place {
  readonly way: readonly Step[];
  readonly at: Keyed;
}

/** The places before a join where one side's key can be tested, nearest first. */
function* placesFor(join: Step, taker: Keyed, shared: ReadonlySet<Plan>): Generator<Place> {
  let place: Place = { way: [join], at: taker };
  for (;;) {
    yield place;
    const [plan, key] = place.at;
    const passage = shared.has(plan) ? undefined : passageOf(plan, key);
    if (!passage) return;
    const [position, before] = passage;
    place = { way: [...place.way, [plan, position]], at: [at(plan.inputs, position), before] };
  }
}

/** How much work it saves to test a key at a place, against the keys of `giver`. */
export type Appraiser = (place: Place, taker: Keyed, giver: Keyed) => number;

const netSaving: Appraiser = ({ way, at: [plan, key] }, taker, giver) => {
  // A join tests its own left side's keys first, so nothing is saved there.
  const spent = way
    .filter(([, position], depth) => depth > 0 || position > 0)
    .reduce((total, step) => total + costOfRow(step) * rowsOf(at(step[0].inputs, step[1])), 0);
  const cost = costOfTest(key.dtype) * (rowsOf(plan) + COSTS.place * rowsOf(giver[0])) + COSTS.run;
  if (!(spent > LEAST_RETURN * cost)) return 0;
  const dropped = 1 - matchedShare([taker[0], [taker[1]]], [giver[0], [giver[1]]]);
  return dropped * spent - LEAST_RETURN * cost;
};

/**
 * When one side of a join has few of the keys, the other side drops the rest early: before its
 * summaries, windows and other joins, and before it is put in a hash table.
 */
export function passKeys(plan: Plan, shared: Set<Plan>, appraise = netSaving): Plan {
  let best: { saving: number; place: Place; giver: Keyed } | undefined;
  for (const { side, taker, giver } of reductionsOf(plan)) {
    for (const place of placesFor([plan, side], taker, shared)) {
      const saving = appraise(place, taker, giver);
      if (saving > (best?.saving ?? 0) && canBeReread(giver[0])) best = { saving, place, giver };
    }
  }
  if (!best) return plan;
  shared.add(best.giver[0]);
  return rebuilt(best.place.way, withKeyIn(best.place.at, best.giver));
}
