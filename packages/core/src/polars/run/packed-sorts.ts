import { DTYPES } from "../../dtype/dtype.js";
import { columnTerm, readsOf, type Term } from "../../functions/terms/term.js";
import { at } from "../../graph/fold.js";
import { isHarmless } from "../../optimise/conditions.js";
import { COSTS, isIndex } from "../../optimise/costs.js";
import { distinctOf, rowsOf } from "../../optimise/estimate.js";
import { keepColumns } from "../../plan/columns.js";
import type { Demand } from "../../plan/demand.js";
import { helperName } from "../../plan/helper-name.js";
import { planNode, type Plan, type SortKey, type Work } from "../../plan/plan.js";
import { alias, binary, cast, column, compile, fn, integer, type Code } from "../binding/code.js";
import { binding, type NativeFrame } from "../binding/native.js";
import { wholeNumber } from "../lower/lower-lookup.js";
import { compileTerm } from "../lower/lower-term.js";
import { collectPlain } from "./collect.js";
import { boundsOf } from "./key-slots.js";
import { runWanted, standIn, type Run } from "./sources.js";

// Polars sorts by one whole number about ten times as fast as by several keys, or by text. So each key's
// values are numbered in their order, and those numbers become the digits of one.

type Sort = Plan & { kind: "sort" };

/** Numbering text means sorting its distinct values, which pays if each comes this often. */
const LEAST_ROWS_A_TEXT = 4;
const RUNS_A_KEY = 2;
const MOST_COMBINATIONS = 2 ** 62;

/** A key's values as numbers from 0 up to `count`, in their order. Null stays null. */
interface Ranks {
  readonly code: Code;
  readonly count: number;
}

const isWhole = ({ dtype }: Term): boolean =>
  isIndex(dtype) || dtype.kind === "Bool" || dtype.kind === "Enum";

function* ranksOfNumbers(frame: NativeFrame, key: Term): Work<Ranks | undefined> {
  const bounds = yield* boundsOf(frame, key);
  const count = bounds ? bounds[1] - bounds[0] + 1 : Infinity;
  return bounds && count < Number.MAX_SAFE_INTEGER
    ? { code: binary(wholeNumber(key), "Minus", integer(bounds[0])), count }
    : undefined;
}

function* ranksOfText(frame: NativeFrame, key: Term): Work<Ranks> {
  const [text, rank] = [compile(column("text")), compile(cast(column("rank"), DTYPES.int))];
  const texts = frame.lazy().select([compileTerm(key).alias("text")]);
  const sorted = yield* collectPlain(
    texts
      .unique(null, "any", false)
      .filter(compile(fn({ Boolean: "IsNotNull" }, column("text"))))
      .sortByExprs([text], false, true, false)
      .withRowIndex("rank", 0)
      .select([text, rank]),
  );
  // A left join that runs by itself keeps the order of its rows.
  const joined = yield* collectPlain(
    texts.join(sorted.lazy(), [text], [text], true, false, "left", helperName(), true),
  );
  return { code: binding.litSeries(at(joined.getColumns(), 1)), count: sorted.height };
}

/** A digit from 0 to `count`, which grows in the direction of the sort. */
function digitOf({ code, count }: Ranks, descending: boolean, nullsLast: boolean): Code {
  const first = nullsLast ? 0 : 1;
  const digit = descending
    ? binary(integer(count - 1 + first), "Minus", code)
    : binary(code, "Plus", integer(first));
  return fn("FillNull", digit, integer(nullsLast ? count : 0));
}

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
  let [, frame] = yield* runWanted(input, { columns, ordered: !sort.total }, run);
  const [name, ranked] = [helperName(), helperName()];
  const own = frame.columns.map((each) => compile(column(each)));
  let [packed, combinations] = [0, 1];
  for (const { term, descending } of frame.height > 0 ? packable : []) {
    const ranks = yield* (isWhole(term) ? ranksOfNumbers : ranksOfText)(frame, term);
    combinations *= (ranks?.count ?? Infinity) + 1;
    if (!ranks || combinations > MOST_COMBINATIONS) break;
    const digit = digitOf({ ...ranks, code: column(ranked) }, descending, sort.nullsLast);
    const number =
      packed++ === 0
        ? digit
        : binary(binary(column(name), "Multiply", integer(ranks.count + 1)), "Plus", digit);
    frame = yield* collectPlain(
      frame
        .lazy()
        .withColumns([compile(ranks.code).alias(ranked)])
        .select([...own, compile(alias(number, name))]),
    );
  }
  if (packed === 0) return planNode(sort, [standIn(input, frame)]);
  const rest = sort.keys.slice(packed);
  const keys = [{ term: columnTerm(name, DTYPES.int), descending: false }, ...rest];
  const table = standIn(
    { backend: input.backend, columns: new Map([...input.columns, [name, DTYPES.int]]) },
    frame,
  );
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
  if (plan.keys.length === 1 && at(plan.keys, 0).term.dtype.kind !== "String") return undefined;
  const input = at(written.inputs, 0);
  const rows = rowsOf(input);
  if (!(rows * COSTS.sort >= COSTS.run * RUNS_A_KEY * plan.keys.length)) return undefined;
  const repeats = (key: Term): boolean =>
    key.dtype.kind === "String" && distinctOf(input, [key]) * LEAST_ROWS_A_TEXT <= rows;
  const end = plan.keys.findIndex(({ term }) => !isWhole(term) && !repeats(term));
  const packable = end < 0 ? plan.keys : plan.keys.slice(0, end);
  const gains = packable.length > 1 || packable.some(({ term }) => !isWhole(term));
  return gains ? sortPacked(plan, packable, demand, run) : undefined;
}
