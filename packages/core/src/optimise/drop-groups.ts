import type { Term } from "../functions/terms/term.js";
import { at } from "../graph/fold.js";
import { termOf } from "../plan/columns.js";
import type { Plan } from "../plan/plan.js";
import { conjunctsOf, filtered, isCheck, isHarmless } from "./conditions.js";
import { distinctOf, matchedShare, rowsOf, shareOf } from "./estimate.js";
import {
  canBeReread,
  rebuilt,
  reductionsOf,
  withKeyIn,
  type Keyed,
  type Step,
} from "./key-filter.js";
import { substitute } from "./look-through.js";
import { partitionOf } from "./passage.js";

/** Finding the groups that survive pays if they have at most this share of the rows. */
const MOST_SURVIVING = 0.4;

/** Some windows over one partition, and the tests that the steps after them make, as terms over their input. */
interface Windows {
  readonly way: readonly Step[];
  readonly input: Plan;
  readonly partition: readonly string[];
  readonly conditions: readonly Term[];
  readonly joinKey: Term | undefined;
}

/** Follows the steps before `top` for as long as their windows share a key. */
function windowsBefore(
  top: Plan,
  key: Term | undefined,
  shared: ReadonlySet<Plan>,
): Windows | undefined {
  let found: Windows | undefined;
  let [plan, joinKey, conditions] = [top, key, [] as Term[]];
  let partition: string[] | undefined;
  const way: Step[] = [];
  while (
    ["filter", "project", "extend", "group"].includes(plan.kind) &&
    !shared.has(plan) &&
    !isCheck(plan)
  ) {
    const [step, input] = [plan, at(plan.inputs, 0)];
    if (step.kind === "filter")
      conditions = [...conditions, ...conjunctsOf(step.condition).filter(isHarmless)];
    if (step.kind === "project" || step.kind === "extend") {
      const before = (term: Term | undefined): Term[] =>
        [substitute(term, step.outputs) ?? []].flat().filter(isHarmless);
      conditions = conditions.flatMap(before);
      [joinKey] = before(joinKey);
      partition = partition
        ?.flatMap((name) => before(termOf(step, name)))
        .flatMap((term) => (term.kind === "column" ? [term.name] : []));
    }
    const own = partitionOf(step);
    partition = own?.filter((name) => partition?.includes(name) ?? true) ?? partition;
    if (partition?.length === 0) break;
    way.push([step, 0]);
    if (own && partition) found = { way: [...way], input, partition, conditions, joinKey };
    plan = input;
  }
  return found;
}

/** Whether it pays to drop groups, given the share of rows that pass the later tests and the rows in a group. */
export type Judge = (share: number, rowsInGroup: number) => boolean;

const fewSurvive: Judge = (share, rowsInGroup) => 1 - (1 - share) ** rowsInGroup <= MOST_SURVIVING;

function withoutDoomedGroups(
  windows: Windows,
  giver: Keyed | undefined,
  shared: Set<Plan>,
  pays: Judge,
): Plan | undefined {
  const { way, input, partition, conditions, joinKey } = windows;
  const matching =
    joinKey?.shape === "rows" && giver && canBeReread(giver[0]) && ([joinKey, giver] as const);
  if (!matching && (giver !== undefined || conditions.length === 0)) return undefined;
  const key = partition
    .map((name) => termOf(input, name))
    .reduce((a, b) => (distinctOf(input, [b]) > distinctOf(input, [a]) ? b : a));
  const matched = matching
    ? matchedShare([input, [matching[0]]], [matching[1][0], [matching[1][1]]])
    : 1;
  if (
    !canBeReread(input) ||
    !pays(matched * shareOf(input, conditions), rowsOf(input) / distinctOf(input, [key]))
  )
    return undefined;

  const passing = filtered(input, conditions);
  const survivors = matching ? withKeyIn([passing, matching[0]], matching[1]) : passing;
  shared.add(input);
  if (matching) shared.add(matching[1][0]);
  // The rows whose key is null are a group too.
  return rebuilt(way, withKeyIn([input, key], [survivors, key], true));
}

/**
 * A filter or a join after a grouped window cannot move before it, as the window needs every row of a
 * group. But a group in which no row will pass can go whole.
 */
export function dropGroups(plan: Plan, shared: Set<Plan>, pays = fewSurvive): Plan {
  if (plan.kind === "filter") {
    const windows =
      conjunctsOf(plan.condition).some(isHarmless) && windowsBefore(plan, undefined, shared);
    return (windows && withoutDoomedGroups(windows, undefined, shared, pays)) || plan;
  }
  for (const { side, taker, giver } of reductionsOf(plan)) {
    const windows = windowsBefore(...taker, shared);
    const fewer = windows && withoutDoomedGroups(windows, giver, shared, pays);
    if (fewer) return rebuilt([[plan, side]], fewer);
  }
  return plan;
}
