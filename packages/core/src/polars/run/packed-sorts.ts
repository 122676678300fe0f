import { DTYPES } from "../../dtype/dtype.js";
import { columnTerm, readsOf } from "../../functions/terms/term.js";
import { at } from "../../graph/fold.js";
import { isHarmless } from "../../optimise/conditions.js";
import { keepColumns } from "../../plan/columns.js";
import type { Demand } from "../../plan/demand.js";
import { helperName } from "../../plan/helper-name.js";
import { planNode, type Plan, type SortKey, type Work } from "../../plan/plan.js";
import { alias, compile } from "../binding/code.js";
import { computeColumns } from "./collect.js";
import { keysToPack, packKeys } from "./packed-keys.js";
import { runWanted, standIn, type Run } from "./sources.js";

type Sort = Plan & { kind: "sort" };

function* sortPacked(
  sort: Sort,
  packable: readonly SortKey[],
  demand: Demand,
  run: Run,
): Work<Plan> {
  const input = at(sort.inputs, 0);
  const columns = new Set([
    ...demand.columns,
    ...sort.keys.flatMap(({ term }) => [...readsOf(term)]),
  ]);
  const [unpacked, frame] = yield* runWanted(input, { columns, ordered: !sort.total }, run);
  const packing = yield* packKeys(frame, packable, sort.nullsLast);
  if (!packing) return planNode(sort, [unpacked]);
  const name = helperName();
  const packed = yield* computeColumns(packing.frame, [compile(alias(packing.packed, name))]);
  const table = standIn(
    { backend: input.backend, columns: new Map([...input.columns, [name, DTYPES.int]]) },
    frame.hstack(packed.getColumns()),
  );
  const keys = [
    { term: columnTerm(name, DTYPES.int), descending: false },
    ...sort.keys.slice(packing.unpackers.length),
  ];
  return keepColumns(planNode({ ...sort, keys }, [table]), sort.columns.keys());
}

/** Runs the input of a large sort whose first keys can be made one, and gives a plan that goes on from there. */
export function sortByOneNumber(
  plan: Plan,
  written: Plan,
  demand: Demand,
  run: Run,
): Work<Plan> | undefined {
  if (plan.kind !== "sort" || !demand.ordered || !plan.keys.every(({ term }) => isHarmless(term)))
    return undefined;
  const packable = keysToPack(at(written.inputs, 0), plan.keys);
  return packable.length > 0 ? sortPacked(plan, packable, demand, run) : undefined;
}
