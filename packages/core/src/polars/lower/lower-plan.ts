import { DTYPES, is, type ColumnTypes } from "../../dtype/dtype.js";
import { looksLikePattern } from "../../expr/column-set.js";
import { isCall, type Output, type Term } from "../../functions/terms/term.js";
import { at, fold } from "../../graph/fold.js";
import { marksPlaces } from "../../optimise/places.js";
import { needsOrder } from "../../plan/demand.js";
import { helperName } from "../../plan/helper-name.js";
import { LARGE, nodesOf, type Plan } from "../../plan/plan.js";
import {
  alias,
  binary,
  cast,
  column,
  columnsNamed,
  compile,
  fn,
  integer,
  isNull,
  scalar,
  type Code,
} from "../binding/code.js";
import { binding, type NativeFrame, type NativeLazy } from "../binding/native.js";
import { emptyFrame } from "../foreign/probe.js";
import { asBytes, descendingKey } from "../functions/sort-keys.js";
import { asofKeys } from "./asof-keys.js";
import { fenced, stopsFilters } from "./fences.js";
import { isLookupJoin, lowerLookup } from "./lower-lookup.js";
import { compileOutput, compileTerm } from "./lower-term.js";
import { lowerUnpivot } from "./lower-unpivot.js";
import { joinOnColumns, matchingPairs } from "./matching-pairs.js";

/** A node, and whether anything that comes after it can observe the order of its rows. */
interface Use {
  readonly plan: Plan;
  readonly ordered: boolean;
}

/** Runs a native method that takes names for patterns, under names that are not. */
function underPlainNames(
  input: NativeLazy,
  before: Iterable<string>,
  after: Iterable<string>,
  run: (input: NativeLazy, plain: (name: string) => string) => NativeLazy,
): NativeLazy {
  const [names, results] = [[...before], [...after]];
  const standIns = new Map(
    [...names, ...results].filter(looksLikePattern).map((name) => [name, helperName()]),
  );
  const plain = (name: string): string => standIns.get(name) ?? name;
  if (standIns.size === 0) return run(input, plain);
  const result = run(
    input.select(names.map((name) => compile(alias(column(name), plain(name))))),
    plain,
  );
  return result.select(results.map((name) => compile(alias(column(plain(name)), name))));
}

function lowerSort(
  input: NativeLazy,
  { keys, nullsLast, total }: Plan & { kind: "sort" },
): NativeLazy {
  const exprs = keys.map(({ term }) => compileTerm(term));
  const [only, second] = keys;
  if (only?.descending && !second && !total)
    return input.sortByExprs(
      [compile(descendingKey(at(exprs, 0), only.term.dtype, nullsLast))],
      true,
      nullsLast,
      true,
    );
  const descending = keys.map((key) => key.descending);
  if (new Set(descending).size === 1)
    return input.sortByExprs(exprs, at(descending, 0), nullsLast, !total);
  // The binding takes one direction for all keys. Encoded as bytes, several keys are one.
  return input.sortByExprs([compile(asBytes(exprs, descending, nullsLast))], false, true, !total);
}

/**
 * The optimiser moves a slice into the node before it and then forgets it, when it merges unions or
 * drops an order. A filter on row numbers, which keeps every row, stands in the way of both.
 */
function lowerSlice(
  input: NativeLazy,
  { from, length, columns }: Plan & { kind: "slice" },
): NativeLazy {
  // The streaming engine panics on some plans with a slice of no rows.
  if (length === 0) return emptyFrame(columns).lazy();
  const row = helperName();
  return (from === "start" ? input.slice(0, length) : input.tail(length))
    .withRowIndex(row, 0)
    .filter(compile(binary(column(row), "Lt", integer(length))))
    .select(columnsNamed(columns.keys()));
}

/** Row numbers as one sort key, which sorts several times faster than two. A missing one comes last. */
function packed(numbers: readonly string[]): Code {
  return numbers
    .map((name) =>
      fn("FillNull", cast(column(name), { kind: "UInt64" }), scalar("UInt64", 2 ** 32 - 1)),
    )
    .reduce((high, low) =>
      binary(binary(high, "Multiply", scalar("UInt64", 2 ** 32)), "Plus", low),
    );
}

/** A join on a condition: each side is joined, by its row numbers, to the pairs that match. */
function lowerJoinWhere(
  inputs: readonly NativeLazy[],
  plan: Plan & { kind: "join" },
  condition: Term,
  ordered: boolean,
): NativeLazy {
  const { how } = plan;
  const [rows, paired] = [
    [helperName(), helperName()],
    [helperName(), helperName()],
  ] as const;
  const numbered = (names: readonly string[]): NativeLazy[] =>
    inputs.map((side, position) => side.withRowIndex(at(names, position), 0));
  const pairs = matchingPairs(plan, condition, numbered(paired), paired);
  const sides = numbered(rows);
  const filters = how === "semi" || how === "anti";
  const first = joinOnColumns(
    at(sides, 0),
    pairs,
    [rows[0], paired[0]],
    how === "full" ? "left" : how === "right" ? "inner" : how,
  );
  const joined = filters ? first : joinOnColumns(first, at(sides, 1), [paired[1], rows[1]], how);
  const order = compile(packed(filters ? [rows[0]] : rows));
  return (ordered ? joined.sortByExprs([order], false, true, false) : joined).select(
    columnsNamed(plan.columns.keys()),
  );
}

function lowerJoin(
  left: NativeLazy,
  right: NativeLazy,
  plan: Plan & { kind: "join" },
  ordered: boolean,
): NativeLazy {
  const join = (a: NativeLazy, b: NativeLazy): NativeLazy =>
    a.join(
      b,
      plan.leftKeys.map(compileTerm),
      plan.rightKeys.map(compileTerm),
      plan.sourceRows >= LARGE,
      false,
      plan.how,
      helperName(),
      false,
    );
  if (!ordered) return join(left, right);
  // The binding cannot ask a join to keep order, so the rows are numbered and sorted back.
  const numbers =
    plan.how === "semi" || plan.how === "anti" ? [helperName()] : [helperName(), helperName()];
  const numbered = (side: NativeLazy, name: string | undefined): NativeLazy =>
    name ? side.withRowIndex(name, 0) : side;
  return join(numbered(left, numbers[0]), numbered(right, numbers[1]))
    .sortByExprs([compile(packed(numbers))], false, true, false)
    .select(columnsNamed(plan.columns.keys()));
}

/** A summary of all rows. If it reads no column, as a count does, Polars would fetch them all, so it is given a cheap one. */
function lowerTotals(
  input: NativeLazy,
  columns: ColumnTypes,
  outputs: readonly Output[],
): NativeLazy {
  const all = [...columns];
  const [cheap] = all.find(([, dtype]) => is.numeric(dtype)) ?? all[0] ?? [];
  const onlyCounts = cheap !== undefined && outputs.every(({ term }) => isCall(term, "n"));
  return (onlyCounts ? input.select(columnsNamed([cheap])) : input).select(
    outputs.map(compileOutput),
  );
}

function withPlaces(input: NativeLazy, name: string): NativeLazy {
  return input.withRowIndex(name, 1).withColumns([compile(cast(column(name), DTYPES.int))]);
}

/** The engine makes a null row of an empty list. */
function withoutEmptyLists(input: NativeLazy, lists: readonly string[]): NativeLazy {
  const hasRows = (list: Code): Code =>
    binary(isNull(list), "Or", binary(fn({ ListExpr: "Length" }, list), "Gt", integer(0)));
  return lists.length === 0
    ? input
    : input.filter(compile(fn({ Boolean: "AnyHorizontal" }, ...lists.map(column).map(hasRows))));
}

function lowerNode({ plan, ordered }: Use, inputs: NativeLazy[]): NativeLazy {
  // A source on this back end holds one of Polars' frames.
  if (plan.kind === "table") return (plan.frame as NativeFrame).lazy();
  if (plan.kind === "scan") return plan.frame as NativeLazy;
  const input = at(inputs, 0);
  const before = at(plan.inputs, 0).columns;
  switch (plan.kind) {
    case "group":
    case "unordered":
      return input;
    case "project":
      if (plan.outputs.length === 0 || plan.outputs.some(({ term }) => term.shape !== "constant"))
        return input.select(plan.outputs.map(compileOutput));
      // By themselves, constants would give one row.
      return input
        .withColumns(plan.outputs.map(compileOutput))
        .select(columnsNamed(plan.columns.keys()));
    case "extend":
      // Polars' own row numbers stream, as a range up to the number of rows does not.
      if (marksPlaces(plan)) return withPlaces(input, at(plan.outputs, 0).name);
      // A frame with no columns has no rows, but a constant would give it one.
      return before.size === 0
        ? input.select(plan.outputs.map(compileOutput)).slice(0, 0)
        : input.withColumns(plan.outputs.map(compileOutput));
    case "filter":
      return (plan.apart ? fenced(input, before.keys()) : input).filter(
        compileTerm(plan.condition),
      );
    case "aggregate":
      if (plan.keys.length === 0) return lowerTotals(input, before, plan.outputs);
      return input.groupby(columnsNamed(plan.keys), ordered).agg(plan.outputs.map(compileOutput));
    case "sort":
      return ordered ? lowerSort(input, plan) : input;
    case "slice":
      return lowerSlice(input, plan);
    case "distinct":
      return underPlainNames(input, before.keys(), before.keys(), (frame, plain) =>
        frame.unique(
          plan.keys.map(plain),
          plan.keys.length < before.size || ordered ? "first" : "any",
          ordered,
        ),
      );
    case "union":
      return binding.concatLf(inputs, "vertical", false, true, false, true);
    case "unpivot":
      return lowerUnpivot(input, plan, ordered);
    case "explode":
      return underPlainNames(
        withoutEmptyLists(
          input,
          plan.lists.filter((name) => before.get(name)?.kind === "List"),
        ),
        before.keys(),
        before.keys(),
        (frame, plain) => frame.explode(columnsNamed(plan.lists.map(plain))),
      );
    case "join":
      if (plan.condition) return lowerJoinWhere(inputs, plan, plan.condition, ordered);
      if (isLookupJoin(plan)) return lowerLookup(input, plan);
      return lowerJoin(input, at(inputs, 1), plan, ordered);
    case "asof": {
      const [leftBy, rightBy] = plan.by.map((names) => (names.length === 0 ? null : names));
      const [leftKey, rightKey] = asofKeys(plan);
      return input.joinAsof(
        at(inputs, 1),
        leftKey,
        rightKey,
        leftBy ?? null,
        rightBy ?? null,
        true,
        false,
        helperName(),
        plan.strategy,
        null,
        null,
        false,
      );
    }
  }
}

const uses = new WeakMap<Plan, readonly [unordered: Use, ordered: Use]>();
/** A chain of direct calls on lazy frames lowers each node once, not once for each call after it. */
const lowered = new WeakMap<Use, NativeLazy>();

function useOf(plan: Plan, ordered: boolean): Use {
  const both = uses.get(plan) ?? [
    { plan, ordered: false },
    { plan, ordered: true },
  ];
  uses.set(plan, both);
  return both[ordered ? 1 : 0];
}

/** A plan as the engine's lazy frame. Row order is kept only where a later step, or the caller, can observe it. */
export function lowerPlan(root: Plan): NativeLazy {
  const inputsOf = (use: Use): Use[] => {
    if (lowered.has(use)) return [];
    return use.plan.inputs.map((input, position) =>
      useOf(input, needsOrder(use.plan, use.ordered, position)),
    );
  };
  const frame = fold<Use, NativeLazy>(useOf(root, true), inputsOf, (use, inputs) => {
    const known = lowered.get(use);
    if (known) return known;
    const bare = lowerNode(use, inputs);
    const node = stopsFilters(use.plan) ? fenced(bare, use.plan.columns.keys()) : bare;
    lowered.set(use, node);
    return node;
  });
  // Polars runs equal parts of a plan once. With a slice in the plan, it then loses rows or panics.
  const isAtRisk = root.forks > 0 && [...nodesOf(root)].some(({ kind }) => kind === "slice");
  return isAtRisk
    ? frame.optimizationToggle(null, null, null, null, null, false, null, null)
    : frame;
}
